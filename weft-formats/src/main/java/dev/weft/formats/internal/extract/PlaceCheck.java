package dev.weft.formats.internal.extract;

import dev.weft.formats.internal.skeleton.CodeEntry;
import dev.weft.formats.internal.skeleton.PartEntry;
import dev.weft.formats.internal.skeleton.SlotEntry;
import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.When;
import dev.weft.formats.spi.Wrapper;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the slots whose translation a merge would count as merged and yet not write, because their format gave them no
 * place, or one that the place of another covers. The skeleton has them as locked, so that a merge reports them too.
 */
final class PlaceCheck {
    private final FileDraft draft;
    private final BitSet placedSlots = new BitSet();
    private final BitSet writtenParts = new BitSet();

    /** For each part that has nested places, the ranges that its templates copy: the furthest end by start. */
    private final Map<SourcePart, NavigableMap<Integer, Integer>> copies = new HashMap<>();

    /** The parts in which a place starts before the end of an earlier one. Most have none, and need no second look. */
    private final Set<SourcePart> tangled = new LinkedHashSet<>();

    PlaceCheck(FileDraft draft) {
        this.draft = draft;
    }

    /** Takes each edit as it is reported, which is much cheaper than visiting all of them again at the end. */
    void note(SourcePart part, PartEntry.Edit edit) {
        if (part.parent() == null) {
            handles(edit.replacement(), this::reachIfSlot);
        }
        if (isPlace(edit)) {
            if (edit.start() < part.endOfPlaces) {
                tangled.add(part);
            }
            part.endOfPlaces = Math.max(part.endOfPlaces, edit.end());
        }
    }

    void report() {
        reportUnplaced();
        tangled.forEach(this::reportOverlaps);
    }

    /** Edits under other conditions may exclude each other. */
    private static boolean isPlace(PartEntry.Edit edit) {
        return edit.condition() instanceof When.Changed && edit.start() < edit.end();
    }

    private void reportUnplaced() {
        if (placedSlots.cardinality() < draft.slots.size()) {
            // The others may lie in embedded texts, or have their place in a code.
            draft.parts.stream().filter(part -> part.parent() == null).forEach(part -> reach(part.handle()));
            draft.slots.forEach(slot -> markupOf(slot, template -> handles(template, this::reach)));
        }
        for (int i = placedSlots.nextClearBit(0); i < draft.slots.size(); i = placedSlots.nextClearBit(i + 1)) {
            SlotEntry slot = draft.slots.get(i);
            if (!slot.locked()) {
                String message = "the format " + draft.format + " gives unit \"" + slot.unitId()
                        + "\" no place, so its translation would be lost";
                draft.slots.set(i, slot.asLocked());
                draft.run.problems.add(
                        draft.parts.get(slot.part()).located(Problem.error("unplaced-text", Position.NONE, message)));
            }
        }
    }

    /** An embedded text may not have all its edits yet. */
    private void reachIfSlot(Handle handle) {
        if (!handle.embedded()) {
            reach(handle);
        }
    }

    private void reach(Handle handle) {
        if (!handle.embedded()) {
            placedSlots.set(handle.index());
        } else if (!writtenParts.get(handle.index())) {
            writtenParts.set(handle.index());
            for (PartEntry.Edit edit : draft.parts.get(handle.index()).edits()) {
                handles(edit.replacement(), this::reach);
            }
        }
    }

    /** A merge makes the first of two edits that overlap, and the second only inside a copy of its range. */
    private void reportOverlaps(SourcePart part) {
        List<PartEntry.Edit> places =
                part.edits().inOrder().stream().filter(PlaceCheck::isPlace).toList();
        Deque<PartEntry.Edit> around = new ArrayDeque<>();
        for (PartEntry.Edit edit : places) {
            while (!around.isEmpty() && around.element().end() <= edit.start()) {
                around.pop();
            }
            PartEntry.Edit outer = around.peek();
            if (outer != null && (edit.end() > outer.end() || !isCopied(part, edit))) {
                reportCovered(part, edit, outer);
            } else {
                around.push(edit);
            }
        }
    }

    private void reportCovered(SourcePart part, PartEntry.Edit edit, PartEntry.Edit outer) {
        List<Handle> lost = new ArrayList<>();
        handles(edit.replacement(), lost::add);
        handles(outer.replacement(), kept -> lost.removeIf(kept::equals));
        if (!lost.isEmpty()) {
            lost.stream()
                    .filter(handle -> !handle.embedded())
                    .forEach(handle -> draft.slots.set(
                            handle.index(), draft.slots.get(handle.index()).asLocked()));
            Handle first = lost.get(0);
            String what = first.embedded()
                    ? "a text"
                    : "unit \"" + draft.slots.get(first.index()).unitId() + "\"";
            String message = "the format " + draft.format + " gives " + what
                    + " a place that overlaps another's, so its translation would be lost";
            draft.run.problems.add(
                    part.located(Problem.error("overlapping-text", part.position(edit.start()), message)));
        }
    }

    private boolean isCopied(SourcePart part, PartEntry.Edit edit) {
        Map.Entry<Integer, Integer> copy =
                copies.computeIfAbsent(part, this::copiesIn).floorEntry(edit.start());
        return copy != null && copy.getValue() >= edit.end();
    }

    private NavigableMap<Integer, Integer> copiesIn(SourcePart part) {
        NavigableMap<Integer, Integer> ends = new TreeMap<>();
        Consumer<Template> note = template -> noteCopies(template, ends);
        part.edits().forEach(edit -> note.accept(edit.replacement()));
        int index = part.index();
        draft.slots.stream().filter(slot -> slot.part() == index).forEach(slot -> markupOf(slot, note));
        int furthest = 0;
        for (Map.Entry<Integer, Integer> copy : ends.entrySet()) {
            furthest = Math.max(furthest, copy.getValue());
            copy.setValue(furthest);
        }
        return ends;
    }

    /** What a place has while it is not translated does not count: a translation replaces it. */
    private static void noteCopies(Template template, Map<Integer, Integer> ends) {
        if (template instanceof Template.Copy copy) {
            ends.merge(copy.start(), copy.end(), Math::max);
        } else if (!(template instanceof Template.Translated)) {
            inside(template).forEach(inner -> noteCopies(inner, ends));
        }
    }

    private static void handles(Template template, Consumer<Handle> action) {
        if (template instanceof Template.Translated translated) {
            action.accept(translated.handle());
            handles(translated.original(), action);
        } else if (!(template instanceof Template.Copy || template instanceof Template.Literal)) {
            inside(template).forEach(inner -> handles(inner, action));
        }
    }

    private static List<Template> inside(Template template) {
        if (template instanceof Template.Sequence sequence) {
            return sequence.items();
        }
        if (template instanceof Template.Choice choice) {
            return List.of(choice.then(), choice.otherwise());
        }
        return template instanceof Template.Computed computed ? List.of(computed.original()) : List.of();
    }

    private static void markupOf(SlotEntry slot, Consumer<Template> action) {
        markupOf(slot.wrapper(), action);
        for (CodeEntry code : slot.codes()) {
            action.accept(code.start());
            if (code.end() != null) {
                action.accept(code.end());
            }
            markupOf(code.wrapper(), action);
        }
    }

    private static void markupOf(@Nullable Wrapper wrapper, Consumer<Template> action) {
        if (wrapper != null) {
            action.accept(wrapper.start());
            action.accept(wrapper.end());
        }
    }
}
