package dev.weft.project;

import java.util.List;
import java.util.stream.Collectors;

/** No work can start, because {@code weft.yaml} is missing or has faults. */
public final class ProjectException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<FileProblem> problems;

    public ProjectException(List<FileProblem> problems) {
        super(problems.stream().map(FileProblem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    /** All that is wrong, in the order of the file. */
    public List<FileProblem> problems() {
        return problems;
    }
}
