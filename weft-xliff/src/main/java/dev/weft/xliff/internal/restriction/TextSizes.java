package dev.weft.xliff.internal.restriction;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;

/** The standard profiles of the size restriction module. */
public final class TextSizes {
    private TextSizes() {}

    /** The size of a text in a Unicode form; -1 under a profile that is not a standard one. */
    public static long of(String text, String profile, String form) {
        String normal = normalize(text, form);
        return switch (profile) {
            case "xliff:codepoints" -> normal.codePointCount(0, normal.length());
            case "xliff:utf8" -> normal.getBytes(UTF_8).length;
            case "xliff:utf16" -> 2L * normal.length();
            case "xliff:utf32" -> 4L * normal.codePointCount(0, normal.length());
            default -> -1;
        };
    }

    /** Applies {@code nfc} or {@code nfd}; any other form leaves the text as it is. */
    static String normalize(String text, String form) {
        return switch (form) {
            case "nfc" -> Normalizer.normalize(text, Normalizer.Form.NFC);
            case "nfd" -> Normalizer.normalize(text, Normalizer.Form.NFD);
            default -> text;
        };
    }
}
