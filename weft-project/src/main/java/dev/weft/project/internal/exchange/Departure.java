package dev.weft.project.internal.exchange;

import static java.util.Objects.requireNonNullElse;

import dev.weft.formats.ExtractedXliff;
import dev.weft.project.internal.state.Prints;
import dev.weft.workflow.MachineMark;
import dev.weft.workflow.shared.Wording;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.Unit;
import java.util.List;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;

/**
 * What a segment held when it left the project. It travels with the package, so that any checkout can take that back.
 *
 * @param words the hash of the target's words
 * @param wasOpen whether it was missing, stale or a machine's
 */
public record Departure(String words, boolean wasOpen) {
    /** On a unit: one word for each of its segments. */
    static final QName ATTRIBUTE = new QName(ExtractedXliff.NAMESPACE, "sent", "weft");

    public static Departure of(Part segment) {
        return new Departure(
                wordsOf(segment), !segment.hasTranslation() || segment.isStale() || MachineMark.isOn(segment));
    }

    /** That of each of a unit's segments; none if a tool has dropped them, or has changed the segments. */
    static List<Departure> on(Unit unit) {
        List<String> words = List.of(
                requireNonNullElse(unit.attributes().get(ATTRIBUTE), "").strip().split(" +", -1));
        return words.size() != unit.segments().size() || words.contains("")
                ? List.of()
                : words.stream()
                        .map(word -> new Departure(word.replace("?", ""), word.endsWith("?")))
                        .toList();
    }

    static void putOn(Unit unit) {
        unit.setAttribute(
                ATTRIBUTE,
                unit.segments().stream()
                        .map(Departure::of)
                        .map(left -> left.words + (left.wasOpen ? "?" : ""))
                        .collect(Collectors.joining(" ")));
    }

    static String wordsOf(Part segment) {
        return segment.hasTranslation() ? Prints.of(Wording.comparable(segment.content(Side.TARGET))) : Prints.NONE;
    }
}
