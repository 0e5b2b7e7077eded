package dev.weft.workflow.internal.update;

import dev.weft.workflow.MachineMark;
import dev.weft.workflow.internal.Halving;
import dev.weft.workflow.internal.Texts;
import dev.weft.workflow.shared.ThreeWay;
import dev.weft.workflow.shared.ThreeWay.Since;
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
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Takes what has changed in a returned unit into the present one. Both have the same source, as has the one that was sent. */
public final class UnitMerge {
    public static final String CONFLICT = "returned-conflict";

    private final boolean returnedWins;
    private final List<Problem> problems;
    private final Predicate<Part> wentOutLater;
    private int changed;
    private int unchanged;

    /** {@code wentOutLater} says whether a later copy than the one that has come back had a segment's translation. */
    public UnitMerge(boolean returnedWins, Predicate<Part> wentOutLater, List<Problem> problems) {
        this.wentOutLater = wentOutLater;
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
            boolean differs = Texts.holdsWork(their) && !wording(their).equals(wording(segment));
            Since since =
                    sent == null ? Since.UNKNOWN : Since.of(wording(segment).equals(wording(base)));
            if (!differs) {
                if (Texts.holdsWork(their) && isRestated(segment, their, base)) {
                    edits.add(() -> put(segment, their, false));
                } else {
                    unchanged++;
                }
            } else if (!isRewritten) {
                unchanged++;
                noteOlder(unit, segment, their);
            } else if (returnedWins || ThreeWay.givesWay(segment, since, ThreeWay.isVouched(their))) {
                edits.add(() -> put(segment, their, hasLeftoverMark(their, base)));
            } else {
                conflict(unit, segment.content(Side.TARGET), their.content(Side.TARGET));
            }
        }
        changed += apply(unit, edits);
    }

    private static boolean isRestated(Part own, Part their, Part base) {
        return !standing(their).equals(standing(own))
                && !standing(their).equals(standing(base))
                && (their.state().compareTo(own.state()) > 0 || standing(own).equals(standing(base)));
    }

    /** Tools leave the mark of a machine or a repetition on a target that a person has rewritten. */
    private static boolean hasLeftoverMark(Part their, Part base) {
        return ThreeWay.isAutomatic(their)
                && ThreeWay.isAutomatic(base)
                && MachineMark.isOn(their) == MachineMark.isOn(base);
    }

    /** Somebody may have had the later copy, and gone back to the earlier words on purpose. Nothing tells the two apart. */
    private void noteOlder(Unit unit, Part own, Part their) {
        if (Texts.holdsWork(own) && wentOutLater.test(own)) {
            problems.add(Problem.warning(
                    "returned-older",
                    Position.NONE,
                    "in unit \"" + unit.id() + "\", \""
                            + own.content(Side.TARGET).text() + "\" stays, since \""
                            + their.content(Side.TARGET).text() + "\" is what an earlier copy had"));
        }
    }

    /** A unit that was segmented anew is taken as a whole, or not at all. */
    private void takeWhole(Unit unit, Unit returned, @Nullable Unit sent) {
        String base = sent == null ? "" : wording(sent);
        int count = returned.segments().size();
        Since since = sent == null ? Since.UNKNOWN : Since.of(wording(unit).equals(base));
        boolean isVouched = returned.segments().stream().allMatch(ThreeWay::isVouched);
        if (wording(returned).isEmpty()
                || wording(returned).equals(base)
                || wording(returned).equals(wording(unit))) {
            unchanged += count;
        } else if (returnedWins || unit.segments().stream().allMatch(own -> ThreeWay.givesWay(own, since, isVouched))) {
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

    private static void put(Part segment, Part their, boolean isPostEdited) {
        segment.setTarget(their.content(Side.TARGET));
        Texts.takeState(segment, their);
        // Many tools fill in a target and set no state.
        if (isPostEdited || Texts.stateOf(segment) != segment.state()) {
            segment.setState(State.TRANSLATED);
        }
    }

    private void conflict(Unit unit, Content own, Content their) {
        report(CONFLICT, unit, "\"" + own.text() + "\" stays, though \"" + their.text() + "\" has come back");
    }

    private void report(String rule, Unit unit, String message) {
        problems.add(Problem.error(rule, Position.NONE, "in unit \"" + unit.id() + "\", " + message));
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
