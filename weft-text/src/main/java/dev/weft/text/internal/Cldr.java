package dev.weft.text.internal;

import com.ibm.icu.text.PluralRules;
import com.ibm.icu.util.ULocale;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** CLDR's plural rules, by language tag. */
public final class Cldr {
    private static final List<String> ORDER = List.of("zero", "one", "two", "few", "many", "other");

    private static final int LAST_NUMBER = 200;
    private static final Map<PluralRules, Map<String, List<Integer>>> WHOLE_NUMBERS = new ConcurrentHashMap<>();

    private Cldr() {}

    /** The small whole numbers, by the counting form that they take. */
    public static Map<String, List<Integer>> wholeNumbers(String tag) {
        return WHOLE_NUMBERS.computeIfAbsent(
                rules(tag, PluralRules.PluralType.CARDINAL),
                rules -> IntStream.rangeClosed(0, LAST_NUMBER)
                        .boxed()
                        .collect(Collectors.groupingBy(
                                number -> rules.select(number), Collectors.toUnmodifiableList())));
    }

    public static List<String> categories(String tag, PluralRules.PluralType type) {
        return ORDER.stream().filter(rules(tag, type).getKeywords()::contains).toList();
    }

    public static OptionalInt onlyNumber(String tag, String category) {
        Collection<Double> numbers = rules(tag, PluralRules.PluralType.CARDINAL).getAllKeywordValues(category);
        return numbers != null && numbers.size() == 1
                ? OptionalInt.of(numbers.iterator().next().intValue())
                : OptionalInt.empty();
    }

    static PluralRules rules(String tag, PluralRules.PluralType type) {
        return PluralRules.forLocale(ULocale.forLanguageTag(LooseTags.normalize(tag)), type);
    }
}
