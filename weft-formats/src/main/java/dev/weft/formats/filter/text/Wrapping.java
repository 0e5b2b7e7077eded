package dev.weft.formats.filter.text;

import dev.weft.formats.support.Lines;
import java.util.regex.Pattern;

/**
 * Tells the line breaks that a margin has made from those that the author meant.
 *
 * <p>A long line that goes on in lower case was wrapped. Such lines also show where the file's margin is, which decides
 * the breaks before a name, a number or a German noun: the line was wrapped if that word would not have fitted.
 */
final class Wrapping {
    /** A shorter line, with its indentation, was ended by its author. */
    private static final int SHORTEST_WRAPPED = 45;

    /** People who wrap by hand keep to their margin only roughly. */
    private static final int SLACK = 6;

    private static final int TAB_WIDTH = 8;
    private static final Pattern SENTENCE_END = Pattern.compile("[.!?:][\"'\\p{Pf})\\]]?$");
    private static final Pattern ITEM_OR_RULE =
            Pattern.compile("(?:[-*+•]|\\(?(?:\\d{1,3}|[a-zA-Z])[.)])\\s|[-=*_~#]{3}");
    private static final Pattern COLUMNS = Pattern.compile("[^\\s.!?:](?:\\t| {3})");

    private final String text;

    /** The width of the longest line that was clearly wrapped, or 0 if there is none. */
    private final int margin;

    Wrapping(String text) {
        this.text = text;
        int longest = 0;
        for (int start = 0; start < text.length(); start = Lines.next(text, start)) {
            String line = lineAt(start);
            String next = lineAt(Lines.next(text, start)).strip();
            if (width(line) >= SHORTEST_WRAPPED && breaksSentence(line, next) && startsInLowerCase(next)) {
                longest = Math.max(longest, width(line));
            }
        }
        margin = longest;
    }

    /**
     * Whether the sentence of the line at an offset goes on in the next line.
     *
     * @param isContinued whether the line itself goes on from the one before
     */
    boolean goesOn(int start, boolean isContinued) {
        String line = lineAt(start);
        String indented = lineAt(Lines.next(text, start));
        String next = indented.strip();
        if (!breaksSentence(line, next)) {
            return false;
        }
        int width = width(line);
        if (startsInLowerCase(next)) {
            return isContinued || width >= SHORTEST_WRAPPED;
        }
        // An item's further lines hang below its text.
        if (width >= SHORTEST_WRAPPED
                && ITEM_OR_RULE.matcher(line.strip()).lookingAt()
                && indentation(indented) > indentation(line)) {
            return true;
        }
        int word = next.split("\\s", 2)[0].length();
        return margin > 0
                && width >= SHORTEST_WRAPPED
                && width <= margin + SLACK
                && width + 1 + word > margin - SLACK
                && !COLUMNS.matcher(line).find();
    }

    private static boolean breaksSentence(String line, String next) {
        return !line.isBlank()
                && !next.isEmpty()
                && !SENTENCE_END.matcher(line).find()
                && !ITEM_OR_RULE.matcher(next).lookingAt()
                && line.codePoints().anyMatch(Character::isLetter);
    }

    private static boolean startsInLowerCase(String line) {
        return Character.isLowerCase(line.codePointAt(0));
    }

    private String lineAt(int start) {
        return text.substring(start, Lines.end(text, start)).stripTrailing();
    }

    private static int width(String line) {
        int width = 0;
        for (int i = 0; i < line.length(); i++) {
            width += line.charAt(i) == '\t' ? TAB_WIDTH - width % TAB_WIDTH : 1;
        }
        return width;
    }

    private static int indentation(String line) {
        return width(line.substring(0, line.length() - line.stripLeading().length()));
    }
}
