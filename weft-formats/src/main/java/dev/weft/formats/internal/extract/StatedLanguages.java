package dev.weft.formats.internal.extract;

import dev.weft.xliff.LanguageTags;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The languages of an extraction: the user's, unless a bilingual document states its own. */
final class StatedLanguages {
    private final List<Problem> problems;
    private String source;
    private @Nullable String target;
    private boolean sourceStated;
    private boolean targetStated;

    StatedLanguages(String source, @Nullable String target, List<Problem> problems) {
        this.source = source;
        this.target = target;
        this.problems = problems;
    }

    String source() {
        return source;
    }

    Optional<String> target() {
        return Optional.ofNullable(target);
    }

    /** The first statement of each language holds. */
    void state(@Nullable String statedSource, @Nullable String statedTarget) {
        String newSource = sourceStated ? null : wellFormed(statedSource);
        String newTarget = targetStated ? null : wellFormed(statedTarget);
        if (newSource != null) {
            warnIfDifferent("source", newSource, source);
            source = newSource;
            sourceStated = true;
        }
        if (newTarget != null) {
            warnIfDifferent("target", newTarget, target);
            target = newTarget;
            targetStated = true;
        }
    }

    /** XLIFF 2 needs a target language where there are targets. */
    Optional<String> forXliff(boolean hasTargets) {
        if (target != null || !hasTargets) {
            return target();
        }
        problems.add(Problem.warning(
                "unknown-target-language",
                Position.NONE,
                "the file has translations, but does not say in which language; give the target language"));
        return Optional.of("und");
    }

    private void warnIfDifferent(String side, String stated, @Nullable String given) {
        if (given != null && !stated.equalsIgnoreCase(given)) {
            problems.add(Problem.warning(
                    "language-differs",
                    Position.NONE,
                    "the file states the " + side + " language " + stated + ", which is used in place of " + given));
        }
    }

    private static @Nullable String wellFormed(@Nullable String tag) {
        String normal = tag == null ? "" : LanguageTags.normalize(tag.strip());
        return LanguageTags.isWellFormed(normal) ? normal : null;
    }
}
