package dev.weft.workflow;

import static java.util.Objects.requireNonNull;

import dev.weft.workflow.internal.Neighbours;
import dev.weft.workflow.internal.Offers;
import dev.weft.workflow.internal.Segments;
import dev.weft.workflow.internal.TargetLanguage;
import dev.weft.workflow.internal.Texts;
import dev.weft.workflow.internal.memory.Entry;
import dev.weft.workflow.internal.memory.PairIndex;
import dev.weft.xliff.Part;
import dev.weft.xliff.State;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.module.Match;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reuses earlier translations: it adds match candidates to each segment that needs a translation, and fills in the
 * best if that is good enough. Immutable and thread-safe.
 *
 * <pre>{@code
 * Leverager.with(TranslationMemory.of(List.of(tmx))).fillFrom(95).build().leverage(document);
 * }</pre>
 *
 * <p>A candidate's sub-type is {@code weft:in-context}, {@code weft:exact} or {@code weft:fuzzy}. A target from a fuzzy
 * one is marked {@link Part#FUZZY}, so that a merge does not take it before a translator has. A form of a plural is
 * filled only from the same form; others are candidates of the sub-type {@code weft:other-form}.
 */
public final class Leverager {
    /**
     * What was found.
     *
     * @param byBand how many segments had their best match in each band
     * @param filled how many got a target
     */
    public record Result(Map<MatchBand, Integer> byBand, int filled, List<Problem> problems) {}

    private final TranslationMemory memory;
    private final @Nullable TranslationMemory reference;
    private final @Nullable String language;
    private final int least;
    private final int fillFrom;
    private final int most;
    private final boolean onlyInContext;
    private final @Nullable State approved;

    private Leverager(Builder builder) {
        memory = builder.memory;
        reference = builder.reference;
        language = builder.language;
        least = Math.min(builder.least, builder.fillFrom);
        fillFrom = builder.fillFrom;
        most = builder.most;
        onlyInContext = builder.onlyInContext;
        approved = builder.approved;
    }

    public static Builder with(TranslationMemory memory) {
        return new Builder(memory);
    }

    /**
     * Changes a document in memory. A second run changes nothing.
     *
     * @throws InputException if neither the document nor the settings have a target language
     */
    public Result leverage(XliffDocument document) {
        List<Problem> problems = new ArrayList<>();
        if (language != null) {
            TargetLanguage.supply(document, language, language, problems::add);
            document.files().forEach(file -> TargetLanguage.supply(file, requireNonNull(language)));
        }
        Map<MatchBand, Integer> bands = new EnumMap<>(MatchBand.class);
        Offers offers = new Offers(fillFrom, onlyInContext, problems);
        Segments.withContext(document::walk, (unit, segment, context) -> {
            if (!Texts.isUsable(segment)) {
                String target = unit.targetLanguage()
                        .orElseThrow(() -> new InputException(
                                "missing-target-language",
                                document.position(),
                                "the file has no target language; give one"));
                PairIndex index = memory.store().between(unit.sourceLanguage(), target);
                List<Match> matches = index.find(segment.source(), context, Entry.formOf(unit, segment), least, most);
                boolean isApproved = approved != null
                        && !matches.isEmpty()
                        && index.hasAtLeast(
                                approved, segment.source(), matches.get(0).target());
                bands.merge(matches.isEmpty() ? MatchBand.NEW : MatchBand.of(matches.get(0)), 1, Integer::sum);
                offers.add(
                        unit,
                        segment,
                        matches,
                        references(unit, segment, context, target),
                        isApproved ? State.FINAL : State.TRANSLATED);
            }
        });
        int filled = offers.finish();
        if (reference == null
                && bands.keySet().equals(Set.of(MatchBand.NEW))
                && memory.size(
                                document.sourceLanguage(),
                                document.targetLanguage().orElse(""))
                        == 0) {
            problems.add(Problem.warning(
                    "empty-memory",
                    Position.NONE,
                    "the memory has no translations from " + document.sourceLanguage() + " to "
                            + document.targetLanguage().orElse("")));
        }
        return new Result(bands, filled, problems);
    }

    private List<Match> references(Unit unit, Part segment, Neighbours.Context context, String target) {
        if (reference == null) {
            return List.of();
        }
        return reference
                .store()
                .between(unit.sourceLanguage(), "")
                .references(segment.source(), context, Entry.formOf(unit, segment), least)
                .stream()
                .filter(match -> match.isReference()
                        && !Texts.sameLanguage(match.language().orElse(""), target))
                .toList();
    }

    /** The settings of a {@link Leverager}. */
    public static final class Builder {
        private final TranslationMemory memory;
        private @Nullable TranslationMemory reference;
        private @Nullable String language;
        private int least = 75;
        private int fillFrom = 100;
        private int most = 3;
        private boolean onlyInContext;
        private @Nullable State approved;

        private Builder(TranslationMemory memory) {
            this.memory = memory;
        }

        /** The least similarity of a candidate; 75 by default. */
        public Builder minSimilarity(int percent) {
            least = within(percent, 30, 100, "The least similarity");
            return this;
        }

        /** The least similarity that fills a target; 100 by default, and 101 for none. */
        public Builder fillFrom(int percent) {
            fillFrom = within(percent, 30, 101, "The similarity that fills a target");
            return this;
        }

        /** Fills a target only from an exact match whose key or neighbours are the same too. */
        public Builder fillOnlyInContext() {
            onlyInContext = true;
            return this;
        }

        /** Makes a target final if it is an exact match that has at least this state in the memory. */
        public Builder approveFrom(State least) {
            approved = least;
            return this;
        }

        /** How many candidates a segment gets at most; 3 by default. */
        public Builder maxMatches(int count) {
            most = within(count, 1, 100, "The number of matches");
            return this;
        }

        /** Adds the translations into other languages that this memory has, as reference matches. */
        public Builder reference(TranslationMemory other) {
            reference = other;
            return this;
        }

        /** The language of a file that states none. */
        public Builder targetLanguage(String tag) {
            language = TargetLanguage.checked(tag);
            return this;
        }

        public Leverager build() {
            return new Leverager(this);
        }

        private static int within(int value, int lowest, int highest, String what) {
            if (value < lowest || value > highest) {
                throw new IllegalArgumentException(what + " is from " + lowest + " to " + highest + ", not " + value);
            }
            return value;
        }
    }
}
