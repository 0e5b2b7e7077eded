package dev.weft.text.internal;

import dev.weft.text.UndecodableException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Converts between bytes and text, and fails where the JDK's shortcuts would substitute. */
public final class Codec {
    private static final String MARK = "\uFEFF";

    private Codec() {}

    /** The byte order mark of a UTF charset. */
    public static byte[] byteOrderMark(Charset charset) {
        return MARK.getBytes(charset);
    }

    /** Encodes a text, or throws {@link IllegalArgumentException} naming the first character that does not fit. */
    public static byte[] encode(String text, Charset charset) {
        byte[] bytes = tryEncode(text, charset);
        if (bytes != null) {
            return bytes;
        }
        int culprit = text.codePoints()
                .filter(c -> !Repertoire.of(charset).contains(c))
                .findFirst()
                .orElse(-1);
        String what = culprit < 0 ? "the text" : String.format(Locale.ROOT, "the character U+%04X", culprit);
        throw new IllegalArgumentException(what + " cannot be written in " + charset);
    }

    static byte @Nullable [] tryEncode(String text, Charset charset) {
        if (CharsetNames.isUtf(charset)) {
            return hasLoneSurrogate(text) ? null : text.getBytes(charset);
        }
        if (Windows1252.is(charset)) {
            return Windows1252.encode(text);
        }
        if (!charset.canEncode()) {
            return null;
        }
        // Reading back also catches the one-way mappings, such as Shift_JIS writing a yen sign as a backslash.
        byte[] bytes = text.getBytes(charset);
        return new String(bytes, charset).equals(text) ? bytes : null;
    }

    /** Decodes bytes, leaving out a byte order mark. */
    public static String decode(byte[] bytes, Charset charset) {
        if (Windows1252.is(charset)) {
            return Windows1252.decode(bytes);
        }
        // The JDK's UTF-32 decoders drop a mark themselves, and must not be shown a second one.
        int start = charset.name().startsWith("UTF-32") ? 0 : markLength(bytes, charset);
        String text = new String(bytes, start, bytes.length - start, charset);
        if (text.indexOf('\uFFFD') >= 0) {
            refuseMalformed(bytes, start, charset);
        }
        return text;
    }

    /** Decodes bytes that encoding would give back. Some charsets have two spellings for one character. */
    public static String decodeReversibly(byte[] bytes, Charset charset) {
        String text = decode(bytes, charset);
        if (charset.equals(StandardCharsets.UTF_8) || Windows1252.is(charset)) {
            return text;
        }
        if (!charset.canEncode()) {
            throw failureAfter("", charset + " can be read but not written");
        }
        int start = markLength(bytes, charset);
        byte[] again = text.getBytes(charset);
        int same = Arrays.mismatch(bytes, start, bytes.length, again, 0, again.length);
        if (same >= 0) {
            CharBuffer before = CharBuffer.allocate(text.length());
            charset.newDecoder().decode(ByteBuffer.wrap(bytes, start, same), before, false);
            throw failureAfter(before.flip(), "a character would not be written back as the same bytes in " + charset);
        }
        return text;
    }

    static boolean startsWith(byte[] bytes, byte[] prefix) {
        return bytes.length >= prefix.length && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
    }

    /** A failure at the position that follows the given text. */
    static UndecodableException failureAfter(CharSequence before, String message) {
        int line = 1;
        int lineStart = 0;
        for (int i = 0; i < before.length(); i++) {
            char c = before.charAt(i);
            if (c == '\n' || (c == '\r' && (i + 1 == before.length() || before.charAt(i + 1) != '\n'))) {
                line++;
                lineStart = i + 1;
            }
        }
        return new UndecodableException(message, line, before.length() - lineStart + 1);
    }

    private static int markLength(byte[] bytes, Charset charset) {
        if (!CharsetNames.isUtf(charset)) {
            return 0;
        }
        byte[] mark = byteOrderMark(charset);
        return startsWith(bytes, mark) ? mark.length : 0;
    }

    private static void refuseMalformed(byte[] bytes, int start, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes, start, bytes.length - start);
        CharBuffer out = CharBuffer.allocate((int) Math.ceil(bytes.length * (double) decoder.maxCharsPerByte()));
        CoderResult result = decoder.decode(in, out, true);
        if (result.isError()) {
            String hex = HexFormat.ofDelimiter(" ")
                    .withPrefix("0x")
                    .withUpperCase()
                    .formatHex(bytes, in.position(), in.position() + result.length());
            String subject = result.length() == 1 ? "the byte " + hex + " is" : "the bytes " + hex + " are";
            throw failureAfter(out.flip(), subject + " not valid in " + charset);
        }
    }

    public static boolean hasLoneSurrogate(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i))) {
                if (Character.isBmpCodePoint(text.codePointAt(i))) {
                    return true;
                }
                i++;
            }
        }
        return false;
    }
}
