package dev.weft.workflow.internal.table;

import dev.weft.workflow.internal.NamedInput;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Reads the sheets of a workbook, each as rows of cells. */
public final class Grids {
    /** How many rows a title and empty lines may take above a header. */
    public static final int LOWEST_HEADER = 100;

    static final int MOST_ROWS = 1_048_576;
    static final int MOST_COLUMNS = 100;

    private static final long LARGEST_PART = 1L << 30;
    private static final int MOST_PACKING = 200;
    private static final long ALWAYS_UNPACKED = 16L << 20;

    private final ZipFile zip;

    private Grids(ZipFile zip) {
        this.zip = zip;
    }

    /** Whether a file is a zip, or in the container that Excel uses for its old format and for passwords. */
    public static boolean isWorkbook(NamedInput file) throws IOException {
        try (InputStream in = file.open()) {
            return Set.of("504b0304", "d0cf11e0").contains(HexFormat.of().formatHex(in.readNBytes(4)));
        }
    }

    /** The sheets of an XLSX or ODS file. Only a zip's directory lists its entries reliably, and the JDK needs a file to read that. */
    public static List<List<List<String>>> ofWorkbook(NamedInput input) throws IOException {
        if (input.file().isPresent()) {
            return ofWorkbook(input.file().get());
        }
        Path copy = Files.createTempFile("weft-", ".zip");
        try {
            return ofWorkbook(Files.write(copy, input.bytes()));
        } finally {
            Files.delete(copy);
        }
    }

    private static List<List<List<String>>> ofWorkbook(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            Grids parts = new Grids(zip);
            return zip.getEntry("content.xml") == null ? XlsxReader.read(parts) : OdsReader.read(parts);
        } catch (ZipException e) {
            throw new InputException(
                    Problem.error(
                            "not-a-table",
                            Position.NONE,
                            "this is no XLSX or ODS workbook, or it has a password: " + e.getMessage()),
                    e);
        }
    }

    /** Gives the elements of that name in a part. */
    void each(String part, String name, Consumer<XmlElement> action) throws IOException {
        ZipEntry entry = zip.getEntry(part);
        if (entry == null || entry.isDirectory()) {
            return;
        }
        if (entry.getSize() < 0
                || entry.getSize()
                        > Math.min(LARGEST_PART, Math.max(ALWAYS_UNPACKED, entry.getCompressedSize() * MOST_PACKING))) {
            throw new InputException(
                    "limit", Position.NONE, "the workbook's " + part + " unpacks to more than a table can need");
        }
        try (InputStream in = zip.getInputStream(entry)) {
            XmlReader xml = XmlReader.of(new ByteArrayInputStream(in.readNBytes((int) entry.getSize())));
            for (XmlReader.Event event = xml.next(); event != XmlReader.Event.END_OF_DOCUMENT; event = xml.next()) {
                if (event == XmlReader.Event.START && xml.localName().equals(name)) {
                    action.accept(xml.element());
                }
            }
        }
    }
}
