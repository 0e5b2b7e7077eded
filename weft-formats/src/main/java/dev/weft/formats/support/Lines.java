package dev.weft.formats.support;

/** Finds lines by offset. LF, CR and CRLF each end one. */
public final class Lines {
    private Lines() {}

    /** The offset of the line break at or after an offset, or the text's length. */
    public static int end(String text, int offset) {
        int at = offset;
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
            at++;
        }
        return at;
    }

    /** The start of the line after the one that an offset is in, or the text's length. */
    public static int next(String text, int offset) {
        int end = end(text, offset);
        return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
    }

    /** The start of the line that an offset is in. */
    public static int start(String text, int offset) {
        int at = offset;
        while (at > 0 && text.charAt(at - 1) != '\n' && text.charAt(at - 1) != '\r') {
            at--;
        }
        return at;
    }

    /** The white space that ends at an offset, from its last line break on: what to put before a sibling. */
    public static String lead(String text, int offset) {
        int at = offset;
        while (at > 0 && (text.charAt(at - 1) == ' ' || text.charAt(at - 1) == '\t')) {
            at--;
        }
        boolean breaks = at > 0 && (text.charAt(at - 1) == '\n' || text.charAt(at - 1) == '\r');
        return text.substring(text.startsWith("\r\n", at - 2) ? at - 2 : breaks ? at - 1 : at, offset);
    }

    /** The text's first line ending, or LF. */
    public static String newline(String text) {
        int end = end(text, 0);
        return end == text.length() ? "\n" : text.substring(end, next(text, end));
    }

    /** The text with LF for every line ending. */
    public static String normalize(String text) {
        return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Whether the text reads the same in every encoding that extends ASCII. */
    public static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }
}
