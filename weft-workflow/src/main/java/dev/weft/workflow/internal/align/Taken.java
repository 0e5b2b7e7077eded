package dev.weft.workflow.internal.align;

import java.util.BitSet;

/** The sentences of both sides that have a partner. */
final class Taken {
    final BitSet sources = new BitSet();
    final BitSet targets = new BitSet();

    void add(Bead bead) {
        sources.set(bead.sourceFrom(), bead.sourceTo());
        targets.set(bead.targetFrom(), bead.targetTo());
    }

    boolean isFree(Bead bead) {
        return sources.get(bead.sourceFrom(), bead.sourceTo()).isEmpty()
                && targets.get(bead.targetFrom(), bead.targetTo()).isEmpty();
    }
}
