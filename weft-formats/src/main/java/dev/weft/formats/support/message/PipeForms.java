package dev.weft.formats.support.message;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Forms;
import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Refusal;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Syntaxes;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.When;
import dev.weft.text.PluralCategories;
import dev.weft.text.PluralForm;
import dev.weft.text.PluralForms;
import dev.weft.text.Variables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The plurals of vue-i18n, Laravel and Symfony, whose forms are divided by bars: <code>no car | one car | {n} cars</code>,
 * or with ranges <code>{0} None|[1,*] :count items</code>.
 */
final class PipeForms {
    /** Refuses a bar, where the platform has no way to quote one. */
    static final Syntax NO_BAR = Syntax.of("message:no-bar", translation -> {
        if (translation.plain().indexOf('|') >= 0) {
            throw new Refusal("it has a |, which would start another form");
        }
        return translation.plain();
    });

    private static final Pattern RANGE = Pattern.compile(
            "\\s*+(?:\\{\\s*+(\\d++)[\\d\\s,]*+}|[\\[\\]]\\s*+(-?Inf|\\*|-?\\d++)\\s*+,\\s*+(\\+?Inf|\\*|\\d++)\\s*+[\\[\\]])\\s*+");
    private static final Pattern BAR = Pattern.compile("\\{[^{}]*+}|(\\s*+\\|\\s*+)");

    /** A form, with the range before it as it is written. */
    private record Piece(String name, String range, String text) {}

    private final Document document;
    private final boolean isVue;
    private final List<Piece> source;
    private final @Nullable List<Piece> translation;
    private final String bar;

    PipeForms(Document document, boolean isVue, String text, @Nullable String translated) {
        this.document = document;
        this.isVue = isVue;
        source = pieces(text, document.sourceLanguage(), List.of());
        translation = translated == null
                ? null
                : pieces(translated, document.targetLanguage().orElse("und"), source);
        bar = Stream.of(requireNonNullElse(translated, ""), text)
                .flatMap(both -> BAR.matcher(both).results())
                .map(found -> found.group(1))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(isVue ? " | " : "|");
    }

    /** The texts between the bars. A bar in braces divides nothing. */
    static List<String> split(String text) {
        List<String> texts = new ArrayList<>();
        int from = 0;
        for (Matcher found = BAR.matcher(text); found.find(); ) {
            if (found.group(1) != null) {
                texts.add(text.substring(from, found.start()));
                from = found.end();
            }
        }
        texts.add(text.substring(from));
        return texts;
    }

    static boolean hasRange(String form) {
        return RANGE.matcher(form).lookingAt();
    }

    /** Adds the slots and the edit to the part whose whole text is the source, and gives the slots. */
    List<Handle> add(TextPart part, Variables variables, BiFunction<String, @Nullable String, Slot> start) {
        Map<String, String> texts = new LinkedHashMap<>();
        source.forEach(piece -> texts.put(piece.name, piece.text));
        texts.putIfAbsent("other", source.get(source.size() - 1).text);
        PluralSlots slots = new PluralSlots(document, variables, texts, Forms.byOwnRule(List.of("plural:count")));
        List<Piece> planned = translation == null ? plan() : translation;
        for (Piece piece : planned) {
            PluralPlan.Form form = slots.plan().form(piece.name);
            Slot slot = start.apply(requireNonNull(texts.get(form.from())), translation == null ? null : piece.text);
            slots.add(
                    slot.note("context", piece.range.isEmpty() ? "" : "For " + piece.range.strip()),
                    form,
                    translation != null);
        }
        List<Template> forms = new ArrayList<>();
        for (Piece piece : planned) {
            forms.add(Template.literal((forms.isEmpty() ? "" : bar) + piece.range));
            forms.add(slots.value(
                    piece.name, Syntaxes.VERBATIM, from -> Template.literal(requireNonNull(texts.get(from)))));
        }
        Template refusal =
                Template.of(slots.refusal(), Template.copy(0, part.text().length()));
        part.replace(
                0,
                part.text().length(),
                When.changed(slots.handles()),
                Template.when(slots.isComplete(), Template.of(forms), refusal));
        return slots.handles();
    }

    /** vue-i18n knows no language's rule: more forms than the source's need a function of the app's. */
    private List<Piece> plan() {
        String language = document.targetLanguage().orElse(null);
        if (language == null || source.stream().anyMatch(piece -> !piece.range.isEmpty())) {
            return source;
        }
        List<String> names = !isVue
                ? byLaravel(language)
                : source.size() == 2 && PluralCategories.cardinal(language).size() == 1 ? List.of("other") : List.of();
        return names.isEmpty()
                ? source
                : names.stream().map(name -> new Piece(name, "", "")).toList();
    }

    private List<Piece> pieces(String text, String language, List<Piece> like) {
        List<String> texts = split(text);
        List<String> names = names(texts.size(), language, like);
        List<Piece> pieces = new ArrayList<>();
        Set<String> used = new HashSet<>();
        for (int i = 0; i < texts.size(); i++) {
            Matcher range = RANGE.matcher(texts.get(i));
            boolean hasRange = !isVue && range.lookingAt();
            String name = hasRange ? rangeName(range, i == texts.size() - 1) : names.get(i);
            pieces.add(new Piece(
                    used.add(name) ? name : "=" + (1000 + i),
                    hasRange ? range.group() : "",
                    texts.get(i).substring(hasRange ? range.end() : 0)));
        }
        return pieces;
    }

    private static String rangeName(Matcher range, boolean isLast) {
        String first = requireNonNullElse(range.group(1), range.group(2));
        return isLast && range.group(1) == null ? "other" : "=" + (first.matches("\\d+") ? first : "0");
    }

    /** What forms are called that are told only by their place. */
    private List<String> names(int count, String language, List<Piece> like) {
        List<String> categories = isVue ? PluralCategories.ofWholeNumbers(language) : byLaravel(language);
        if (count <= 2) {
            return List.of("one", "other").subList(2 - count, 2);
        }
        if (count == 3 && isVue && (like.isEmpty() || like.size() == 3 || categories.size() != 3)) {
            return List.of("=0", "=1", "other");
        }
        if (count == categories.size() || (isVue && count == categories.size() + 1 && !categories.contains("zero"))) {
            return Stream.concat(Stream.of("=0").limit((long) count - categories.size()), categories.stream())
                    .toList();
        }
        return IntStream.range(0, count)
                .mapToObj(i -> i == count - 1 ? "other" : "=" + i)
                .toList();
    }

    private static List<String> byLaravel(String language) {
        return PluralForms.forLaravel(language)
                .map(rule ->
                        rule.forms(language).stream().map(PluralForm::label).toList())
                .orElse(List.of());
    }
}
