package dev.weft.workflow.internal.align;

import java.util.List;

/**
 * What the lengths of two texts say. A translation's length varies with the root of its source's, so the roots of the
 * two differ by about the same at any length. That difference follows Student's distribution, whose long tails forgive
 * a clause that was left out.
 */
final class Lengths {
    /** The first guess of the spread, the most that it is allowed, and how many pairs the guesses are worth. */
    private static final double SPREAD = 0.5;

    private static final double WIDEST = 0.8;
    private static final double GUESS = 8;

    /** The degrees of freedom, and the distribution's peak for them. */
    private static final int FREEDOM = 5;

    private static final double PEAK = 0.3796;

    /** That distribution's scale for a mean deviation of one. */
    private static final double SPREAD_PER_DEVIATION = 1.05;

    /** Beyond so many spreads, a join is not even tried. */
    private static final double HOPELESS = 6;

    /** The roots of one document's lengths, and how usual each is, by the number of sentences and their end. */
    private static final class Roots {
        final double[][] roots = new double[Shape.LONGEST + 1][];
        final double[][] surprise = new double[Shape.LONGEST + 1][];

        Roots(Edition edition, double scale) {
            int size = edition.size();
            double mean = edition.length(0, size) * scale / size;
            double variance = GUESS * mean / 8;
            for (int i = 0; i < size; i++) {
                variance += Math.pow(Math.sqrt(edition.length(i, i + 1) * scale) - Math.sqrt(mean), 2);
            }
            variance /= size + GUESS;
            double logWidth = 0.5 * Math.log(2 * Math.PI * variance);
            for (int count = 1; count <= Shape.LONGEST; count++) {
                roots[count] = new double[size + 1];
                surprise[count] = new double[size + 1];
                double usual = Math.sqrt(Math.max(1, count * mean - variance));
                for (int end = count; end <= size; end++) {
                    roots[count][end] = Math.sqrt(edition.length(end - count, end) * scale);
                    double off = roots[count][end] - usual;
                    surprise[count][end] = logWidth + Math.min(2, off * off / (2 * variance));
                }
            }
        }
    }

    private final Roots source;
    private final Roots target;
    private final double spread;
    private final double logPeak;

    /** Fits the ratio and the spread to some pairs, of which there may be none. */
    Lengths(Edition source, Edition target, List<Bead> beads) {
        double ratio = ratio(source, target, beads);
        this.source = new Roots(source, Math.sqrt(ratio));
        this.target = new Roots(target, 1 / Math.sqrt(ratio));
        double deviations = GUESS * SPREAD;
        double weight = GUESS;
        for (Bead bead : beads) {
            double difference = difference(bead.sourceTo(), bead.sources(), bead.targetTo(), bead.targets());
            // Short texts such as headings are much alike, and would make the spread too narrow for sentences.
            double share = bead.confidence() * Math.min(1, source.length(bead.sourceFrom(), bead.sourceTo()) / 50.0);
            deviations += share * Math.min(Math.abs(difference), 4 * SPREAD);
            weight += share;
        }
        spread = Math.max(SPREAD / 2, Math.min(WIDEST, SPREAD_PER_DEVIATION * deviations / weight));
        logPeak = Math.log(PEAK / spread);
    }

    private static double ratio(Edition source, Edition target, List<Bead> beads) {
        // Where one document is only a part of the other, the wholes mislead and the mean sentences do not.
        double wholes = (target.length(0, target.size()) + 100.0) / (source.length(0, source.size()) + 100.0);
        double means = wholes * source.size() / target.size();
        double guess =
                Math.max(0.6, Math.min(1.6, Math.abs(Math.log(wholes)) < Math.abs(Math.log(means)) ? wholes : means));
        double ours = 50 * GUESS;
        double theirs = ours * guess;
        for (Bead bead : beads) {
            ours += bead.confidence() * source.length(bead.sourceFrom(), bead.sourceTo());
            theirs += bead.confidence() * target.length(bead.targetFrom(), bead.targetTo());
        }
        return theirs / ours;
    }

    private double difference(int sourceTo, int sources, int targetTo, int targets) {
        return source.roots[sources][sourceTo] - target.roots[targets][targetTo];
    }

    boolean isHopeless(int sourceTo, int sources, int targetTo, int targets) {
        return Math.abs(difference(sourceTo, sources, targetTo, targets)) > HOPELESS * spread;
    }

    /** The log of how much likelier the two lengths are in a pair than in strangers. */
    double evidence(int sourceTo, int sources, int targetTo, int targets) {
        double off = difference(sourceTo, sources, targetTo, targets) / spread;
        return logPeak
                - (FREEDOM + 1) / 2.0 * Math.log(1 + off * off / FREEDOM)
                + (source.surprise[sources][sourceTo] + target.surprise[targets][targetTo]) / 2;
    }
}
