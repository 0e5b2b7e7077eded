package dev.weft.project.internal.bitext;

import dev.weft.project.FileProblem;
import dev.weft.project.internal.state.Prints;
import dev.weft.workflow.shared.Wording;
import dev.weft.xliff.Unit;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A fault of a translation.
 *
 * @param home the file that holds the translation, though the problem may point into a page that is made of it
 * @param subject what it is about, in words that stay the same while the source and the translation do
 */
public record Finding(FileProblem found, String home, String subject) {
    /** The problems of a file whose units stand at these positions. A line number or a message would not last. */
    static List<Finding> of(String path, List<Problem> problems, List<Unit> units, Function<Unit, Position> position) {
        Map<Position, List<Unit>> byPosition =
                problems.isEmpty() ? Map.of() : units.stream().collect(Collectors.groupingBy(position));
        return problems.stream()
                .map(problem -> {
                    List<Unit> there = problem.position().equals(Position.NONE)
                            ? List.of()
                            : byPosition.getOrDefault(problem.position(), List.of());
                    String texts = there.stream()
                            .map(unit -> Wording.spelled(unit.source()) + "\n" + Wording.spelled(unit.target()))
                            .collect(Collectors.joining("\n"));
                    return new Finding(
                            new FileProblem(path, problem),
                            path,
                            there.isEmpty() ? problem.message() : there.get(0).id() + " " + Prints.of(texts));
                })
                .toList();
    }

    Finding at(String path, Position position) {
        Problem problem = found.problem();
        return new Finding(
                new FileProblem(path, new Problem(problem.rule(), problem.severity(), position, problem.message())),
                home,
                subject);
    }
}
