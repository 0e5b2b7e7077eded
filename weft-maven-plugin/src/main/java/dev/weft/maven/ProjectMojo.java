package dev.weft.maven;

import dev.weft.project.FileProblem;
import dev.weft.project.Project;
import dev.weft.project.ProjectException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.Parameter;

/** What the goals for a project with a {@code weft.yaml} share. */
abstract class ProjectMojo extends WeftMojo {
    /** The folder of weft.yaml, or one below it. */
    @Parameter(property = "weft.projectDirectory", defaultValue = "${project.basedir}")
    File projectDirectory = new File(".");

    /** Only these languages of the project. */
    @Parameter(property = "weft.languages")
    List<String> languages = List.of();

    /** Does the goal's work, and gives the problems. */
    abstract List<FileProblem> run(Project project) throws IOException;

    @Override
    final void run() throws IOException {
        try {
            Project project = Project.find(projectDirectory.toPath());
            run(languages.isEmpty() ? project : project.only(languages))
                    .forEach(found -> report(project.folder().resolve(found.path()), found.problem()));
        } catch (ProjectException e) {
            e.problems().forEach(found -> report(Path.of(found.path()), found.problem()));
        }
    }
}
