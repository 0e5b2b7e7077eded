package dev.weft.text.internal;

import java.util.Locale;

/** Reads language tags as people write them, without loading ICU. */
public final class LooseTags {
    private LooseTags() {}

    /** The tag with hyphens, and without the charset or modifier of a POSIX locale ({@code de_DE.UTF-8@euro}). */
    public static String normalize(String tag) {
        String hyphenated = tag.strip().replace('_', '-');
        return before(before(hyphenated, '.'), '@');
    }

    /** The language alone, in lower case. */
    public static String language(String tag) {
        return before(normalize(tag), '-').toLowerCase(Locale.ROOT);
    }

    private static String before(String text, char separator) {
        int end = text.indexOf(separator);
        return end < 0 ? text : text.substring(0, end);
    }
}
