package dev.weft.cli.command;

import dev.weft.cli.shell.Batch;
import dev.weft.cli.shell.Console;
import dev.weft.cli.shell.FileKinds;
import dev.weft.cli.shell.OutputOptions;
import dev.weft.cli.shell.UsageException;
import dev.weft.cli.shell.WeftCommand;
import dev.weft.workflow.Leverager;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffDocument;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code weft leverage}. */
@Command(
        description = {
            "Reuse earlier translations.",
            "Matches are written as candidates, and the best fills the target if it is good enough."
        },
        footer = {
            "  weft leverage guide.docx.xlf --memory de.tmx --in-place",
            "  weft leverage sent/ --memory old/ --fill 90 --reference fr.tmx -o prepared/"
        })
public final class LeverageCommand implements WeftCommand {
    @Parameters(paramLabel = "PATH", arity = "1..*", description = "XLIFF files, or folders of them.")
    private List<String> paths = new ArrayList<>();

    @Option(
            names = "--memory",
            paramLabel = "FILE",
            arity = "1..*",
            description = "TMX or XLIFF files, or folders of them. The higher state wins a tie, then the later date.")
    private List<Path> memories = new ArrayList<>();

    @Option(
            names = "--reference",
            paramLabel = "FILE",
            arity = "1..*",
            description = "Translations into other languages, to add as reference matches.")
    private List<Path> references = new ArrayList<>();

    @Option(
            names = "--min-match",
            paramLabel = "PERCENT",
            description = "The least similarity of a candidate (default: 75).")
    private int least = 75;

    @Option(
            names = "--fill",
            paramLabel = "PERCENT",
            description = "The least similarity that fills a target (default: 100; 101 fills none).")
    private int fill = 100;

    @Option(names = "--max-matches", paramLabel = "N", description = "How many candidates a segment gets (default: 3).")
    private int most = 3;

    @Option(names = "--target-lang", paramLabel = "L", description = "The language of a file that states none.")
    private @Nullable String targetLanguage;

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Override
    public int run(Console console) throws IOException {
        if (memories.isEmpty() && references.isEmpty()) {
            throw new UsageException("give --memory, or --reference.");
        }
        Leverager.Builder builder = Leverager.with(ExtraInputs.memory(memories));
        if (!references.isEmpty()) {
            builder.reference(ExtraInputs.memory(references));
        }
        Leverager leverager =
                UsageException.check(() -> (targetLanguage == null ? builder : builder.targetLanguage(targetLanguage))
                        .minSimilarity(least)
                        .fillFrom(fill)
                        .maxMatches(most)
                        .build());
        Batch batch = new Batch(console, paths, FileKinds::isXliff);
        Stream.concat(memories.stream(), references.stream()).forEach(batch::alsoReading);
        return batch.rewrite(output, job -> {
            XliffDocument document = ExtraInputs.readInput(job);
            Leverager.Result result = leverager.leverage(document);
            result.problems().forEach(job::report);
            job.write(out -> Xliff.write(document, out));
            job.say(result.byBand().entrySet().stream()
                            .map(band -> band.getKey() + ": " + band.getValue() + ", ")
                            .collect(Collectors.joining())
                    + "filled: " + result.filled());
        });
    }
}
