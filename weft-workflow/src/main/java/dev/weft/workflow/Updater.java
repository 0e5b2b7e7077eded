package dev.weft.workflow;

import dev.weft.workflow.internal.Shells;
import dev.weft.workflow.internal.Texts;
import dev.weft.workflow.internal.update.Shapes;
import dev.weft.workflow.internal.update.Update;
import dev.weft.xliff.Part;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Problem;
import java.util.List;

/**
 * Brings a translated file up to date with a fresh extraction. Immutable and thread-safe.
 *
 * <pre>{@code
 * XliffDocument german = Xliff.read(Path.of("messages.de.xlf"));
 * Updater.create().update(german, Xliff.read(Path.of("messages.xlf")));
 * Xliff.write(german, Path.of("messages.de.xlf"));
 * }</pre>
 *
 * <p>The translated file gets the fresh one's units, order and skeleton, and keeps its own version, layout, targets,
 * states and notes, and the plural forms of its language. A target whose source has changed is marked {@link Part#STALE}.
 */
public final class Updater {
    /**
     * What became of the units.
     *
     * @param unchanged those whose source is the same, though perhaps under another id
     * @param changed those whose source has changed
     * @param vanished those that the fresh file does not have
     */
    public record Result(int unchanged, int changed, int added, int vanished, List<Problem> problems) {}

    private final boolean keepsVanished;

    private Updater(boolean keepsVanished) {
        this.keepsVanished = keepsVanished;
    }

    /** An updater that drops the units which have vanished. */
    public static Updater create() {
        return new Updater(false);
    }

    /** One that keeps them, at the end of their file. */
    public Updater keepingVanished() {
        return new Updater(true);
    }

    /** Changes {@code translated}. The fresh document stays as it is, and may be of another version. */
    public Result update(XliffDocument translated, XliffDocument fresh) {
        if (!Texts.language(translated.sourceLanguage()).equals(Texts.language(fresh.sourceLanguage()))) {
            throw new InputException(
                    "language-differs",
                    translated.position(),
                    "the source language is " + translated.sourceLanguage() + ", but that of the fresh file is "
                            + fresh.sourceLanguage());
        }
        return new Update(translated, Shells.in(translated.version(), Shapes.fit(fresh, translated)), keepsVanished)
                .run();
    }
}
