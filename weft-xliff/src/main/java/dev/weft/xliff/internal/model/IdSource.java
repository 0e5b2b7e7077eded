package dev.weft.xliff.internal.model;

/** Where a node's id came from. The writer repeats a duplicate id that it read, and refuses one that a caller made. */
public enum IdSource {
    /** The file that it was read from, where it was unique. */
    FILE,
    /** A file that had the id more than once. */
    REPEATED_IN_FILE,
    /** The caller, who chose the id, or copied or moved the node to where it is. */
    CALLER
}
