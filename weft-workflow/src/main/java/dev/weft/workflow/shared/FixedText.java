package dev.weft.workflow.shared;

import dev.weft.workflow.internal.PlainSyntax;
import dev.weft.xliff.Unit;
import java.util.BitSet;
import java.util.List;

/** Finds what a translation must take over from its source as it is. */
public final class FixedText {
    private FixedText() {}

    /**
     * For each of a unit's parts, the offsets in its source of protected text, and of the variables, tags, escapes and
     * addresses that stand in it as plain text.
     */
    public static List<BitSet> in(Unit unit) {
        return PlainSyntax.fixedInParts(unit);
    }
}
