package dev.weft.workflow.shared;

import dev.weft.workflow.MachineMark;
import dev.weft.workflow.Repetitions;
import dev.weft.workflow.internal.Texts;
import dev.weft.xliff.Part;

/**
 * The rule by which a translation that has come back meets the one that is there now. A delivery knows what went out from
 * a copy, and a project from a hash in the package; what follows from that is the same for both.
 *
 * <pre>
 * what is there now       since it went out   gives way to
 * nothing                 any                 anything
 * a person's, confirmed   untouched           a vouched translation
 * stale or automatic      untouched           anything
 * stale or automatic      unknown             a vouched translation
 * automatic               changed             a vouched translation
 * </pre>
 *
 * All else is a conflict. A stale text that has changed since is one too, because a person may have written it meanwhile.
 */
public final class ThreeWay {
    /** The sub-state of a target that a project has filled in from an earlier translation. */
    public static final String FROM_MEMORY = "weft:memory";

    /** What has become of a segment's own translation since a copy of it went out. */
    public enum Since {
        UNTOUCHED,
        CHANGED,
        UNKNOWN;

        public static Since of(boolean isUntouched) {
            return isUntouched ? UNTOUCHED : CHANGED;
        }
    }

    private ThreeWay() {}

    /** Whether a segment's translation may be replaced by one that has come back, which perhaps {@link #isVouched}. */
    public static boolean givesWay(Part own, Since since, boolean toVouched) {
        if (!Texts.holdsWork(own)) {
            return true;
        }
        boolean isProvisional = own.isStale() || isAutomatic(own);
        return switch (since) {
            case UNTOUCHED -> toVouched || isProvisional;
            case UNKNOWN -> toVouched && isProvisional;
            case CHANGED -> toVouched && isAutomatic(own);
        };
    }

    /** Whether a segment has a translation that is neither a machine's nor marked as unfit. */
    public static boolean isVouched(Part segment) {
        return Texts.holdsWork(segment) && !segment.isStale() && !MachineMark.isOn(segment);
    }

    /** Whether no person has written or confirmed the target for this very segment. */
    public static boolean isAutomatic(Part segment) {
        String subState = segment.subState().orElse("");
        return MachineMark.isOn(segment) || subState.equals(Repetitions.SUB_STATE) || subState.equals(FROM_MEMORY);
    }
}
