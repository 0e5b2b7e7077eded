package dev.weft.xliff.internal.validate.v2;

import static dev.weft.xliff.internal.validate.common.Rules.error;
import static dev.weft.xliff.internal.validate.common.Rules.quote;
import static dev.weft.xliff.internal.validate.common.Rules.tag;

import dev.weft.xliff.FragmentId;
import dev.weft.xliff.XliffModule;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.internal.validate.common.Trees;
import dev.weft.xliff.internal.validate.common.UniqueIds;
import dev.weft.xliff.validate.Rule;
import dev.weft.xliff.xml.XmlChars;
import dev.weft.xliff.xml.XmlElement;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** The notes, modules and extensions that stand before the content of a root, file, group or unit. */
public final class HeadCheck {
    public static final Rule MODULE_ID = error(
            "duplicate-module-id",
            "2.2 §4.1.7.1, §4.2.5.1, §4.4.5.3, §4.5.4.3",
            "The ids within one `<mtc:matches>`, `<gls:glossary>`, `<mda:metadata>` or `<res:resourceData>` are unique.");
    static final Rule EXTENSION_ID = error(
            "invalid-extension-id",
            "2.2 §3.9.2",
            "The `id` and `xml:id` values of extension elements are NMTOKENs, and unique in their file, group or unit.");
    static final Rule MISPLACED = error(
            "misplaced-module",
            "2.2 §3.2.2",
            "A module's outermost element stands only in the core elements that list it, and as often as they allow.");

    static final Rule NOTE_REF = error(
            "invalid-note-ref",
            "2.2 §3.3.1.27",
            "The `ref` of a unit's note selects a part of that unit. Its id without the `#` is a warning.");

    static final List<Rule> RULES = List.of(MODULE_ID, EXTENSION_ID, MISPLACED, NOTE_REF);

    private HeadCheck() {}

    /** Takes note of an element, and checks what does not depend on the content that follows. */
    static void add(Context context, Scope scope, XmlElement element) {
        XliffModule module = context.moduleOf(element.namespace());
        if (element.namespace().equals(context.core)) {
            checkNoteIds(context, scope, element);
        } else if (module == null) {
            checkExtensionIds(context, scope, element);
        } else if (isInPlace(context, scope, element)) {
            checkModuleIds(context, scope, element, module);
            if (module == XliffModule.VALIDATION) {
                scope.rules = ValidationRuleCheck.read(context.findings, element, scope);
            } else if (element.localName().equals("profiles")) {
                scope.sizes = new SizeCheck(context.findings, element);
            }
        } else {
            return;
        }
        scope.addToHead(element);
    }

    /** Checks the rest, when all of the scope has been read. */
    static void finish(Context context, Scope scope) {
        ModuleAttributes.check(context, scope, scope.tag);
        if (scope.sizes != null) {
            scope.sizes.close(scope);
        }
        for (int i = 0; i < scope.head.size(); i++) {
            XmlElement element = scope.head.get(i);
            if (element.namespace().equals(context.core)) {
                finishNotes(context, scope, element);
            } else if (context.moduleOf(element.namespace()) != null) {
                finishModule(context, scope, element);
            }
        }
    }

    static void checkNoteIds(Context context, Scope scope, XmlElement notes) {
        for (XmlElement note : notes.elements()) {
            String id = Trees.token(note, "id");
            if (id != null && !scope.addLeaf("n", id)) {
                context.findings.add(
                        UniqueIds.NOTE, note, "id", "there is a " + tag(note) + " already; give this one its own id");
            }
        }
    }

    private static void finishNotes(Context context, Scope scope, XmlElement notes) {
        for (XmlElement note : notes.elements()) {
            ModuleAttributes.check(context, scope, note);
            String ref = context.version == XliffVersion.V2_2 ? Trees.token(note, "ref") : null;
            if (ref != null && scope.is("unit")) {
                checkNoteRef(context, scope, note, ref);
            } else if (ref != null) {
                context.references.follow(scope, note, false);
            }
        }
    }

    private static void checkNoteRef(Context context, Scope unit, XmlElement note, String ref) {
        FragmentId part = context.references.parse(note);
        if (unit.hasLeaf("", ref)) {
            // The specification's own examples of plurals do this.
            context.findings.tolerate(
                    NOTE_REF,
                    note.position("", "ref"),
                    "a note's ref is not a fragment identifier; write " + quote("#" + ref));
        } else if (part == null || !(References.selectsSpan(part, unit) || References.selectsTarget(part, unit))) {
            context.findings.add(
                    NOTE_REF,
                    note,
                    "ref",
                    "a note has ref=" + quote(ref)
                            + ", which is no part of this unit; write \"#\" and the id of a segment");
        }
    }

