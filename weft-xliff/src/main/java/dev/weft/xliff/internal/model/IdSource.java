package dev.weft.xliff.internal.model;

/** Who answers for a node's id being unique. Files with duplicate ids exist and must stay writable, but none is made. */
public enum IdSource {
    /** The file that it was read from. */
    FILE,
    /** Nobody: that file had the id more than once. */
    REPEATED_IN_FILE,
    /** The caller, who chose the id, or copied or moved the node to where it is. */
    CALLER
}
