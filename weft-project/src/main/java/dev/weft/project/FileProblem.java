package dev.weft.project;

import dev.weft.xliff.problem.Problem;
import java.util.List;

/**
 * A problem, and the file that its position is in.
 *
 * @param path from the project's folder, or as it was given for a file that has come back
 */
public record FileProblem(String path, Problem problem) {
    /** Whether one of these is an error. */
    public static boolean anyError(List<FileProblem> problems) {
        return problems.stream().anyMatch(found -> found.problem.isError());
    }

    /** The problem as one line: {@code path:line:column: severity: message [rule]}. */
    @Override
    public String toString() {
        return problem.format(path);
    }
}
