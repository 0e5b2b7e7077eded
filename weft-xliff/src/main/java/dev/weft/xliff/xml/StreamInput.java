package dev.weft.xliff.xml;

import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Decodes a stream, and holds its characters only until the piece they belong to has been read. */
final class StreamInput extends Input {
    private static final int BLOCK = 1 << 15;

    private final InputStream in;
    private final ByteBuffer bytes = ByteBuffer.allocate(BLOCK);
    private final XmlEncoding encoding;
    private final CharsetDecoder decoder;
    private final boolean isUtf8;

    private final char[] window = new char[4 * BLOCK];

    /** The start of a piece that has outgrown the window, such as a skeleton. As strings, most text takes half the room. */
    private final List<String> spilled = new ArrayList<>();

    private int spilledLength;
    private int pieceStart;
    private int served;
    private int decoded;
    private long base;
    private SourceText piece = new SourceText(new Position(1, 1));

    StreamInput(InputStream in) throws IOException {
        this.in = in;
        bytes.limit(in.readNBytes(bytes.array(), 0, BLOCK));
        encoding = XmlEncoding.detect(Arrays.copyOf(bytes.array(), Math.min(bytes.limit(), 512)));
        decoder = encoding.charset().newDecoder();
        isUtf8 = encoding.charset().equals(StandardCharsets.UTF_8);
        bytes.position(encoding.bomLength());
    }

    XmlEncoding encoding() {
        return encoding;
    }

    @Override
    int skipLeadingSpace() throws IOException {
        while ((served < decoded || decodeMore()) && XmlChars.isSpace(window[served])) {
            served++;
        }
        return spilledLength + served;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (served == decoded && !decodeMore()) {
            return -1;
        }
        int count = Math.min(length, decoded - served);
        System.arraycopy(window, served, buffer, offset, count);
        served += count;
        return count;
    }

    @Override
    SourceText openPiece() {
        return piece;
    }

    @Override
    long base() {
        return base;
    }

    @Override
    void closePiece(long end) {
        int length = (int) (end - base);
        piece.fill(text(length));
        piece = new SourceText(piece.endPosition());
        base = end;
        if (length < spilledLength) {
            String rest = String.join("", spilled).substring(length);
            spilled.clear();
            spilled.add(rest);
            spilledLength = rest.length();
        } else {
            pieceStart += length - spilledLength;
            spilled.clear();
            spilledLength = 0;
        }
    }

    @Override
    long length() {
        return base + spilledLength + decoded - pieceStart;
    }

    @Override
    Position position(long offset) {
        SourceText upToOffset = new SourceText(piece.endPosition());
        upToOffset.fill(text((int) Math.max(0, Math.min(offset, length()) - base)));
        return upToOffset.endPosition();
    }

    /** That many characters from the start of the open piece. */
    private String text(int length) {
        String inWindow = new String(window, pieceStart, Math.max(0, length - spilledLength));
        if (spilled.isEmpty()) {
            return inWindow;
        }
        List<String> blocks = new ArrayList<>(spilled);
        blocks.add(inWindow);
        return String.join("", blocks).substring(0, length);
    }

    private boolean decodeMore() throws IOException {
        makeRoom();
        if (isUtf8 && decodeShortUtf8()) {
            return true;
        }
        CharBuffer chars = CharBuffer.wrap(window, decoded, BLOCK);
        CoderResult result = decoder.decode(bytes, chars, false);
        while (chars.position() == decoded) {
            if (result.isError()) {
                throw undecodable();
            }
            if (!readMore()) {
                if (bytes.hasRemaining()) {
                    throw undecodable();
                }
                return false;
            }
            result = decoder.decode(bytes, chars, false);
        }
        decoded = chars.position();
        return true;
    }

    /**
     * Decodes sequences of up to three bytes, and tells whether there were any. The JDK's decoder takes over at anything
     * else; on its own it is slow from a block's first accent on, and makes reading take a tenth longer.
     */
    private boolean decodeShortUtf8() throws IOException {
        if (bytes.remaining() < 2) {
            readMore();
        }
        byte[] from = bytes.array();
        char[] to = window;
        int end = bytes.limit() - 1;
        int at = bytes.position();
        int shift = decoded - at;
        while (true) {
            for (; at < end && from[at] >= 0; at++) {
                to[at + shift] = (char) from[at];
            }
            if (at >= end || from[at] < (byte) 0xC2 || from[at + 1] >= (byte) 0xC0) {
                break;
            }
            int c = ((from[at] & 0x1F) << 6) | (from[at + 1] & 0x3F);
            int length = 2;
            if (from[at] >= (byte) 0xE0) {
                c = from[at] < (byte) 0xF0 && at + 1 < end && from[at + 2] < (byte) 0xC0
                        ? (c << 6) | (from[at + 2] & 0x3F)
                        : 0;
                if (c < 0x800 || Character.isSurrogate((char) c)) {
                    break;
                }
                length = 3;
            }
            to[at + shift] = (char) c;
            at += length;
            shift -= length - 1;
        }
        boolean any = at > bytes.position();
        bytes.position(at);
        decoded = at + shift;
        return any;
    }

    private boolean readMore() throws IOException {
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        bytes.position(bytes.position() + Math.max(count, 0));
        bytes.flip();
        return count >= 0;
    }

    private void makeRoom() {
        if (window.length - decoded >= BLOCK) {
            return;
        }
        if (decoded - pieceStart > window.length / 2) {
            spilled.add(new String(window, pieceStart, served - pieceStart));
            spilledLength += served - pieceStart;
            pieceStart = served;
        }
        System.arraycopy(window, pieceStart, window, 0, decoded - pieceStart);
        served -= pieceStart;
        decoded -= pieceStart;
        pieceStart = 0;
    }

    private InputException undecodable() {
        String message = String.format(
                "the byte 0x%02X is not valid %s here; save the file as %2$s, or name its real encoding in the XML"
                        + " declaration",
                bytes.get(bytes.position()), encoding.charset().name());
        return new InputException(XmlReader.BAD_ENCODING, position(length()), message);
    }
}
