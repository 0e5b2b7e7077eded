package dev.weft.project;

/** What changes the way in which {@link Project#sync} works. */
public enum SyncOption {
    /** Writes nothing, and gives the changes as diffs. */
    DRY_RUN,
    /** Removes the translations of keys and paragraphs that the sources no longer have. */
    PRUNE,
    /** Overwrites a translated document even if it has edits that could not be taken back. */
    FORCE
}
