package dev.weft.formats.internal.skeleton;

import java.util.List;

/**
 * All that a merge needs besides the translations.
 *
 * @param name the original's file name; for a linked file, its path from the first file's folder
 * @param format the name of the format that read it; empty in a skeleton of format 1
 * @param mergedExtension the extension of the translated file, or empty for the original's
 * @param references the relative paths of files that the document needs beside it
 */
public record SkeletonData(
        String name,
        String format,
        String mergedExtension,
        Bytes original,
        List<PartEntry> parts,
        List<SlotEntry> slots,
        List<Move> moves,
        List<String> references) {

    /** A new name for an entry of an archive. An empty one removes the entry. */
    public record Move(List<String> path, String newName) {}
}
