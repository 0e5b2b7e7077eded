package dev.weft.workflow.internal.align;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What it says that two sentences have, or have not, the same trait: the same kind of unit, or the same last mark. */
final class Agreement {
    /** How many pairs the first guess is worth. */
    private static final double GUESS = 10;

    private final int[] ours;
    private final int[] theirs;
    private final double[][] evidence;

    /** The trait is that of a pair's last sentences. {@code faithfulness} is how often a translation may keep it. */
    Agreement(List<?> source, List<?> target, double faithfulness, List<Bead> beads) {
        Map<Object, Integer> numbers = new HashMap<>();
        ours = source.stream()
                .mapToInt(trait -> numbers.computeIfAbsent(trait, same -> numbers.size()))
                .toArray();
        theirs = target.stream()
                .mapToInt(trait -> numbers.computeIfAbsent(trait, same -> numbers.size()))
                .toArray();
        int size = numbers.size();
        double[] ourShares = shares(ours, size);
        double[] theirShares = shares(theirs, size);
        double[][] seen = new double[size][size];
        double[] ourTotals = new double[size];
        double[] theirTotals = new double[size];
        for (Bead bead : beads) {
            int one = ours[bead.sourceTo() - 1];
            int other = theirs[bead.targetTo() - 1];
            seen[one][other] += bead.confidence();
            ourTotals[one] += bead.confidence();
            theirTotals[other] += bead.confidence();
        }
        evidence = new double[size][size];
        for (int one = 0; one < size; one++) {
            for (int other = 0; other < size; other++) {
                // A trait that the other document never has, as one of another format, cannot be kept.
                double kept = faithfulness * Math.min(1, 2 * theirShares[one] / ourShares[one]);
                double keptBack = faithfulness * Math.min(1, 2 * ourShares[other] / theirShares[other]);
                double forward = ratio(seen[one][other], ourTotals[one], one == other, kept, theirShares[other]);
                double backward = ratio(seen[one][other], theirTotals[other], one == other, keptBack, ourShares[one]);
                evidence[one][other] = Math.log(forward * backward) / 2;
            }
        }
    }

    private static double ratio(double seen, double total, boolean isSame, double kept, double chance) {
        double guess = (isSame ? kept : 0) + (1 - kept) * chance;
        return (seen + GUESS * guess) / (total + GUESS) / chance;
    }

    private static double[] shares(int[] traits, int size) {
        double[] shares = new double[size];
        Arrays.fill(shares, 1e-9);
        for (int trait : traits) {
            shares[trait] += 1.0 / traits.length;
        }
        return shares;
    }

    double evidence(int sourceTo, int targetTo) {
        return evidence[ours[sourceTo - 1]][theirs[targetTo - 1]];
    }
}
