package dev.weft.formats.internal.zip;

import static java.util.Objects.requireNonNull;

import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;

/** A zip archive in memory. No name in it ever becomes a path on disk. */
public final class Zip {

    private final ZipFile file;
    private final List<ZipArchiveEntry> entries;
    private final Map<String, ZipArchiveEntry> byName = new LinkedHashMap<>();
    private final UnpackBudget budget;

    /**
     * Opens an archive.
     *
     * @throws InputException if it is none, or has too many entries
     */
    public Zip(byte[] bytes, UnpackBudget budget) {
        this.budget = budget;
        try {
            file = ZipFile.builder()
                    .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                    .get();
        } catch (IOException | IllegalArgumentException e) {
            throw failure(NotZip.describe(bytes), e);
        }
        entries = Collections.list(file.getEntries());
        budget.limits().checkEntries(entries.size());
        for (ZipArchiveEntry entry : entries) {
            if (!entry.isDirectory()) {
                byName.putIfAbsent(entry.getName(), entry);
            }
        }
    }

    public List<String> names() {
        return List.copyOf(byName.keySet());
    }

    public boolean has(String name) {
        return byName.containsKey(name);
    }

    /** Unpacks an entry that the archive {@link #has}. */
    public byte[] read(String name) {
        ZipArchiveEntry entry = requireNonNull(byName.get(name));
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw failure("the archive is protected by a password; save it without one", null);
        }
        budget.spend(entry.getSize(), entry.getCompressedSize(), name);
        try (InputStream in = file.getInputStream(entry)) {
            byte[] bytes = new byte[(int) entry.getSize()];
            if (in.readNBytes(bytes, 0, bytes.length) < bytes.length
                    || in.read() >= 0
                    || crc(bytes) != entry.getCrc()) {
                throw new ZipException("wrong size or checksum");
            }
            return bytes;
        } catch (IOException e) {
            throw failure("the archive's entry " + name + " is damaged: " + e.getMessage(), e);
        }
    }

    /** Starts new content for an entry that the archive {@link #has}, to be packed as its old one is. */
    public Packing packing(String name) {
        return new Packing(requireNonNull(byName.get(name)).getMethod() != ZipEntry.STORED);
    }

    /**
     * The archive with some entries changed. The others are copied as they are packed.
     *
     * @param newNames an empty name leaves the entry out
     */
    public byte[] rewrite(Map<String, Packing> contents, Map<String, String> newNames) {
        // Not the library's channel in memory, which copies all that it holds on every write.
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(archive)) {

            for (ZipArchiveEntry entry : entries) {
                String name = newNames.getOrDefault(entry.getName(), entry.getName());
                Packing content = contents.get(entry.getName());
                if (content == null && name.equals(entry.getName())) {
                    out.addRawArchiveEntry(entry, file.getRawInputStream(entry));
                } else if (!name.isEmpty()) {
                    String old = entry.getName();
                    write(out, name, entry, content == null ? packing(old).add(read(old)) : content);
                }
            }
            out.finish();
            return archive.toByteArray();
        } catch (IOException e) {
            throw failure("the archive cannot be written again: " + e.getMessage(), e);
        }
    }

    private static void write(ZipArchiveOutputStream out, String name, ZipArchiveEntry old, Packing content)
            throws IOException {
        ZipArchiveEntry entry = new ZipArchiveEntry(name);
        entry.setMethod(content.isDeflated() ? ZipEntry.DEFLATED : ZipEntry.STORED);
        entry.setTime(old.getTime());
        entry.setExternalAttributes(old.getExternalAttributes());
        byte[] stored = content.bytes();
        // Sizes that are known beforehand keep a Zip64 field, which some readers refuse, out of the header.
        entry.setSize(content.size());
        entry.setCompressedSize(stored.length);
        entry.setCrc(content.crc());
        out.addRawArchiveEntry(entry, new ByteArrayInputStream(stored));
    }

    private static long crc(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return crc.getValue();
    }

    private static InputException failure(String message, @Nullable Exception cause) {
        return new InputException(Problem.error("bad-archive", Position.NONE, message), cause);
    }
}
