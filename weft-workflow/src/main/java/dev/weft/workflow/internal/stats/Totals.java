package dev.weft.workflow.internal.stats;

import dev.weft.workflow.Count;
import dev.weft.workflow.MatchBand;
import dev.weft.workflow.Statistics;
import dev.weft.xliff.State;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Sums files up, and finds what repeats in and across them. */
public final class Totals {
    private final class Sum {
        final Map<State, Count> byState = new EnumMap<>(State.class);
        final Map<MatchBand, Count> byBand = new EnumMap<>(MatchBand.class);
        Count untranslatable = Count.NONE;
        Count within = Count.NONE;
        Count across = Count.NONE;

        Sum() {
            EnumSet.allOf(State.class).forEach(state -> byState.put(state, Count.NONE));
            EnumSet.allOf(MatchBand.class).forEach(band -> byBand.put(band, Count.NONE));
        }

        Statistics toStatistics(String path) {
            double weighted = byBand.entrySet().stream()
                    .mapToDouble(band -> band.getValue().words() * rates.getOrDefault(band.getKey(), 100.0))
                    .sum();
            return new Statistics(
                    path,
                    byBand.values().stream().reduce(Count.NONE, Count::plus),
                    untranslatable,
                    within,
                    across,
                    byState,
                    byBand,
                    Math.round(weighted) / 100.0);
        }
    }

    private final Map<MatchBand, Double> rates;
    private final Sum total = new Sum();
    private final Map<SegmentCounts.Pair, Sum> byPair = new LinkedHashMap<>();

    /** For each source, the last file that had it. A translation into one language saves no work in another. */
    private final Map<SegmentCounts.Pair, Map<Long, Integer>> seen = new HashMap<>();

    private final List<Count> withoutLetters = new ArrayList<>();

    public Totals(Map<MatchBand, Double> rates) {
        this.rates = rates;
    }

    public Statistics add(SegmentCounts file) {
        Integer number = withoutLetters.size();
        withoutLetters.add(file.withoutLetters);
        Sum own = new Sum();
        for (int i = 0; i < file.size(); i++) {
            SegmentCounts.Pair pair = file.pair(i);
            Integer earlier =
                    seen.computeIfAbsent(pair, first -> new HashMap<>()).put(file.hash(i), number);
            Count count = file.count(i);
            MatchBand band = earlier != null && file.band(i).compareTo(MatchBand.REPETITION) > 0
                    ? MatchBand.REPETITION
                    : file.band(i);
            for (Sum sum : sums(own, pair)) {
                sum.byState.merge(file.state(i), count, Count::plus);
                sum.byBand.merge(band, count, Count::plus);
                sum.within = number.equals(earlier) ? sum.within.plus(count) : sum.within;
                sum.across = earlier != null && !number.equals(earlier) ? sum.across.plus(count) : sum.across;
            }
        }
        file.untranslatable.forEach(
                (pair, count) -> sums(own, pair).forEach(sum -> sum.untranslatable = sum.untranslatable.plus(count)));
        return own.toStatistics(file.name);
    }

    /** The totals of each pair of languages, in the order in which they came. */
    public Map<SegmentCounts.Pair, Statistics> byPair() {
        Map<SegmentCounts.Pair, Statistics> each = new LinkedHashMap<>();
        byPair.forEach((pair, sum) -> each.put(
                pair, sum.toStatistics(pair.source() + (pair.target().isEmpty() ? "" : " to " + pair.target()))));
        return each;
    }

    /** For each file, its segments without a letter. */
    public List<Count> withoutLetters() {
        return withoutLetters;
    }

    private List<Sum> sums(Sum own, SegmentCounts.Pair pair) {
        return List.of(own, total, byPair.computeIfAbsent(pair, first -> new Sum()));
    }

    public Statistics total() {
        return total.toStatistics("Total");
    }
}
