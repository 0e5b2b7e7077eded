package dev.weft.formats.internal.skeleton;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.weft.formats.ExtractedXliff;
import dev.weft.formats.Limits;
import dev.weft.formats.spi.Syntax;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** The stored form of a skeleton, as {@code docs/skeleton.md} describes it. */
public final class SkeletonFile {

    private static final byte[] MAGIC = "WEFTSK".getBytes(US_ASCII);
    private static final int VERSION = 2;
    private static final int CHECKSUM_OFFSET = MAGIC.length + Short.BYTES;
    private static final int BODY_OFFSET = CHECKSUM_OFFSET + Integer.BYTES;
    private static final int LINE_LENGTH = 120;
    private static final int WORTH_A_THREAD = 1 << 18;
    private static final int BUFFER = 1 << 14;

    private SkeletonFile() {}

    /** Starts to pack a skeleton's original: a long one on another core, while its text is being extracted. */
    public static Supplier<byte[]> packing(Bytes original) {
        if (original.isZip()) {
            return original::array;
        }
        Supplier<byte[]> packing = () -> pack(List.of(original.array()));
        return original.array().length < WORTH_A_THREAD ? packing : CompletableFuture.supplyAsync(packing)::join;
    }

    /** Stores a skeleton, given the {@link #packing} of its original. Each syntax that it names is given to {@code check}. */
    public static byte[] write(SkeletonData skeleton, Supplier<byte[]> packing, Consumer<String> check) {
        byte[] original = skeleton.original().array();
        TableWriter writer = new TableWriter();
        List<byte[]> table = writer.write(skeleton);
        writer.syntaxes().forEach(check);
        byte[] packedTable = pack(table);
        byte[] packedOriginal = packing.get();
        ByteBuffer out =
                ByteBuffer.allocate(BODY_OFFSET + 4 * Integer.BYTES + packedOriginal.length + packedTable.length);
        out.put(MAGIC).putShort((short) VERSION).putInt(0);
        out.putInt(original.length).putInt(packedOriginal.length).put(packedOriginal);
        out.putInt(sizeOf(table)).putInt(packedTable.length).put(packedTable);
        return out.putInt(CHECKSUM_OFFSET, checksumOfBody(out.array())).array();
    }

    /**
     * Reads a skeleton of Weft's.
     *
     * @throws InputException if it is damaged, from a later version, or past the limit
     */
    public static SkeletonData read(byte[] stored, Function<String, Syntax> syntaxes, Limits limits) {
        TableInput.require(isOurs(stored) && stored.length >= BODY_OFFSET);
        ByteBuffer in = ByteBuffer.wrap(stored).position(MAGIC.length);
        int version = in.getShort();
        TableInput.require(in.getInt() == checksumOfBody(stored) && version > 0);
        if (version > VERSION) {
            throw new InputException(
                    "newer-skeleton",
                    Position.NONE,
                    "the skeleton has format " + version + ", which needs a later version of Weft");
        }
        Bytes original = new Bytes(block(stored, in, limits));
        return new TableReader(block(stored, in, limits), version, syntaxes).read(original);
    }

    public static boolean isOurs(byte[] stored) {
        return stored.length >= MAGIC.length && Arrays.equals(stored, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
    }

    /** Whether embedded text starts as a skeleton of Weft's does. */
    public static boolean isOurs(String embedded) {
        return embedded.stripLeading().startsWith(Base64.getEncoder().encodeToString(MAGIC));
    }

    /** The value of {@link ExtractedXliff#SKELETON} for a skeleton that has been written or read. */
    public static String checksum(byte[] stored) {
        return HexFormat.of().formatHex(stored, CHECKSUM_OFFSET, BODY_OFFSET);
    }

    public static String toText(byte[] stored) {
        return Base64.getMimeEncoder(LINE_LENGTH, new byte[] {'\n'}).encodeToString(stored);
    }

    public static byte[] fromText(String embedded) {
        try {
            return Base64.getMimeDecoder().decode(embedded);
        } catch (IllegalArgumentException e) {
            throw new InputException(damaged().problem(), e);
        }
    }

    public static InputException damaged() {
        return new InputException(
                "damaged-skeleton", Position.NONE, "the skeleton is damaged; give the XLIFF as it went out ");
    }

    private static int checksumOfBody(byte[] stored) {
        CRC32 crc = new CRC32();
        crc.update(stored, BODY_OFFSET, stored.length - BODY_OFFSET);
        return (int) crc.getValue();
    }

    /** Deflates bytes, unless that does not make them shorter. */
    private static byte[] pack(List<byte[]> plain) {
        int size = sizeOf(plain);
        ByteArrayOutputStream packed = new ByteArrayOutputStream(size / 4);
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(packed, deflater, BUFFER)) {
            for (byte[] block : plain) {
                out.write(block);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        if (packed.size() >= size) {
            packed.reset();
            plain.forEach(packed::writeBytes);
        }
        return packed.toByteArray();
    }

    private static int sizeOf(List<byte[]> blocks) {
        return Math.toIntExact(blocks.stream().mapToLong(block -> block.length).sum());
    }

    private static byte[] block(byte[] stored, ByteBuffer in, Limits limits) {
        TableInput.require(in.remaining() >= 2 * Integer.BYTES);
        int size = in.getInt();
        int storedSize = in.getInt();
        TableInput.require(storedSize >= 0 && storedSize <= in.remaining() && size >= storedSize);
        int start = in.position();
        in.position(start + storedSize);
        if (size == storedSize) {
            return Arrays.copyOfRange(stored, start, start + size);
        }
        limits.checkUnpacked(size, storedSize, "the skeleton");
        try (InputStream packed = new InflaterInputStream(new ByteArrayInputStream(stored, start, storedSize))) {
            byte[] plain = new byte[size];
            TableInput.require(packed.readNBytes(plain, 0, size) == size);
            return plain;
        } catch (IOException e) {
            throw new InputException(damaged().problem(), e);
        }
    }
}
