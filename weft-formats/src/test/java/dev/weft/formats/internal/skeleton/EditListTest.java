package dev.weft.formats.internal.skeleton;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Syntaxes;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.When;
import java.util.List;
import org.junit.jupiter.api.Test;

class EditListTest {
    private static final Handle SLOT = new Handle(false, 0);
    private static final Handle PART = new Handle(true, 0);

    @Test
    void givesBackWhatWasAdded() {
        List<PartEntry.Edit> added = List.of(
                edit(0, 2, When.changed(SLOT), SLOT, 0, 2),
                edit(2, 4, When.changed(PART), PART, 2, 4),
                edit(4, 6, When.changed(PART), SLOT, 4, 6),
                edit(6, 8, When.changed(SLOT), SLOT, 6, 7),
                edit(8, 9, When.changed(List.of(SLOT, PART)), SLOT, 8, 9),
                edit(9, 9, When.ALWAYS, SLOT, 9, 9));
        EditList edits = new EditList();
        edits.addAll(added);
        assertThat(edits).containsExactlyElementsOf(added);
    }

    @Test
    void putsAnInsertionBeforeARangeAndARangeBeforeThoseInIt() {
        PartEntry.Edit inner = edit(3, 5, When.changed(SLOT), SLOT, 3, 5);
        PartEntry.Edit outer = edit(3, 9, When.changed(PART), PART, 3, 9);
        PartEntry.Edit insertion = new PartEntry.Edit(3, 3, When.ALWAYS, Template.literal("x"));
        EditList edits = new EditList();
        edits.addAll(List.of(inner, outer, insertion));
        assertThat(edits.inOrder()).containsExactly(insertion, outer, inner);
    }

    private static PartEntry.Edit edit(int start, int end, When when, Handle handle, int from, int to) {
        return new PartEntry.Edit(
                start, end, when, Template.translation(handle, Syntaxes.VERBATIM, Template.copy(from, to)));
    }
}
