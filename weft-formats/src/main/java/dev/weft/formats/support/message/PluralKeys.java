package dev.weft.formats.support.message;

import static java.util.Objects.requireNonNull;

import dev.weft.text.PluralCategories;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells the forms of a plural from keys that only look so, such as {@code reason_one} and {@code reason_other}. */
public final class PluralKeys {
    /** How sure it is that some keys are a plural. */
    public enum Verdict {
        PLAIN,
        /** The texts read like singular and plural, but show no number. None of them is ever removed. */
        LIKELY,
        CERTAIN
    }

    private static final Pattern COUNT =
            Pattern.compile("(?i)[{%(:]\\s*+[-.]?\\s*+(?:plural)?count\\b|%l{0,2}[du]\\b|\\{n}");

    private PluralKeys() {}

    /**
     * Judges the texts of sibling keys, by the category that each key ends in.
     *
     * @param keyOfForm the key that a form has in a file of translations
     */
    public static Verdict judge(
            Messages messages, Map<String, String> texts, boolean ordinal, UnaryOperator<String> keyOfForm) {
        if (!texts.containsKey("other") || messages.known().isBeingRead()) {
            return Verdict.PLAIN;
        }
        if (texts.values().stream().anyMatch(text -> COUNT.matcher(text).find())) {
            return Verdict.CERTAIN;
        }
        String language = messages.part().document().sourceLanguage();
        Set<String> given = new HashSet<>(texts.keySet());
        given.remove("zero");
        Set<String> needed =
                new HashSet<>(ordinal ? PluralCategories.ordinal(language) : PluralCategories.ofWholeNumbers(language));
        needed.add("other");
        needed.remove("zero");
        boolean hasMoreForms = !texts.keySet().containsAll(messages.existingForms(keyOfForm));
        boolean readsSo = given.size() > 1
                && given.equals(needed)
                && areAlike(texts.getOrDefault("one", ""), requireNonNull(texts.get("other")));
        return hasMoreForms || readsSo ? Verdict.LIKELY : Verdict.PLAIN;
    }

    /** Whether two texts have a word that starts alike, as "child" and "children" or "person" and "people" do. */
    static boolean areAlike(String one, String other) {
        Set<String> starts = starts(one).collect(Collectors.toSet());
        return starts(other).anyMatch(starts::contains);
    }

    private static Stream<String> starts(String text) {
        return Pattern.compile("\\P{L}+")
                .splitAsStream(text.toLowerCase(Locale.ROOT))
                .filter(word -> word.length() > 2)
                .map(word -> word.substring(0, 2));
    }
}
