package dev.weft.workflow.internal.align;

/** The distinct tokens of a text and of its translation. */
final class Example {
    private final int[] source;
    private final int[] target;

    Example(int[] source, int[] target) {
        this.source = source;
        this.target = target;
    }

    int[] source() {
        return source;
    }

    int[] target() {
        return target;
    }

    Example reversed() {
        return new Example(target, source);
    }
}
