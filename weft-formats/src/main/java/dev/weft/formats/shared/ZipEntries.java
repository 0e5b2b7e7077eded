package dev.weft.formats.shared;

import dev.weft.formats.Limits;
import dev.weft.formats.internal.Folders;
import dev.weft.formats.internal.zip.UnpackBudget;
import dev.weft.formats.internal.zip.Zip;
import dev.weft.xliff.problem.InputException;
import java.util.List;
import java.util.Optional;

/**
 * The files in a zip, read in memory within the {@linkplain Limits#standard() limits} on archives. Not thread-safe.
 *
 * <pre>{@code
 * ZipEntries archive = ZipEntries.of(Files.readAllBytes(Path.of("site.zip")));
 * archive.names().forEach(name -> extractor.extract(name, archive.read(name).orElseThrow()));
 * }</pre>
 */
public final class ZipEntries {
    private final Zip zip;

    private ZipEntries(Zip zip) {
        this.zip = zip;
    }

    /**
     * Opens a zip.
     *
     * @throws InputException if it is none, or has too many entries
     */
    public static ZipEntries of(byte[] content) {
        return new ZipEntries(new Zip(content, new UnpackBudget(Limits.standard())));
    }

    /** Whether a name, taken as a path, stays below the folder that it starts from, on any system. */
    public static boolean leadsDown(String name) {
        return Folders.leadsDown(name);
    }

    /** The names of the files, as the archive spells them. Not every one {@linkplain #leadsDown leads down}. */
    public List<String> names() {
        return zip.names();
    }

    /**
     * Unpacks a file; empty if there is none of that name.
     *
     * @throws InputException if it is damaged, has a password, or is too large
     */
    public Optional<byte[]> read(String name) {
        return zip.has(name) ? Optional.of(zip.read(name)) : Optional.empty();
    }
}
