package dev.weft.text.shared;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Finds what a mistyped word was meant to be. */
public final class Suggestions {
    private Suggestions() {}

    /** A sentence that names the nearest of the known words, after a space; or nothing if none is near. */
    public static String sentence(String typed, Collection<String> known) {
        String word = typed.toLowerCase(Locale.ROOT);
        return known.stream()
                .filter(other -> distance(word, other.toLowerCase(Locale.ROOT)) <= (word.length() > 5 ? 2 : 1)
                        || (word.length() > 2 && other.startsWith(word)))
                .min(Comparator.comparingInt(other -> distance(word, other)))
                .map(nearest -> " Did you mean '" + nearest + "'?")
                .orElse("");
    }

    /** How many characters must be inserted, deleted, replaced or swapped with a neighbour. */
    private static int distance(String a, String b) {
        int[][] steps = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    steps[i][j] = i + j;
                    continue;
                }
                int replaced = steps[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                steps[i][j] = Math.min(replaced, Math.min(steps[i - 1][j], steps[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    steps[i][j] = Math.min(steps[i][j], steps[i - 2][j - 2] + 1);
                }
            }
        }
        return steps[a.length()][b.length()];
    }
}
