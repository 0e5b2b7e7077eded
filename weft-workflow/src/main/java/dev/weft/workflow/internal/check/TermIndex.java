package dev.weft.workflow.internal.check;

import dev.weft.text.LanguageMatch;
import dev.weft.workflow.internal.FuzzyIndex;
import dev.weft.xliff.Unit;
import dev.weft.xliff.module.Glossary;
import dev.weft.xliff.module.GlossaryEntry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The terms that some glossaries have for one pair of languages, by their first word. */
final class TermIndex {
    /** A term with at least one word and one translation. */
    record Term(String source, List<String> words, List<String> translations) {}

    /** The names of the glossaries that have no term for these languages. */
    final List<String> useless = new ArrayList<>();

    private final Map<String, List<Term>> byFirstWord = new HashMap<>();

    TermIndex(List<TermFile> files, String sourceLanguage, String targetLanguage) {
        for (TermFile file : files) {
            List<Term> terms = new ArrayList<>();
            for (Map<String, List<String>> concept : file.concepts(sourceLanguage, targetLanguage)) {
                List<String> translations =
                        terms(concept, TermFile.TARGET, tag -> LanguageMatch.serves(tag, targetLanguage));
                terms(concept, TermFile.SOURCE, tag -> LanguageMatch.isWrittenAlike(tag, sourceLanguage))
                        .forEach(source -> term(source, translations).ifPresent(terms::add));
            }
            terms.forEach(term -> byFirstWord
                    .computeIfAbsent(term.words().get(0), word -> new ArrayList<>())
                    .add(term));
            if (terms.isEmpty()) {
                useless.add(file.name());
            }
        }
    }

    /** The terms of a unit's glossary module. */
    static List<Term> ownTerms(Unit unit) {
        if (unit.extensions().isEmpty()) {
            return List.of();
        }
        return Glossary.of(unit).all().stream()
                .flatMap(
                        entry -> term(
                                entry.term(),
                                entry.translations().stream()
                                        .map(GlossaryEntry.Translation::text)
                                        .toList())
                                .stream())
                .toList();
    }

    /** Those of these terms, and of a unit's own, that the words start with. A word may have an s more. */
    List<Term> startOf(List<String> words, List<Term> own) {
        String first = words.get(0);
        String singular = first.endsWith("s") ? first.substring(0, first.length() - 1) : "";
        return Stream.of(own, byFirstWord.getOrDefault(first, List.of()), byFirstWord.getOrDefault(singular, List.of()))
                .flatMap(List::stream)
                .filter(term -> starts(words, term.words()))
                .toList();
    }

    private static List<String> terms(Map<String, List<String>> concept, String side, Predicate<String> isLanguage) {
        return concept.entrySet().stream()
                .filter(terms -> terms.getKey().equals(side) || isLanguage.test(terms.getKey()))
                .flatMap(terms -> terms.getValue().stream())
                .toList();
    }

    private static Optional<Term> term(String source, List<String> translations) {
        List<String> words = FuzzyIndex.words(source);
        return words.isEmpty() || translations.isEmpty()
                ? Optional.empty()
                : Optional.of(new Term(source, words, translations));
    }

    private static boolean starts(List<String> words, List<String> term) {
        return words.size() >= term.size()
                && IntStream.range(0, term.size())
                        .allMatch(i ->
                                words.get(i).equals(term.get(i)) || words.get(i).equals(term.get(i) + "s"));
    }

    Stream<Term> all() {
        return byFirstWord.values().stream().flatMap(List::stream);
    }
}
