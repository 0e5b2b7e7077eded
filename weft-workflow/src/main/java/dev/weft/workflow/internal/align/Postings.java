package dev.weft.workflow.internal.align;

import java.util.Arrays;

/** Tables of numbers, such as the tokens of each sentence. */
final class Postings {
    private Postings() {}

    /** For each number below {@code size}, the rows that hold it, in rising order. */
    static int[][] inverted(int[][] rows, int size) {
        int[] counts = new int[size];
        for (int[] row : rows) {
            for (int value : row) {
                counts[value]++;
            }
        }
        int[][] inverted = new int[size][];
        Arrays.setAll(inverted, value -> new int[counts[value]]);
        for (int row = rows.length - 1; row >= 0; row--) {
            for (int value : rows[row]) {
                inverted[value][--counts[value]] = row;
            }
        }
        return inverted;
    }
}
