package dev.weft.cli.command;

import dev.weft.cli.shell.Console;
import dev.weft.cli.shell.ExitStatus;
import dev.weft.cli.shell.UsageException;
import dev.weft.project.FileProblem;
import dev.weft.project.Project;
import dev.weft.project.ProjectUpdate;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which project a command works on, and in which languages. A command takes these options as a {@code @Mixin}. */
final class ProjectOptions {
    @Option(
            names = "--project",
            paramLabel = "DIR",
            description = "The folder of weft.yaml (default: this one, or the nearest above it).")
    private @Nullable Path folder;

    @Option(names = "--lang", paramLabel = "L", split = ",", description = "Only these languages of the project.")
    private List<String> languages = new ArrayList<>();

    boolean isGiven() {
        return folder != null || !languages.isEmpty();
    }

    Project open(Console console) throws IOException {
        Path start = folder == null ? console.resolve("") : folder;
        if (Project.folderAround(start).isEmpty()) {
            throw new UsageException("there is no weft.yaml in " + (folder == null ? "this folder" : folder)
                    + " or above it; 'weft init' writes one.");
        }
        Project project = Project.find(start);
        return languages.isEmpty() ? project : UsageException.check(() -> project.only(languages));
    }

    /** A project's path as it is from the working folder, so that an editor can follow it. */
    static String shown(Console console, Project project, String path) throws IOException {
        Path here = console.resolve("").toAbsolutePath().toRealPath();
        Path file = project.folder().resolve(path);
        return Path.of(path).isAbsolute() && !file.startsWith(here)
                ? path
                : here.relativize(file).toString().replace(File.separatorChar, '/');
    }

    /** Says the problems, and gives the exit status. */
    static int report(Console console, Project project, List<FileProblem> problems) throws IOException {
        for (FileProblem found : problems) {
            console.say(console.format(found.problem(), shown(console, project, found.path())));
        }
        return FileProblem.anyError(problems) ? ExitStatus.FAILED : ExitStatus.DONE;
    }

    /** Names the locale files and documents that were written, and says the problems. */
    static int report(Console console, Project project, ProjectUpdate update) throws IOException {
        for (ProjectUpdate.Change change : update.changes()) {
            if (!change.isState()) {
                console.say("updated " + shown(console, project, change.path()));
            }
        }
        return report(console, project, update.status().problems());
    }
}
