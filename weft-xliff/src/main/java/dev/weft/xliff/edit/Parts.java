package dev.weft.xliff.edit;

import dev.weft.xliff.Content;
import dev.weft.xliff.Inline;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.Tag;
import dev.weft.xliff.Unit;
import dev.weft.xliff.internal.dialect.Attributes;
import dev.weft.xliff.internal.model.Elements;
import dev.weft.xliff.xml.XmlAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Changes parts without touching their states, and keeps the {@code order} of targets right. */
final class Parts {
    private Parts() {}

    static void put(Part part, Side side, Content content) {
        if (side == Side.SOURCE) {
            part.setSource(content);
        } else {
            XmlAttributes attributes = part.attributes();
            part.setTarget(content);
            part.setAttributes(attributes);
        }
    }

    /** Changes every code and marker of one side, or removes it where the function gives null. */
    static void mapTags(Unit unit, Side side, Function<Tag, @Nullable Inline> change) {
        for (Part part : unit.parts()) {
            Content changed = part.content(side).mapTags(change);
            if (!changed.equals(part.content(side))) {
                put(part, side, changed);
            }
        }
    }

    /** Copies one part's content into another, so that the object that a caller holds stays in the unit. */
    static void assign(Part part, Part from) {
        part.setSource(from.source());
        from.target().ifPresentOrElse(part::setTarget, part::removeTarget);
        part.setAttributes(from.attributes());
        for (Side side : Side.values()) {
            part.setAttributes(side, from.attributes(side));
        }
    }

    /** Sets the parts of a unit, in the orders of both sides. Only a target can say that its part is out of turn. */
    static void arrange(Unit unit, List<Part> inSource, List<Part> inTarget) {
        unit.setParts(inSource);
        for (int i = 0; i < inTarget.size(); i++) {
            Part part = inTarget.get(i);
            boolean inTurn = part.equals(inSource.get(i));
            if (!inTurn && part.target().isEmpty()) {
                put(part, Side.TARGET, part.isSegment() ? Content.EMPTY : sourceAsTarget(unit, part));
            }
            part.setAttributes(
                    Side.TARGET, part.attributes(Side.TARGET).with("order", inTurn ? null : Integer.toString(i + 1)));
        }
    }

    /** Puts new parts where old ones, which are neighbours on both sides, stood. */
    static void replace(Unit unit, List<Part> targetOrder, List<Part> old, List<Part> replacement) {
        arrange(unit, replaced(unit.parts(), old, replacement), replaced(targetOrder, old, replacement));
    }

    static String idOf(Unit unit, Part part) {
        if (part.id().isEmpty()) {
            name(unit, List.of(part));
        }
        return part.id().orElseThrow();
    }

    /** Unused ids, from the lowest number. Asking the unit for each would take quadratic time in a long text. */
    static Iterator<String> freshIds(Unit unit, String prefix) {
        Set<String> used = Elements.idsOf(unit);
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> prefix + number)
                .filter(id -> !used.contains(id))
                .iterator();
    }

    static void name(Unit unit, List<Part> nameless) {
        Iterator<String> fresh = freshIds(unit, "s");
        nameless.forEach(part ->
                part.setAttributes(Attributes.join(XmlAttributes.NONE.with("id", fresh.next()), part.attributes())));
    }

    /** An ignorable's source, without the tags that other targets have, and the halves of spans that they left out. */
    private static Content sourceAsTarget(Unit unit, Part ignorable) {
        List<Tag> elsewhere = unit.target().tags();
        Set<String> translated = new HashSet<>();
        unit.parts().stream()
                .filter(part -> part.target().isPresent())
                .forEach(part -> part.source().tags().forEach(tag -> translated.add(tag.id())));
        elsewhere.forEach(tag -> translated.remove(tag.id()));
        return ignorable.source().mapTags(tag -> elsewhere.contains(tag) || translated.contains(tag.id()) ? null : tag);
    }

    private static List<Part> replaced(List<Part> all, List<Part> old, List<Part> replacement) {
        List<Part> result = new ArrayList<>(all);
        int at = old.stream().mapToInt(all::indexOf).min().orElseThrow();
        result.removeAll(old);
        result.addAll(at, replacement);
        return result;
    }
}
