package dev.weft.formats.internal.skeleton;

import dev.weft.xliff.State;
import org.jspecify.annotations.Nullable;

/**
 * The translation that a slot was given from a file beside the source. While it comes back unchanged, a merge does not
 * judge it, and writes it as that file has it.
 *
 * @param print its {@link Fingerprint#of}
 * @param spelled the string before its quoting was taken out; null where writing its words and codes gives the same
 */
public record ExistingTranslation(
        long print, State state, @Nullable String spelled) {}
