package dev.weft.maven;

import dev.weft.formats.Merge;
import dev.weft.formats.Merger;
import dev.weft.formats.OutputNames;
import dev.weft.xliff.State;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Writes the translated documents. Each has the text that its source has now, translated as far as the XLIFF goes. */
@Mojo(name = "merge", defaultPhase = LifecyclePhase.PROCESS_RESOURCES, threadSafe = true)
public final class MergeMojo extends SourcesMojo {
    /** The folder for the translated documents. */
    @Parameter(property = "weft.outputDirectory", defaultValue = "${project.build.outputDirectory}")
    File outputDirectory = new File("target/classes");

    /** Takes only targets that are at least initial, translated, reviewed or final. By default, all but stale and fuzzy ones. */
    @Parameter(property = "weft.minState")
    @Nullable
    String minState;

    @Override
    void run(Pair pair) throws IOException {
        if (Files.notExists(pair.xliff())) {
            report(pair.xliff(), Problem.warning(OUT_OF_DATE, Position.NONE, "there is no such file; run weft:update"));
            return;
        }
        XliffDocument translated = Xliff.read(pair.xliff());
        // The skeleton in the file may be of an older source, whose keys the code no longer uses.
        if (refresh(translated, pair)) {
            report(
                    pair.xliff(),
                    Problem.warning(OUT_OF_DATE, Position.NONE, "the source has changed; run weft:update"));
        }
        Merge merge = merger().merge(translated);
        merge.problems().forEach(problem -> report(pair.xliff(), problem));
        List<String> names = OutputNames.byTemplate(naming(), pair.language(), pair.name(), merge);
        for (int i = 0; i < names.size(); i++) {
            Path file = outputDirectory.toPath().resolve(names.get(i));
            if (Files.exists(file) && Files.isSameFile(file, pair.source())) {
                throw new IllegalArgumentException("The merge would overwrite the source " + file);
            }
            merge.documents().get(i).write(file).forEach(problem -> report(file, problem));
        }
        Merge.Counts counts = merge.counts();
        getLog().info(pair.output() + ": " + counts.merged() + " of "
                + (counts.merged() + counts.untranslated() + counts.heldBack() + counts.refused())
                + " segments translated");
    }

    private Merger merger() {
        Merger.Builder builder = Merger.builder();
        if (minState != null) {
            builder.minState(Stream.of(State.values())
                    .filter(state -> state.toString().equals(minState))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException(
                            "minState is initial, translated, reviewed or final, not " + minState)));
        }
        return builder.build();
    }
}
