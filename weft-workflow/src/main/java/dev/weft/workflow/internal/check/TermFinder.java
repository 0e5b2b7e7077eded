package dev.weft.workflow.internal.check;

import dev.weft.text.LanguageMatch;
import dev.weft.workflow.internal.FuzzyIndex;
import dev.weft.workflow.internal.Texts;
import dev.weft.xliff.Part;
import dev.weft.xliff.Unit;
import dev.weft.xliff.module.Glossary;
import dev.weft.xliff.module.GlossaryEntry;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the terms of glossaries in a source. */
public final class TermFinder {
    private record Known(String source, List<String> words, List<String> translations) {}

    private final List<Path> files;

    /** For each pair of languages, the terms by their first word. */
    private final Map<List<String>, Map<String, List<Known>>> indexes = new ConcurrentHashMap<>();

    public TermFinder(List<Path> files) throws IOException {
        this.files = List.copyOf(files);
        // A faulty file is refused now, though its code page shows only once the languages are known.
        for (Path file : files) {
            TermFiles.read(file);
        }
    }

    /** The translations of each term that occurs. */
    public Map<String, List<String>> find(Unit unit, Part segment) {
        List<Known> own = new ArrayList<>();
        for (GlossaryEntry entry : Glossary.of(unit).all()) {
            List<String> translations = entry.translations().stream()
                    .map(GlossaryEntry.Translation::text)
                    .toList();
            own.add(new Known(entry.term(), FuzzyIndex.words(entry.term()), translations));
        }
        Map<String, List<Known>> index =
                indexes.computeIfAbsent(List.of(unit.targetLanguage().orElse(""), unit.sourceLanguage()), this::index);
        Map<String, List<String>> found = new LinkedHashMap<>();
        List<String> words =
                own.isEmpty() && index.isEmpty() ? List.of() : FuzzyIndex.words(Texts.readable(segment.source()));
        for (int at = 0; at < words.size(); at++) {
            List<String> rest = words.subList(at, words.size());
            String first = rest.get(0);
            Stream.of(own, index.get(first), index.get(first.replaceFirst("s$", "")))
                    .filter(Objects::nonNull)
                    .flatMap(List::stream)
                    .filter(term -> !term.translations().isEmpty() && starts(rest, term.words()))
                    .forEach(term -> found.merge(
                            term.source(),
                            term.translations(),
                            (one, other) -> Stream.concat(one.stream(), other.stream())
                                    .distinct()
                                    .toList()));
        }
        return found;
    }

    private Map<String, List<Known>> index(List<String> targetAndSource) {
        Map<String, List<Known>> index = new HashMap<>();
        for (Map<String, List<String>> concept : concepts(targetAndSource)) {
            List<String> translations =
                    terms(concept, TermFiles.TARGET, tag -> LanguageMatch.serves(tag, targetAndSource.get(0)));
            for (String source : terms(
                    concept, TermFiles.SOURCE, tag -> LanguageMatch.isWrittenAlike(tag, targetAndSource.get(1)))) {
                List<String> words = FuzzyIndex.words(source);
                if (!words.isEmpty()) {
                    index.computeIfAbsent(words.get(0), word -> new ArrayList<>())
                            .add(new Known(source, words, translations));
                }
            }
        }
        return index;
    }

    private List<Map<String, List<String>>> concepts(List<String> languages) {
        List<Map<String, List<String>>> concepts = new ArrayList<>();
        try {
            for (Path file : files) {
                concepts.addAll(TermFiles.concepts(file, languages));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return concepts;
    }

    private static List<String> terms(Map<String, List<String>> concept, String side, Predicate<String> isLanguage) {
        return concept.entrySet().stream()
                .filter(terms -> terms.getKey().equals(side) || isLanguage.test(terms.getKey()))
                .flatMap(terms -> terms.getValue().stream())
                .toList();
    }

    private static boolean starts(List<String> words, List<String> term) {
        return !term.isEmpty()
                && words.size() >= term.size()
                && IntStream.range(0, term.size())
                        .allMatch(i ->
                                words.get(i).equals(term.get(i)) || words.get(i).equals(term.get(i) + "s"));
    }
}
