package dev.weft.project;

import dev.weft.project.internal.disk.Places;
import java.util.List;

/**
 * What a command has changed or, in a dry run, would change.
 *
 * @param changes sorted by path, with the files below {@code .weft}
 * @param taken how many segments were received, accepted, filled in by a machine or saved
 * @param status of the files that were worked on, afterwards. It has the problems.
 */
public record ProjectUpdate(List<Change> changes, int taken, ProjectStatus status) {
    /**
     * A file that is written or removed.
     *
     * @param diff in a dry run, the change as a unified diff; otherwise empty
     */
    public record Change(String path, String diff) {
        /** Whether it is one of Weft's own files, below {@code .weft}. */
        public boolean isState() {
            return path.startsWith(Places.FOLDER);
        }
    }

    /** Whether a file could not be updated, or a translation not be taken. */
    public boolean hasErrors() {
        return FileProblem.anyError(status.problems());
    }
}
