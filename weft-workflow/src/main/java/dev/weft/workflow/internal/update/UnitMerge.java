package dev.weft.workflow.internal.update;

import dev.weft.workflow.MachineMark;
import dev.weft.workflow.Repetitions;
import dev.weft.workflow.internal.Halving;
import dev.weft.workflow.internal.Texts;
import dev.weft.xliff.Content;
import dev.weft.xliff.Note;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.State;
import dev.weft.xliff.Unit;
import dev.weft.xliff.edit.Removal;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Takes what has changed in a returned unit into the present one. Both have the same source, as has the one that was sent. */
public final class UnitMerge {
    private final boolean returnedWins;
    private final List<Problem> problems;
    private int changed;
    private int unchanged;

    public UnitMerge(boolean returnedWins, List<Problem> problems) {
        this.returnedWins = returnedWins;
        this.problems = problems;
    }

    public int changed() {
        return changed;
    }

    public int unchanged() {
        return unchanged;
    }

    public void take(Unit unit, Unit returned, @Nullable Unit sent) {
        for (Note note : returned.notes()) {
            if (!has(unit, note) && (sent == null || !has(sent, note))) {
                unit.addNote(
                        new Note(note.text(), note.attributes().with("id", null).with("ref", null)));
            }
        }
        if (haveSameBounds(unit, returned)) {
            takeSegments(unit, returned, sent);
        } else {
            takeWhole(unit, returned, sent);
        }
    }

    private void takeSegments(Unit unit, Unit returned, @Nullable Unit sent) {
        List<Part> own = unit.segments();
        List<Part> theirs = returned.segments();
        List<Part> earlier = sent != null && haveSameBounds(unit, sent) ? sent.segments() : List.of();
        List<Runnable> edits = new ArrayList<>();
        for (int i = 0; i < own.size(); i++) {
            Part segment = own.get(i);
            Part their = theirs.get(i);
            Part base = earlier.isEmpty() ? Part.segment(segment.source()) : earlier.get(i);
            boolean isRewritten = !wording(their).equals(wording(base));
            if (isTaken(segment, their, base)) {
                edits.add(() -> put(segment, their, isRewritten && MachineMark.isOn(base)));
            } else if (isRewritten && Texts.holdsWork(their) && !wording(their).equals(wording(segment))) {
                conflict(unit, segment.content(Side.TARGET), their.content(Side.TARGET));
            } else {
                unchanged++;
            }
        }
        changed += apply(unit, edits);
    }

    private boolean isTaken(Part own, Part their, Part base) {
        if (!Texts.holdsWork(their)) {
            return false;
        }
        if (wording(their).equals(wording(own))) {
            return !standing(their).equals(standing(own))
                    && !standing(their).equals(standing(base))
                    && (their.state().compareTo(own.state()) > 0
                            || standing(own).equals(standing(base)));
        }
        boolean isFree = !isPersons(own) || (wording(own).equals(wording(base)) && isPersons(their));
        return (returnedWins || isFree) && !wording(their).equals(wording(base));
    }

    /** A unit that was segmented anew is taken as a whole, or not at all. */
    private void takeWhole(Unit unit, Unit returned, @Nullable Unit sent) {
        String base = sent == null ? "" : wording(sent);
        int count = returned.segments().size();
        if (wording(returned).isEmpty()
                || wording(returned).equals(base)
                || wording(returned).equals(wording(unit))) {
            unchanged += count;
        } else if (returnedWins
                || unit.segments().stream().noneMatch(UnitMerge::isPersons)
                || (wording(unit).equals(base) && returned.segments().stream().allMatch(UnitMerge::isPersons))) {
            changed += count
                    * apply(unit, List.of(() -> {
                        Removal.MATCHES.from(unit);
                        unit.setParts(returned.parts().stream().map(Part::copy).toList());
                    }));
        } else {
            conflict(unit, unit.target(), returned.target());
        }
    }

    private int apply(Unit unit, List<Runnable> edits) {
        return Halving.attempt(
                        edits,
                        some -> unit.edit().apply(() -> some.forEach(Runnable::run)),
                        (edit, e) -> report(
                                "edit-refused", unit, "the returned translation is not taken: " + e.getMessage()))
                .size();
    }

    /** Tools leave a machine's mark on a target that a person has rewritten. */
    private static void put(Part segment, Part their, boolean isPostEdited) {
        segment.setTarget(their.content(Side.TARGET));
        Texts.takeState(segment, their);
        if (isPostEdited && MachineMark.isOn(segment)) {
            segment.setState(State.TRANSLATED);
        }
    }

    private void conflict(Unit unit, Content own, Content their) {
        report(
                "returned-conflict",
                unit,
                "\"" + own.text() + "\" stays, though \"" + their.text() + "\" has come back");
    }

    private void report(String rule, Unit unit, String message) {
        problems.add(Problem.error(rule, Position.NONE, "in unit \"" + unit.id() + "\", " + message));
    }

    /** Whether a person has written or confirmed the target for this very segment. */
    private static boolean isPersons(Part segment) {
        return Texts.holdsWork(segment)
                && !segment.isStale()
                && !MachineMark.isOn(segment)
                && !segment.subState().equals(Optional.of(Repetitions.SUB_STATE));
    }

    private static boolean has(Unit unit, Note note) {
        return unit.notes().stream().anyMatch(own -> Texts.collapse(own.text()).equals(Texts.collapse(note.text())));
    }

    private static boolean haveSameBounds(Unit one, Unit other) {
        return sources(one).equals(sources(other));
    }

    private static List<String> sources(Unit unit) {
        return unit.segments().stream()
                .map(segment -> Texts.key(segment.source()))
                .toList();
    }

    private static String wording(Part segment) {
        return Texts.holdsWork(segment) ? segment.content(Side.TARGET).toString() : "";
    }

    private static String wording(Unit unit) {
        return unit.segments().stream()
                .map(UnitMerge::wording)
                .collect(Collectors.joining())
                .replaceAll("\\s+", "");
    }

    private static List<Object> standing(Part segment) {
        return List.of(Texts.stateOf(segment), segment.isStale(), MachineMark.isOn(segment));
    }
}
