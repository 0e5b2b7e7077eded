package dev.weft.workflow.internal.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds sentences that belong together by their rare tokens alone, wherever they stand. */
final class Anchors {
    /** A sentence of each side, and how much speaks for them. */
    record Anchor(int source, int target, double weight) {}

    /** A token that more sentences have is not looked up. */
    private static final int COMMON = 60;

    /** By how much the best sentence must beat the second best. */
    private static final double LEAD = 2;

    /** Anchors that lie more sentences apart do not vouch for each other. */
    private static final int NEAR = 100;

    private Anchors() {}

    /** For each sentence that is not taken, the free one that shares clearly the most with it, if there is one. */
    static List<Anchor> find(Lexicon lexicon, Taken taken, double least) {
        double[] weights = new double[lexicon.odds.length];
        Arrays.setAll(weights, token -> {
            int count = Math.max(lexicon.occurrences(token), lexicon.from.places[token].length);
            double reliability = lexicon.odds[token] / (1 + lexicon.odds[token]);
            return count > COMMON ? 0 : Math.log1p(reliability * lexicon.to.size() / count);
        });
        List<Anchor> anchors = new ArrayList<>();
        double[] votes = new double[lexicon.to.size()];
        int[] voted = new int[votes.length];
        for (int sentence = taken.sources.nextClearBit(0);
                sentence < lexicon.from.size();
                sentence = taken.sources.nextClearBit(sentence + 1)) {
            int count = 0;
            for (int token : lexicon.from.tokens[sentence]) {
                for (int i = 0; weights[token] > 0 && i < lexicon.partners[token].length; i++) {
                    for (int other : lexicon.to.places[lexicon.partners[token][i]]) {
                        if (votes[other] == 0) {
                            voted[count++] = other;
                        }
                        votes[other] += weights[token];
                    }
                }
            }
            int best = -1;
            double most = 0;
            double second = 0;
            for (int i = 0; i < count; i++) {
                double weight = taken.targets.get(voted[i]) ? 0 : votes[voted[i]];
                votes[voted[i]] = 0;
                second = Math.max(second, Math.min(most, weight));
                best = weight > most ? voted[i] : best;
                most = Math.max(most, weight);
            }
            if (most >= least && most - second >= Math.min(LEAD, least / 2)) {
                anchors.add(new Anchor(sentence, best, most));
            }
        }
        return anchors;
    }

    /** The heaviest chain of anchors that rises on both sides. */
    static List<Anchor> chain(List<Anchor> anchors, int targets) {
        List<Anchor> sorted = new ArrayList<>(anchors);
        sorted.sort(Comparator.comparingInt(Anchor::source)
                .thenComparing(Comparator.comparingInt(Anchor::target).reversed()));
        // A Fenwick tree of the heaviest chain that ends before each target. Anchors count from 1, and 0 is none.
        int[] tree = new int[targets + 1];
        double[] weights = new double[sorted.size() + 1];
        int[] previous = new int[sorted.size() + 1];
        int heaviest = 0;
        for (int number = 1; number <= sorted.size(); number++) {
            Anchor anchor = sorted.get(number - 1);
            for (int at = anchor.target(); at > 0; at -= at & -at) {
                previous[number] = weights[tree[at]] > weights[previous[number]] ? tree[at] : previous[number];
            }
            weights[number] = weights[previous[number]] + anchor.weight();
            for (int at = anchor.target() + 1; at <= targets; at += at & -at) {
                tree[at] = weights[number] > weights[tree[at]] ? number : tree[at];
            }
            heaviest = weights[number] > weights[heaviest] ? number : heaviest;
        }
        List<Anchor> chain = new ArrayList<>();
        for (int number = heaviest; number > 0; number = previous[number]) {
            chain.add(sorted.get(number - 1));
        }
        Collections.reverse(chain);
        return chain;
    }

    /** Those of a chain that have a neighbour in it on about the same diagonal. Chance makes a chain too, but a crooked one. */
    static List<Anchor> inLine(List<Anchor> chain) {
        return IntStream.range(0, chain.size())
                .filter(i -> (i > 0 && areInLine(chain.get(i - 1), chain.get(i)))
                        || (i + 1 < chain.size() && areInLine(chain.get(i), chain.get(i + 1))))
                .mapToObj(chain::get)
                .toList();
    }

    private static boolean areInLine(Anchor one, Anchor next) {
        int rows = next.source - one.source;
        return rows <= NEAR && Math.abs(next.target - one.target - rows) <= 2 + rows / 8;
    }
}
