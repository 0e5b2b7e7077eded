package dev.weft.machine.internal;

import dev.weft.text.LanguageMatch;
import dev.weft.xliff.LanguageTags;
import java.util.Locale;
import java.util.Set;

/** Each service's spelling of a language. */
final class LanguageCodes {
    private static final Set<String> TRADITIONAL = Set.of("TW", "HK", "MO");

    private LanguageCodes() {}

    static String deepLSource(String tag) {
        return language(tag).toUpperCase(Locale.ROOT);
    }

    static String deepLTarget(String tag) {
        String region = locale(tag).getCountry();
        String variant = switch (language(tag)) {
            case "en" -> region.isEmpty() || region.equals("US") ? "-US" : "-GB";
            case "pt" -> isEuropean(tag) ? "-PT" : "-BR";
            case "zh" -> isTraditional(tag) ? "-HANT" : "-HANS";
            case "es" -> region.isEmpty() || region.equals("ES") ? "" : "-419";
            case "fr" -> region.equals("CA") ? "-CA" : "";
            case "de" -> region.equals("CH") ? "-CH" : "";
            default -> withScript(tag).substring(language(tag).length()).toUpperCase(Locale.ROOT);
        };
        return deepLSource(tag) + variant;
    }

    static String google(String tag) {
        return switch (language(tag)) {
            case "zh" -> isTraditional(tag) ? "zh-TW" : "zh-CN";
            case "pt" -> isEuropean(tag) ? "pt-PT" : "pt";
            case "nb" -> "no";
            case "fil" -> "tl";
            default -> withScript(tag);
        };
    }

    static String azure(String tag) {
        return switch (language(tag)) {
            case "zh" -> isTraditional(tag) ? "zh-Hant" : "zh-Hans";
            case "pt" -> isEuropean(tag) ? "pt-pt" : "pt";
            case "fr" -> locale(tag).getCountry().equals("CA") ? "fr-ca" : "fr";
            case "sr", "mn" ->
                language(tag) + "-"
                        + (locale(tag).getScript().isEmpty()
                                ? "Cyrl"
                                : locale(tag).getScript());
            default -> withScript(tag);
        };
    }

    static String libreTranslate(String tag) {
        return switch (language(tag)) {
            case "zh" -> isTraditional(tag) ? "zh-Hant" : "zh-Hans";
            case "pt" -> locale(tag).getCountry().equals("BR") ? "pt-BR" : "pt";
            default -> withScript(tag);
        };
    }

    static Locale locale(String tag) {
        return Locale.forLanguageTag(LanguageTags.normalize(tag));
    }

    private static String language(String tag) {
        String language = locale(tag).getLanguage();
        return language.equals("no") ? "nb" : language;
    }

    /** A script that is not the language's usual one stays: a refusal is better than text in the wrong letters. */
    private static String withScript(String tag) {
        String language = language(tag);
        boolean isUsual = LanguageMatch.isWrittenAlike(tag, language);
        return locale(tag).getScript().isEmpty() || isUsual
                ? language
                : language + "-" + locale(tag).getScript();
    }

    private static boolean isTraditional(String tag) {
        Locale locale = locale(tag);
        return locale.getScript().isEmpty()
                ? TRADITIONAL.contains(locale.getCountry())
                : locale.getScript().equals("Hant");
    }

    /** As in CLDR, Portuguese without a region is Brazil's. */
    private static boolean isEuropean(String tag) {
        return !Set.of("", "BR").contains(locale(tag).getCountry());
    }
}
