package dev.weft.formats.internal.merge;

import dev.weft.formats.internal.skeleton.SkeletonFile;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;

/** Counts the work of a merge, to stop a skeleton whose templates copy each other without end. Real ones stay far below these bounds. */
final class WorkBudget {
    private static final int DEEPEST = 600;
    private static final int WORK_PER_CHARACTER = 200;

    private long work = 1 << 24;
    private int depth;

    /** Allows the work that a text of that length may cause. */
    void grant(int characters) {
        work += (long) characters * WORK_PER_CHARACTER;
    }

    void spend(int characters) {
        work -= characters + 1L;
        if (work < 0) {
            throw SkeletonFile.damaged();
        }
    }

    void enter() {
        spend(1);
        if (++depth > DEEPEST) {
            throw new InputException("limit", Position.NONE, "the document's texts lie too deep in each other");
        }
    }

    void leave() {
        depth--;
    }
}
