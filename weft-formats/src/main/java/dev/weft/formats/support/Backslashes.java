package dev.weft.formats.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the escapes that C has handed down to other languages. */
public final class Backslashes {
    private static final String LETTERS = "nrtabfv";
    private static final String CONTROLS = "\n\r\t\007\b\f\013";

    private static final Pattern JAVASCRIPT =
            Pattern.compile("(?s)\\\\(?:u\\{(0*\\p{XDigit}{1,5})}|u(\\p{XDigit}{4})|x(\\p{XDigit}{2})|(\\R)|(.))");

    private Backslashes() {}

    /** The character that a letter stands for after a backslash; any other stands for itself. */
    public static char control(char letter) {
        int index = LETTERS.indexOf(letter);
        return index < 0 ? letter : CONTROLS.charAt(index);
    }

    /** The end of up to {@code most} digits of that radix. */
    public static int digitsEnd(String text, int start, int radix, int most) {
        int end = start;
        while (end < text.length()
                && end - start < most
                && text.charAt(end) < 0x80
                && Character.digit(text.charAt(end), radix) >= 0) {
            end++;
        }
        return end;
    }

    /** The offset of the quote that ends a string, from an offset inside it; or -1. */
    public static int closingQuote(String text, int from, char quote) {
        for (int at = from; at < text.length(); at += text.charAt(at) == '\\' ? 2 : 1) {
            if (text.charAt(at) == quote) {
                return at;
            }
        }
        return -1;
    }

    /** Decodes C's escapes. Numbers are bytes: of UTF-8 where they fit that, and otherwise of Latin-1. */
    public static String decodeC(String raw) {
        if (raw.indexOf('\\') < 0) {
            return raw;
        }
        StringBuilder out = new StringBuilder();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int at = 0; at < raw.length(); ) {
            boolean escaped = raw.charAt(at) == '\\' && at + 1 < raw.length();
            boolean hex = escaped && raw.charAt(at + 1) == 'x';
            int digits = at + (hex ? 2 : 1);
            int end = escaped ? digitsEnd(raw, digits, hex ? 16 : 8, hex ? 2 : 3) : digits;
            if (end > digits) {
                bytes.write(Integer.parseInt(raw, digits, end, hex ? 16 : 8));
                at = end;
            } else {
                flush(bytes, out);
                out.append(escaped ? control(raw.charAt(at + 1)) : raw.charAt(at));
                at += escaped ? 2 : 1;
            }
        }
        flush(bytes, out);
        return out.toString();
    }

    /** Decodes the inside of a string of JavaScript. */
    public static String decodeJavaScript(String raw) {
        return raw.indexOf('\\') < 0
                ? raw
                : JAVASCRIPT.matcher(raw).replaceAll(found -> {
                    String digits = Stream.of(found.group(1), found.group(2), found.group(3))
                            .filter(Objects::nonNull)
                            .findFirst()
                            .orElse("");
                    String other = requireNonNullElse(found.group(5), "");
                    return Matcher.quoteReplacement(
                            !digits.isEmpty()
                                    ? Character.toString(Integer.parseInt(digits, 16))
                                    : other.matches("[nrtbfv]")
                                            ? String.valueOf(control(other.charAt(0)))
                                            : other.equals("0") ? "\0" : other);
                });
    }

    /** Appends a character as it stands in a double-quoted string of C. */
    public static void appendC(StringBuilder out, char c) {
        int letter = "\n\r\t\"\\".indexOf(c);
        if (letter >= 0) {
            out.append('\\').append("nrt\"\\".charAt(letter));
        } else if (c < ' ' || c == 0x7F) {
            out.append(String.format("\\%03o", (int) c));
        } else {
            out.append(c);
        }
    }

    private static void flush(ByteArrayOutputStream bytes, StringBuilder out) {
        if (bytes.size() > 0) {
            String text = bytes.toString(UTF_8);
            out.append(text.indexOf('\uFFFD') < 0 ? text : bytes.toString(ISO_8859_1));
            bytes.reset();
        }
    }
}
