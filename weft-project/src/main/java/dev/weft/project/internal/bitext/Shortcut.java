package dev.weft.project.internal.bitext;

import dev.weft.project.FileProblem;
import dev.weft.project.Progress;
import dev.weft.project.internal.config.Assignment;
import dev.weft.xliff.problem.InputException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * Syncs a locale file that was up to date until a few strings of its source changed. It is the usual work on excerpts of the
 * files, so it takes time by the size of the change.
 */
public final class Shortcut {
    private Shortcut() {}

    /**
     * Gives the progress afterwards, or nothing if the whole file must be read after all.
     *
     * @param before the progress before the change
     * @param language all files of the language
     */
    public static Optional<Progress> sync(
            Surroundings surroundings,
            Assignment assignment,
            Progress before,
            List<Assignment> language,
            List<FileProblem> problems)
            throws IOException {
        SourceChange change =
                FileProblem.anyError(surroundings.source(assignment).problems())
                        ? null
                        : surroundings.source(assignment).change().orElse(null);
        LocaleInput whole = change == null ? null : LocaleInput.of(surroundings.workspace(), assignment);
        if (change == null || whole == null || whole.whole() == null) {
            return Optional.empty();
        }
        StringsBitext now;
        StringsBitext earlier;
        try {
            LocaleInput input = whole.cutTo(change, assignment.file().language());
            earlier = new StringsBitext(surroundings, assignment, input.withSource(change.before()));
            now = new StringsBitext(surroundings, assignment, input);
        } catch (InputException cannotBeCut) {
            return Optional.empty();
        }
        if (earlier.isCutWrongly() || now.isCutWrongly()) {
            return Optional.empty();
        }
        Reuse.fromProject(now, language);
        Reuse.fromMemory(now);
        if (now.needsWholeFile()) {
            return Optional.empty();
        }
        Progress replaced = Progress.of(earlier.document().units());
        Progress after = now.save();
        problems.addAll(now.problems());
        return Optional.of(before.plus(after)
                .plus(new Progress(
                        -replaced.translated(),
                        -replaced.stale(),
                        -replaced.missing(),
                        -replaced.machine(),
                        -replaced.openWords())));
    }
}
