package dev.weft.machine;

import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * What a run has done. In a dry run, what it would do if every first answer passed.
 *
 * @param documents one for each document, in the order given
 * @param texts how many distinct texts were sent
 * @param characters the characters of those texts with their tags, counted again for each time that one was asked for
 * @param stop why the run ended early, if it did
 */
public record MachineResult(List<Outcome> documents, int texts, long characters, Optional<Stop> stop) {
    /**
     * What became of the open segments of one document.
     *
     * @param fromMemory how many the memory filled
     * @param translated how many got a machine's target, repeated texts and those without words among them
     * @param rejected how many are left open because no answer passed; each is one of the problems
     * @param unsent how many are left open because they got no answer
     * @param keptStale how many keep a stale or fuzzy translation, because replacing it was not asked for
     */
    public record Outcome(
            int fromMemory, int translated, int rejected, int unsent, int keptStale, List<Problem> problems) {
        public Outcome {
            problems = List.copyOf(problems);
        }
    }

    /** The end of a run that has not asked for everything. The message is for the user. */
    public record Stop(Reason reason, String message) {
        /** The same as an error, whose rule is the reason's name, such as {@code out-of-credit}. */
        public Problem problem() {
            return Problem.error(reason.name().toLowerCase(Locale.ROOT).replace('_', '-'), Position.NONE, message);
        }
    }

    /** Why a run ends early. */
    public enum Reason {
        CHARACTER_LIMIT,
        OUT_OF_CREDIT,
        /** The key or the address is not accepted. */
        ENGINE_DENIED,
        /** The engine cannot be reached, stays busy, or gives nothing that can be used. */
        ENGINE_FAILED,
        INTERRUPTED
    }

    public MachineResult {
        documents = List.copyOf(documents);
    }

    /** Whether the run came to its end, and no document has an error. */
    public boolean isComplete() {
        return stop.isEmpty()
                && documents.stream()
                        .flatMap(document -> document.problems().stream())
                        .noneMatch(Problem::isError);
    }
}
