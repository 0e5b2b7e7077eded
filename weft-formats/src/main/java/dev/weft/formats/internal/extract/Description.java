package dev.weft.formats.internal.extract;

import dev.weft.formats.spi.Forms;
import dev.weft.xliff.Note;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a unit says about its text. */
final class Description {
    @Nullable
    String key;

    @Nullable
    String name;

    /** The key of the existing translation, where that is not the slot's own. */
    @Nullable
    String pairedBy;

    @Nullable
    String type;

    @Nullable
    String group;

    @Nullable
    Forms forms;

    List<String> cases = List.of();
    List<Note> notes = List.of();
    int maxLength = -1;
    int maxBytes = -1;
    boolean locked;
    boolean prose;

    void addNote(Note note) {
        if (!notes.contains(note)) {
            List<Note> longer = new ArrayList<>(notes);
            longer.add(note);
            notes = List.copyOf(longer);
        }
    }
}
