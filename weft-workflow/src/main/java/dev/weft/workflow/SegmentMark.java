package dev.weft.workflow;

import dev.weft.workflow.internal.Texts;
import dev.weft.xliff.Part;
import dev.weft.xliff.State;
import dev.weft.xliff.Unit;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** What an editor counts and filters segments by, beside their states. A locked or blank segment has none. */
public enum SegmentMark {
    /** It still needs a translation: it has none, or one that is not confirmed or does not fit. */
    OPEN,
    /** Its target was written for an earlier source. */
    STALE,
    /** Its target is from a similar source, or from a doubtful alignment. XLIFF 1 cannot tell that from a stale one. */
    FUZZY,
    /** Its target has the {@link MachineMark}. */
    MACHINE,
    /** Its target was filled in by {@link Repetitions}, and nobody has confirmed it there. */
    REPEATED;

    /** The marks of a segment of that unit. */
    public static Set<SegmentMark> of(Unit unit, Part segment) {
        Set<SegmentMark> marks = EnumSet.noneOf(SegmentMark.class);
        if (!Texts.isTranslatable(unit, segment)) {
            return marks;
        }
        String subState = segment.subState().orElse("");
        if (!Texts.isUsable(segment) || Texts.stateOf(segment) == State.INITIAL) {
            marks.add(OPEN);
        }
        if (segment.isStale() && segment.hasTranslation()) {
            marks.addAll(
                    switch (subState) {
                        case Part.STALE -> Set.of(STALE);
                        case Part.FUZZY -> Set.of(FUZZY);
                        default -> Set.of(STALE, FUZZY);
                    });
        } else if (subState.equals(Repetitions.SUB_STATE)) {
            marks.add(REPEATED);
        } else if (MachineMark.isOn(segment)) {
            marks.add(MACHINE);
        }
        return marks;
    }

    /** The name in lower case. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