    private static void finishModule(Context context, Scope scope, XmlElement element) {
        switch (element.localName()) {
            case "matches" -> CandidateCheck.checkMatches(context, scope, element);
            case "glossary" -> CandidateCheck.checkGlossary(context, scope, element);
            case "resourceData" -> ResourceCheck.check(context, scope, element);
            case "changeTrack" -> ChangeTrackCheck.check(context, scope, element);
            case "locQualityIssues", "provenanceRecords" -> ItsCheck.checkStandoff(context.findings, element);
            default -> {}
        }
    }

    private static boolean isInPlace(Context context, Scope scope, XmlElement element) {
        if (!context.structure.grammar().declares(element)) {
            return false;
        }
        String hosts = switch (element.localName()) {
            case "matches", "glossary", "locQualityIssues" -> "<unit>";
            case "resourceData" -> "<file> or <unit>";
            case "profiles" -> "<file>";
            case "metadata" -> "<xliff>, <file>, <group> or <unit>";
            case "data", "validation", "changeTrack", "provenanceRecords" -> "<file>, <group> or <unit>";
            default -> "the element that holds it in its module";
        };
        if (!hosts.contains("<".concat(scope.tag.localName()))) {
            context.findings.add(
                    MISPLACED,
                    element,
                    tag(element) + " cannot stand in " + tag(scope.tag) + "; move it into " + hosts);
            return false;
        }
        boolean repeats =
                element.localName().equals("changeTrack") || element.namespace().equals(XliffModule.ITS.namespace());
        for (XmlElement earlier : repeats || scope.is("xliff") ? List.<XmlElement>of() : scope.head) {
            if (earlier.is(element.namespace(), element.localName())) {
                context.findings.add(
                        MISPLACED,
                        element,
                        tag(scope.tag) + " may hold only one <" + element.qualifiedName() + ">; merge them");
                break;
            }
        }
        return true;
    }

    private static void checkModuleIds(Context context, Scope scope, XmlElement root, XliffModule module) {
        Set<String> ids = new HashSet<>();
        for (XmlElement element : Trees.subtree(root)) {
            String id = idOf(element);
            if (element.namespace().equals(root.namespace()) && id != null) {
                scope.addLeaf(module.prefix(), id);
                scope.addLeaf(Scope.kind(element.localName()), id);
                if (!ids.add(id)) {
                    context.findings.add(
                            MODULE_ID,
                            element,
                            "id",
                            "the id " + quote(id) + " is used already in <" + root.qualifiedName() + ">; give this <"
                                    + element.qualifiedName() + "> its own");
                }
            } else if (module != XliffModule.METADATA && element.is(XliffModule.METADATA.namespace(), "metadata")) {
                checkModuleIds(context, scope, element, XliffModule.METADATA);
            } else if (id != null && element.is(XliffModule.ITS.namespace(), "provenanceRecords")) {
                scope.addLeaf(XliffModule.ITS.prefix(), id);
                scope.addLeaf(Scope.kind(element.localName()), id);
            } else if (id != null && module == XliffModule.SIZE_RESTRICTION) {
                scope.addLeaf(module.prefix(), id);
            } else if (id != null && context.settings.prefixes().containsKey(element.namespace())) {
                scope.addLeaf(context.settings.prefixes().get(element.namespace()), id);
            }
        }
    }

    private static void checkExtensionIds(Context context, Scope scope, XmlElement root) {
        for (XmlElement element : Trees.subtree(root)) {
            String id = idOf(element);
            if (id == null
                    || element.namespace().equals(context.core)
                    || context.moduleOf(element.namespace()) != null) {
                continue;
            }
            String namespace = element.attribute("id") == null ? XMLConstants.XML_NS_URI : "";
            if (!XmlChars.isNmtoken(id)) {
                context.findings.add(
                        EXTENSION_ID,
                        element,
                        namespace,
                        "id",
                        "the extension's id " + quote(id) + " may have only letters, digits and . - _ :");
            } else if (!scope.addLeaf(Scope.EXTENSION, id)) {
                context.findings.add(
                        EXTENSION_ID,
                        element,
                        namespace,
                        "id",
                        "another extension element of " + tag(scope.tag) + " has the id " + quote(id)
                                + "; give this one its own");
            }
            XliffModule later = XliffModule.of(element.namespace()).orElse(null);
            scope.addLeaf(
                    context.settings
                            .prefixes()
                            .getOrDefault(element.namespace(), later == null ? Scope.EXTENSION : later.prefix()),
                    id);
        }
    }

    static @Nullable String idOf(XmlElement element) {
        String id = element.attribute("id");
        id = id == null ? element.attribute(XMLConstants.XML_NS_URI, "id") : id;
        return id == null ? null : id.trim();
    }
}
