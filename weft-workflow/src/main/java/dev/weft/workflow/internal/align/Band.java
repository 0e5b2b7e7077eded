package dev.weft.workflow.internal.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The part of the table of all alignments that is searched. The cell in row i and column j stands for having dealt with
 * i sentences of the source and j of the translation. Both edges of a band only ever move to the right.
 */
final class Band {
    /** The search keeps this far from where it expects the alignment. */
    private static final int MARGIN = 1;

    private static final int LEAST_RADIUS = 15;

    private final int firstRow;
    private final int[] first;
    private final int[] last;
    private final int[] cellsBefore;

    private Band(int firstRow, int[] first, int[] last) {
        this.firstRow = firstRow;
        this.first = first;
        this.last = last;
        cellsBefore = new int[first.length + 1];
        for (int row = 0; row < first.length; row++) {
            cellsBefore[row + 1] = cellsBefore[row] + last[row] - first[row] + 1;
        }
    }

    static Band whole(int sourceFrom, int sourceTo, int targetFrom, int targetTo) {
        int[] first = new int[sourceTo - sourceFrom + 1];
        int[] last = new int[first.length];
        Arrays.fill(first, targetFrom);
        Arrays.fill(last, targetTo);
        return new Band(sourceFrom, first, last);
    }

    /**
     * The band along a rising chain of anchors. It holds all between each anchor and the next, or a strip along the diagonal
     * where that is narrower. Where anchors are close it reaches to the next but one, so that one which is a little off
     * does no harm.
     */
    static Band along(List<Anchors.Anchor> chain, int sources, int targets, int radius) {
        int[] first = new int[sources + 1];
        int[] last = new int[sources + 1];
        Arrays.fill(first, targets);
        List<Anchors.Anchor> points = new ArrayList<>(chain);
        points.add(0, new Anchors.Anchor(0, 0, 0));
        points.add(new Anchors.Anchor(sources, targets, 0));
        for (int i = 0; i + 1 < points.size(); i++) {
            cover(first, last, points.get(i), points.get(i + 1), Math.max(LEAST_RADIUS, radius));
            Anchors.Anchor further = points.get(Math.min(i + 2, points.size() - 1));
            if (further.source() - points.get(i).source() <= 2 * LEAST_RADIUS) {
                cover(first, last, points.get(i), further, LEAST_RADIUS);
            }
        }
        for (int row = sources - 1; row >= 0; row--) {
            first[row] = Math.min(first[row], first[row + 1]);
        }
        for (int row = 0; row <= sources; row++) {
            first[row] = Math.max(0, first[row] - MARGIN);
            last[row] = Math.max(row == 0 ? 0 : last[row - 1], Math.min(targets, last[row] + MARGIN));
        }
        return new Band(0, first, last);
    }

    private static void cover(int[] first, int[] last, Anchors.Anchor from, Anchors.Anchor to, int radius) {
        int rows = to.source() - from.source();
        double slope = (to.target() - from.target()) / (double) Math.max(1, rows);
        double reach = radius * Math.max(1, slope);
        for (int row = 0; row <= rows; row++) {
            int at = from.source() + row;
            first[at] = Math.min(first[at], from.target() + (int) Math.max(0, row * slope - reach));
            last[at] = Math.max(last[at], (int) Math.min(to.target(), from.target() + row * slope + reach + 1));
        }
    }

    /** The same cells with the translation's sentences as rows. */
    Band transposed() {
        int firstColumn = first[0];
        int[] top = new int[last[last.length - 1] - firstColumn + 1];
        int[] bottom = new int[top.length];
        for (int column = 0, upper = 0, lower = 0; column < top.length; column++) {
            while (last[upper] < firstColumn + column) {
                upper++;
            }
            while (lower + 1 < first.length && first[lower + 1] <= firstColumn + column) {
                lower++;
            }
            top[column] = firstRow + upper;
            bottom[column] = firstRow + lower;
        }
        return new Band(firstColumn, top, bottom);
    }

    int firstRow() {
        return firstRow;
    }

    int lastRow() {
        return firstRow + first.length - 1;
    }

    int first(int row) {
        return first[row - firstRow];
    }

    int last(int row) {
        return last[row - firstRow];
    }

    int size() {
        return cellsBefore[first.length];
    }

    /** The number of a cell, or -1 if it lies outside. */
    int cell(int row, int column) {
        int at = row - firstRow;
        return at < 0 || column < first[at] || column > last[at] ? -1 : cellsBefore[at] + column - first[at];
    }
}
