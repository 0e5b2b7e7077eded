package dev.weft.formats.support.light;

import dev.weft.formats.spi.TextPart;

/** Keeps a recursive reader from running out of stack. */
public final class Nesting {
    private static final int DEEPEST = 64;

    private int depth;

    /** Reads something that lies one level further in. */
    public void enter(TextPart part, int offset, Runnable reading) {
        if (++depth > DEEPEST) {
            throw part.error(offset, "limit", "the markup is nested more than " + DEEPEST + " levels deep");
        }
        reading.run();
        depth--;
    }
}
