package dev.weft.xliff.internal.model;

import dev.weft.xliff.Code;
import dev.weft.xliff.Inline;
import dev.weft.xliff.Tag;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntBiFunction;

/** Finds which starts and ends belong together, and which of those can be spelled as one element around its content. */
public final class Spans {
    private Spans() {}

    /** For each item, the index of its other half, or -1. With ids that repeat, an end closes the latest start. */
    public static int[] partners(List<? extends Inline> inlines) {
        int[] partners = new int[inlines.size()];
        Arrays.fill(partners, -1);
        int[] shadowed = new int[inlines.size()];
        Map<String, Integer> open = new HashMap<>(2);
        for (int i = 0; i < inlines.size(); i++) {
            if (!(inlines.get(i) instanceof Tag tag) || tag.kind() == Tag.Kind.STANDALONE) {
                continue;
            }
            String key = tag instanceof Code ? tag.id() : " " + tag.id();
            int latest = open.getOrDefault(key, -1);
            if (tag.kind() == Tag.Kind.START) {
                shadowed[i] = latest;
                open.put(key, i);
            } else if (latest >= 0) {
                partners[i] = latest;
                partners[latest] = i;
                open.put(key, shadowed[latest]);
            }
        }
        return partners;
    }

    /**
     * Keeps, of the {@link #partners}, only the spans that nest.
     *
     * @param claim for a start and its end, the span's priority for being one element: of two that cross, the one
     *     with the lower priority is split; at 0 it is split in any case
     */
    public static int[] nested(List<? extends Inline> inlines, int[] partners, ToIntBiFunction<Tag, Tag> claim) {
        int[] claims = new int[inlines.size()];
        int[] open = new int[inlines.size()];
        int depth = 0;
        for (int i = 0; i < inlines.size(); i++) {
            if (partners[i] > i) {
                claims[i] = claim.applyAsInt((Tag) inlines.get(i), (Tag) inlines.get(partners[i]));
                if (claims[i] == 0) {
                    split(partners, i);
                } else {
                    open[depth++] = i;
                }
            } else if (partners[i] >= 0) {
                depth = close(partners[i], open, depth, partners, claims);
            }
        }
        return partners;
    }

    private static int close(int start, int[] open, int depth, int[] partners, int[] claims) {
        int at = depth - 1;
        boolean wins = true;
        while (open[at] != start) {
            wins &= claims[open[at--]] < claims[start];
        }
        if (wins) {
            for (int crossing = at + 1; crossing < depth; crossing++) {
                split(partners, open[crossing]);
            }
            return at;
        }
        split(partners, start);
        System.arraycopy(open, at + 1, open, at, depth - at - 1);
        return depth - 1;
    }

    private static void split(int[] partners, int start) {
        partners[partners[start]] = -1;
        partners[start] = -1;
    }
}
