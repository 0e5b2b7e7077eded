package dev.weft.workflow.internal.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Weighs all alignments in a band against each other (the forward-backward algorithm). An alignment is a row of pairs
 * and of gaps on either side. A pair's confidence is the share that the alignments which hold it have of the whole.
 */
final class Lattice {
    private static final double NEVER = Double.NEGATIVE_INFINITY;

    /** What is less likely than something else by this much, as a log, changes nothing beside it. */
    private static final double NEGLIGIBLE = 12;

    /** A pair that is less likely is more often in the way than of help. */
    private static final double LEAST_CONFIDENCE = 0.33;

    /** For each cell, the log of the weight of all ways between it and one corner, by what they last did there. */
    private static final class Weights {
        final double[] closed;
        final double[] sourceGap;
        final double[] targetGap;

        Weights(int size) {
            closed = new double[size];
            sourceGap = new double[size];
            targetGap = new double[size];
            Arrays.fill(closed, NEVER);
            Arrays.fill(sourceGap, NEVER);
            Arrays.fill(targetGap, NEVER);
        }
    }

    private final Model model;
    private final Band band;
    private final Shape[] shapes;
    private final Weights before;
    private final Weights after;
    private final List<Bead> likely = new ArrayList<>();

    private Lattice(Model model, Band band, List<Shape> shapes) {
        this.shapes = shapes.toArray(Shape[]::new);
        this.model = model;
        this.band = band;
        before = new Weights(band.size());
        after = new Weights(band.size());
    }

    /** The likeliest pairs, in order. */
    static List<Bead> pairs(Model model, Band band, List<Shape> shapes) {
        model.prepare(band);
        Lattice lattice = new Lattice(model, band, shapes);
        lattice.before.closed[0] = 0;
        for (int row = band.firstRow(); row <= band.lastRow(); row++) {
            for (int column = band.first(row); column <= band.last(row); column++) {
                lattice.arrive(row, column);
            }
        }
        lattice.after.closed[band.size() - 1] = 0;
        for (int row = band.lastRow(); row >= band.firstRow(); row--) {
            for (int column = band.last(row); column >= band.first(row); column--) {
                lattice.retrace(row, column);
            }
        }
        return lattice.chosen();
    }

    private void arrive(int row, int column) {
        int cell = band.cell(row, column);
        double weight = before.closed[cell];
        int above = band.cell(row - 1, column);
        if (above >= 0) {
            weight = sum(weight, skip(model.sourceHabits, before.sourceGap, row - 1, above, cell));
        }
        if (column > band.first(row)) {
            weight = sum(weight, skip(model.targetHabits, before.targetGap, column - 1, cell - 1, cell));
        }
        for (Shape shape : shapes) {
            int start = band.cell(row - shape.sources(), column - shape.targets());
            if (start >= 0) {
                double expected =
                        before.closed[start] + model.expectation(row, shape.sources(), column, shape.targets());
                if (expected > NEVER) {
                    weight = sum(weight, expected + model.evidence(row, shape.sources(), column, shape.targets()));
                }
            }
        }
        before.closed[cell] = weight;
    }

    /** Leaves a sentence without a partner, and gives the weight of ending the gap after it. */
    private double skip(Habits habits, double[] gap, int sentence, int start, int cell) {
        gap[cell] = sum(
                before.closed[start] + habits.gapStarts[sentence],
                sentence == 0 ? NEVER : gap[start] + habits.gapGoesOn[sentence - 1]);
        return gap[cell] + habits.gapEnds[sentence];
    }

    /** Hands a cell's weight back to the cells that lead to it. Most are on no likely way, and cost nothing. */
    private void retrace(int row, int column) {
        int cell = band.cell(row, column);
        int above = band.cell(row - 1, column);
        if (above >= 0) {
            unskip(model.sourceHabits, after.sourceGap, row - 1, above, cell);
        }
        if (column > band.first(row)) {
            unskip(model.targetHabits, after.targetGap, column - 1, cell - 1, cell);
        }
        double rest = after.closed[cell] - before.closed[band.size() - 1];
        if (before.closed[cell] + rest < -NEGLIGIBLE) {
            return;
        }
        for (Shape shape : shapes) {
            int start = band.cell(row - shape.sources(), column - shape.targets());
            double expected = start < 0 ? NEVER : model.expectation(row, shape.sources(), column, shape.targets());
            if (expected > NEVER) {
                double evidence = model.evidence(row, shape.sources(), column, shape.targets());
                after.closed[start] = sum(after.closed[start], after.closed[cell] + expected + evidence);
                double confidence = Math.exp(before.closed[start] + expected + evidence + rest);
                if (confidence >= LEAST_CONFIDENCE) {
                    likely.add(new Bead(
                            row - shape.sources(),
                            row,
                            column - shape.targets(),
                            column,
                            evidence,
                            Math.min(1, confidence)));
                }
            }
        }
    }

    private void unskip(Habits habits, double[] gap, int sentence, int start, int cell) {
        double weight = sum(gap[cell], after.closed[cell] + habits.gapEnds[sentence]);
        after.closed[start] = sum(after.closed[start], weight + habits.gapStarts[sentence]);
        gap[start] = sentence == 0 ? NEVER : weight + habits.gapGoesOn[sentence - 1];
    }

    /** Of two pairs that want the same sentence, the likelier gets it. */
    private List<Bead> chosen() {
        likely.sort(Comparator.comparingDouble(Bead::confidence).reversed());
        Taken taken = new Taken();
        List<Bead> chosen = new ArrayList<>();
        for (Bead bead : likely) {
            if (taken.isFree(bead)) {
                taken.add(bead);
                chosen.add(bead);
            }
        }
        chosen.sort(Bead.IN_SOURCE_ORDER);
        return chosen;
    }

    /** The log of the sum of two numbers that are given as logs. */
    private static double sum(double one, double other) {
        double most = Math.max(one, other);
        double least = Math.min(one, other);
        return least <= most - NEGLIGIBLE ? most : most + Math.log(1 + Math.exp(least - most));
    }
}
