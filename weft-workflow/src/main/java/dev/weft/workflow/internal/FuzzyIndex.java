package dev.weft.workflow.internal;

import dev.weft.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Finds the texts that are like a given one. Similarity is the share of words that need no edit.
 *
 * <p>A text that may differ from the query in n words has at least one of any n + 1 of its words. So only the texts
 * with one of the query's rarest words are looked at, and none that is similar enough is missed.
 */
public final class FuzzyIndex {
    /** A text, by the order in which it was given. */
    public record Hit(int index, int similarity) {}

    private final Map<String, Integer> vocabulary = new HashMap<>();
    private final int[][] texts;

    /** For each text, one bit for each of its words: a cheap way to see that too many are missing. */
    private final long[] signatures;

    private final int[][] postings;

    public FuzzyIndex(List<String> all) {
        texts = new int[all.size()][];
        signatures = new long[all.size()];
        for (int i = 0; i < texts.length; i++) {
            texts[i] = words(all.get(i)).stream()
                    .mapToInt(word -> vocabulary.computeIfAbsent(word, unknown -> vocabulary.size()))
                    .toArray();
        }
        int[] counts = new int[vocabulary.size()];
        for (int[] text : texts) {
            for (int word : text) {
                counts[word]++;
            }
        }
        postings = new int[counts.length][];
        Arrays.setAll(postings, word -> new int[counts[word]]);
        for (int i = texts.length - 1; i >= 0; i--) {
            for (int word : texts[i]) {
                postings[word][--counts[word]] = i;
                signatures[i] |= 1L << word;
            }
        }
    }

    /** The words in lower case. In a script without spaces, each character is one. */
    public static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        findWords(text, (start, end) -> words.add(text.substring(start, end).toLowerCase(Locale.ROOT)));
        return words;
    }

    /** Takes the offsets of a word. */
    public interface WordVisitor {
        void visit(int start, int end);
    }

    public static void findWords(String text, WordVisitor visitor) {
        int start = -1;
        for (int at = 0; at <= text.length(); ) {
            int c = at == text.length() ? ' ' : text.codePointAt(at);
            boolean alone = Words.isUnspaced(c);
            boolean inWord =
                    Character.isLetterOrDigit(c) || (start >= 0 && c > 0x2FF && Character.isUnicodeIdentifierPart(c));
            if (start >= 0 && (!inWord || alone)) {
                visitor.visit(start, at);
                start = -1;
            }
            if (alone) {
                visitor.visit(at, at + Character.charCount(c));
            } else if (inWord && start < 0) {
                start = at;
            }
            at += Character.charCount(c);
        }
    }

    /** In percent, rounded down: one minus the edit distance over the greater length. */
    public static int similarity(int[] one, int[] other) {
        int longer = Math.max(one.length, other.length);
        int start = Arrays.mismatch(one, other);
        if (start < 0) {
            return longer == 0 ? 0 : 100;
        }
        // Only what lies between the common ends is compared, at a cost that grows with its square.
        int oneEnd = one.length;
        int otherEnd = other.length;
        while (oneEnd > start && otherEnd > start && one[oneEnd - 1] == other[otherEnd - 1]) {
            oneEnd--;
            otherEnd--;
        }
        int distance = distance(Arrays.copyOfRange(one, start, oneEnd), Arrays.copyOfRange(other, start, otherEnd));
        return (int) (100L * (longer - distance) / longer);
    }

    private static int distance(int[] one, int[] other) {
        int[] row = new int[other.length + 1];
        Arrays.setAll(row, i -> i);
        for (int i = 0; i < one.length; i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= other.length; j++) {
                int replaced = diagonal + (one[i] == other[j - 1] ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[other.length];
    }

    /** All texts with at least that similarity: the most similar first, and of equals the earliest. */
    public List<Hit> search(String text, int least) {
        int[] query = words(text).stream()
                .mapToInt(word -> vocabulary.getOrDefault(word, -1))
                .toArray();
        int mayLack = query.length - (query.length * least + 99) / 100;
        List<Integer> rarest = Arrays.stream(query)
                .boxed()
                .sorted(Comparator.comparingInt(word -> word < 0 ? 0 : postings[word].length))
                .limit(mayLack + 1L)
                .distinct()
                .toList();
        List<Hit> hits = new ArrayList<>();
        Set<Integer> compared = new HashSet<>();
        for (int word : rarest) {
            for (int index : word < 0 ? new int[0] : postings[word]) {
                // A long text may be met again for each of its words, so it is remembered. A short one is quicker to
                // test again.
                boolean isDue = query.length > Long.SIZE
                        ? compared.add(index) && isNear(query, index, mayLack, least)
                        : isNear(query, index, mayLack, least) && compared.add(index);
                int similarity = isDue ? similarity(query, texts[index]) : 0;
                if (similarity >= least) {
                    hits.add(new Hit(index, similarity));
                }
            }
        }
        hits.sort(Comparator.comparingInt((Hit hit) -> -hit.similarity()).thenComparingInt(Hit::index));
        return hits;
    }

    private boolean isNear(int[] query, int index, int mayLack, int least) {
        int lacking = 0;
        for (int i = 0; i < query.length && lacking <= mayLack; i++) {
            lacking += query[i] < 0 || (signatures[index] & (1L << query[i])) == 0 ? 1 : 0;
        }
        return lacking <= mayLack
                && (query.length - lacking) * 100L >= (long) least * texts[index].length
                && texts[index].length * 100L >= (long) least * query.length;
    }
}
