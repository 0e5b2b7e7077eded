package dev.weft.maven;

import dev.weft.project.FileProblem;
import dev.weft.project.Project;
import dev.weft.project.SyncOption;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Checks the project in weft.yaml, as "weft check" and "weft sync --check" do. It writes nothing. */
@Mojo(name = "check-project", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckProjectMojo extends ProjectMojo {
    /** Whether a file that a sync would change is an error. */
    @Parameter(property = "weft.requireSync", defaultValue = "true")
    boolean requireSync = true;

    @Override
    List<FileProblem> run(Project project) throws IOException {
        List<FileProblem> problems = new ArrayList<>(project.check());
        if (requireSync) {
            project.sync(SyncOption.DRY_RUN)
                    .changes()
                    .forEach(change -> problems.add(new FileProblem(
                            change.path(),
                            Problem.error(
                                    SourcesMojo.OUT_OF_DATE, Position.NONE, "the file is behind; run weft:sync"))));
        }
        return problems;
    }
}
