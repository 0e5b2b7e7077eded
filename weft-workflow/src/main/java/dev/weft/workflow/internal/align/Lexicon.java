package dev.weft.workflow.internal.align;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What the tokens of one document let us expect of the other.
 *
 * <p>A token has partners. Its sentence's translation has one of them with the token's <i>reliability</i>, and any
 * text may have one by chance, the more so the longer it is and the commoner they are. A partner that is there thus
 * speaks for a pair by as much as it is rare, and one that is missing speaks against it by as much as it is reliable.
 */
final class Lexicon {
    private static final double MOST_RELIABLE = 0.97;

    /** How many observations a first guess is worth. */
    private static final double KIND_GUESS = 20;

    private static final double TOKEN_GUESS = 3;

    /** Words come in bursts, so near a sentence even the rarest is about this frequent. */
    private static final double LEAST_FREQUENCY = 0.0005;

    final Edition from;
    final Edition to;
    final int[][] partners;

    /** The odds that a translation has a partner. */
    final double[] odds;

    /** The share of the partners among the other document's tokens. */
    final double[] frequency;

    private final Clue[] clues;

    /** The examples are pairs that are taken to be right, with the side of {@code from} as their source. */
    Lexicon(Edition from, Edition to, List<Link> links, List<Example> examples) {
        this.from = from;
        this.to = to;
        int size = from.vocabulary.size();
        partners = new int[size][0];
        clues = new Clue[size];
        Arrays.setAll(clues, from.vocabulary::clue);
        links.forEach(this::add);
        frequency = new double[size];
        Arrays.setAll(frequency, token -> LEAST_FREQUENCY + occurrences(token) / (double) to.tokenCount(0, to.size()));
        odds = new double[size];
        estimate(examples);
    }

    private void add(Link link) {
        int[] known = partners[link.source()];
        if (known.length == 0) {
            clues[link.source()] = link.clue();
        }
        if (Arrays.stream(known).noneMatch(partner -> partner == link.target())) {
            partners[link.source()] = Arrays.copyOf(known, known.length + 1);
            partners[link.source()][known.length] = link.target();
        }
    }

    /** How often the other document has a partner. */
    int occurrences(int token) {
        int occurrences = 0;
        for (int partner : partners[token]) {
            occurrences += to.places[partner].length;
        }
        return occurrences;
    }

    private boolean isTelling(int token) {
        return partners[token].length > 0 || clues[token].isExpected();
    }

    /** Finds the reliability of each kind of clue, and from that and its own record, that of each token. */
    private void estimate(List<Example> examples) {
        double[] hits = new double[odds.length];
        double[] trials = new double[odds.length];
        observe(examples, hits, trials);
        Map<Clue, Rate> kinds = new EnumMap<>(Clue.class);
        for (int token = 0; token < odds.length; token++) {
            if (clues[token] == Clue.TRANSLATED_WORD && hits[token] >= 1) {
                // The word was linked because it hit, so one hit proves nothing.
                hits[token]--;
                trials[token]--;
            }
            double weight = 1 / Math.max(1, trials[token]);
            kinds.computeIfAbsent(clues[token], clue -> new Rate(clue.reliability, KIND_GUESS))
                    .add(weight * hits[token], weight * trials[token] * supply(token));
        }
        for (int token = 0; token < odds.length; token++) {
            double guess = Objects.requireNonNull(kinds.get(clues[token])).value() * supply(token);
            // A rare token's own record would only confirm the pair that it is in.
            double reliability = from.places[token].length <= 2
                    ? guess
                    : (hits[token] + TOKEN_GUESS * guess) / (trials[token] + TOKEN_GUESS);
            reliability = Math.max(0, Math.min(MOST_RELIABLE, reliability));
            odds[token] = isTelling(token) ? reliability / (1 - reliability) : 0;
        }
    }

    /** The share of a token's occurrences for which the other document has a partner at all. */
    private double supply(int token) {
        return partners[token].length == 0 ? 1 : Math.min(1, occurrences(token) / (double) from.places[token].length);
    }

    /** Counts the hits beyond chance. */
    private void observe(List<Example> examples, double[] hits, double[] trials) {
        int[] lastSeenIn = new int[to.vocabulary.size()];
        int number = 0;
        for (Example example : examples) {
            number++;
            for (int token : example.target()) {
                lastSeenIn[token] = number;
            }
            for (int token : example.source()) {
                if (isTelling(token)) {
                    boolean hit = false;
                    for (int partner : partners[token]) {
                        hit |= lastSeenIn[partner] == number;
                    }
                    double expected = example.target().length * frequency[token];
                    double chance = expected / (1 + expected);
                    hits[token] += (hit ? 1 : 0) - chance;
                    trials[token] += 1 - chance;
                }
            }
        }
    }
}
