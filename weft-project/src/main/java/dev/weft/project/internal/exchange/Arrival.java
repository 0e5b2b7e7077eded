package dev.weft.project.internal.exchange;

import dev.weft.project.internal.state.Prints;
import dev.weft.workflow.MachineMark;
import dev.weft.workflow.shared.Wording;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.State;
import dev.weft.xliff.Unit;
import dev.weft.xliff.problem.Position;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A segment that has come back.
 *
 * @param origin the file that it came in, for messages
 * @param unit the id of its unit when it left
 * @param isRewritten false if its words are known to be those that it left with, so that it can only confirm them
 * @param leftWith whether a segment still holds what this one left with; null if that is not known
 */
public record Arrival(
        String origin,
        Position position,
        String unit,
        Part segment,
        boolean isRewritten,
        @Nullable Predicate<Part> leftWith) {
    /** For a segment that may remember how it left. It is empty if there is nothing to take. */
    public static Optional<Arrival> of(String origin, Unit unit, Part segment, @Nullable Departure left) {
        boolean isRewritten = left == null || !left.words().equals(Departure.wordsOf(segment));
        // Many tools fill a new target with a copy of the source.
        boolean isCopy = segment.state() == State.INITIAL
                && Wording.comparable(segment.content(Side.TARGET)).equals(Wording.comparable(segment.source()));
        if (Wording.comparable(segment.content(Side.TARGET)).isEmpty() || isCopy) {
            return Optional.empty();
        }
        Part copy = segment.copy();
        // They also leave the mark on a target that somebody has rewritten.
        if (left != null
                && isRewritten
                && !left.words().equals(Prints.NONE)
                && left.wasOpen()
                && copy.subState().orElse("").equals(Part.STALE)) {
            copy.setState(State.TRANSLATED);
        }
        return Optional.of(new Arrival(
                origin,
                unit.position(),
                unit.id(),
                copy,
                isRewritten,
                left == null ? null : now -> Departure.of(now).equals(left)));
    }

    /** Whether somebody vouches for the target. */
    boolean isConfirmed() {
        return segment.state() != State.INITIAL && !segment.isStale() && !MachineMark.isOn(segment);
    }
}
