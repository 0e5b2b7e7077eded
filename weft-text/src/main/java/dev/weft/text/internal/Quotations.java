package dev.weft.text.internal;

import java.util.BitSet;
import java.util.regex.Pattern;

/** Finds quotations that their sentence goes on after, as in: "Stop. Now," she said. Other languages turn that around. */
final class Quotations {
    private static final String OPENERS = "\"“„«»‘「『'";
    private static final String[] CLOSERS = {"\"", "”", "“”", "»", "«", "’", "」", "』", "'"};
    private static final String LINKS = ",،，、—–-";

    /** A longer one has lost its end, or is too much for one segment. */
    private static final int LONGEST = 500;

    /** How a reporting clause starts where no lower case shows it: in Japanese, Korean, Chinese, and with a name. */
    private static final Pattern REPORTING = Pattern.compile(
            "と(?!ころ|ても|にかく)|って|な(?:ど|んて)|[をがのは]"
                    + "|이?라[고며는]|하[고며]"
                    + "|[^。！？：“「]{0,12}[说說道问問答喊叫][。，]"
                    + "|(?:\\p{Lu}[\\p{L}.]* ){1,3}(?:said|says|asked|asks|replied|answered|cried|shouted|whispered|added)[.,]");

    private Quotations() {}

    /** The offsets at which no sentence starts: those in such a quotation, up to the clause that follows it. */
    static BitSet reported(String text) {
        BitSet inside = new BitSet();
        for (int at = 0; at < text.length(); at++) {
            int kind = OPENERS.indexOf(text.charAt(at));
            int close = kind >= 0 && opens(text, at) ? close(text, at, CLOSERS[kind]) : -1;
            if (close < 0) {
                continue;
            }
            int next = close + 1;
            while (next < text.length()
                    && (IcuSplitter.isSpace(text.charAt(next)) || LINKS.indexOf(text.charAt(next)) >= 0)) {
                next++;
            }
            if (next < text.length() && goesOn(text, close, next)) {
                inside.set(at + 1, next + 1);
            }
            at = close;
        }
        return inside;
    }

    private static boolean opens(String text, int at) {
        char before = at == 0 ? ' ' : text.charAt(at - 1);
        return before > 0x2E7F || "「『„".indexOf(text.charAt(at)) >= 0 || IcuSplitter.isSpace(before) || before == '(';
    }

    private static int close(String text, int open, String closers) {
        for (int at = open + 1; at < Math.min(text.length(), open + LONGEST); at++) {
            char c = text.charAt(at);
            boolean apostrophe = (c == '’' || c == '\'') && Character.isLetter(text.charAt(at - 1));
            if (closers.indexOf(c) >= 0 && !apostrophe) {
                return at;
            }
        }
        return -1;
    }

    private static boolean goesOn(String text, int close, int next) {
        int first = text.codePointAt(next);
        // Georgian is lower case throughout.
        return (Character.isLowerCase(first) && Character.toTitleCase(first) != first)
                || ",،".indexOf(text.charAt(close - 1)) >= 0
                || ",،，、".indexOf(text.charAt(close + 1)) >= 0
                || REPORTING.matcher(text).region(next, text.length()).lookingAt();
    }
}
