package dev.weft.formats.internal.skeleton;

import dev.weft.xliff.Tag;

/** Text, or a code of a slot. */
public sealed interface SlotItem {
    /** Plain text. */
    record Chars(String text) implements SlotItem {}

    /** A code, by its index among the slot's. */
    record Use(int code, Tag.Kind kind) implements SlotItem {}
}
