package dev.weft.workflow.internal.check;

import dev.weft.text.LanguageMatch;
import dev.weft.workflow.Check;
import dev.weft.workflow.internal.FuzzyIndex;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.module.Glossary;
import dev.weft.xliff.module.GlossaryEntry;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks that terms are translated as a glossary says: the user's, or the unit's own. */
public final class Termbase {
    private record Term(String source, List<String> words, List<String> translations) {}

    /** So much of a word's end may change when it is inflected. */
    private static final int ENDING = 2;

    private static final int SHORTEST_STEM = 4;

    /** The terms by their first word, and the glossaries that have none. */
    private record Index(Map<String, List<Term>> terms, List<String> useless) {}

    /** The concepts of each glossary. */
    private final Map<String, List<Map<String, List<String>>>> files = new LinkedHashMap<>();

    private final Map<List<String>, Index> indexes = new ConcurrentHashMap<>();

    /** For each file that is being checked, the segment at which its useless glossaries are reported. */
    private final Map<XliffDocument, String> firstSegments = Collections.synchronizedMap(new WeakHashMap<>());

    /** The entries are those of {@link TermFiles#read}, for one file after another. */
    public Termbase(List<Map<String, List<String>>> entries) {
        List<Map<String, List<String>>> concepts = new ArrayList<>();
        for (Map<String, List<String>> entry : entries) {
            List<String> file = entry.get(TermFiles.FILE);
            if (file == null) {
                concepts.add(entry);
            } else {
                concepts = new ArrayList<>();
                files.put(file.get(0), concepts);
            }
        }
    }

    void check(Pair pair) {
        List<GlossaryEntry> own = pair.unit.extensions().isEmpty()
                ? List.of()
                : Glossary.of(pair.unit).all();
        if (files.isEmpty() && own.isEmpty()) {
            return;
        }
        Index known = indexes.computeIfAbsent(
                List.of(pair.unit.sourceLanguage(), pair.unit.targetLanguage().orElse("")), this::index);
        reportUseless(known, pair);
        Map<String, List<Term>> index = known.terms();
        List<Term> local = own.stream()
                .map(entry -> term(
                        entry.term(),
                        entry.translations().stream()
                                .map(GlossaryEntry.Translation::text)
                                .toList()))
                .toList();
        List<String> words = FuzzyIndex.words(pair.source);
        String target = String.join(" ", FuzzyIndex.words(pair.target));
        for (int at = 0; at < words.size(); at++) {
            List<String> rest = words.subList(at, words.size());
            List<Term> found = Stream.of(
                            local,
                            index.getOrDefault(rest.get(0), List.of()),
                            index.getOrDefault(rest.get(0).replaceFirst("s$", ""), List.of()))
                    .flatMap(List::stream)
                    .filter(term -> !term.translations().isEmpty() && starts(rest, term.words()))
                    .toList();
            // The longest term holds: "hard disk" is not checked as "disk".
            int longest =
                    found.stream().mapToInt(term -> term.words().size()).max().orElse(1);
            List<String> allowed = found.stream()
                    .filter(term -> term.words().size() == longest)
                    .flatMap(term -> term.translations().stream())
                    .distinct()
                    .toList();
            if (!allowed.isEmpty()
                    && allowed.stream()
                            .noneMatch(translation -> FuzzyIndex.words(translation).stream()
                                    .map(Termbase::stem)
                                    .allMatch(target::contains))) {
                String source = found.stream()
                        .filter(term -> term.words().size() == longest)
                        .findFirst()
                        .orElseThrow()
                        .source();
                pair.report(
                        Check.TERM,
                        "should have " + allowed.stream().map(Findings::quote).collect(Collectors.joining(" or "))
                                + " for " + Findings.quote(source));
            }
            at += longest - 1;
        }
    }

    private void reportUseless(Index index, Pair pair) {
        XliffDocument document = pair.unit.document().orElse(null);
        if (index.useless().isEmpty() || document == null) {
            return;
        }
        String segment = pair.unit.id() + " " + pair.source;
        if (firstSegments.computeIfAbsent(document, first -> segment).equals(segment)) {
            for (String file : index.useless()) {
                pair.report(
                        Check.TERM,
                        "and all others are not checked against "
                                + Path.of(file).getFileName() + ", which gives no term from "
                                + pair.unit.sourceLanguage() + " to "
                                + pair.unit.targetLanguage().orElse("any language"));
            }
        }
    }

    private Index index(List<String> languages) {
        Index index = new Index(new HashMap<>(), new ArrayList<>());
        files.forEach((file, concepts) -> {
            List<Term> terms = new ArrayList<>();
            for (Map<String, List<String>> entry :
                    inCodePageOf(languages, Path.of(file)).orElse(concepts)) {
                List<String> translations =
                        terms(entry, TermFiles.TARGET, tag -> LanguageMatch.serves(tag, languages.get(1)));
                terms(entry, TermFiles.SOURCE, tag -> LanguageMatch.isWrittenAlike(tag, languages.get(0))).stream()
                        .map(source -> term(source, translations))
                        .filter(term -> !term.words().isEmpty() && !translations.isEmpty())
                        .forEach(terms::add);
            }
            terms.forEach(term -> index.terms()
                    .computeIfAbsent(term.words().get(0), word -> new ArrayList<>())
                    .add(term));
            if (terms.isEmpty()) {
                index.useless().add(file);
            }
        });
        return index;
    }

    /** A table's code page shows only once the languages are known, so it is read again then. */
    private static Optional<List<Map<String, List<String>>>> inCodePageOf(List<String> languages, Path file) {
        try {
            return Files.isRegularFile(file) && TermFiles.isInCodePage(file)
                    ? Optional.of(TermFiles.concepts(file, List.of(languages.get(1), languages.get(0))))
                    : Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> terms(Map<String, List<String>> entry, String side, Predicate<String> isLanguage) {
        return entry.entrySet().stream()
                .filter(terms -> terms.getKey().equals(side) || isLanguage.test(terms.getKey()))
                .flatMap(terms -> terms.getValue().stream())
                .toList();
    }

    private static Term term(String source, List<String> translations) {
        return new Term(source, FuzzyIndex.words(source), translations);
    }

    private static boolean starts(List<String> words, List<String> term) {
        return !term.isEmpty()
                && words.size() >= term.size()
                && IntStream.range(0, term.size())
                        .allMatch(i ->
                                words.get(i).equals(term.get(i)) || words.get(i).equals(term.get(i) + "s"));
    }

    private static String stem(String word) {
        return word.substring(0, Math.min(word.length(), Math.max(SHORTEST_STEM, word.length() - ENDING)));
    }
}
