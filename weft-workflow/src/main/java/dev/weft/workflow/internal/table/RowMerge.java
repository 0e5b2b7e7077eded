package dev.weft.workflow.internal.table;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/**
 * The three-way merge of one row: what it held when it left, what it holds now, and what its segment holds now. A row
 * that does not remember the first is taken to have left with what the segment holds.
 *
 * @param text the target to set, or null to leave it
 * @param state the state to set, or empty to leave it
 * @param isConflict whether both sides have changed, and differently
 */
record RowMerge(@Nullable String text, String state, boolean isConflict) {
    static RowMerge of(Row theirs, Row ours) {
        String text = Row.withLineFeeds(theirs.target());
        boolean differs = !text.equals(Row.withLineFeeds(ours.target()));
        Sent base = requireNonNullElse(theirs.sent(), requireNonNull(ours.sent()));
        String state = theirs.stateAfter(base.state());
        boolean rewrites = differs && !base.had(text);
        boolean restates = !state.equals(base.state()) && !state.equals(ours.state());
        boolean isOursRestated = !ours.state().equals(base.state());
        // A state is a verdict on a text, so a new text on one side clashes with a new state on the other.
        boolean isOursChanged = !base.had(ours.target()) || isOursRestated;
        boolean isConflict = differs ? isOursChanged : restates && isOursRestated;
        boolean keepsState = rewrites && !state.equals(base.state());
        return new RowMerge(rewrites ? text : null, restates || keepsState ? state : "", isConflict);
    }

    boolean isEmpty() {
        return text == null && state.isEmpty();
    }
}
