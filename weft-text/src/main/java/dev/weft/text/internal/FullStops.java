package dev.weft.text.internal;

import java.util.regex.Pattern;

/** Tells the full stop of a sentence from that of an abbreviation, an initial or a number. */
final class FullStops {
    private static final int LONGEST_WORD = 24;
    private static final Pattern LIST_LABEL =
            Pattern.compile("\\d{1,3}(?:\\.\\d{1,3})*|[a-zA-Z]|[IVX]{1,5}|[ivx]{1,5}");
    private static final Pattern DOTTED = Pattern.compile("\\p{L}{1,2}(?:\\.-?\\p{L})+");
    private static final Pattern ORDINAL = Pattern.compile("\\d{1,3}|\\d{1,2}\\.\\d{1,2}|[IVX]{1,5}");

    private final Abbreviations abbreviations;

    FullStops(Abbreviations abbreviations) {
        this.abbreviations = abbreviations;
    }

    /** Whether the stop ends the sentence that begins at {@code firstWord}, given the word that follows it. */
    boolean endsSentence(String text, int firstWord, int stop, int nextWord) {
        int start = wordStart(text, stop);
        if (start == stop) {
            return true;
        }
        String word = text.substring(start, stop);
        if (abbreviations.leadsOn(word) || isSpacedAbbreviation(text, start, stop)) {
            return false;
        }
        if (startsItem(text, firstWord, start) && LIST_LABEL.matcher(word).matches()) {
            return false;
        }
        char next = text.charAt(nextWord);
        if (abbreviations.precedesNumber(word) && (Character.isDigit(next) || next == ProseSplitter.OBJECT)) {
            return false;
        }
        if (isInitial(text, start, stop)) {
            // One capital may be a word, as in "plan B". Two in a row lead to a name.
            return !(start >= 3 && isInitial(text, start - 3, start - 2)) && startsSentence(text, nextWord);
        }
        if (abbreviations.precedesNumber(word)) {
            return true;
        }
        return !mayBeAbbreviation(word) || startsSentence(text, nextWord);
    }

    private static boolean isInitial(String text, int start, int stop) {
        return stop == start + 1
                && text.charAt(stop) == '.'
                && Character.isUpperCase(text.charAt(start))
                && (start == 0 || !Character.isLetterOrDigit(text.charAt(start - 1)));
    }

    private boolean mayBeAbbreviation(String word) {
        if (word.length() == 1 && Character.isLetter(word.charAt(0))) {
            // An initial, or a part of "z. B."; a syllable or an ideograph is a word.
            return Character.isUpperCase(word.charAt(0)) || Character.isLowerCase(word.charAt(0));
        }
        return abbreviations.mayEnd(word)
                || (word.indexOf('.') > 0 && DOTTED.matcher(word).matches())
                || (abbreviations.hasDottedOrdinals() && ORDINAL.matcher(word).matches());
    }

    /** Whether the word is the last part of a listed abbreviation, as in "z. B." for "z.B.". */
    private boolean isSpacedAbbreviation(String text, int start, int stop) {
        if (start < 3 || text.charAt(start - 2) != '.' || !IcuSplitter.isSpace(text.charAt(start - 1))) {
            return false;
        }
        return abbreviations.leadsOn(
                text.substring(wordStart(text, start - 2), start - 1) + text.substring(start, stop));
    }

    private boolean startsSentence(String text, int start) {
        int end = start;
        while (end < text.length() && Character.isLetter(text.charAt(end))) {
            end++;
        }
        boolean initial = end == start + 1 && text.startsWith(".", end);
        return !initial && abbreviations.isSentenceOpener(text.substring(start, end));
    }

    /** Whether a word stands first in its sentence, or after a colon as the first label of a list. */
    private static boolean startsItem(String text, int firstWord, int start) {
        int before = start - 1;
        while (before > firstWord && IcuSplitter.isSpace(text.charAt(before))) {
            before--;
        }
        return start <= firstWord || (text.charAt(before) == ':' && text.startsWith("1.", start));
    }

    private static int wordStart(String text, int end) {
        int start = end;
        while (start > 0 && end - start < LONGEST_WORD && continuesWord(text, start - 1)) {
            start--;
        }
        return start;
    }

    private static boolean continuesWord(String text, int i) {
        char c = text.charAt(i);
        if (c == '.' || c == '\'' || c == '’') {
            // Inside "e.g" and "don't", but not the elision in "l'art. 5".
            boolean inside = i > 0 && Character.isLetterOrDigit(text.charAt(i - 1));
            return inside && (c == '.' || text.charAt(i + 1) == '.' || text.charAt(i + 2) == '.');
        }
        return Character.isLetterOrDigit(c) || c == '°' || Character.getType(c) == Character.NON_SPACING_MARK;
    }
}
