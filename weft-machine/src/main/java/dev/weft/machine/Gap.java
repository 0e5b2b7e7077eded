package dev.weft.machine;

import dev.weft.workflow.PluralCase;
import dev.weft.xliff.Content;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.State;
import dev.weft.xliff.problem.Problem;
import java.util.List;

/** An open segment on its way to a target. */
final class Gap {
    final UnitGaps owner;
    final Part segment;
    final TaggedText source;
    final List<PluralCase> cases;

    /** The stale translation that is to be replaced; mostly empty. */
    final String former;

    /** The sources around it, for a language model. */
    Content before = Content.EMPTY;

    Content after = Content.EMPTY;

    /** The engine's last answer, and what is wrong with it. A filled gap may have warnings. */
    String answer = "";

    List<Problem> faults = List.of();
    boolean isFilled;

    Gap(UnitGaps owner, Part segment, TaggedText source) {
        this.owner = owner;
        this.segment = segment;
        this.source = source;
        cases = PluralCase.of(owner.unit, segment);
        former = holdsTranslation(segment) ? TaggedText.readable(segment.content(Side.TARGET)) : "";
    }

    /** Whether a segment has anything to translate. */
    static boolean isTranslatable(Part part) {
        return part.isSegment()
                && !(part.source().isPlain() && part.source().text().isBlank());
    }

    /** Whether a target is somebody's work. Many tools fill new targets with a copy of the source, which is not. */
    static boolean holdsTranslation(Part segment) {
        if (segment.target().isEmpty()) {
            return false;
        }
        Content target = segment.content(Side.TARGET);
        boolean isNew = segment.state() == State.INITIAL && segment.attributes().get("state") != null;
        boolean isBlank = target.isPlain() && target.text().isBlank();
        return segment.state().isAtLeast(State.REVIEWED) || !(isBlank || (isNew && target.equals(segment.source())));
    }

    /** Notes a fault that the checks have not seen, because the answer did not get that far. */
    void fail(String fault) {
        if (!isFilled) {
            faults = List.of(Problem.error(
                    "unfit-answer", owner.unit.position(), "in unit \"" + owner.unit.id() + "\", " + fault));
        }
    }
}
