package dev.weft.cli.command;

import dev.weft.cli.shell.Console;
import dev.weft.cli.shell.ExitStatus;
import dev.weft.cli.shell.UsageException;
import dev.weft.cli.shell.WeftCommand;
import dev.weft.formats.Extractor;
import dev.weft.project.ProjectSetup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code weft init}. */
@Command(
        description = {
            "Find a repository's locale files and pages, and write its weft.yaml.",
            "It asks nothing, and passes over what git ignores."
        },
        footer = {"  weft init", "  weft init --source-lang de", "  weft init --schema > weft.schema.json"})
public final class InitCommand implements WeftCommand {
    @Option(names = "--project", paramLabel = "DIR", description = "The top of the repository (default: this folder).")
    private @Nullable Path folder;

    @Option(names = "--source-lang", paramLabel = "L", description = "The language of the sources (default: en).")
    private String sourceLanguage = "en";

    @Option(names = "--dry-run", description = "Print the file, and do not write it.")
    private boolean dryRun;

    @Option(names = "--force", description = "Replace a weft.yaml that is there.")
    private boolean force;

    @Option(names = "--schema", description = "Only print the JSON Schema of weft.yaml.")
    private boolean schema;

    @Override
    public int run(Console console) throws IOException {
        if (schema) {
            console.print(ProjectSetup.schema());
            return ExitStatus.DONE;
        }
        UsageException.check(() -> Extractor.from(sourceLanguage));
        ProjectSetup setup = ProjectSetup.survey(folder == null ? console.resolve("") : folder, sourceLanguage);
        if (Files.exists(setup.file()) && !force && !dryRun) {
            throw new UsageException(
                    "there is a weft.yaml already; --dry-run shows what a new one would say, and --force writes it.");
        }
        for (ProjectSetup.Find find : setup.finds()) {
            console.say("found " + find.from() + (find.sources() > 1 ? " (" + find.sources() + " files)" : "")
                    + (find.languages().isEmpty()
                            ? ", not yet translated"
                            : " in " + String.join(", ", find.languages())));
        }
        if (setup.finds().isEmpty()) {
            console.say("weft: found no locale files or pages in " + sourceLanguage
                    + ". Give another --source-lang, or write weft.yaml by hand:\n\n" + "source: " + sourceLanguage
                    + "\ntargets: [fr]\nfiles:\n  - from: texts/app.json\n    to: texts/app.{lang}.json");
            return ExitStatus.FAILED;
        }
        if (dryRun) {
            console.print(setup.yaml());
        } else {
            setup.write();
            console.say(
                    setup.targets().isEmpty()
                            ? "wrote weft.yaml; list your languages there under targets, and run 'weft sync'"
                            : "wrote weft.yaml; now run 'weft sync'");
        }
        return ExitStatus.DONE;
    }
}
