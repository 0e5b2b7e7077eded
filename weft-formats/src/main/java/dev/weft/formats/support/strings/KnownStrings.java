package dev.weft.formats.support.strings;

import org.jspecify.annotations.Nullable;

/**
 * The strings of the translated file that the user gave. The format reads that file first and offers each string as it
 * stands. When it then reads the source, it asks for them, and so can give each unit the shape of its translation.
 */
public interface KnownStrings {
    /**
     * A translation.
     *
     * @param text decoded for its file, but with the quoting, the tags and the cases of the message. It is null where
     *     the string is more than text, so that only its slot can give it.
     * @param fuzzy whether its file marks it as needing work
     */
    record Known(@Nullable String text, boolean fuzzy) {}

    /** Whether the document that is being read is that file. */
    boolean isBeingRead();

    /** Notes a string of that file, just before its slot is added. */
    void offer(String key, Known translation);

    /** Whether there is such a file, with any string. */
    boolean hasAny();

    boolean has(String key);

    /** The translation for the slot that is added next. A key that is there twice gives its strings in turn. */
    @Nullable
    Known take(String key);
}
