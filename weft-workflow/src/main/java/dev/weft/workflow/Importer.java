package dev.weft.workflow;

import dev.weft.workflow.internal.TargetLanguage;
import dev.weft.workflow.internal.Texts;
import dev.weft.workflow.internal.table.Row;
import dev.weft.workflow.internal.table.RowImport;
import dev.weft.workflow.internal.table.Sheet;
import dev.weft.xliff.LanguageTags;
import dev.weft.xliff.Part;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Takes the edits of a review table or a PO file back into the XLIFF that it was exported from. Immutable.
 *
 * <p>It is a three-way merge. A table remembers what each row held when it left, so an untouched row changes nothing, and
 * one that has changed both there and in the XLIFF is a conflict, in which the XLIFF keeps its text.
 *
 * <pre>{@code
 * XliffDocument document = Xliff.read(path);
 * Importer.Result result = Importer.create().tracking("Ada").apply(Path.of("review.xlsx"), document);
 * Xliff.write(document, path);
 * }</pre>
 */
public final class Importer {
    /**
     * What became of the rows.
     *
     * @param problems an error for each row that was refused or is a conflict, at that row's line
     */
    public record Result(int changed, int unchanged, List<Problem> problems) {
        /** The sum of some outcomes. */
        public static Result of(List<Outcome> outcomes) {
            return new Result(
                    count(outcomes, Fate.CHANGED),
                    count(outcomes, Fate.UNCHANGED),
                    outcomes.stream()
                            .flatMap(outcome -> outcome.problem().stream())
                            .toList());
        }

        private static int count(List<Outcome> outcomes, Fate fate) {
            return (int)
                    outcomes.stream().filter(outcome -> outcome.fate() == fate).count();
        }
    }

    /** What can become of a row. Only the first changes the document. */
    public enum Fate {
        CHANGED,
        /** Nobody has edited the row, its target is empty, or the segment says the same already. */
        UNCHANGED,
        /** The segment has changed too since the table left. */
        CONFLICT,
        /** The row was edited for a source that the segment no longer has. */
        SOURCE_CHANGED,
        /** The document has no such segment, or an earlier row has taken it. */
        UNKNOWN,
        /** Its codes are broken, its state is unknown, its unit is locked, or the like. */
        REFUSED
    }

    /**
     * What became of one row.
     *
     * @param segment the one that the row's address names
     * @param problem why an edit was not taken
     */
    public record Outcome(ReviewTable.Line line, Fate fate, Optional<Part> segment, Optional<Problem> problem) {
        /** Whether this is an untouched row with a translation, whose segment has none. */
        public boolean isLeftBehind() {
            return fate == Fate.UNCHANGED
                    && !line.target().isBlank()
                    && segment.filter(own -> !own.hasTranslation()).isPresent();
        }
    }

    private final @Nullable String author;
    private final boolean prefersTable;

    private Importer(@Nullable String author, boolean prefersTable) {
        this.author = author;
        this.prefersTable = prefersTable;
    }

    public static Importer create() {
        return new Importer(null, false);
    }

    /** Takes each row that differs from its segment, whether it is untouched or a conflict. */
    public Importer preferringTable() {
        return new Importer(author, true);
    }

    /** Records what each edit replaces, as a revision by that author. */
    public Importer tracking(String name) {
        if (name.isBlank()) {
            throw new IllegalArgumentException("An author needs a name");
        }
        return new Importer(name, prefersTable);
    }

    /** Changes the document. A row whose source has changed, or whose codes are broken, is refused. */
    public Result apply(Path table, XliffDocument into) throws IOException {
        return Result.of(merge(ReviewTable.read(table, into), into));
    }

    /**
     * Changes the document, and says what became of each row.
     *
     * @throws InputException if the table is for another language
     */
    public List<Outcome> merge(ReviewTable table, XliffDocument into) {
        Sheet sheet = table.sheet();
        if (!sheet.targetLanguage().isEmpty()
                && into.targetLanguage().isPresent()
                && into.files().stream()
                        .flatMap(file -> file.targetLanguage().stream())
                        .noneMatch(own -> Texts.sameLanguage(own, sheet.targetLanguage()))) {
            throw new InputException(
                    "language-differs",
                    Position.NONE,
                    "the table is in " + sheet.targetLanguage() + ", but the XLIFF is in "
                            + into.targetLanguage().get());
        }
        if (into.targetLanguage().isEmpty() && LanguageTags.isWellFormed(sheet.targetLanguage())) {
            into.setTargetLanguage(sheet.targetLanguage());
            into.files().forEach(file -> TargetLanguage.supply(file, sheet.targetLanguage()));
        }
        if (author != null && into.version().compareTo(XliffVersion.V1_2) < 0) {
            throw new InputException(
                    "edit-refused",
                    Position.NONE,
                    "XLIFF " + into.version() + " cannot hold revisions; convert the file to 1.2 first");
        }
        if (into.targetLanguage().isEmpty()
                && !into.version().isVersion1()
                && sheet.rows().stream().anyMatch(row -> !row.target().isEmpty())) {
            throw new InputException(
                    "missing-target-language",
                    Position.NONE,
                    "neither the table nor the XLIFF has a target language; give one");
        }
        List<Row> rows =
                prefersTable ? sheet.rows().stream().map(Row::withoutPast).toList() : sheet.rows();
        return new RowImport(into, author)
                .apply(rows, sheet.charset()).stream()
                        .map(verdict -> new Outcome(
                                ReviewTable.Line.of(verdict.row()),
                                verdict.fate(),
                                Optional.ofNullable(verdict.segment()),
                                Optional.ofNullable(verdict.problem())))
                        .toList();
    }
}
