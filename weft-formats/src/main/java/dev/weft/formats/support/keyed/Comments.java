package dev.weft.formats.support.keyed;

import dev.weft.formats.support.Lines;
import java.util.stream.Stream;

/** Finds where the comments directly above an entry start. */
public final class Comments {
    private Comments() {}

    /** For comments that fill their lines and start with one of these signs. */
    public static int linesAbove(String text, int entry, int floor, String... signs) {
        int start = entry;
        while (EntryLines.startsLine(text, start) && Lines.start(text, start) > floor) {
            int line = Lines.start(text, start);
            int above = Lines.start(text, line - (text.startsWith("\r\n", line - 2) ? 2 : 1));
            String comment = text.substring(above, line).stripLeading();
            if (above < floor || Stream.of(signs).noneMatch(comment::startsWith)) {
                break;
            }
            start = line - comment.length();
        }
        return start;
    }

    /** For one comment between these delimiters, which starts its line. */
    public static int blockAbove(String text, int entry, int floor, String open, String close) {
        String gap = EntryLines.gapBefore(text, entry);
        int end = entry - gap.length();
        if (!text.startsWith(close, end - close.length())
                || Lines.normalize(gap).chars().filter(c -> c == '\n').count() > 1) {
            return entry;
        }
        int start = text.lastIndexOf(open, end - close.length() - open.length());
        return start >= floor && EntryLines.startsLine(text, start) ? start : entry;
    }

    /** For the comments of C and its heirs. */
    public static int ofC(String text, int entry, int floor) {
        return Math.min(linesAbove(text, entry, floor, "//"), blockAbove(text, entry, floor, "/*", "*/"));
    }
}
