package dev.weft.formats.internal.merge;

import dev.weft.formats.internal.skeleton.PartEntry;
import dev.weft.formats.internal.skeleton.SkeletonData;
import dev.weft.formats.internal.skeleton.SlotEntry;
import org.jspecify.annotations.Nullable;

/** The forms or paragraphs that share one string of a locale file. */
final class Siblings {
    private Siblings() {}

    /** Without a refused piece the string would lose what a person wrote for it, so none of it counts as new. */
    static void holdBack(SkeletonData skeleton, @Nullable Target[] targets, SlotEntry refused, Tally tally) {
        if (refused.existing() == null
                || !(skeleton.parts().get(refused.part()) instanceof PartEntry.Embedded string)
                || string.existing() == null) {
            return;
        }
        for (int i = 0; i < targets.length; i++) {
            Target target = targets[i];
            if (target != null && target.isNew() && skeleton.slots().get(i).part() == refused.part()) {
                targets[i] = target.asOld();
                tally.warn(
                        "not-updated",
                        target.position(),
                        "unit " + target.unitId() + " does not go into an existing file until " + refused.unitId()
                                + " of the same string is right");
            }
        }
    }
}
