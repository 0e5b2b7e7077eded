package dev.weft.web.internal.jobs;

import dev.weft.web.internal.files.KeptFile;
import dev.weft.web.internal.files.NamedFile;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Problem;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/**
 * What became of a dropped file.
 *
 * @param changed for a return, the segments taken; for an update, the units that have changed or are new
 */
public record Outcome(String path, Action action, int changed, List<Problem> problems) {
    /** What was done with it. */
    public enum Action {
        MEMORY,
        GLOSSARY,
        ADDED,
        UPDATED,
        UNCHANGED,
        RETURNED,
        ATTACHED,
        REFUSED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static Outcome of(String path, Action action) {
        return new Outcome(path, action, 0, List.of());
    }

    /** Takes a file. One that cannot be taken is reported, so that the others go on. */
    static Outcome attempt(NamedFile file, KeptFile.Work<NamedFile, Outcome> step) throws IOException {
        try {
            return step.on(file);
        } catch (InputException e) {
            return new Outcome(file.name(), Action.REFUSED, 0, List.of(e.problem()));
        }
    }
}
