package dev.weft.formats.support.light;

import java.util.ArrayList;
import java.util.List;

/**
 * A line, or its end, without the white space around it.
 *
 * @param indent the column in which it starts
 */
public record Line(int start, String text, int indent) {
    private static final int TAB = 8;

    /** The lines of a range. */
    public static List<Line> split(String source, int from, int to) {
        List<Line> lines = new ArrayList<>();
        for (int at = from; at < to; ) {
            int end = at;
            while (end < to && source.charAt(end) != '\n' && source.charAt(end) != '\r') {
                end++;
            }
            lines.add(new Line(at, source.substring(at, end).stripTrailing(), 0).from(0));
            at = end + (source.startsWith("\r\n", end) ? 2 : 1);
        }
        return lines;
    }

    public int end() {
        return start + text.length();
    }

    public boolean isBlank() {
        return text.isEmpty();
    }

    /** What follows an index of the text, and the spaces there. */
    public Line from(int index) {
        int column = indent;
        int at = 0;
        while (at < text.length() && (at < index || text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
            column = text.charAt(at++) == '\t' ? (column / TAB + 1) * TAB : column + 1;
        }
        return new Line(start + at, text.substring(at), column);
    }

    /** What precedes an index of the text. */
    public Line upTo(int index) {
        return new Line(start, text.substring(0, index).stripTrailing(), indent);
    }

    public Line slice(int from, int to) {
        return upTo(to).from(from);
    }

    public Line withIndent(int column) {
        return new Line(start, text, column);
    }
}
