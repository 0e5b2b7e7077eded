package dev.weft.machine;

import dev.weft.workflow.Check;
import dev.weft.workflow.Checker;
import dev.weft.workflow.Terminology;
import dev.weft.xliff.Container;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffNode;
import dev.weft.xliff.module.Measure;
import dev.weft.xliff.module.SizeLimit;
import dev.weft.xliff.module.Sizes;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.problem.Severity;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The checks that an answer goes through. An error keeps it out; a warning is worth asking a model once more. */
final class Gate {
    /** The other warnings are matters of style, which {@code check} shows to a person. */
    private static final Set<Check> OF_SUBSTANCE = EnumSet.of(Check.TERM, Check.NUMBERS, Check.URLS);

    private final Checker checker;

    Gate(Terminology terms) {
        // The other segments of a unit may still be waiting for their answers.
        Checker.Builder builder = Checker.builder().ignore(Check.MISSING_TARGET);
        for (Check check : Check.values()) {
            if (check.severity() != Severity.ERROR && !OF_SUBSTANCE.contains(check)) {
                builder.ignore(check);
            }
        }
        checker = builder.terms(terms).build();
    }

    List<Problem> check(Unit unit) {
        List<Problem> problems = new ArrayList<>(checker.check(unit));
        for (XliffNode node = unit.parent().orElse(null);
                node instanceof Container container;
                node = node.parent().orElse(null)) {
            for (Measure measure : Measure.values()) {
                Optional<SizeLimit> limit = Sizes.of(container).limit(measure);
                if (limit.isPresent() && size(container, measure) > limit.get().max()) {
                    problems.add(Problem.error(
                            Check.SIZE.toString(),
                            unit.position(),
                            "the targets of \"" + container.id() + "\" are too long together"));
                }
            }
        }
        return problems;
    }

    private static long size(Container container, Measure measure) {
        return container.units().stream()
                .mapToLong(unit -> Sizes.of(unit)
                        .measure(measure, unit.targetWithIgnorables())
                        .orElse(0))
                .sum();
    }
}
