package dev.weft.web.internal.jobs;

import dev.weft.formats.Merge;
import dev.weft.web.internal.files.NamedFile;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import java.util.List;
import java.util.Optional;

/** A download of a job, and the problems met on the way. Each of those names the file that it is about. */
public record Export(NamedFile file, List<Problem> problems, Optional<Merge.Counts> counts) {
    Export(NamedFile file, List<Problem> problems) {
        this(file, problems, Optional.empty());
    }

    static Problem about(String path, Problem problem) {
        return new Problem(problem.rule(), problem.severity(), Position.NONE, path + ": " + problem.message());
    }
}
