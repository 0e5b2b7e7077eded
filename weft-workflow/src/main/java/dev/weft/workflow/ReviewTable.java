package dev.weft.workflow;

import dev.weft.workflow.internal.NamedInput;
import dev.weft.workflow.internal.table.NewXliff;
import dev.weft.workflow.internal.table.Row;
import dev.weft.workflow.internal.table.RowImport;
import dev.weft.workflow.internal.table.Rows;
import dev.weft.workflow.internal.table.Sheet;
import dev.weft.xliff.Part;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.problem.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A review table or PO file that has come back. Its format is known by its content: XLSX, ODS, CSV or PO. Immutable.
 *
 * <pre>{@code
 * ReviewTable table = ReviewTable.read(Path.of("returned.ods"));
 * XliffDocument document = Xliff.read(xliffFor(table.targetLanguage().orElseThrow()));
 * List<Importer.Outcome> outcomes = Importer.create().merge(table, document);
 * }</pre>
 */
public final class ReviewTable {
    /**
     * One row. Its codes are spelled {@code <1>}, {@code </1>} and {@code <2/>}.
     *
     * @param number the row's number in its sheet, or its line in a PO file
     * @param file the {@code original} of its file, or else that file's id; empty if the row has no address of Weft's
     * @param isEdited whether it has a target or a state that it did not leave with, or does not remember those
     */
    public record Line(int number, String file, String unit, String source, String target, boolean isEdited) {
        static Line of(Row row) {
            int first = row.id().indexOf('|');
            int last = row.id().lastIndexOf('|');
            return new Line(
                    row.line(),
                    first < last ? row.id().substring(0, first) : "",
                    first < last ? row.id().substring(first + 1, last) : row.id(),
                    row.source(),
                    row.target(),
                    row.isRewritten() || row.isRestated());
        }
    }

    private final Sheet sheet;

    private ReviewTable(Sheet sheet) {
        this.sheet = sheet;
    }

    /**
     * Reads a table. One that is not in Unicode has the code page of the target language that it states.
     *
     * @throws InputException if the file is no table
     */
    public static ReviewTable read(Path file) throws IOException {
        return new ReviewTable(sheetOf(NamedInput.of(file), ""));
    }

    /** The same for a stream, which is read to its end and left open. */
    public static ReviewTable read(InputStream in) throws IOException {
        return new ReviewTable(sheetOf(NamedInput.of("table", in), ""));
    }

    /** Reads the table of a document. Of the code pages of its languages, the one is taken in which the sources fit. */
    public static ReviewTable read(Path file, XliffDocument document) throws IOException {
        return read(NamedInput.of(file), document);
    }

    /** The same for a stream, which is read to its end and left open. */
    public static ReviewTable read(InputStream in, XliffDocument document) throws IOException {
        return read(NamedInput.of("table", in), document);
    }

    private static ReviewTable read(NamedInput file, XliffDocument document) throws IOException {
        Sheet sheet = sheetOf(file, document.targetLanguage().orElse(""));
        if (sheet.charset().name().startsWith("UTF")) {
            return new ReviewTable(sheet);
        }
        Sheet other = Sheet.read(file, document.sourceLanguage());
        RowImport rows = new RowImport(document, null);
        return new ReviewTable(rows.fitting(other) > rows.fitting(sheet) ? other : sheet);
    }

    public Optional<String> sourceLanguage() {
        return Optional.of(sheet.sourceLanguage()).filter(tag -> !tag.isEmpty());
    }

    public Optional<String> targetLanguage() {
        return Optional.of(sheet.targetLanguage()).filter(tag -> !tag.isEmpty());
    }

    /** The rows below the header. */
    public List<Line> lines() {
        return sheet.rows().stream().map(Line::of).toList();
    }

    /** The same table with only some of its rows, such as those of one file. */
    public ReviewTable only(Predicate<Line> wanted) {
        List<Row> rows =
                sheet.rows().stream().filter(row -> wanted.test(Line.of(row))).toList();
        return new ReviewTable(new Sheet(rows, sheet.sourceLanguage(), sheet.targetLanguage(), sheet.charset()));
    }

    /** The edited rows, each with a segment of its source, target and state. */
    public List<Edit> edits() {
        return sheet.rows().stream()
                .filter(row -> Line.of(row).isEdited())
                .map(Edit::new)
                .toList();
    }

    /** A row that somebody has edited. */
    public static final class Edit {
        private final Row row;

        private Edit(Row row) {
            this.row = row;
        }

        public Line line() {
            return Line.of(row);
        }

        /** The row as a segment in no unit. Its codes are known only by their order in the source. */
        public Part segment() {
            return NewXliff.segmentOf(row);
        }

        /** Whether the target is another than the one that the row left with, and not only its state. */
        public boolean isRewritten() {
            return row.isRewritten();
        }

        /** Whether the row left with the target that a segment has now, fit or unfit alike. False if it does not remember. */
        public boolean leftWith(Part segment) {
            return Rows.leftWith(row, segment);
        }
    }

    Sheet sheet() {
        return sheet;
    }

    static Sheet sheetOf(NamedInput file, String language) throws IOException {
        Sheet sheet = Sheet.read(file, language);
        boolean isGuessed = language.isEmpty() && !sheet.charset().name().startsWith("UTF");
        return isGuessed ? Sheet.read(file, sheet.targetLanguage()) : sheet;
    }
}
