package dev.weft.xliff.problem;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The input is such that the work cannot go on: it is not well-formed, not of its format, or past a limit. */
public final class InputException extends RuntimeException {
    private final Problem problem;

    public InputException(Problem problem) {
        this(problem, null);
    }

    public InputException(Problem problem, @Nullable Throwable cause) {
        super(problem.toString(), cause);
        this.problem = problem;
    }

    private InputException(InputException unnamed, Path file) {
        super(unnamed.problem.format(file.toString()), unnamed.getCause());
        problem = unnamed.problem;
        setStackTrace(unnamed.getStackTrace());
    }

    public InputException(String rule, Position position, String message) {
        this(Problem.error(rule, position, message));
    }

    /** The same failure, with the file's path at the start of its message. The problem stays as it is. */
    public InputException in(Path file) {
        return new InputException(this, file);
    }

    /** The cause and its place. */
    public Problem problem() {
        return problem;
    }
}
