package dev.weft.text;

import com.ibm.icu.util.ULocale;
import dev.weft.text.internal.LooseTags;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Whether a text in one language can stand for one in another. A tag without a script has its likely one.
 *
 * <pre>{@code
 * LanguageMatch.serves("de", "de-AT")      // true
 * LanguageMatch.serves("zh-TW", "zh-Hant") // true
 * LanguageMatch.serves("zh", "zh-TW")      // false: another script
 * LanguageMatch.serves("pt-PT", "pt-BR")   // false: another region
 * }</pre>
 */
public final class LanguageMatch {
    private static final int MOST_REMEMBERED = 1000;
    private static final Map<String, Locale> PARSED = new ConcurrentHashMap<>();
    private static final Map<String, String> SCRIPTS = new ConcurrentHashMap<>();

    private LanguageMatch() {}

    /** Whether language and script are the same, and so are region and variant where both tags have one. */
    public static boolean serves(String one, String other) {
        if (one.equalsIgnoreCase(other)) {
            return true;
        }
        return isWrittenAlike(one, other)
                && agree(parse(one).getCountry(), parse(other).getCountry())
                && agree(parse(one).getVariant(), parse(other).getVariant());
    }

    /** Whether language and script are the same, whatever the region. */
    public static boolean isWrittenAlike(String one, String other) {
        if (one.equalsIgnoreCase(other)) {
            return true;
        }
        String language = parse(one).getLanguage();
        return !language.isEmpty()
                && language.equals(parse(other).getLanguage())
                && script(one).equals(script(other));
    }

    private static boolean agree(String one, String other) {
        return one.isEmpty() || other.isEmpty() || one.equalsIgnoreCase(other);
    }

    private static Locale parse(String tag) {
        // gettext says the script in a modifier.
        return remembered(PARSED, tag, name -> {
            Locale locale = Locale.forLanguageTag(LooseTags.normalize(name));
            String script = name.endsWith("@latin") ? "Latn" : name.endsWith("@cyrillic") ? "Cyrl" : "";
            return script.isEmpty()
                    ? locale
                    : new Locale.Builder().setLocale(locale).setScript(script).build();
        });
    }

    private static String script(String tag) {
        return remembered(
                SCRIPTS,
                tag,
                name -> ULocale.addLikelySubtags(ULocale.forLocale(parse(name))).getScript());
    }

    /** A memory asks once for each of its entries. */
    private static <T> T remembered(Map<String, T> known, String tag, Function<String, T> compute) {
        if (known.size() > MOST_REMEMBERED) {
            known.clear();
        }
        return known.computeIfAbsent(tag, compute);
    }
}
