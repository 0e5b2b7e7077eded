package dev.weft.formats.support.resource;

import dev.weft.formats.spi.Document;
import dev.weft.text.Languages;
import dev.weft.xliff.LanguageTags;
import java.util.Locale;

/** Judges the language that a file states. */
public final class StatedLanguage {
    private StatedLanguage() {}

    /**
     * Whether a bilingual file is a template: it is "translated" into its own source language, and the user wants
     * another. With the source {@code en}, {@code en_US} is one, and {@code en_GB} is not.
     */
    public static boolean isTemplate(Document document, String stated) {
        String wanted = document.targetLanguage().orElse(stated);
        return isSame(stated, document.sourceLanguage()) && !isSame(stated, wanted);
    }

    /** Whether two tags have the same language, whatever their scripts and regions. */
    public static boolean haveSameBase(String one, String other) {
        return base(one).equals(base(other));
    }

    private static boolean isSame(String one, String other) {
        return LanguageTags.isWellFormed(LanguageTags.normalize(one))
                && Languages.withLikelyRegion(one).equalsIgnoreCase(Languages.withLikelyRegion(other));
    }

    private static String base(String tag) {
        String language = Locale.forLanguageTag(LanguageTags.normalize(tag)).getLanguage();
        return switch (language) {
            case "no" -> "nb";
            case "tl" -> "fil";
            default -> language;
        };
    }
}
