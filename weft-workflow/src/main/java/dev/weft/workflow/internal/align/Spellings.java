package dev.weft.workflow.internal.align;

import com.ibm.icu.text.Transliterator;
import java.text.Normalizer;
import java.util.Locale;

/** Spells words so that those of a common origin look alike, in whatever alphabet: Kommission, commission, комиссия. */
final class Spellings {
    /** Loading the rules takes a moment, which documents in Latin letters are spared. */
    private static final class Romanization {
        static final Transliterator RULES = Transliterator.getInstance("Any-Latin");
    }

    private static final char END_OF_LATIN = 0x370;

    private Spellings() {}

    /** The word in lower case, without accents or doubled letters, and with one letter for those that sound alike. */
    static String plain(String word) {
        String letters = Normalizer.normalize(word.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD);
        StringBuilder plain = new StringBuilder(letters.length());
        char last = 0;
        for (int i = 0; i < letters.length(); i++) {
            char c = switch (letters.charAt(i)) {
                case 'k', 'q', 'z' -> 'c';
                case 'y', 'j', 'ı' -> 'i';
                case 'w' -> 'v';
                case 'ß' -> 's';
                case 'ø' -> 'o';
                case 'ł' -> 'l';
                default -> letters.charAt(i);
            };
            if (c == 'h' && last == 'p') {
                plain.setCharAt(plain.length() - 1, 'f');
                last = 'f';
            } else if (c != last && !(c == 'h' && last == 't') && (c < 0x2B0 || c >= END_OF_LATIN)) {
                plain.append(c);
                last = c;
            }
        }
        return plain.toString();
    }

    static boolean isLatin(String plain) {
        return plain.isEmpty() || plain.charAt(0) < END_OF_LATIN;
    }

    /** The {@link #plain} form in Latin letters. */
    static String romanized(String plain) {
        if (isLatin(plain)) {
            return plain;
        }
        String composed = Normalizer.normalize(plain, Normalizer.Form.NFC);
        synchronized (Romanization.RULES) {
            return plain(Romanization.RULES.transliterate(composed));
        }
    }

    /** The consonants, which outlast the vowels when a word is borrowed. Japanese has one letter for l and r. */
    static String consonants(String plain) {
        StringBuilder consonants = new StringBuilder();
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            if ("aeiouh".indexOf(c) < 0) {
                consonants.append(c == 'l' ? 'r' : c == 'v' ? 'b' : c);
            }
        }
        return consonants.toString();
    }

    /** The longest common subsequence, as a share of the longer word. */
    static double likeness(String one, String other) {
        int[] row = new int[other.length() + 1];
        for (int i = 0; i < one.length(); i++) {
            for (int j = 0, diagonal = 0; j < other.length(); j++) {
                int above = row[j + 1];
                row[j + 1] = one.charAt(i) == other.charAt(j) ? diagonal + 1 : Math.max(above, row[j]);
                diagonal = above;
            }
        }
        return row[other.length()] / (double) Math.max(one.length(), other.length());
    }
}
