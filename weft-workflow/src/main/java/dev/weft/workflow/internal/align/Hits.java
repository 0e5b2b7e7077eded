package dev.weft.workflow.internal.align;

import java.util.Arrays;
import java.util.Comparator;

/**
 * Which tokens of each sentence have a partner in each of the other document's sentences nearby, as one bit a token.
 * The bits for several sentences are then a mere "or", which makes it cheap to try every way of joining them.
 */
final class Hits {
    /** A token that can tell less than this, as a ratio of likelihoods, is not worth its time. */
    private static final double LEAST_GAIN = 0.3;

    private static final int USUAL_TOKENS = 20;

    private final Lexicon lexicon;
    private final int[][] telling;
    private final double[] missesBefore;
    private final double[] rarity;
    private final long[][] bits;
    private final int[] firstNearby;
    private final long[] bitsOfPartner;

    Hits(Lexicon lexicon) {
        this.lexicon = lexicon;
        int size = lexicon.from.size();
        rarity = new double[lexicon.odds.length];
        Arrays.setAll(rarity, token -> lexicon.odds[token] / lexicon.frequency[token]);
        double[] misses =
                Arrays.stream(lexicon.odds).map(odds -> -Math.log1p(odds)).toArray();
        telling = new int[size][];
        missesBefore = new double[size + 1];
        for (int i = 0; i < size; i++) {
            telling[i] = mostTelling(lexicon.from.tokens[i]);
            missesBefore[i + 1] = missesBefore[i];
            for (int token : telling[i]) {
                missesBefore[i + 1] += misses[token];
            }
        }
        bits = new long[size][];
        firstNearby = new int[size];
        bitsOfPartner = new long[lexicon.to.vocabulary.size()];
    }

    private int[] mostTelling(int[] tokens) {
        int[] kept = new int[tokens.length];
        int count = 0;
        for (int token : tokens) {
            if (lexicon.odds[token] + rarity[token] / USUAL_TOKENS >= LEAST_GAIN) {
                kept[count++] = token;
            }
        }
        if (count <= Long.SIZE) {
            return Arrays.copyOf(kept, count);
        }
        return Arrays.stream(kept, 0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(token -> -rarity[token]))
                .limit(Long.SIZE)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Holds a sentence against a range of the other document, in place of an earlier range. */
    void prepare(int sentence, int from, int to) {
        int[] tokens = telling[sentence];
        for (int bit = 0; bit < tokens.length; bit++) {
            for (int partner : lexicon.partners[tokens[bit]]) {
                bitsOfPartner[partner] |= 1L << bit;
            }
        }
        long[] row = new long[to - from];
        for (int other = from; other < to; other++) {
            long found = 0;
            for (int token : lexicon.to.tokens[other]) {
                found |= bitsOfPartner[token];
            }
            row[other - from] = found;
        }
        for (int token : tokens) {
            for (int partner : lexicon.partners[token]) {
                bitsOfPartner[partner] = 0;
            }
        }
        bits[sentence] = row;
        firstNearby[sentence] = from;
    }

    /** The log of how much likelier the hits and misses of some sentences are if the others translate them. */
    double evidence(int from, int to, int otherFrom, int otherTo) {
        double perToken = 1.0 / lexicon.to.tokenCount(otherFrom, otherTo);
        double evidence = missesBefore[to] - missesBefore[from];
        double gain = 1;
        for (int sentence = from; sentence < to; sentence++) {
            long found = 0;
            for (int other = otherFrom; other < otherTo; other++) {
                found |= bits[sentence][other - firstNearby[sentence]];
            }
            for (; found != 0; found &= found - 1) {
                int token = telling[sentence][Long.numberOfTrailingZeros(found)];
                gain *= 1 + lexicon.odds[token] + rarity[token] * perToken;
                if (gain > 1e250) {
                    evidence += Math.log(gain);
                    gain = 1;
                }
            }
        }
        return gain == 1 ? evidence : evidence + Math.log(gain);
    }
}
