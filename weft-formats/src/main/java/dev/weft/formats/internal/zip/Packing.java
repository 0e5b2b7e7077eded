package dev.weft.formats.internal.zip;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * The content of a file or an entry, packed as it comes, so that a long one is never held unpacked. Other cores deflate
 * it meanwhile. The blocks have a fixed size, so that the result does not depend on the machine.
 */
public final class Packing {
    /** The default level takes twice as long for a few percent. */
    private static final int LEVEL = 3;

    private static final int BLOCK = 1 << 20;
    private static final int WINDOW = 1 << 15;
    private static final int MOST_UNDER_WAY = Runtime.getRuntime().availableProcessors() + 1;

    private final boolean deflates;
    private final List<CompletableFuture<byte[]>> packed = new ArrayList<>();
    private final ByteArrayOutputStream open = new ByteArrayOutputStream();
    private final CRC32 crc = new CRC32();

    /** The end of the block before the open one, which that may refer to. */
    private byte[] window = new byte[0];

    private long size;

    Packing(boolean deflates) {
        this.deflates = deflates;
    }

    /** For content that is stored as it is. */
    public static Packing plain() {
        return new Packing(false);
    }

    /** Appends bytes, which the caller leaves alone from then on. */
    public Packing add(byte[] bytes) {
        crc.update(bytes);
        size += bytes.length;
        if (!deflates) {
            packed.add(CompletableFuture.completedFuture(bytes));
            return this;
        }
        int from = 0;
        while (from < bytes.length) {
            if (open.size() == BLOCK) {
                handOver();
            }
            int count = Math.min(bytes.length - from, BLOCK - open.size());
            open.write(bytes, from, count);
            from += count;
        }
        return this;
    }

    /** The content as it is stored: a raw deflate stream, or plain. */
    public byte[] bytes() {
        byte[] last = deflates ? deflate(window, open.toByteArray(), true) : new byte[0];
        ByteBuffer joined = ByteBuffer.allocate(Math.toIntExact(
                packed.stream().mapToLong(block -> block.join().length).sum() + last.length));
        packed.forEach(block -> joined.put(block.join()));
        return joined.put(last).array();
    }

    boolean isDeflated() {
        return deflates;
    }

    long size() {
        return size;
    }

    long crc() {
        return crc.getValue();
    }

    private void handOver() {
        if (packed.size() >= MOST_UNDER_WAY) {
            packed.get(packed.size() - MOST_UNDER_WAY).join();
        }
        byte[] before = window;
        byte[] block = open.toByteArray();
        packed.add(CompletableFuture.supplyAsync(() -> deflate(before, block, false)));
        window = Arrays.copyOfRange(block, BLOCK - WINDOW, BLOCK);
        open.reset();
    }

    /** All blocks but the last end in a flush, which leaves the stream open at a whole byte. */
    private static byte[] deflate(byte[] before, byte[] block, boolean isLast) {
        Deflater deflater = new Deflater(LEVEL, true);
        try {
            if (before.length > 0) {
                deflater.setDictionary(before);
            }
            deflater.setInput(block);
            if (isLast) {
                deflater.finish();
            }
            ByteArrayOutputStream deflated = new ByteArrayOutputStream(block.length / 4);
            byte[] buffer = new byte[WINDOW];
            int count;
            do {
                count = deflater.deflate(buffer, 0, buffer.length, isLast ? Deflater.NO_FLUSH : Deflater.SYNC_FLUSH);
                deflated.write(buffer, 0, count);
            } while (isLast ? !deflater.finished() : count == buffer.length);
            return deflated.toByteArray();
        } finally {
            deflater.end();
        }
    }
}
