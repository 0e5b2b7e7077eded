package dev.weft.formats.internal.merge;

import dev.weft.formats.internal.skeleton.ArgumentTurn;
import dev.weft.formats.internal.skeleton.CodeEntry;
import dev.weft.formats.internal.skeleton.SlotEntry;
import dev.weft.formats.internal.skeleton.SlotItem;
import java.util.List;

/** Tells whether each variable of a translation gets its own argument, as it stands. */
final class ArgumentOrder {
    private ArgumentOrder() {}

    /**
     * The first code that would get another's argument, or -1. Unless it is -1, all variables must be numbered: C does
     * not let a string mix the two kinds.
     */
    static int firstOutOfTurn(SlotEntry slot, List<SlotItem> items) {
        int expected = 1;
        for (SlotItem item : items) {
            ArgumentTurn turn = item instanceof SlotItem.Use use
                    ? slot.codes().get(use.code()).turn()
                    : null;
            if (turn != null && turn.number() != expected++) {
                return ((SlotItem.Use) item).code();
            }
        }
        return -1;
    }

    static boolean canBeNumbered(SlotEntry slot) {
        return slot.codes().stream().map(CodeEntry::turn).allMatch(turn -> turn == null || turn.numbered() != null);
    }
}
