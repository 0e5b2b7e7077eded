package dev.weft.formats.internal.skeleton;

import dev.weft.formats.spi.Template;
import org.jspecify.annotations.Nullable;

/**
 * The argument that a variable such as {@code %s} takes by its place in the string.
 *
 * @param number counted from 1; {@link #EXPLICIT} for a variable that stands beside such ones and has its number
 * @param numbered the variable with its number, such as {@code %2$s}; null where the platform has no such spelling
 */
public record ArgumentTurn(int number, @Nullable Template numbered) {
    public static final int EXPLICIT = 0;
}
