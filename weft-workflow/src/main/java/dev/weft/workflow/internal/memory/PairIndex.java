package dev.weft.workflow.internal.memory;

import dev.weft.workflow.internal.CodeMapping;
import dev.weft.workflow.internal.FuzzyIndex;
import dev.weft.workflow.internal.Neighbours;
import dev.weft.workflow.internal.Offers;
import dev.weft.workflow.internal.Texts;
import dev.weft.xliff.Code;
import dev.weft.xliff.Content;
import dev.weft.xliff.LanguageTags;
import dev.weft.xliff.State;
import dev.weft.xliff.module.Match;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** The translations between two languages, indexed. */
public final class PairIndex {

    private static final int ALMOST = 99;

    /** An entry as a match for one source. */
    private record Candidate(Entry entry, int similarity, boolean isSameForm, boolean isCopy, boolean isInContext) {
        static final Comparator<Candidate> BEST_FIRST = Comparator.comparing(Candidate::isSameForm)
                .thenComparingInt(Candidate::similarity)
                .thenComparing(candidate -> !candidate.isCopy())
                .thenComparing(Candidate::isInContext)
                .reversed()
                .thenComparing(Candidate::entry, Entry.BEST_FIRST);
    }

    /** For each distinct source, its translations. */
    private final Map<String, List<Entry>> bySource = new LinkedHashMap<>();

    private final List<String> sources;
    private final FuzzyIndex index;
    private final int size;
    private final boolean copiesCount;

    /** If {@code copiesCount}, a copy of the source is as good as any translation. */
    PairIndex(List<Entry> entries, boolean copiesCount) {
        this.copiesCount = copiesCount;
        entries.forEach(entry -> bySource.computeIfAbsent(Texts.key(entry.source()), key -> new ArrayList<>(1))
                .add(entry));
        sources = List.copyOf(bySource.keySet());
        index = new FuzzyIndex(sources);
        size = entries.size();
    }

    public int size() {
        return size;
    }

    /** The best matches, each with another translation. Only an exact one has the similarity 100. */
    public List<Match> find(Content source, Neighbours.Context context, String form, int least, int most) {
        Map<String, Match> found = new LinkedHashMap<>();
        for (Candidate candidate : candidates(source, context, form, least)) {
            if (found.size() < most) {
                found.computeIfAbsent(Texts.key(candidate.entry().target()), target -> match(candidate, source));
            }
        }
        return List.copyOf(found.values());
    }

    /** All translations, in the order of their files. */
    public Stream<Entry> entries() {
        return bySource.values().stream().flatMap(List::stream);
    }

    /** Whether this very translation is here with at least that state. */
    public boolean hasAtLeast(State least, Content source, Content target) {
        String wording = Texts.key(target);
        return bySource.getOrDefault(Texts.key(source), List.of()).stream()
                .anyMatch(entry -> entry.state().isAtLeast(least)
                        && Texts.key(entry.target()).equals(wording));
    }

    /** The best match in each language, for reference. */
    public List<Match> references(Content source, Neighbours.Context context, String form, int least) {
        Map<String, Match> found = new LinkedHashMap<>();
        for (Candidate candidate : candidates(source, context, form, least)) {
            found.computeIfAbsent(
                    candidate.entry().language(),
                    language -> language.isEmpty()
                            ? match(candidate, source)
                            : match(candidate, source).asReference(LanguageTags.normalize(language)));
        }
        return List.copyOf(found.values());
    }

    private List<Candidate> candidates(Content source, Neighbours.Context context, String form, int least) {
        String key = Texts.key(source);
        List<Candidate> candidates = new ArrayList<>();
        BiConsumer<String, Integer> offer = (text, similarity) -> {
            for (Entry entry : bySource.getOrDefault(text, List.of())) {
                boolean isSameForm = entry.form().equals(form);
                int score = isSameForm ? similarity : Math.min(ALMOST, similarity);
                if (score >= least) {
                    candidates.add(new Candidate(
                            entry,
                            score,
                            isSameForm,
                            !copiesCount && entry.isCopy(),
                            score == 100 && entry.context().matches(context)));
                }
            }
        };
        offer.accept(key, 100);
        // An exact match makes fuzzy ones pointless.
        if (least <= ALMOST && candidates.stream().noneMatch(Candidate::isSameForm)) {
            for (FuzzyIndex.Hit hit : index.search(key, least)) {
                if (!sources.get(hit.index()).equals(key)) {
                    offer.accept(sources.get(hit.index()), Math.min(ALMOST, hit.similarity()));
                }
            }
        }
        candidates.sort(Candidate.BEST_FIRST);
        return candidates;
    }

    private static Match match(Candidate candidate, Content source) {
        Entry entry = candidate.entry();
        int similarity = candidate.similarity();
        Content own = whole(CodeMapping.map(entry.source(), entry.source(), source));
        Match match = Match.of(own, whole(CodeMapping.map(entry.source(), entry.target(), source)))
                .withSimilarity(similarity)
                .withOrigin(entry.origin());
        if (similarity < 100) {
            return match.withType(
                    Match.Type.TRANSLATION_MEMORY, candidate.isSameForm() ? "weft:fuzzy" : Offers.OTHER_FORM);
        }
        return candidate.isInContext()
                ? match.withType(Match.Type.IN_CONTEXT, "weft:in-context")
                : match.withType(Match.Type.TRANSLATION_MEMORY, "weft:exact");
    }

    /** A candidate stands on its own, so it can have no marker that ends elsewhere, and no sub-flow. */
    private static Content whole(Content content) {
        return content.mapTags(tag -> tag instanceof Code code ? code.withSubFlows(List.of()) : null);
    }
}
