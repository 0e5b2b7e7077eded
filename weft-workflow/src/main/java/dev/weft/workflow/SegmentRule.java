package dev.weft.workflow;

import dev.weft.xliff.Part;
import dev.weft.xliff.Unit;
import java.util.Optional;

/**
 * A check of one's own for a {@link Checker}. It is asked about each segment that has a target which a merge would take,
 * perhaps from several threads at once.
 *
 * <pre>{@code
 * Checker checker = Checker.builder()
 *         .rule("informal", Severity.WARNING, (unit, segment) -> segment.content(Side.TARGET).text().contains(" du ")
 *                 ? Optional.of("says du")
 *                 : Optional.empty())
 *         .build();
 * }</pre>
 */
@FunctionalInterface
public interface SegmentRule {
    /** What is wrong, in words that go on from "the target"; empty if nothing is. */
    Optional<String> fault(Unit unit, Part segment);
}
