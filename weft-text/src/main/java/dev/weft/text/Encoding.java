package dev.weft.text;

import dev.weft.text.internal.CharsetNames;
import dev.weft.text.internal.Codec;
import dev.weft.text.internal.Repertoire;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * How a text is stored as bytes. Nothing is ever substituted, in either direction.
 *
 * <p>The five bytes that windows-1252 leaves undefined stand for the control characters of the same number, as they do
 * in Windows and in browsers.
 *
 * @param charset the charset; plain UTF-16 and UTF-32 become their big-endian form
 * @param bom whether a byte order mark comes first, which only a UTF charset allows
 */
public record Encoding(Charset charset, boolean bom) {
    /** UTF-8 without a byte order mark. */
    public static final Encoding UTF_8 = new Encoding(StandardCharsets.UTF_8, false);

    public Encoding {
        charset = CharsetNames.withByteOrder(charset);
        if (bom && !CharsetNames.isUtf(charset)) {
            throw new IllegalArgumentException(charset + " has no byte order mark");
        }
    }

    /**
     * The bytes of a text, after the byte order mark if there is one.
     *
     * @throws IllegalArgumentException if the text has a character that this encoding cannot hold
     */
    public byte[] encode(String text) {
        byte[] bytes = Codec.encode(text, charset);
        if (!bom) {
            return bytes;
        }
        byte[] mark = Codec.byteOrderMark(charset);
        return ByteBuffer.allocate(mark.length + bytes.length)
                .put(mark)
                .put(bytes)
                .array();
    }

    /**
     * The text of some bytes, without the byte order mark that they may start with.
     *
     * @throws UndecodableException if the bytes do not fit the charset
     */
    public String decode(byte[] bytes) {
        return Codec.decode(bytes, charset);
    }

    /** Whether a character can be written, and reads back as itself. Half a surrogate pair never can. */
    public boolean canEncode(int codePoint) {
        if (!Character.isValidCodePoint(codePoint)
                || (codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE)) {
            return false;
        }
        return isUnicode() || Repertoire.of(charset).contains(codePoint);
    }

    /** Whether every character of a text can be written. */
    public boolean canEncode(CharSequence text) {
        if (isUnicode()) {
            return !Codec.hasLoneSurrogate(text.toString());
        }
        for (int i = 0; i < text.length(); ) {
            int codePoint = Character.codePointAt(text, i);
            if (!canEncode(codePoint)) {
                return false;
            }
            i += Character.charCount(codePoint);
        }
        return true;
    }

    /** Whether this is UTF-8, UTF-16 or UTF-32. */
    public boolean isUnicode() {
        return CharsetNames.isUtf(charset);
    }
}
