package dev.weft.cli.command;

import dev.weft.cli.shell.Console;
import dev.weft.cli.shell.WeftCommand;
import dev.weft.project.Project;
import dev.weft.project.ProjectUpdate;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code weft receive}. */
@Command(
        description = {
            "Take translations that have come back into a project's files.",
            "One whose source has changed meanwhile arrives stale. One that a person has changed meanwhile is a conflict, and is not taken."
        },
        footer = {
            "  weft receive inbox/",
            "  weft receive polish.xlsx",
            "  weft receive corrected.zip --prefer-received"
        })
public final class ReceiveCommand implements WeftCommand {
    @Parameters(
            paramLabel = "PATH",
            arity = "1..*",
            description = "What send has made, under any name: files, zips or folders.")
    private List<Path> paths = new ArrayList<>();

    @Mixin
    private ProjectOptions options = new ProjectOptions();

    @Option(names = "--prefer-received", description = "Settle conflicts for the text that has come back.")
    private boolean prefersReceived;

    @Override
    public int run(Console console) throws IOException {
        Project project = options.open(console);
        ProjectUpdate update = project.receive(
                paths.stream().map(path -> path.toAbsolutePath().normalize()).toList(), prefersReceived);
        int status = ProjectOptions.report(console, project, update);
        console.say(ReportOptions.count(update.taken(), "segment") + " received");
        return status;
    }
}
