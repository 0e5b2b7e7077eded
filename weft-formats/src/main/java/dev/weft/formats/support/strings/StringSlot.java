package dev.weft.formats.support.strings;

import dev.weft.formats.spi.Inlines;
import dev.weft.formats.spi.Mark;
import dev.weft.formats.spi.Slot;
import java.util.function.UnaryOperator;

/** The slot of a software string. */
public interface StringSlot extends Slot {
    /** Every slot that the engine hands to a format is one. */
    static StringSlot of(Slot slot) {
        return (StringSlot) slot;
    }

    /** Takes the translation that a file beside the source has. Its marks are matched with the source's. */
    Inlines existing(boolean fuzzy);

    /** Gives the string that a merge writes while the existing translation is unchanged. */
    StringSlot keep(String existing);

    /** Lets a variable that is found in the text become another mark. */
    StringSlot markingVariables(UnaryOperator<Mark> change);

    /** Says how the platform numbers arguments, so that a translation may reorder them. */
    StringSlot numbering(Numbering platform);

    /** Finds the existing translation under another key than the unit's. */
    StringSlot pairedBy(String key);
}
