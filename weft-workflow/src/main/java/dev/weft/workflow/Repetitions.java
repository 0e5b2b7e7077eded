package dev.weft.workflow;

import dev.weft.workflow.internal.CodeMapping;
import dev.weft.workflow.internal.Halving;
import dev.weft.workflow.internal.Texts;
import dev.weft.workflow.internal.memory.Entry;
import dev.weft.xliff.Content;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.State;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffDocument;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Gives a confirmed translation to the segments that repeat its source, in the same languages, plural form and context.
 * Immutable.
 *
 * <pre>{@code
 * List<Part> filled = Repetitions.of(unit, segment).map(repetitions -> repetitions.fill(document)).orElse(List.of());
 * }</pre>
 *
 * <p>It fills segments without a translation, and replaces a machine's. What it fills has the sub-state {@link #SUB_STATE},
 * and follows later corrections until somebody confirms or changes it. No other translation is replaced.
 */
public final class Repetitions {
    /** The sub-state of a target that was filled in from a repetition. */
    public static final String SUB_STATE = "weft:repeated";

    private final Content source;
    private final Content target;
    private final long key;

    private Repetitions(Unit unit, Part segment) {
        source = segment.source();
        target = segment.content(Side.TARGET);
        key = keyOf(unit, segment);
    }

    /** The repetitions of a segment as it is now, if it has a confirmed translation. */
    public static Optional<Repetitions> of(Unit unit, Part segment) {
        return Texts.isTranslatable(unit, segment)
                        && SegmentMark.of(unit, segment).isEmpty()
                ? Optional.of(new Repetitions(unit, segment))
                : Optional.empty();
    }

    /** The {@link #key} of each segment in these units that could be filled. With them, a file need not stay open. */
    public static Set<Long> awaitedBy(List<Unit> units) {
        Set<Long> keys = new HashSet<>();
        units.forEach(unit -> unit.segments().stream()
                .filter(segment -> mayFill(unit, segment))
                .forEach(segment -> keys.add(keyOf(unit, segment))));
        return keys;
    }

    /** A number that repetitions share. It is not for storing. */
    public long key() {
        return key;
    }

    /** Changes a document, and gives the segments that it has filled. */
    public List<Part> fill(XliffDocument document) {
        return fillIn(document.units());
    }

    /** The same for some of its units. */
    public List<Part> fillIn(List<Unit> units) {
        String text = source.flatText();
        List<Part> filled = new ArrayList<>();
        for (Unit unit : units) {
            List<Part> open = unit.parts().stream()
                    .filter(part ->
                            part.source().flatText().equals(text) && mayFill(unit, part) && keyOf(unit, part) == key)
                    .filter(part ->
                            MachineMark.isOn(part) || !part.content(Side.TARGET).equals(targetFor(part)))
                    .toList();
            // One that cannot take the translation, as for a rule of its own, stays open.
            filled.addAll(Halving.attempt(
                    open, some -> unit.edit().apply(() -> some.forEach(this::put)), (part, refusal) -> {}));
        }
        return filled;
    }

    private void put(Part segment) {
        segment.setTarget(targetFor(segment));
        segment.setState(State.TRANSLATED, SUB_STATE);
    }

    private Content targetFor(Part segment) {
        return CodeMapping.map(source, target, segment.source());
    }

    private static boolean mayFill(Unit unit, Part segment) {
        Set<SegmentMark> marks = SegmentMark.of(unit, segment);
        return marks.contains(SegmentMark.REPEATED)
                || marks.contains(SegmentMark.MACHINE)
                || (marks.contains(SegmentMark.OPEN) && !Texts.holdsWork(segment));
    }

    private static long keyOf(Unit unit, Part segment) {
        return Texts.hash(String.join(
                "\0",
                segment.source().flatText(),
                Texts.key(segment.source()),
                Entry.formOf(unit, segment),
                Texts.context(unit),
                unit.sourceLanguage(),
                unit.targetLanguage().orElse("")));
    }
}
