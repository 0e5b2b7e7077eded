package dev.weft.cli.command;

import static java.util.Objects.requireNonNullElse;

import dev.weft.cli.shell.Batch;
import dev.weft.cli.shell.Console;
import dev.weft.cli.shell.ExitStatus;
import dev.weft.cli.shell.FileKinds;
import dev.weft.cli.shell.OutputOptions;
import dev.weft.cli.shell.UsageException;
import dev.weft.cli.shell.WeftCommand;
import dev.weft.content.ContentTranslator;
import dev.weft.content.ItemsJson;
import dev.weft.formats.OutputNames;
import dev.weft.xliff.LanguageTags;
import dev.weft.xliff.State;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.io.AtomicFile;
import dev.weft.xliff.problem.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code weft content}. */
@Command(
        description = {
            "Translate the items of a CMS field by field.",
            "export turns JSON into XLIFF, import turns that back, and schema describes the JSON."
        },
        footer = {
            "  weft content export items.json --source-lang en --target-lang de -o out.xlf",
            "  weft content import out.xlf --current items.json -o items.de.json",
            "  weft content export items.json --source-lang en --plugins handlers/"
        })
public final class ContentCommand implements WeftCommand {
    /** What is done. */
    enum Action {
        EXPORT,
        IMPORT,
        SCHEMA
    }

    @Parameters(index = "0", paramLabel = "ACTION", description = "export, import or schema.")
    private Action action = Action.SCHEMA;

    @Parameters(
            index = "1..*",
            paramLabel = "PATH",
            arity = "0..*",
            description = "JSON files to export or XLIFF files to import, or folders of them.")
    private List<String> paths = new ArrayList<>();

    @Option(names = "--source-lang", paramLabel = "L", description = "For export: the items' language.")
    private String sourceLanguage = "";

    @Option(names = "--target-lang", paramLabel = "L", description = "For export: the language to translate into.")
    private @Nullable String targetLanguage;

    @Option(names = "--xliff", paramLabel = "VERSION", description = "For export: 1.2, 2.0 (the default), 2.1 or 2.2.")
    private XliffVersion version = XliffVersion.V2_0;

    @Option(
            names = "--min-state",
            paramLabel = "STATE",
            description = "For import: take only targets in at least this state.")
    private @Nullable State minState;

    @Option(
            names = "--current",
            paramLabel = "FILE",
            description = "For import: the items as they are now, to tell which have changed.")
    private @Nullable Path current;

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Override
    public int run(Console console) throws IOException {
        if (action == Action.SCHEMA) {
            console.print(ItemsJson.schema());
            return ExitStatus.DONE;
        }
        if (paths.isEmpty()) {
            throw new UsageException("give a PATH.");
        }
        return action == Action.EXPORT ? export(console) : importItems(console);
    }

    private int export(Console console) throws IOException {
        if (!Stream.of(sourceLanguage, requireNonNullElse(targetLanguage, "und"))
                .map(LanguageTags::normalize)
                .allMatch(LanguageTags::isWellFormed)) {
            throw new UsageException("export needs --source-lang, and the languages must be tags such as en or pt-BR.");
        }
        ContentTranslator translator = UsageException.check(
                () -> ContentTranslator.builder().version(version).build());
        return new Batch(console, paths, file -> file.toString().endsWith(".json"))
                .rewrite(
                        targetLanguage == null ? output : output.inLanguage(targetLanguage),
                        name -> OutputNames.documentOf(name) + ".xlf",
                        job -> {
                            try (InputStream in = job.open()) {
                                job.write(out -> translator
                                        .export(ItemsJson.read(in), sourceLanguage, targetLanguage, out)
                                        .forEach(job::report));
                            }
                        });
    }

    private int importItems(Console console) throws IOException {
        ContentTranslator.Builder builder = ContentTranslator.builder();
        if (minState != null) {
            builder.minState(minState);
        }
        if (current != null) {
            try (InputStream in = Files.newInputStream(current)) {
                builder.current(ItemsJson.read(in));
            } catch (InputException e) {
                console.say(e.problem().format(String.valueOf(current.getFileName())));
                return ExitStatus.FAILED;
            }
        }
        ContentTranslator translator = builder.build();
        return new Batch(console, paths, FileKinds::isXliff)
                .alsoReading(current)
                .rewrite(output, name -> OutputNames.documentOf(name) + ".json", job -> {
                    try (InputStream in = job.open()) {
                        AtomicFile.Body items =
                                out -> ItemsJson.write(translator, in, out).forEach(job::report);
                        Path file = job.output().orElse(null);
                        Path xliff = job.path().orElse(null);
                        if (file == null || xliff == null) {
                            job.write(items);
                            return;
                        }
                        job.claim(file);
                        job.overwrites()
                                .writeTranslated(
                                        file, Path.of(OutputNames.documentOf(xliff.toString()) + ".json"), items);
                    }
                });
    }
}
