package dev.weft.workflow;

import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.State;
import dev.weft.xliff.Unit;
import dev.weft.xliff.Xliff;
import java.util.Set;
import javax.xml.namespace.QName;

/**
 * The mark of a target that a machine wrote and nobody has confirmed. A memory takes no such target.
 *
 * <p>In XLIFF 2 it is the sub-state {@link #SUB_STATE}. In XLIFF 1 it is the qualifier {@code mt-suggestion} on a
 * target that needs review. Giving the segment another target or another state takes the mark off.
 */
public final class MachineMark {
    /** The sub-state of a machine's target. */
    public static final String SUB_STATE = "weft:machine";

    private static final QName QUALIFIER = new QName(Xliff.VERSION_1_ATTRIBUTES, "state-qualifier");
    private static final String SUGGESTION = "mt-suggestion";
    private static final String LEVERAGED = "leveraged-mt";
    private static final Set<String> SUB_STATES =
            Set.of(SUB_STATE, "xliff1-qualifier:" + SUGGESTION, "xliff1-qualifier:" + LEVERAGED);

    private MachineMark() {}

    /** Whether the segment's target is a machine's, by Weft's mark or by one of XLIFF 1's qualifiers. */
    public static boolean isOn(Part segment) {
        if (!segment.hasTranslation() || segment.state().isAtLeast(State.REVIEWED)) {
            return false;
        }
        String subState = segment.subState().orElse("");
        String qualifier = segment.attributes(Side.TARGET).get(QUALIFIER);
        // Tools leave the qualifier behind when a person confirms a suggestion, so the state decides.
        return SUB_STATES.contains(subState)
                || LEVERAGED.equals(qualifier)
                || (subState.startsWith("xliff1:needs-")
                        && (SUGGESTION.equals(qualifier) || carriesSuggestion(segment)));
    }

    /**
     * Marks the segment's target as a machine's.
     *
     * @throws IllegalStateException if it has none
     */
    public static void putOn(Part segment) {
        if (segment.unit().filter(unit -> takesQualifier(unit, segment)).isPresent()) {
            segment.setState(State.TRANSLATED, "xliff1:needs-review-translation");
            segment.setAttributes(Side.TARGET, segment.attributes(Side.TARGET).with(QUALIFIER, SUGGESTION));
        } else {
            segment.setState(State.TRANSLATED, SUB_STATE);
        }
    }

    /** XLIFF 1 has one qualifier for a whole unit, which would be wrong for a person's sentence in it. */
    private static boolean takesQualifier(Unit unit, Part segment) {
        return unit.document()
                        .filter(document -> document.version().isVersion1())
                        .isPresent()
                && unit.parts().stream()
                        .noneMatch(other ->
                                other.isSegment() && other.hasTranslation() && !other.equals(segment) && !isOn(other));
    }

    /** A conversion to XLIFF 2 keeps the qualifier in an extension of the unit. */
    private static boolean carriesSuggestion(Part segment) {
        return segment.unit().stream()
                .flatMap(unit -> unit.extensions(Xliff.VERSION_1_ATTRIBUTES).stream())
                .flatMap(carried -> carried.elements().stream())
                .anyMatch(entry -> SUGGESTION.equals(entry.attributes().get(QUALIFIER)));
    }
}
