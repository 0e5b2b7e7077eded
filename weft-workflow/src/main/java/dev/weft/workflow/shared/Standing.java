package dev.weft.workflow.shared;

import dev.weft.workflow.internal.PluralCases;
import dev.weft.workflow.internal.Texts;
import dev.weft.xliff.Part;
import dev.weft.xliff.Unit;

/** Where a segment stands in the count of what is done. */
public enum Standing {
    /** It is locked, has no text, or is a plural form that the language can do without. */
    NOT_NEEDED,
    MISSING,
    /** Its target is stale or fuzzy. */
    STALE,
    TRANSLATED;

    public static Standing of(Unit unit, Part segment) {
        if (!Texts.isTranslatable(unit, segment)) {
            return NOT_NEEDED;
        }
        if (Texts.isUsable(segment)) {
            return TRANSLATED;
        }
        if (segment.hasTranslation() && segment.isStale()) {
            return STALE;
        }
        return PluralCases.isDispensable(unit, segment)
                        || (segment.target().isPresent() && PluralCases.isShadowed(unit, segment))
                ? NOT_NEEDED
                : MISSING;
    }

    /** Whether a translator has work to do. */
    public boolean isOpen() {
        return this == MISSING || this == STALE;
    }
}
