package dev.weft.formats.internal.skeleton;

import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Wrapper;
import dev.weft.xliff.State;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the skeleton knows of a slot.
 *
 * @param segmentId the slot's segment in a unit that holds the forms of a message, or empty for the whole unit
 * @param part the index of the part whose text the codes copy
 * @param sourcePrint the {@link Fingerprint#ofLetters} of the source
 * @param baseline the {@link Fingerprint#of} of what the document has: the source, or a bilingual one's translation
 * @param baselineState the state of a bilingual document's translation; null in other documents
 * @param firstCode the id of the first code; the others count on from it
 * @param sourceCodes how many of the codes the source has; those of an existing translation follow
 * @param shownCodes how many of the codes the XLIFF has; those of {@code before} and {@code after} follow
 * @param before what stands before the unit's text, hidden from the translator
 */
public record SlotEntry(
        String unitId,
        String segmentId,
        int part,
        boolean locked,
        int sourcePrint,
        long baseline,
        @Nullable State baselineState,
        int firstCode,
        int sourceCodes,
        int shownCodes,
        List<CodeEntry> codes,
        List<SlotItem> before,
        List<SlotItem> after,
        @Nullable Wrapper wrapper,
        List<Syntax> quoting,
        @Nullable ExistingTranslation existing) {
    public SlotEntry asLocked() {
        return new SlotEntry(
                unitId,
                segmentId,
                part,
                true,
                sourcePrint,
                baseline,
                baselineState,
                firstCode,
                sourceCodes,
                shownCodes,
                codes,
                before,
                after,
                wrapper,
                quoting,
                existing);
    }
}
