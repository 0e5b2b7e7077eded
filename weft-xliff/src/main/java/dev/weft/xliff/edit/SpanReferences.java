package dev.weft.xliff.edit;

import dev.weft.xliff.FragmentId;
import dev.weft.xliff.Marker;
import dev.weft.xliff.Note;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffModule;
import dev.weft.xliff.internal.model.Elements;
import dev.weft.xliff.internal.model.LenientReferences;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlElement;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** Keeps matches, glossary entries, notes, revisions and markers pointing at something when their span goes. */
final class SpanReferences {
    private static final Set<String> REVISED =
            Set.of("segment", "ignorable", "source", "target", "mrk", "sm", "pc", "ph", "sc");

    private final Unit unit;
    private final BiFunction<Side, String, Optional<String>> heir;

    private SpanReferences(Unit unit, BiFunction<Side, String, Optional<String>> heir) {
        this.unit = unit;
        this.heir = heir;
    }

    /** Redirects each reference for whose side and id the function gives the id of a part. */
    static void redirect(Unit unit, BiFunction<Side, String, Optional<String>> heir) {
        SpanReferences references = new SpanReferences(unit, heir);
        unit.setExtensions(
                unit.extensions().stream().map(references::inExtension).toList());
        unit.setNotes(unit.notes().stream()
                .map(note -> new Note(note.text(), references.redirected(note.attributes())))
                .toList());
        for (Side side : Side.values()) {
            Parts.mapTags(unit, side, tag -> tag.withAttributes(references.redirected(tag.attributes())));
        }
    }

    /** The matches of the first part of each run, which is split or joined, get a marker around the text they were for. */
    static void pinMatches(Unit unit, List<List<Part>> runs) {
        if (unit.extensions(XliffModule.MATCHES.namespace()).isEmpty()) {
            return;
        }
        Map<String, List<Part>> bySegment = new HashMap<>();
        runs.forEach(run -> run.get(0).id().ifPresent(id -> bySegment.put(id, run)));
        Iterator<String> fresh = Parts.freshIds(unit, "m");
        Map<String, String> markers = new HashMap<>();
        SpanReferences references = new SpanReferences(
                unit,
                (side, id) -> Optional.ofNullable(side == Side.SOURCE ? bySegment.get(id) : null)
                        .map(run -> markers.computeIfAbsent(id, unmarked -> surround(run, fresh.next()))));
        unit.setExtensions(unit.extensions().stream()
                .map(e -> e.namespace().equals(XliffModule.MATCHES.namespace()) ? references.inExtension(e) : e)
                .toList());
    }

    private static String surround(List<Part> run, String id) {
        Marker marker = Marker.custom(id, "mtc:match");
        Part last = run.get(run.size() - 1);
        last.setSource(last.source().insert(last.source().length(), marker.end()));
        run.get(0).setSource(run.get(0).source().insert(0, marker));
        return id;
    }

    /** Revisions must apply to an element that is there, so those of a removed target pass to its segment. */
    static void keepRevisionsOfRemovedTargets(Unit unit) {
        UnaryOperator<XmlElement> pass = revisions -> {
            if (!"target".equals(revisions.attribute("appliesTo"))
                    || unit.segments().isEmpty()) {
                return revisions;
            }
            Optional<Part> named =
                    Optional.ofNullable(revisions.attribute("ref")).flatMap(unit::part);
            List<Part> owners = named.map(List::of).orElse(unit.parts());
            return owners.stream().anyMatch(part -> part.target().isPresent())
                    ? revisions
                    : revisions
                            .withAttribute("appliesTo", "segment")
                            .withAttribute("ref", Parts.idOf(unit, named.orElse(unit.segment(0))));
        };
        unit.setExtensions(unit.extensions().stream()
                .map(e -> e.namespace().equals(XliffModule.CHANGE_TRACKING.namespace()) ? Elements.map(e, pass) : e)
                .toList());
    }

    private XmlElement inExtension(XmlElement root) {
        String namespace = root.namespace();
        if (Elements.isCore(root, "alt-trans")) {
            return withBareId(root, "mid");
        }
        if (namespace.equals(XliffModule.CHANGE_TRACKING.namespace())) {
            return Elements.map(
                    root, e -> REVISED.contains(String.valueOf(e.attribute("appliesTo"))) ? withBareId(e, "ref") : e);
        }
        boolean refers =
                namespace.equals(XliffModule.MATCHES.namespace()) || namespace.equals(XliffModule.GLOSSARY.namespace());
        return refers
                ? Elements.map(
                        root, e -> e.namespace().equals(namespace) ? e.withAttributes(redirected(e.attributes())) : e)
                : root;
    }

    private XmlElement withBareId(XmlElement element, String name) {
        String id = element.attribute(name);
        return id == null
                ? element
                : element.withAttribute(
                        name,
                        heir.apply(Side.SOURCE, id)
                                .or(() -> heir.apply(Side.TARGET, id))
                                .orElse(id));
    }

    private XmlAttributes redirected(XmlAttributes attributes) {
        FragmentId ref = LenientReferences.parse(attributes.get("ref")).orElse(null);
        String leaf = ref == null ? null : ref.id();
        if (ref == null || leaf == null || !LenientReferences.isSpanOf(ref, unit)) {
            return attributes;
        }
        return heir.apply(ref.prefix().isEmpty() ? Side.SOURCE : Side.TARGET, leaf)
                .map(id -> attributes.with("ref", "#" + id))
                .orElse(attributes);
    }
}
