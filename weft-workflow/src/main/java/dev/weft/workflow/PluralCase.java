package dev.weft.workflow;

import com.ibm.icu.text.PluralRules;
import com.ibm.icu.util.ULocale;
import dev.weft.workflow.internal.PluralCases;
import dev.weft.xliff.LanguageTags;
import dev.weft.xliff.Part;
import dev.weft.xliff.Unit;
import dev.weft.xliff.module.Switch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which alternative of a message a segment is, for one of the variables that choose among them.
 *
 * @param variable empty where the file does not name it
 * @param value such as {@code few}, {@code 0} or {@code feminine}
 */
public record PluralCase(Switch.Kind kind, String variable, String value) {
    private static final int EXAMPLES = 5;

    /** The cases of a segment, as XLIFF 2.2, Weft's extraction and Xcode spell them; none for most segments. */
    public static List<PluralCase> of(Unit unit, Part segment) {
        Optional<String> stated = PluralCases.of(unit, segment);
        if (stated.isEmpty()) {
            return List.of();
        }
        String[] values = stated.get().split(" ", -1);
        String[] selectors = PluralCases.selectors(unit).split(" ", -1);
        List<PluralCase> cases = new ArrayList<>();
        for (int i = 0; i < Math.min(values.length, selectors.length); i++) {
            String selector = selectors[i];
            Switch.Kind kind = Stream.of(Switch.Kind.values())
                    .filter(known -> selector.startsWith(known + ":"))
                    .findFirst()
                    .orElse(Switch.Kind.SELECT);
            cases.add(new PluralCase(kind, selector.substring(selector.indexOf(':') + 1), values[i]));
        }
        return List.copyOf(cases);
    }

    /** Some numbers that take this form in a language, by CLDR: 2, 3, 4, 22 and 23 for Polish {@code few}. */
    public List<String> examples(String language) {
        if (kind != Switch.Kind.PLURAL && kind != Switch.Kind.ORDINAL) {
            return List.of();
        }
        if (value.matches("=?\\d+")) {
            return List.of(value.replace("=", ""));
        }
        PluralRules rules = PluralRules.forLocale(
                ULocale.forLanguageTag(LanguageTags.normalize(language)),
                kind == Switch.Kind.ORDINAL ? PluralRules.PluralType.ORDINAL : PluralRules.PluralType.CARDINAL);
        return Stream.concat(IntStream.rangeClosed(0, 125).asDoubleStream().boxed(), Stream.of(1e6, 1.5))
                .filter(number -> rules.select(number).equals(value))
                .limit(EXAMPLES)
                .map(number -> number % 1 == 0 ? Long.toString(number.longValue()) : number.toString())
                .toList();
    }
}
