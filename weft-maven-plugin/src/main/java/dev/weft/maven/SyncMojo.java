package dev.weft.maven;

import dev.weft.project.FileProblem;
import dev.weft.project.Project;
import dev.weft.project.ProjectUpdate;
import dev.weft.project.SyncOption;
import java.io.IOException;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Brings every language of the project in weft.yaml up to date, as "weft sync" does. */
@Mojo(name = "sync", defaultPhase = LifecyclePhase.GENERATE_RESOURCES, threadSafe = true)
public final class SyncMojo extends ProjectMojo {
    /** Whether to remove the translations of keys that the sources no longer have. */
    @Parameter(property = "weft.prune", defaultValue = "false")
    boolean prune;

    @Override
    List<FileProblem> run(Project project) throws IOException {
        ProjectUpdate update = prune ? project.sync(SyncOption.PRUNE) : project.sync();
        update.changes().stream()
                .filter(change -> !change.isState())
                .forEach(change -> getLog().info("Updated " + change.path()));
        return update.status().problems();
    }
}
