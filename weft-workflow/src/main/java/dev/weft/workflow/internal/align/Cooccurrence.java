package dev.weft.workflow.internal.align;

import java.util.ArrayList;
import java.util.List;

/** Learns which words translate each other from their standing in the same pairs more often than chance has it. */
final class Cooccurrence {

    /** The least log-likelihood ratio (G²) of a link. */
    private static final double SIGNIFICANT = 15;

    /** The least share of their occurrences that two words have in common (Dice's coefficient). */
    private static final double COMMON = 0.15;

    /** A link with less than this share of the score of its word's best one comes of a mere neighbour. */
    private static final double RIVALLED = 0.3;

    /** The best partner that each token of one side has so far. */
    private static final class Best {
        final int[] partners;
        final double[] scores;

        Best(int size) {
            partners = new int[size];
            scores = new double[size];
        }

        void offer(int token, int partner, double score) {
            if (score > scores[token]) {
                scores[token] = score;
                partners[token] = partner;
            }
        }
    }

    private Cooccurrence() {}

    /** Links each word to its likeliest translation, in both directions. */
    static List<Link> learn(List<Example> examples, Vocabulary source, Vocabulary target) {
        int[][] ours = Postings.inverted(examples.stream().map(Example::source).toArray(int[][]::new), source.size());
        int[][] targets = examples.stream().map(Example::target).toArray(int[][]::new);
        int[][] theirs = Postings.inverted(targets, target.size());
        Best forward = new Best(source.size());
        Best backward = new Best(target.size());
        int[] together = new int[target.size()];
        int[] seen = new int[target.size()];
        for (int word = 0; word < ours.length; word++) {
            int count = ours[word].length < 2 || !source.clue(word).isWord()
                    ? 0
                    : count(ours[word], targets, together, seen);
            for (int i = 0; i < count; i++) {
                int other = seen[i];
                int both = together[other];
                together[other] = 0;
                if (both >= 2
                        && 2 * both >= COMMON * (ours[word].length + theirs[other].length)
                        && target.clue(other).isWord()) {
                    double score = association(both, ours[word].length, theirs[other].length, examples.size());
                    forward.offer(word, other, score);
                    backward.offer(other, word, score);
                }
            }
        }
        List<Link> links = new ArrayList<>();
        for (int word = 0; word < ours.length; word++) {
            int other = forward.partners[word];
            if (forward.scores[word] >= SIGNIFICANT && forward.scores[word] >= RIVALLED * backward.scores[other]) {
                links.add(new Link(word, other, Clue.TRANSLATED_WORD));
            }
        }
        for (int other = 0; other < theirs.length; other++) {
            int word = backward.partners[other];
            if (backward.scores[other] >= SIGNIFICANT && backward.scores[other] >= RIVALLED * forward.scores[word]) {
                links.add(new Link(word, other, Clue.TRANSLATED_WORD));
            }
        }
        return links;
    }

    /** Counts the tokens of some examples into {@code together}, lists them in {@code seen}, and gives their number. */
    private static int count(int[] examples, int[][] targets, int[] together, int[] seen) {
        int count = 0;
        for (int example : examples) {
            for (int token : targets[example]) {
                if (together[token]++ == 0) {
                    seen[count++] = token;
                }
            }
        }
        return count;
    }

    private static double association(int both, int one, int other, int all) {
        if ((long) both * all <= (long) one * other) {
            return 0;
        }
        double cells = entropy(both) + entropy(one - both) + entropy(other - both) + entropy(all - one - other + both);
        return 2 * (cells + entropy(all) - entropy(one) - entropy(all - one) - entropy(other) - entropy(all - other));
    }

    private static double entropy(int count) {
        return count == 0 ? 0 : count * Math.log(count);
    }
}
