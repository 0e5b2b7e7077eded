package dev.weft.xliff.edit;

import dev.weft.xliff.Unit;
import dev.weft.xliff.problem.Problem;
import java.util.List;
import java.util.stream.Collectors;

/** An edit was refused, and its unit is as it was. */
public final class EditException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final transient List<Problem> problems;

    /** A refusal for these reasons, for a checked edit of your own. */
    public EditException(List<Problem> problems) {
        super(problems.stream().map(Problem::message).collect(Collectors.joining("; ")));
        this.problems = List.copyOf(problems);
    }

    EditException(Unit unit, String rule, String message) {
        this(List.of(Problem.error(rule, unit.position(), "in unit \"" + unit.id() + "\", " + message)));
    }

    /** What the edit would have broken. */
    public List<Problem> problems() {
        return problems;
    }
}
