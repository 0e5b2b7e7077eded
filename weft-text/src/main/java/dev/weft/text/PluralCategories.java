package dev.weft.text;

import com.ibm.icu.text.PluralRules;
import dev.weft.text.internal.Cldr;
import java.util.List;
import java.util.OptionalInt;

/** The plural forms that CLDR gives a language, in the order zero, one, two, few, many, other. */
public final class PluralCategories {
    private PluralCategories() {}

    /** The forms for counting: one, few, many and other for Polish. An unknown language has only other. */
    public static List<String> cardinal(String tag) {
        return Cldr.categories(tag, PluralRules.PluralType.CARDINAL);
    }

    /** The whole number that takes a counting form, if only one does: 1 for English's one, and none for Russian's. */
    public static OptionalInt onlyNumber(String tag, String category) {
        return Cldr.onlyNumber(tag, category);
    }

    /** The counting forms that everyday whole numbers take: not Polish's other (fractions), nor French's many (millions). */
    public static List<String> ofWholeNumbers(String tag) {
        return cardinal(tag).stream()
                .filter(Cldr.wholeNumbers(tag)::containsKey)
                .toList();
    }

    /** The whole numbers up to 200 that take a counting form, in order. */
    public static List<Integer> numbers(String tag, String category) {
        return Cldr.wholeNumbers(tag).getOrDefault(category, List.of());
    }

    /** The forms for ranking: one, two, few and other for English (1st, 2nd, 3rd, 4th). */
    public static List<String> ordinal(String tag) {
        return Cldr.categories(tag, PluralRules.PluralType.ORDINAL);
    }
}
