package dev.weft.workflow.internal.check;

import dev.weft.workflow.Check;
import dev.weft.workflow.internal.FuzzyIndex;
import dev.weft.xliff.Content;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffDocument;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Finds the terms of glossaries, the user's and a unit's own, and checks that they are translated as those say. */
public final class Termbase {
    /** So much of a word's end may change when it is inflected. */
    private static final int ENDING = 2;

    private static final int SHORTEST_STEM = 4;

    private final List<TermFile> files;
    private final Map<List<String>, TermIndex> indexes = new ConcurrentHashMap<>();

    /** For each file that is being checked, the segment at which its useless glossaries are reported. */
    private final Map<XliffDocument, String> firstSegments = Collections.synchronizedMap(new WeakHashMap<>());

    public Termbase(List<TermFile> files) {
        this.files = List.copyOf(files);
    }

    /** The terms that stand at some words of a text, with all their translations. The offsets count words. */
    public record Occurrence(String source, List<String> translations, int from, int to) {}

    public List<TermFile> files() {
        return files;
    }

    /** The terms in a text of a unit. The longest holds: "hard disk" is not also "disk". */
    public List<Occurrence> find(Unit unit, String text) {
        List<TermIndex.Term> own = TermIndex.ownTerms(unit);
        if (files.isEmpty() && own.isEmpty()) {
            return List.of();
        }
        TermIndex index = indexFor(unit);
        List<String> words = FuzzyIndex.words(text);
        List<Occurrence> occurrences = new ArrayList<>();
        for (int at = 0; at < words.size(); at++) {
            List<TermIndex.Term> found = index.startOf(words.subList(at, words.size()), own);
            int length =
                    found.stream().mapToInt(term -> term.words().size()).max().orElse(0);
            if (length > 0) {
                List<TermIndex.Term> longest = found.stream()
                        .filter(term -> term.words().size() == length)
                        .toList();
                List<String> translations = longest.stream()
                        .flatMap(term -> term.translations().stream())
                        .distinct()
                        .toList();
                occurrences.add(new Occurrence(longest.get(0).source(), translations, at, at + length));
                at += length - 1;
            }
        }
        return occurrences;
    }

    /** Each term with each of its translations. */
    public List<Map.Entry<Content, Content>> translations(String sourceLanguage, String targetLanguage) {
        return indexFor(sourceLanguage, targetLanguage)
                .all()
                .flatMap(term -> term.translations().stream()
                        .map(translation -> Map.entry(Content.of(term.source()), Content.of(translation))))
                .toList();
    }

    void check(Pair pair) {
        if (!files.isEmpty()) {
            reportUseless(indexFor(pair.unit), pair);
        }
        List<Occurrence> terms = find(pair.unit, pair.source);
        String target = terms.isEmpty() ? "" : String.join(" ", FuzzyIndex.words(pair.target));
        for (Occurrence term : terms) {
            if (term.translations().stream()
                    .noneMatch(translation -> FuzzyIndex.words(translation).stream()
                            .map(Termbase::stem)
                            .allMatch(target::contains))) {
                pair.report(
                        Check.TERM,
                        "should have "
                                + term.translations().stream()
                                        .map(Findings::quote)
                                        .collect(Collectors.joining(" or ")) + " for " + Findings.quote(term.source()));
            }
        }
    }

    private TermIndex indexFor(Unit unit) {
        return indexFor(unit.sourceLanguage(), unit.targetLanguage().orElse(""));
    }

    private TermIndex indexFor(String source, String target) {
        return indexes.computeIfAbsent(List.of(source, target), languages -> new TermIndex(files, source, target));
    }

    private void reportUseless(TermIndex index, Pair pair) {
        XliffDocument document = pair.unit.document().orElse(null);
        if (index.useless.isEmpty() || document == null) {
            return;
        }
        String segment = pair.unit.id() + " " + pair.source;
        if (firstSegments.computeIfAbsent(document, first -> segment).equals(segment)) {
            for (String file : index.useless) {
                pair.report(
                        Check.TERM,
                        "and all others are not checked against " + file + ", which gives no term from "
                                + pair.unit.sourceLanguage() + " to "
                                + pair.unit.targetLanguage().orElse("any language"));
            }
        }
    }

    private static String stem(String word) {
        return word.substring(0, Math.min(word.length(), Math.max(SHORTEST_STEM, word.length() - ENDING)));
    }
}
