package dev.weft.workflow.internal.table;

import dev.weft.xliff.State;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One segment in a table.
 *
 * @param line where it was read; 0 when it is written
 * @param id the file, the unit and the segment's number, with bars between them
 * @param state a state of XLIFF 2, or {@link #FUZZY}; empty where the table does not say
 * @param codes what the numbered codes stand for
 * @param sent null in a table that was made by hand, or by a release before the three-way merge
 */
public record Row(
        int line,
        String id,
        String source,
        String target,
        String state,
        String notes,
        String codes,
        @Nullable Sent sent) {
    static final String FUZZY = "fuzzy";

    List<String> cells() {
        return List.of(id, source, target, state, notes, codes, sent == null ? "" : sent.toString());
    }

    /** Whether somebody has changed the target, as far as the table can tell. Emptying it is no change. */
    public boolean isRewritten() {
        return !target.isBlank() && (sent == null || !sent.had(target));
    }

    /** Whether somebody has changed the state. */
    public boolean isRestated() {
        return !target.isBlank() && sent != null && !stateAfter(sent.state()).equals(sent.state());
    }

    /** The row's state. A table that knows only "fuzzy" says that a target is fit by leaving that out. */
    String stateAfter(String before) {
        return !state.isEmpty() ? state : before.equals(FUZZY) ? State.TRANSLATED.toString() : before;
    }

    /** The same row, as if it did not remember what it held. */
    public Row withoutPast() {
        return new Row(line, id, source, target, state, notes, codes, null);
    }

    static String withLineFeeds(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }
}
