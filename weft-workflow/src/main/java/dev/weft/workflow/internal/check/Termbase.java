package dev.weft.workflow.internal.check;

import dev.weft.workflow.Check;
import dev.weft.workflow.internal.FuzzyIndex;
import dev.weft.workflow.internal.Texts;
import dev.weft.xliff.Part;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffDocument;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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

    /** The translations of each term that occurs in a segment's source. */
    public Map<String, List<String>> find(Unit unit, Part segment) {
        List<TermIndex.Term> own = TermIndex.ownTerms(unit);
        Map<String, List<String>> found = new LinkedHashMap<>();
        if (files.isEmpty() && own.isEmpty()) {
            return found;
        }
        TermIndex index = indexFor(unit);
        List<String> words = FuzzyIndex.words(Texts.readable(segment.source()));
        for (int at = 0; at < words.size(); at++) {
            for (TermIndex.Term term : index.startOf(words.subList(at, words.size()), own)) {
                found.merge(
                        term.source(),
                        term.translations(),
                        (one, other) -> Stream.concat(one.stream(), other.stream())
                                .distinct()
                                .toList());
            }
        }
        return found;
    }

    void check(Pair pair) {
        List<TermIndex.Term> own = TermIndex.ownTerms(pair.unit);
        if (files.isEmpty() && own.isEmpty()) {
            return;
        }
        TermIndex index = indexFor(pair.unit);
        reportUseless(index, pair);
        List<String> words = FuzzyIndex.words(pair.source);
        String target = String.join(" ", FuzzyIndex.words(pair.target));
        for (int at = 0; at < words.size(); at++) {
            List<TermIndex.Term> found = index.startOf(words.subList(at, words.size()), own);
            // The longest term holds: "hard disk" is not checked as "disk".
            int longest =
                    found.stream().mapToInt(term -> term.words().size()).max().orElse(1);
            check(
                    pair,
                    target,
                    found.stream()
                            .filter(term -> term.words().size() == longest)
                            .toList());
            at += longest - 1;
        }
    }

    private static void check(Pair pair, String target, List<TermIndex.Term> terms) {
        List<String> allowed = terms.stream()
                .flatMap(term -> term.translations().stream())
                .distinct()
                .toList();
        if (!allowed.isEmpty()
                && allowed.stream()
                        .noneMatch(translation -> FuzzyIndex.words(translation).stream()
                                .map(Termbase::stem)
                                .allMatch(target::contains))) {
            pair.report(
                    Check.TERM,
                    "should have " + allowed.stream().map(Findings::quote).collect(Collectors.joining(" or ")) + " for "
                            + Findings.quote(terms.get(0).source()));
        }
    }

    private TermIndex indexFor(Unit unit) {
        return indexes.computeIfAbsent(
                List.of(unit.sourceLanguage(), unit.targetLanguage().orElse("")),
                languages -> new TermIndex(files, languages.get(0), languages.get(1)));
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
