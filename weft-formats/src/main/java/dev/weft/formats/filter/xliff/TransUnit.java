package dev.weft.formats.filter.xliff;

import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.markup.Tags;
import dev.weft.formats.support.markup.XmlSource;
import dev.weft.xliff.State;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A unit of XLIFF 1. If it has segments, each is a slot. */
final class TransUnit {
    private static final List<String> STATES = List.of("needs-review-translation", "translated", "signed-off", "final");

    private final Pairs pairs;
    private final TextPart part;
    private final XmlElement unit;
    private final boolean locked;
    private final Codes codes;
    private final @Nullable XmlElement target;
    private final Map<String, List<Handle>> slotsByMid = new LinkedHashMap<>();

    TransUnit(Pairs pairs, XmlElement unit, boolean locked) {
        this.pairs = pairs;
        this.unit = unit;
        this.locked = locked;
        part = pairs.part;
        codes = new Codes(part, pairs.dialect, unit);
        target = XmlSource.child(unit, "target");
    }

    void extract() {
        XmlElement source = XmlSource.child(unit, "source");
        XmlElement segmented = XmlSource.child(unit, "seg-source");
        List<XmlElement> segments = segments(segmented);
        List<XmlElement> translated = segments(target);
        // A translation that is in no segments can only be held against the whole source.
        boolean isWhole = segments.isEmpty()
                || (translated.isEmpty() && target != null && !target.text().isBlank());
        if (segmented != null && !isWhole && translated.isEmpty()) {
            place(segmented, segmented, newSegments(segmented, segments));
        } else if (segmented != null && !isWhole) {
            fillSegments(segments, translated);
            place(segmented, segmented, null);
        } else if (source != null) {
            add(source, target, "")
                    .ifPresent(pair -> place(source, segmented == null ? source : segmented, pair.content()));
        }
    }

    private static List<XmlElement> segments(@Nullable XmlElement holder) {
        return holder == null
                ? List.of()
                : XmlSource.find(holder, e -> e.localName().equals("mrk") && "seg".equals(e.attribute("mtype")));
    }

    /** The segmented source, with the translations in place of its text. */
    private Template newSegments(XmlElement segmented, List<XmlElement> segments) {
        List<Template> content = new ArrayList<>();
        int from = segmented.contentStart();
        for (XmlElement segment : segments) {
            Template inside =
                    add(segment, null, mid(segment)).map(Pairs.Placed::content).orElse(Tags.content(segment));
            content.add(
                    Template.of(Template.copy(from, segment.start()), Tags.start(segment), inside, Tags.end(segment)));
            from = segment.end();
        }
        content.add(Template.copy(from, segmented.contentEnd()));
        return Template.of(content);
    }

    /** A segment that the target lacks is added after the one before it. */
    private void fillSegments(List<XmlElement> segments, List<XmlElement> translated) {
        Map<String, Deque<XmlElement>> byMid = new HashMap<>();
        translated.forEach(segment ->
                byMid.computeIfAbsent(mid(segment), mid -> new ArrayDeque<>(1)).add(segment));
        int at = translated.get(0).start();
        int previousEnd = segments.get(0).start();
        for (XmlElement segment : segments) {
            XmlElement own =
                    byMid.getOrDefault(mid(segment), new ArrayDeque<>(0)).poll();
            Pairs.Placed pair = add(segment, own, mid(segment)).orElse(null);
            if (pair != null && own != null) {
                Tags.fill(part, own, pair.isChanged(), pair.content());
            } else if (pair != null) {
                String gap = part.text().substring(previousEnd, segment.start());
                Template space = Template.literal(gap.isBlank() ? gap : "");
                part.insert(
                        at,
                        pair.isChanged(),
                        Template.of(space, Tags.start(segment), pair.content(), Tags.end(segment)));
            }
            at = own == null ? at : own.end();
            previousEnd = segment.end();
        }
    }

    private Optional<Pairs.Placed> add(XmlElement source, @Nullable XmlElement translation, String mid) {
        Status status = target == null ? new Status(State.INITIAL, null) : pairs.dialect.status(unit, target, mid);
        Pairs.About about = new Pairs.About(
                XliffOutline.name(unit) + (mid.isEmpty() ? "" : "." + mid),
                status,
                locked || pairs.dialect.locks(unit, mid),
                slot -> describe(slot, mid));
        Optional<Pairs.Placed> placed = pairs.add(source, translation, codes, about);
        placed.ifPresent(pair ->
                slotsByMid.computeIfAbsent(mid, same -> new ArrayList<>()).addAll(pair.slots()));
        return placed;
    }

    /** Places the states and, unless the segments have done so themselves, the target's content. */
    private void place(XmlElement source, XmlElement before, @Nullable Template content) {
        List<Handle> slots = slotsByMid.values().stream().flatMap(List::stream).toList();
        if (slots.isEmpty()) {
            return;
        }
        When changed = When.changed(slots);
        boolean hasOwnStates = pairs.dialect.placeStates(part, unit, slotsByMid);
        Template state = Status.word(least -> pairs.reached(slots, least), STATES);
        if (slots.size() > 1) {
            state = Template.when(pairs.reached(slots, State.INITIAL), state, Template.literal("needs-translation"));
        }
        if (unit.attribute("approved") != null) {
            Template approved =
                    Template.when(pairs.reached(slots, State.FINAL), Template.literal("yes"), Template.literal("no"));
            Tags.set(part, unit, "approved", changed, approved);
        }
        if (target == null) {
            Template attributes = hasOwnStates ? Template.nothing() : Tags.attribute("state", state);
            Tags.addAfter(part, before, changed, Pairs.newTarget(source, attributes, Objects.requireNonNull(content)));
            return;
        }
        if (pairs.isTemplate) {
            Tags.set(
                    part,
                    target,
                    "state",
                    When.ALWAYS,
                    Template.when(changed, state, Template.literal("needs-translation")));
        } else if (!hasOwnStates || target.attribute("state") != null) {
            Tags.set(part, target, "state", changed, state);
        }
        if (content != null) {
            Tags.fill(part, target, changed, content);
        }
    }

    private void describe(Slot slot, String mid) {
        String id = XmlSource.value(unit, "id");
        slot.key(key(mid)).name(Objects.requireNonNullElse(unit.attribute("resname"), id));
        XmlSource.children(unit, "note").forEach(note -> slot.note(XmlSource.value(note, "from"), note.text()));
        pairs.dialect.comments(unit).forEach(comment -> slot.note("comment", comment));
        for (XmlElement group : XmlSource.children(unit, "context-group")) {
            slot.note(
                    "location".equals(group.attribute("purpose")) ? "location" : "context",
                    group.elements().stream().map(XmlElement::text).collect(Collectors.joining(":")));
        }
        if (mid.isEmpty()) {
            slot.maxBytes(limit("maxbytes"))
                    .maxLength("char".equals(unit.attribute("size-unit")) ? limit("maxwidth") : -1);
        }
    }

    private String key(String mid) {
        return XmlSource.value(unit, "id") + (mid.isEmpty() ? "" : "." + mid);
    }

    private int limit(String attribute) {
        String value = unit.attribute(attribute);
        return value != null && value.matches("[1-9]\\d{0,8}") ? Integer.parseInt(value) : -1;
    }

    private static String mid(XmlElement segment) {
        return XmlSource.value(segment, "mid");
    }
}
