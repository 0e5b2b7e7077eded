package dev.weft.workflow.internal.align;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers the tokens of one document. The forms of a word share a number, as far as their first letters tell. */
final class Vocabulary {
    private static final int STEM = 6;

    private final Map<String, Integer> byKey = new HashMap<>();
    private final Map<String, Integer> byWord = new HashMap<>();
    private final List<String> keys = new ArrayList<>();
    private final List<String> spellings = new ArrayList<>();
    private final List<Clue> clues = new ArrayList<>();
    private boolean isClosed;

    /** From now on, a new token has the number -1. */
    void close() {
        isClosed = true;
    }

    int word(String word) {
        Integer known = byWord.get(word);
        if (known == null) {
            String plain = Spellings.plain(word);
            known = number(plain.substring(0, Math.min(STEM, plain.length())), plain, Clue.SAME_WORD);
            if (known >= 0 && plain.length() < spellings.get(known).length()) {
                spellings.set(known, plain);
            }
            byWord.put(word, known);
        }
        return known;
    }

    int other(Clue clue, String text) {
        return number(clue + ":" + text, "", clue);
    }

    private int number(String key, String spelling, Clue clue) {
        Integer known = byKey.get(key);
        if (known != null || isClosed) {
            return known == null ? -1 : known;
        }
        byKey.put(key, keys.size());
        keys.add(key);
        spellings.add(spelling);
        clues.add(clue);
        return keys.size() - 1;
    }

    int size() {
        return keys.size();
    }

    Clue clue(int token) {
        return clues.get(token);
    }

    /** The shortest form of a word; empty for other tokens. */
    String spelling(int token) {
        return spellings.get(token);
    }

    /** The number that a token has in another vocabulary, or -1. */
    int numberIn(Vocabulary other, int token) {
        return other.byKey.getOrDefault(keys.get(token), -1);
    }
}
