package dev.weft.workflow.internal.align;

import dev.weft.workflow.AlignedPair;
import dev.weft.xliff.Content;
import java.util.List;

/**
 * What an alignment has found.
 *
 * @param withLostFormatting how many translations had formatting that the source has no code for
 */
public record Found(
        boolean isTranslation,
        List<AlignedPair> pairs,
        List<Content> unpairedSource,
        List<Content> unpairedTranslation,
        int withLostFormatting) {
    /** Rounded down, so that a pair just short of sure does not look it. */
    public static int percent(double confidence) {
        return (int) (100 * confidence + 1e-9);
    }
}
