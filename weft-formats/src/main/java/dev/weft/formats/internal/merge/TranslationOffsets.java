package dev.weft.formats.internal.merge;

import dev.weft.formats.support.keyed.TranslatedEntries;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The offsets in a merged text at which translations stand. What a syntax computes is put together aside and is not
 * noted, so a form that only repeats another counts as untranslated.
 */
final class TranslationOffsets {
    private final NavigableMap<Integer, TranslatedEntries.Status> offsets = new TreeMap<>();
    private @Nullable StringBuilder block;
    private int beforeBlock;

    /** Starts again with a text that is put together in {@code out}. The result is told of each finished block. */
    Consumer<String> restart(StringBuilder out) {
        offsets.clear();
        block = out;
        beforeBlock = 0;
        return finished -> beforeBlock += finished.length();
    }

    @SuppressWarnings("ReferenceEquality") // Only the very builder of the whole text has its offsets.
    void note(StringBuilder out, TranslatedEntries.Status status) {
        if (out == block && status != TranslatedEntries.Status.UNTRANSLATED) {
            offsets.put(beforeBlock + out.length(), status);
        }
    }

    NavigableMap<Integer, TranslatedEntries.Status> offsets() {
        return offsets;
    }
}
