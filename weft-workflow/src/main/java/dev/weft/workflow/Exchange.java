package dev.weft.workflow;

import dev.weft.workflow.internal.NamedInput;
import dev.weft.workflow.internal.memory.TmxWriter;
import dev.weft.workflow.internal.table.CsvTable;
import dev.weft.workflow.internal.table.HeldWork;
import dev.weft.workflow.internal.table.NewXliff;
import dev.weft.workflow.internal.table.PoTable;
import dev.weft.workflow.internal.table.RowWriter;
import dev.weft.workflow.internal.table.Rows;
import dev.weft.workflow.internal.table.XlsxWriter;
import dev.weft.xliff.State;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffEvent;
import dev.weft.xliff.XliffReader;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.io.AtomicFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The formats in which translations leave XLIFF for a while: a memory, or a table for a reviewer who has no translation
 * tool. An {@link Importer} takes the edits of a table back.
 *
 * <pre>{@code
 * Exchange.XLSX.export(Path.of("de.xlf"), Path.of("review.xlsx"));
 * }</pre>
 */
public enum Exchange {
    /** TMX 1.4b. It has only segments with a translation. */
    TMX,
    /** gettext, with each segment's address as its context. */
    PO,
    CSV,
    /** A workbook in which only targets and states can be edited. */
    XLSX;

    /** The format that a file's name shows. */
    public static Optional<Exchange> of(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return Stream.of(values()).filter(format -> name.endsWith("." + format)).findFirst();
    }

    /** The same for a file that is to be read, where an ODS workbook counts as {@link #XLSX}. */
    public static Optional<Exchange> ofInput(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".ods") ? Optional.of(XLSX) : of(file);
    }

    /**
     * Whether replacing a memory or a table with another file would lose work: any translation of a memory, or a row
     * that somebody has edited.
     */
    public static boolean wouldLoseWork(Path file, Path replacement) throws IOException {
        return ofInput(file).isPresent() && Files.isRegularFile(file) && HeldWork.isLost(file, replacement);
    }

    /** Writes the segments of a file, and gives their number. */
    public int export(Path xliff, Path to) throws IOException {
        int[] count = {0};
        try (XliffReader reader = XliffReader.open(xliff)) {
            AtomicFile.write(to, out -> count[0] = export(reader, out, null));
        }
        return count[0];
    }

    /**
     * Writes the segments of a stream, and gives their number. The output is left open.
     *
     * @param minState only segments in at least this state; null for all, and in TMX for all but stale and fuzzy ones
     */
    public int export(XliffReader reader, OutputStream out, @Nullable State minState) throws IOException {
        return export(reader.document(), reader::forEach, out, minState);
    }

    /**
     * Writes only the segments whose targets are fuzzy or stale, such as the doubtful pairs of an alignment.
     *
     * @throws IllegalArgumentException for TMX, which is no table
     */
    public int exportFuzzy(XliffReader reader, OutputStream out) throws IOException {
        if (this == TMX) {
            throw new IllegalArgumentException("Fuzzy segments go to PO or a table, not to a memory");
        }
        try {
            return Rows.export(
                    reader::forEach,
                    segment -> segment.isStale() && segment.hasTranslation(),
                    writer(reader.document(), out));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private RowWriter writer(XliffDocument document, OutputStream out) throws IOException {
        return this == PO
                ? PoTable.writer(out, document)
                : this == CSV ? CsvTable.writer(out) : new XlsxWriter(out, document);
    }

    /** The same for a document in memory. */
    public int export(XliffDocument document, OutputStream out, @Nullable State minState) throws IOException {
        return export(document, document::walk, out, minState);
    }

    /** Writes the translations of several documents, in any languages, as one TMX file, and gives their number. */
    public static int exportMemory(List<XliffDocument> documents, OutputStream out, @Nullable State minState)
            throws IOException {
        return TmxWriter.write(documents, out, minState, Map.of());
    }

    private int export(
            XliffDocument document, Consumer<Consumer<XliffEvent>> events, OutputStream out, @Nullable State minState)
            throws IOException {
        try {
            if (this == TMX) {
                return TmxWriter.write(document.sourceLanguage(), events, out, minState);
            }

            return Rows.export(
                    events, segment -> minState == null || segment.state().isAtLeast(minState), writer(document, out));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /**
     * Makes XLIFF of a file in this format. It has no skeleton, and the codes of a table have lost their data.
     *
     * @param sourceLanguage empty for the one that the file states
     * @param targetLanguage empty for the one that the file states, or has first
     */
    public XliffDocument toXliff(Path file, XliffVersion version, String sourceLanguage, String targetLanguage)
            throws IOException {
        return toXliff(NamedInput.of(file), version, sourceLanguage, targetLanguage);
    }

    /** The same for a stream, which is read to its end and left open. */
    public XliffDocument toXliff(InputStream in, XliffVersion version, String sourceLanguage, String targetLanguage)
            throws IOException {
        return toXliff(NamedInput.of("input." + this, in), version, sourceLanguage, targetLanguage);
    }

    private XliffDocument toXliff(NamedInput file, XliffVersion version, String sourceLanguage, String targetLanguage)
            throws IOException {
        return this == TMX
                ? NewXliff.ofTmx(file, version, sourceLanguage, targetLanguage)
                : NewXliff.ofRows(ReviewTable.sheetOf(file, targetLanguage), version, sourceLanguage, targetLanguage);
    }

    /** The extension of the format's files. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
