package dev.weft.formats.internal.extract;

import dev.weft.formats.internal.skeleton.ArgumentTurn;
import dev.weft.formats.spi.Mark;
import dev.weft.formats.spi.Template;
import dev.weft.xliff.Code;
import org.jspecify.annotations.Nullable;

/** A code in the making. The two ends of a span share one. */
final class CodeDraft {
    Mark mark;

    /** The markup that ends a span; null for a code that stands alone. */
    @Nullable
    Template end;

    /** The place among the slot's codes, or -1 before they are counted. */
    int index = -1;

    Code.Reorder reorder = Code.Reorder.FREE;

    @Nullable
    ArgumentTurn turn;

    CodeDraft(Mark mark) {
        this.mark = mark;
    }
}
