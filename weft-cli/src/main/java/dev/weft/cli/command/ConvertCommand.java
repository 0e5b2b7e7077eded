package dev.weft.cli.command;

import dev.weft.cli.shell.Batch;
import dev.weft.cli.shell.Console;
import dev.weft.cli.shell.FileKinds;
import dev.weft.cli.shell.Job;
import dev.weft.cli.shell.OutputOptions;
import dev.weft.cli.shell.WeftCommand;
import dev.weft.workflow.Exchange;
import dev.weft.xliff.Converter;
import dev.weft.xliff.State;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffReader;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.io.AtomicFile;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code weft convert}. */
@Command(
        description = {
            "Convert between XLIFF versions, JLIFF, TMX, PO and review tables.",
            "What the other side has no place for is carried along, so the way back loses nothing."
        },
        footer = {
            "  weft convert old.xlf --to 2.1 -o new.xlf",
            "  weft convert sent/ --to 1.2 --plain -o for-old-tools/",
            "  weft convert app.xlf --to jliff -o app.jliff",
            "  weft convert de.xlf --to xlsx -o review.xlsx"
        })
public final class ConvertCommand implements WeftCommand {
    @Parameters(paramLabel = "PATH", arity = "1..*", description = "XLIFF or JLIFF files, or folders of them.")
    private List<String> paths = new ArrayList<>();

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            description = "One of ${COMPLETION-CANDIDATES} (default: the file's own, which gives the same bytes).")
    private @Nullable ConvertTarget target;

    @Option(names = "--plain", description = "Drop what the other side has no place for, and say what that was.")
    private boolean plain;

    @Option(
            names = "--min-state",
            paramLabel = "STATE",
            description = "Export only segments in at least this state to TMX, PO or a table.")
    private @Nullable State minState;

    @Option(
            names = "--source-lang",
            paramLabel = "L",
            description = "The source language of a memory or a table that is read.")
    private String sourceLanguage = "";

    @Option(names = "--target-lang", paramLabel = "L", description = "Its target language.")
    private String targetLanguage = "";

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Override
    public int run(Console console) throws IOException {
        ConvertTarget chosen = target;
        Converter carrying = chosen == null ? Converter.toOwnVersion() : chosen.converter();
        Converter converter = plain ? carrying.plain() : carrying;
        // Memories and tables in a folder are taken only where it holds no XLIFF, whose exports often lie beside it.
        return new Batch(
                        console,
                        paths,
                        holdsOnlyTables(console) ? file -> Exchange.of(file).isPresent() : FileKinds::isXliff)
                .rewrite(
                        output,
                        name -> chosen == null ? name : chosen.rename(name),
                        job -> convert(
                                job, converter, Optional.ofNullable(chosen).flatMap(ConvertTarget::exchange)));
    }

    private boolean holdsOnlyTables(Console console) throws IOException {
        for (String path : paths) {
            if (Files.isDirectory(console.resolve(path))) {
                try (Stream<Path> below =
                        Files.find(console.resolve(path), Integer.MAX_VALUE, (file, kind) -> FileKinds.isXliff(file))) {
                    if (below.findAny().isPresent()) {
                        return false;
                    }
                } catch (UncheckedIOException reportedWhenItIsWalked) {
                    return false;
                }
            }
        }
        return target != null;
    }

    private void convert(Job job, Converter converter, Optional<Exchange> exchange) throws IOException {
        Converter.Source source = source(job);
        if (exchange.isEmpty()) {
            converter
                    .convert(source, (languages, body) -> write(job, languages, body))
                    .forEach(job::report);
            return;
        }
        try (XliffReader reader = XliffReader.of(source.open())) {
            job.write(out -> {
                int count = exchange.get().export(reader, out, minState);
                job.say(count + (count == 1 ? " segment" : " segments") + " exported");
            });
        }
    }

    /** The XLIFF that is made of a memory or a table is held. */
    private Converter.Source source(Job job) throws IOException {
        Optional<Exchange> format = job.path().flatMap(Exchange::of);
        if (format.isPresent()) {
            ByteArrayOutputStream xliff = new ByteArrayOutputStream();
            XliffVersion version = XliffVersion.of(String.valueOf(target)).orElse(XliffVersion.V2_0);
            Xliff.write(format.get().toXliff(job.path().get(), version, sourceLanguage, targetLanguage), xliff);
            return () -> new ByteArrayInputStream(xliff.toByteArray());
        }
        return job.source();
    }

    private static void write(Job job, String languages, AtomicFile.Body body) throws IOException {
        if (languages.isEmpty()) {
            job.write(body);
            return;
        }
        Path named = job.output()
                .orElseThrow(() -> new InputException(
                        "several-language-pairs",
                        Position.NONE,
                        "each of its language pairs becomes a document, and only one can be printed; give -o"));
        Path file = Converter.pathFor(named, languages);
        job.write(file, body);
        job.say("wrote " + file.getFileName());
    }
}
