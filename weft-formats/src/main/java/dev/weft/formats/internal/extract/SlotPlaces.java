package dev.weft.formats.internal.extract;

import dev.weft.formats.internal.skeleton.PartEntry;
import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Template;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Finds where in a file each slot's translation goes, from the edits that write it. */
final class SlotPlaces {
    private final List<PartEntry.Edit> byPart;
    private final List<PartEntry.Edit> bySlot;
    private final FileDraft draft;

    /** The places in {@code file}, which is the text of the whole file. A slot in an embedded text has that text's. */
    SlotPlaces(SourcePart file) {
        draft = file.draft;
        byPart = Arrays.asList(new PartEntry.Edit[draft.parts.size()]);
        bySlot = Arrays.asList(new PartEntry.Edit[draft.slots.size()]);
        file.edits().forEach(edit -> note(edit.replacement(), edit));
        for (int i = 0; i < draft.parts.size(); i++) {
            SourcePart parent = draft.parts.get(i).parent();
            if (byPart.get(i) == null && parent != null) {
                byPart.set(i, byPart.get(parent.index()));
            }
        }
    }

    /** The edit that writes a slot, if the file's own text has one. */
    Optional<PartEntry.Edit> of(int slot) {
        if (slot < 0 || slot >= bySlot.size()) {
            return Optional.empty();
        }
        return Optional.ofNullable(bySlot.get(slot))
                .or(() -> Optional.ofNullable(
                        byPart.get(draft.slotOrigins.get(slot).part())));
    }

    private void note(Template template, PartEntry.Edit edit) {
        if (template instanceof Template.Translated translated) {
            Handle handle = translated.handle();
            List<PartEntry.Edit> places = handle.embedded() ? byPart : bySlot;
            if (places.get(handle.index()) == null) {
                places.set(handle.index(), edit);
            }
        } else if (template instanceof Template.Sequence sequence) {
            sequence.items().forEach(item -> note(item, edit));
        } else if (template instanceof Template.Choice choice) {
            note(choice.then(), edit);
            note(choice.otherwise(), edit);
        }
    }
}
