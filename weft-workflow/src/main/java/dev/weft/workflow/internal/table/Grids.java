package dev.weft.workflow.internal.table;

import dev.weft.formats.shared.ZipEntries;
import dev.weft.workflow.internal.NamedInput;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Reads the sheets of a workbook, each as rows of cells. */
public final class Grids {
    /** How many rows a title and empty lines may take above a header. */
    public static final int LOWEST_HEADER = 100;

    static final int MOST_ROWS = 1_048_576;
    static final int MOST_COLUMNS = 100;

    private final ZipEntries zip;

    private Grids(ZipEntries zip) {
        this.zip = zip;
    }

    /** Whether a file is a zip, or in the container that Excel uses for its old format and for passwords. */
    public static boolean isWorkbook(NamedInput file) throws IOException {
        try (InputStream in = file.open()) {
            return Set.of("504b0304", "d0cf11e0").contains(HexFormat.of().formatHex(in.readNBytes(4)));
        }
    }

    /** The sheets of an XLSX or ODS file. */
    public static List<List<List<String>>> ofWorkbook(NamedInput input) throws IOException {
        ZipEntries zip;
        try {
            zip = ZipEntries.of(input.bytes());
        } catch (InputException e) {
            throw new InputException(
                    Problem.error(
                            "not-a-table", Position.NONE, "this is no XLSX or ODS workbook, or it has a password"),
                    e);
        }
        return zip.names().contains("content.xml") ? OdsReader.read(new Grids(zip)) : XlsxReader.read(new Grids(zip));
    }

    /** Gives the elements of that name in a part. */
    void each(String part, String name, Consumer<XmlElement> action) throws IOException {
        byte[] content = zip.read(part).orElse(null);
        if (content == null) {
            return;
        }
        XmlReader xml = XmlReader.of(new ByteArrayInputStream(content));
        for (XmlReader.Event event = xml.next(); event != XmlReader.Event.END_OF_DOCUMENT; event = xml.next()) {
            if (event == XmlReader.Event.START && xml.localName().equals(name)) {
                action.accept(xml.element());
            }
        }
    }
}
