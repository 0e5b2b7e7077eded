package dev.weft.formats.support.message;

import dev.weft.formats.spi.Document;
import dev.weft.text.PluralCategories;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Decides which plural forms a translation has, and which of the source's each starts from. */
public final class PluralPlan {
    /** CLDR's categories, in their order. */
    public static final List<String> CATEGORIES = List.of("zero", "one", "two", "few", "many", "other");

    /** The forms that can stand in for a missing one, the best first. */
    static final List<String> GENERAL = List.of("other", "many", "few");

    private static final Map<String, String> NAMED_NUMBERS = Map.of("=0", "zero", "=1", "one", "=2", "two");

    /**
     * A form of the translation.
     *
     * @param name a category, or an explicit case such as {@code =0}
     * @param from the source's form whose text the translator is given
     * @param mayOmitNumber whether so few numbers take the form that it need not show them
     */
    public record Form(String name, String from, boolean mayOmitNumber) {}

    private final @Nullable String language;
    private final boolean ordinal;
    private final Map<String, Set<String>> source;

    /**
     * A plan for one plural.
     *
     * @param source the variables of each of the source's forms
     */
    public PluralPlan(Document document, boolean ordinal, Map<String, Set<String>> source) {
        language = document.targetLanguage().orElse(null);
        this.ordinal = ordinal;
        this.source = source;
    }

    /**
     * The forms to translate: explicit cases, and then categories.
     *
     * <p>A new translation has the source's explicit cases and all of the target language's categories. One that exists
     * keeps its own shape, and gains only what everyday numbers need. Without a target language, they are the source's.
     *
     * @param existing the forms of the existing translation; none if there is none
     */
    public List<Form> forms(Collection<String> existing) {
        Set<String> names = new LinkedHashSet<>(existing.isEmpty() ? source.keySet() : existing);
        if (language != null && existing.isEmpty()) {
            names.removeAll(CATEGORIES);
            names.addAll(categories(language));
        } else if (language != null) {
            (ordinal ? categories(language) : PluralCategories.ofWholeNumbers(language))
                    .stream()
                            .filter(category -> !isServedByNumber(category, existing))
                            .forEach(names::add);
        }
        return (language == null ? names.stream() : names.stream().sorted(Comparator.comparingInt(CATEGORIES::indexOf)))
                .map(this::form)
                .toList();
    }

    /** To Flutter, {@code =1} is another name for {@code one}, so a message may have only one of the two. */
    List<Form> withoutSynonyms(List<Form> forms, Collection<String> existing) {
        List<Form> left = new ArrayList<>(forms);
        NAMED_NUMBERS.forEach((number, category) -> {
            if (forms.stream()
                            .filter(form -> form.name.equals(number) || form.name.equals(category))
                            .count()
                    == 2) {
                boolean keepsNumber = existing.contains(number)
                        || (!existing.contains(category) && form(category).from.equals(number));
                left.removeIf(
                        form -> form.name.equals(keepsNumber ? category : number) && !existing.contains(form.name));
            }
        });
        return left;
    }

    /** "One file" cannot be the source of a form that 21 takes too: the translator would have no code for the number. */
    public Form form(String name) {
        if (!CATEGORIES.contains(name)) {
            return new Form(name, firstInSource(name, NAMED_NUMBERS.getOrDefault(name, "other")), true);
        }
        if (language == null || !categories(language).contains(name)) {
            String number = "=" + CATEGORIES.indexOf(name);
            return new Form(
                    name, firstInSource(name, NAMED_NUMBERS.containsKey(number) ? number : "other"), language != null);
        }
        OptionalInt only = ordinal ? OptionalInt.empty() : PluralCategories.onlyNumber(language, name);
        Set<String> own = source.get(name);
        boolean fits = own != null && (only.isPresent() || own.containsAll(source.getOrDefault("other", Set.of())));
        return new Form(
                name,
                fits ? name : firstInSource("=" + only.orElse(-1), "other"),
                only.isPresent() || isOfZeroAndOne(name));
    }

    /** The variables that stand for the number: those that the source's {@code one} leaves out, or else its only one. */
    public Set<String> numberVariables() {
        Set<String> all = source.getOrDefault("other", Set.of());
        Set<String> inOne = source.getOrDefault("one", all);
        return all.stream()
                .filter(variable -> all.size() == 1
                        || !inOne.contains(variable)
                        || variable.matches("[%$:]?\\{*\\s*\\.?(?i:count|n|pluralcount)\\b.*"))
                .collect(Collectors.toSet());
    }

    private boolean isServedByNumber(String category, Collection<String> existing) {
        return !ordinal
                && language != null
                && (existing.contains("="
                                + PluralCategories.onlyNumber(language, category)
                                        .orElse(-1))
                        || (isOfZeroAndOne(category) && existing.contains("=1")));
    }

    private boolean isOfZeroAndOne(String category) {
        return !ordinal
                && language != null
                && PluralCategories.numbers(language, category).equals(List.of(0, 1));
    }

    private String firstInSource(String name, String second) {
        return source.containsKey(name) ? name : source.containsKey(second) ? second : "other";
    }

    private List<String> categories(String tag) {
        return ordinal ? PluralCategories.ordinal(tag) : PluralCategories.cardinal(tag);
    }
}
