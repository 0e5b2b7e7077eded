package dev.weft.cli.command;

import dev.weft.cli.shell.Console;
import dev.weft.cli.shell.WeftCommand;
import dev.weft.project.Project;
import dev.weft.project.ProjectUpdate;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code weft accept}. */
@Command(
        description = {"Say that a project's stale translations are still right."},
        footer = {
            "  weft accept welcome_title",
            "  weft accept 'settings.*' --lang de",
            "  weft accept docs/en/start.md"
        })
public final class AcceptCommand implements WeftCommand {
    @Parameters(
            paramLabel = "KEY",
            arity = "1..*",
            description = "Keys, texts of paragraphs, or the paths of whole files. * stands for any text.")
    private List<String> keys = new ArrayList<>();

    @Mixin
    private ProjectOptions options = new ProjectOptions();

    @Override
    public int run(Console console) throws IOException {
        Project project = options.open(console);
        ProjectUpdate update = project.accept(keys);
        int status = ProjectOptions.report(console, project, update);
        console.say(ReportOptions.count(update.taken(), "translation") + " accepted");
        return status;
    }
}
