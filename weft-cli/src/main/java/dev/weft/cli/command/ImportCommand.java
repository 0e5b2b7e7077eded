package dev.weft.cli.command;

import dev.weft.cli.shell.Batch;
import dev.weft.cli.shell.Console;
import dev.weft.cli.shell.FileKinds;
import dev.weft.cli.shell.Job;
import dev.weft.cli.shell.OutputOptions;
import dev.weft.cli.shell.UsageException;
import dev.weft.cli.shell.WeftCommand;
import dev.weft.formats.OutputNames;
import dev.weft.workflow.Importer;
import dev.weft.workflow.ReviewTable;
import dev.weft.xliff.LanguageTags;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.problem.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code weft import}. */
@Command(
        description = {
            "Take the edits of a review table or a PO file back into XLIFF.",
            "An untouched row changes nothing, and one that the XLIFF has changed too is a conflict."
        },
        footer = {
            "  weft import review.xlsx --into de.xlf --in-place",
            "  weft import reviews/ --into back/ --track Ada -o reviewed/"
        })
public final class ImportCommand implements WeftCommand {
    @Parameters(
            paramLabel = "TABLE",
            description = "A table that convert wrote, as XLSX, ODS, CSV or PO, or a folder of them.")
    private String table = "";

    @Option(
            names = "--into",
            paramLabel = "FILE",
            required = true,
            description = "The XLIFF that it was written from, or a folder of them.")
    private String into = "";

    @Option(names = "--track", paramLabel = "AUTHOR", description = "Record the edits as tracked changes.")
    private @Nullable String author;

    @Option(names = "--target-lang", paramLabel = "L", description = "The language of a file that states none.")
    private @Nullable String targetLanguage;

    @Option(
            names = "--prefer-table",
            description = "Take each row that differs, also in a conflict or if it is untouched.")
    private boolean prefersTable;

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Override
    public int run(Console console) throws IOException {
        Importer merging = prefersTable ? Importer.create().preferringTable() : Importer.create();
        Importer importer = UsageException.check(() -> author == null ? merging : merging.tracking(author));
        Path given = console.resolve(table);
        return new Batch(console, List.of(into), FileKinds::isXliff)
                .alsoReading(given)
                .rewrite(output, job -> {
                    Path file = tableOf(job, given);
                    String name = file.equals(given)
                            ? table
                            : Path.of(table).resolve(given.relativize(file)).toString();
                    XliffDocument document = ExtraInputs.readInput(job);
                    if (targetLanguage != null
                            && document.targetLanguage().isEmpty()
                            && !document.version().isVersion1()) {
                        document.setTargetLanguage(LanguageTags.normalize(targetLanguage));
                    }
                    try {
                        List<Importer.Outcome> outcomes = importer.merge(ReviewTable.read(file, document), document);

                        outcomes.forEach(outcome -> outcome.problem().ifPresent(problem -> job.report(name, problem)));
                        job.say(summary(outcomes));
                    } catch (InputException e) {
                        job.report(name, e.problem());
                        return;
                    }
                    job.write(out -> Xliff.write(document, out));
                });
    }

    private static String summary(List<Importer.Outcome> outcomes) {
        Importer.Result result = Importer.Result.of(outcomes);
        long conflicts = outcomes.stream()
                .filter(outcome -> outcome.fate() == Importer.Fate.CONFLICT)
                .count();
        long left = outcomes.stream().filter(Importer.Outcome::isLeftBehind).count();
        return result.changed() + " changed, " + result.unchanged() + " unchanged, "
                + (result.problems().size() - conflicts) + " refused"
                + (conflicts == 0 ? "" : ", " + conflicts + " in conflict")
                + (left == 0 ? "" : "; --prefer-table would fill " + left + " empty from untouched rows");
    }

    /** In a folder, a table has the name of its XLIFF, with its own extension. */
    private static Path tableOf(Job job, Path given) throws IOException {
        if (!Files.isDirectory(given)) {
            return given;
        }
        Path place = given.resolve(job.relative());
        String stem = OutputNames.documentOf(String.valueOf(place.getFileName()));
        // A reviewer who saves in another format leaves the untouched table beside the edited one.
        return Stream.of(".xlsx", ".csv", ".po", ".ods")
                .map(extension -> place.resolveSibling(stem + extension))
                .filter(Files::exists)
                .max(Comparator.comparing(ImportCommand::isEdited))
                .orElseThrow(() -> new NoSuchFileException(
                        place.resolveSibling(stem + ".xlsx").toString()));
    }

    private static boolean isEdited(Path table) {
        try {
            return ReviewTable.read(table).lines().stream().anyMatch(ReviewTable.Line::isEdited);
        } catch (IOException | InputException reportedIfItIsTheOnlyOne) {
            return false;
        }
    }
}
