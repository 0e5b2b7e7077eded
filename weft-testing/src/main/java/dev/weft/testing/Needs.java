package dev.weft.testing;

import org.junit.jupiter.api.Assumptions;

/** Skips a test whose outside material is absent, or fails it under {@code -Dweft.requireAll}. */
public final class Needs {
    private Needs() {}

    public static void require(boolean present, String what) {
        if (!present && Boolean.getBoolean("weft.requireAll")) {
            throw new AssertionError("This test needs " + what);
        }
        Assumptions.assumeTrue(present, "needs " + what);
    }
}
