package dev.weft.workflow.internal.align;

/** A token of the source, and one of the translation that may stand for it. */
record Link(int source, int target, Clue clue) {
    Link reversed() {
        return new Link(target, source, clue);
    }
}
