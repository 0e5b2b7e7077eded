package dev.weft.text;

import com.ibm.icu.util.ULocale;
import dev.weft.text.internal.LooseTags;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Facts about a language, given as a BCP 47 tag. Its script is the one that the tag names or implies. */
public final class Languages {
    private static final Set<String> EAST_ASIAN_SCRIPTS =
            Set.of("Hani", "Hans", "Hant", "Hanb", "Bopo", "Jpan", "Hira", "Kana", "Hrkt", "Kore", "Hang", "Yiii");
    private static final Set<String> SHAPED_SCRIPTS = Set.of(
            "Deva", "Beng", "Guru", "Gujr", "Orya", "Taml", "Telu", "Knda", "Mlym", "Sinh", "Thai", "Laoo", "Khmr",
            "Mymr", "Tibt", "Mong");

    private Languages() {}

    /** Whether the language is written right to left. */
    public static boolean isRightToLeft(String tag) {
        return locale(tag).isRightToLeft();
    }

    /** Whether the language is written in a Chinese, Japanese or Korean script, as for OOXML's {@code w:eastAsia}. */
    public static boolean isEastAsian(String tag) {
        return EAST_ASIAN_SCRIPTS.contains(likely(tag).getScript());
    }

    /** Whether the script runs right to left or is shaped, like those of India and Thailand: OOXML's {@code w:bidi}. */
    public static boolean isComplexScript(String tag) {
        return isRightToLeft(tag) || SHAPED_SCRIPTS.contains(likely(tag).getScript());
    }

    /**
     * The tag with the region where the language is most used: {@code de-DE} for {@code de}, {@code zh-Hant-TW} for
     * {@code zh-Hant}. A tag that has a region, or names no language with a country of its own, gains nothing.
     */
    public static String withLikelyRegion(String tag) {
        ULocale locale = locale(tag);
        String region = likely(tag).getCountry();
        // A region of three digits is a continent or the world.
        if (locale.getLanguage().isEmpty() || !locale.getCountry().isEmpty() || region.length() != 2) {
            return LooseTags.normalize(tag);
        }
        return new ULocale.Builder().setLocale(locale).setRegion(region).build().toLanguageTag();
    }

    /** Whether a tag names a language that programs are translated into. {@code src} and {@code app} have only the shape of one. */
    public static boolean isKnown(String tag) {
        return Known.LANGUAGES.contains(locale(tag).getLanguage());
    }

    /** Loaded when it is first asked for. */
    private static final class Known {
        static final Set<String> LANGUAGES = Stream.of(
                        Stream.of(Locale.getISOLanguages()),
                        Stream.of(ULocale.getAvailableLocales()).map(ULocale::getLanguage),
                        Stream.of(
                                "ang", "cak", "frp", "hyw", "jbo", "kmr", "ltg", "meh", "mix", "nan", "pap", "scn",
                                "sco", "son", "szl", "tlh", "trs"))
                .flatMap(codes -> codes)
                .collect(Collectors.toSet());
    }

    private static ULocale likely(String tag) {
        return ULocale.addLikelySubtags(locale(tag));
    }

    private static ULocale locale(String tag) {
        return ULocale.forLanguageTag(LooseTags.normalize(tag));
    }
}
