package dev.weft.text.internal;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Takes the breaks that Unicode's rules propose, and drops those that a reader would not make. */
final class IcuSplitter {
    private final BreakIterator prototype;
    private final FullStops fullStops;

    IcuSplitter(String language) {
        prototype = BreakIterator.getSentenceInstance(ULocale.forLanguageTag(language));
        fullStops = new FullStops(Abbreviations.of(language));
    }

    int[] breaks(String text) {
        BreakIterator iterator = prototype.clone();
        iterator.setText(asOneLine(text));
        int lastWord = ProseSplitter.lastWordCharacter(text);
        BitSet quoted = Quotations.reported(text);
        BitSet opening = openingQuotes(text);
        IntStream.Builder breaks = IntStream.builder();
        int firstWord = nextWord(text, 0);
        for (int proposed = iterator.next(); proposed != BreakIterator.DONE; proposed = iterator.next()) {
            int at = beforeOpening(text, afterSpacedQuote(text, proposed), opening);
            if (at > firstWord && at <= lastWord && !quoted.get(at) && endsSentence(text, firstWord, at)) {
                breaks.add(at);
                firstWord = nextWord(text, at);
            }
        }
        return breaks.build().toArray();
    }

    private boolean endsSentence(String text, int firstWord, int at) {
        int end = at;
        while (isSpace(text.charAt(end - 1))) {
            end--;
        }
        char last = text.charAt(end - 1);
        int next = text.codePointAt(at);
        if (next == 'を') {
            // This particle follows a noun, which may end in a full stop or a question mark.
            return false;
        }
        if (end == at) {
            // East Asian text needs no space. Elsewhere this is the inside of a URL, a file name or code.
            return isEastAsian(last) || isEastAsian(next) || (end > 1 && isEastAsian(text.charAt(end - 2)));
        }
        if (last < 0x80 || Character.getType(last) != Character.OTHER_PUNCTUATION) {
            // As in: "Why?" she asked. Georgian is lower case throughout.
            if (Character.isLowerCase(next) && Character.toTitleCase(next) != next) {
                return false;
            }
        }
        return last != '.' || fullStops.endsSentence(text, firstWord, end - 1, nextWord(text, at));
    }

    /** French sets a space before a closing guillemet, which Unicode's rules give to the next sentence. */
    private static int afterSpacedQuote(String text, int at) {
        if (at == text.length() || text.charAt(at) != '»') {
            return at;
        }
        int end = at + 1;
        while (end < text.length() && isSpace(text.charAt(end))) {
            end++;
        }
        boolean opens = end == at + 1 && end < text.length() && ProseSplitter.isWordCharacter(text.charAt(end));
        return opens ? at : end;
    }

    /** Unicode's rules give a sentence all the brackets and quotes that touch its end, also those that open the next. */
    private static int beforeOpening(String text, int at, BitSet openingQuotes) {
        int start = at;
        while (start > 0 && isSpace(text.charAt(start - 1))) {
            start--;
        }
        int end = start;
        while (start > 0 && isBracketOrQuote(text.charAt(start - 1))) {
            start--;
        }
        boolean isWide = start > 0 && isEastAsian(text.charAt(start - 1));
        for (int i = start; i < end && start > 0 && (isWide || end == at); i++) {
            char c = text.charAt(i);
            if (Character.getType(c) == Character.START_PUNCTUATION
                    || (isWide && (c == '“' || c == '‘' || openingQuotes.get(i)))) {
                return i;
            }
        }
        return at;
    }

    private static boolean isBracketOrQuote(char c) {
        int type = Character.getType(c);
        return c == '"'
                || type == Character.START_PUNCTUATION
                || type == Character.END_PUNCTUATION
                || type == Character.INITIAL_QUOTE_PUNCTUATION
                || type == Character.FINAL_QUOTE_PUNCTUATION;
    }

    /** Straight quotes open and close by turns. */
    private static BitSet openingQuotes(String text) {
        BitSet opening = new BitSet(0);
        boolean opens = true;
        for (int at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1), opens = !opens) {
            opening.set(at, opens);
        }
        return opening;
    }

    private static int nextWord(String text, int from) {
        int i = from;
        while (i < text.length() && !ProseSplitter.isWordCharacter(text.codePointAt(i))) {
            i++;
        }
        return i;
    }

    /** The same offsets, with line breaks as spaces and objects as capital letters. */
    private static String asOneLine(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            switch (chars[i]) {
                case '\n', '\r', '\u0085', '\u2028', '\u2029' -> chars[i] = ' ';
                case ProseSplitter.OBJECT -> chars[i] = 'X';
                default -> {}
            }
        }
        return new String(chars);
    }

    private static boolean isEastAsian(int c) {
        return (c >= 0x3001 && c <= 0x9FFF) || (c >= 0xFF01 && c <= 0xFF9F);
    }

    static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u0085';
    }
}
