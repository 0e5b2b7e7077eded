package dev.weft.xliff.internal.validate.repair;

import dev.weft.xliff.XliffModule;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.internal.validate.common.Trees;
import dev.weft.xliff.internal.validate.common.UniqueIds;
import dev.weft.xliff.internal.validate.v2.HeadCheck;
import dev.weft.xliff.xml.XmlChars;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Gives new ids to elements whose ids are illegal or used already. */
final class IdRepair {
    private static final Set<String> INLINES = Set.of("ph", "pc", "sc", "ec", "mrk", "sm", "em");

    private final Changes changes;
    private final boolean isXliff2;
    private final boolean needsTokens;

    private IdRepair(XliffVersion version, Changes changes) {
        this.changes = changes;
        isXliff2 = !version.isVersion1();
        needsTokens = isXliff2 || version == XliffVersion.V1_0;
    }

    static void run(XmlElement root, XliffVersion version, Changes changes) {
        IdRepair repair = new IdRepair(version, changes);
        List<XmlElement> files = root.elements(root.namespace(), "file");
        if (repair.isXliff2) {
            new IdScope(changes, files, Trees.subtree(root), List.of(), List.of("f="))
                    .legalize()
                    .separate(UniqueIds.FILE);
            repair.notes(root, List.of());
        }
        files.forEach(repair::file);
    }

    /** The element and its descendants in its namespace, without those inside modules and extensions. */
    static List<XmlElement> coreElements(XmlElement element) {
        List<XmlElement> all = new ArrayList<>(List.of(element));
        for (XmlElement child : element.elements()) {
            if (child.namespace().equals(element.namespace())) {
                all.addAll(coreElements(child));
            }
        }
        return all;
    }

    static List<XmlElement> named(List<XmlElement> elements, String... names) {
        List<String> wanted = List.of(names);
        return elements.stream()
                .filter(element -> wanted.contains(element.localName()))
                .toList();
    }

    private void file(XmlElement file) {
        List<XmlElement> core = coreElements(file);
        List<XmlElement> all = Trees.subtree(file);
        IdScope groups = new IdScope(changes, named(core, "group"), all, List.of(), List.of("g="));
        IdScope units = new IdScope(
                changes,
                named(core, "unit", "trans-unit", "bin-unit"),
                all,
                List.of("subFlows", "subFlowsStart", "subFlowsEnd", "xid"),
                List.of("u="));
        (needsTokens ? groups.legalize() : groups).separate(UniqueIds.GROUP);
        (needsTokens ? units.legalize() : units).separate(UniqueIds.UNIT);
        if (isXliff2) {
            named(core, "file", "group").forEach(container -> notes(container, List.of()));
            named(core, "unit").forEach(this::unit);
            named(all, "matches", "glossary", "metadata", "resourceData").forEach(module -> module(module, all));
        }
    }

    private void module(XmlElement root, List<XmlElement> inFile) {
        XliffModule module = XliffModule.of(root.namespace()).orElse(null);
        List<XmlElement> members = coreElements(root);
        List<String> ids = members.stream()
                .map(member -> member.attribute("id"))
                .filter(Objects::nonNull)
                .toList();
        // Looking for references costs a pass over the file.
        if (module != null
                && (Set.copyOf(ids).size() < ids.size() || !ids.stream().allMatch(XmlChars::isNmtoken))) {
            List<String> bare = module == XliffModule.RESOURCE_DATA ? List.of("ref") : List.of();
            List<XmlElement> around = bare.isEmpty() ? inFile : named(inFile, "resourceItemRef", "mrk", "sm");
            new IdScope(changes, members, around, bare, List.of(module.prefix() + "="))
                    .legalize()
                    .separate(HeadCheck.MODULE_ID);
        }
    }

    private void notes(XmlElement owner, List<XmlElement> around) {
        for (XmlElement notes : owner.elements(owner.namespace(), "notes")) {
            new IdScope(changes, notes.elements(), around, List.of(), List.of("n="))
                    .legalize()
                    .separate(UniqueIds.NOTE);
        }
    }

    private void unit(XmlElement unit) {
        List<XmlElement> core = coreElements(unit);
        List<XmlElement> all = Trees.subtree(unit);
        notes(unit, all);
        new IdScope(changes, named(core, "data"), core, List.of("dataRef", "dataRefStart", "dataRefEnd"), List.of("d="))
                .legalize()
                .separate(UniqueIds.DATA);
        List<XmlElement> parts = named(core, "segment", "ignorable");
        if (parts.size() > named(unit.elements(), "segment", "ignorable").size()
                || named(core, "source", "target").size()
                        > parts.stream()
                                .mapToInt(part -> named(part.elements(), "source", "target")
                                        .size())
                                .sum()) {
            // Where parts, sources or targets are out of place, their ids have no clear scope.
            return;
        }
        List<XmlElement> inlines = core.stream()
                .filter(element -> INLINES.contains(element.localName()))
                .toList();
        List<XmlElement> around = new ArrayList<>(inlines);
        around.addAll(named(all, "note", "match", "glossEntry", "translation", "revisions"));
        IdScope content = new IdScope(
                        changes,
                        Stream.concat(parts.stream(), inlines.stream()).toList(),
                        around,
                        List.of("startRef", "copyOf"),
                        List.of("", "t="))
                .legalize();
        Set<String> seen = new HashSet<>();
        // The cases of a switch repeat their codes on purpose.
        if (unit.attribute(XliffModule.PLURAL_GENDER_SELECT.namespace(), "switch") == null) {
            parts.forEach(part -> separateInlines(part, content, seen));
        }
        inlines.stream()
                .map(inline -> changes.get(inline, "id"))
                .filter(Objects::nonNull)
                .forEach(seen::add);
        content.separate(UniqueIds.CONTENT, parts, seen);
    }

    /** Some tools number the codes of each segment afresh. The target's counterpart gets the same new id. */
    private void separateInlines(XmlElement part, IdScope scope, Set<String> earlier) {
        XmlElement source = part.element(part.namespace(), "source");
        List<XmlElement> both = coreElements(part);
        List<XmlElement> inSource = source == null ? List.of() : coreElements(source);
        Set<String> own = new HashSet<>();
        for (XmlElement inline : named(inSource, "ph", "pc", "mrk", "sc", "sm")) {
            String id = changes.get(inline, "id");
            if (id != null
                    && earlier.contains(id)
                    && count(inSource, "id", id) == 1
                    && !scope.isSelected(id)
                    && (!inline.localName().startsWith("s") || count(inSource, "startRef", id) == 1)) {
                String fresh = scope.fresh(id);
                both.stream()
                        .skip(1)
                        .filter(each -> id.equals(changes.get(each, "id")))
                        .forEach(each -> scope.rename(UniqueIds.CONTENT, each, fresh));
                scope.redirect(both, id, fresh);
            } else if (id != null) {
                own.add(id);
            }
        }
        earlier.addAll(own);
    }

    private long count(List<XmlElement> elements, String attribute, String value) {
        return elements.stream()
                .filter(element -> value.equals(changes.get(element, attribute)))
                .count();
    }
}
