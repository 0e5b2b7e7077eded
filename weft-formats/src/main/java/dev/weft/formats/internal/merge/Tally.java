package dev.weft.formats.internal.merge;

import dev.weft.formats.Merge;
import dev.weft.xliff.Unit;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The problems of a merge, and what became of its segments. */
final class Tally {
    private final List<Problem> problems = new ArrayList<>();
    int merged;
    int untranslated;
    int heldBack;
    private int refused;

    void warn(String rule, Position position, String message) {
        problems.add(Problem.warning(rule, position, message));
    }

    /** Takes back a target that was counted as merged. */
    void refuse(String rule, Target target, String reason) {
        merged -= target.segments();
        refused += target.segments();
        problems.add(Problem.error(
                rule, target.position(), "the translation of unit " + target.unitId() + " is not merged: " + reason));
    }

    /** Counts the translations of a unit whose slot is never written. */
    void leaveOut(Unit unit, int segments) {
        refused += segments;
        if (segments > 0) {
            warn(
                    "not-placed",
                    unit.position(),
                    "the translation of unit " + unit.id()
                            + " is not merged: it was extracted as locked, or without a place");
        }
    }

    List<Problem> problems() {
        return problems.stream().sorted(Comparator.comparing(Problem::position)).toList();
    }

    Merge.Counts counts() {
        return new Merge.Counts(merged, untranslated, heldBack, refused);
    }
}
