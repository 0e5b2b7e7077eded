package dev.weft.formats.internal.skeleton;

import dev.weft.formats.spi.Mark;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.Wrapper;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the skeleton knows of a code.
 *
 * @param end the markup that ends a span; null for a code that stands alone
 * @param parent the index of the nearest span around it that has the trait {@code NESTED}, or -1
 */
public record CodeEntry(
        Template start,
        @Nullable Template end,
        Set<Mark.Trait> traits,
        int parent,
        @Nullable Wrapper wrapper,
        @Nullable ArgumentTurn turn) {
    public boolean is(Mark.Trait trait) {
        return traits.contains(trait);
    }
}
