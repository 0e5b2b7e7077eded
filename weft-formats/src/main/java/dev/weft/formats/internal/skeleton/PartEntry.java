package dev.weft.formats.internal.skeleton;

import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.When;
import dev.weft.text.Encoding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A text that has edits. */
public sealed interface PartEntry {
    EditList edits();

    /** The file itself, or the entry that a path of names leads to through archives. */
    record Stored(List<String> path, Encoding encoding, EditList edits) implements PartEntry {}

    /**
     * A decoded string from inside the part with the index {@code parent}.
     *
     * @param existing its translation in a file beside the source, which is written while no slot in it has changed
     */
    record Embedded(int parent, String text, @Nullable String existing, EditList edits) implements PartEntry {}

    /** A range, and what replaces it. */
    record Edit(int start, int end, When condition, Template replacement) {}
}
