package dev.weft.xliff.edit;

import static java.util.Objects.requireNonNull;

import dev.weft.xliff.Code;
import dev.weft.xliff.Content;
import dev.weft.xliff.Marker;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.State;
import dev.weft.xliff.Tag;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.internal.dialect.Attributes;
import dev.weft.xliff.internal.edit.EditChecks;
import dev.weft.xliff.problem.Problem;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Changes one unit, of any version. Every change is held against the validator's rules. One that would break a rule is
 * undone and gives an {@link EditException}; what was wrong with the unit before does not stand in the way.
 *
 * <pre>{@code
 * Part segment = unit.addSegment("Open Weft. Then wait.");
 * unit.edit().annotate(Range.of(segment, Side.SOURCE, "Weft"), Marker.term(unit.freshId("m")));
 * unit.edit().split(segment, Cut.at(segment.source().flatText().indexOf("Then")));
 * }</pre>
 *
 * <p>A match, glossary entry, note or revision that points at a span which goes is pointed at the segment around it.
 */
public final class UnitEditor {
    private final Unit unit;

    private UnitEditor(Unit unit) {
        this.unit = unit;
    }

    /** The same as {@link Unit#edit()}. */
    public static UnitEditor of(Unit unit) {
        return new UnitEditor(unit);
    }

    /** The same as {@link Unit#check()}. */
    public List<Problem> check() {
        return EditChecks.of(unit);
    }

    /** Makes any changes to the unit as one checked edit: all of them, or none. */
    public void apply(Runnable changes) {
        checked(() -> {
            changes.run();
            return unit;
        });
    }

    /** Sets a target as {@link Part#setTarget(Content)} does, if it keeps to the editing hints of the codes. */
    public void setTarget(Part part, Content target) {
        requireOwn(part);
        apply(() -> part.setTarget(target));
    }

    /** Removes the targets of some segments. When no segment has one any more, the ignorables lose theirs too. */
    public void removeTargets(Predicate<Part> chosen) {
        apply(() -> {
            List<Part> before = unit.partsInTargetOrder();
            unit.segments().stream().filter(chosen).forEach(Part::removeTarget);
            if (unit.segments().stream().allMatch(part -> part.target().isEmpty())) {
                unit.parts().forEach(Part::removeTarget);
            }
            Iterator<Part> left =
                    before.stream().filter(part -> part.target().isPresent()).iterator();
            List<Part> parts = List.copyOf(unit.parts());
            Parts.arrange(
                    unit,
                    parts,
                    parts.stream()
                            .map(p -> p.target().isPresent() ? left.next() : p)
                            .toList());
            SpanReferences.keepRevisionsOfRemovedTargets(unit);
        });
    }

    /** The id of a part, which is given a fresh one if it has none. */
    public String idOf(Part part) {
        requireOwn(part);
        return Parts.idOf(unit, part);
    }

    /** Gives an id to each of these parts that has none. */
    public void giveIds(Collection<Part> parts) {
        parts.forEach(this::requireOwn);
        Parts.name(unit, parts.stream().filter(part -> part.id().isEmpty()).toList());
    }

    /** Adds a part at the end, and gives it back. */
    public Part append(Part part) {
        return insert(unit.parts().size(), part);
    }

    /** Adds a part before the one at that index, on both sides, and gives it back. */
    public Part insert(int index, Part part) {
        List<Part> inSource = new ArrayList<>(unit.parts());
        List<Part> inTarget = new ArrayList<>(unit.partsInTargetOrder());
        inTarget.add(index == inSource.size() ? index : inTarget.indexOf(inSource.get(index)), part);
        inSource.add(index, part);
        apply(() -> Parts.arrange(unit, inSource, inTarget));
        return part;
    }

    /** Removes a part with its content. */
    public void remove(Part part) {
        requireOwn(part);
        apply(() -> Parts.replace(unit, unit.partsInTargetOrder(), List.of(part), List.of()));
    }

    /** Sets the order in which the targets are read. The list holds every part once. */
    public void orderTargets(List<Part> order) {
        if (order.size() != unit.parts().size() || !order.containsAll(unit.parts())) {
            throw new IllegalArgumentException("The order must hold every part of the unit once");
        }
        apply(() -> Parts.arrange(unit, List.copyOf(unit.parts()), order));
    }

    /** Splits a part, and gives the pieces. The first is the part itself; all have its state and attributes. */
    public List<Part> split(Part part, Cut... cuts) {
        requireOwn(part);
        return checked(() -> requireNonNull(
                Splitting.split(unit, Map.of(part, List.of(cuts))).get(part)));
    }

    /** Like {@link #split}, but what was reviewed or final is translated again, as the pieces may not match. */
    public List<Part> splitForReview(Part part, Cut... cuts) {
        return requireNonNull(splitForReview(Map.of(part, List.of(cuts))).get(part));
    }

    /** Splits several parts for review in one edit, which checks the unit only once, and gives the pieces of each. */
    public Map<Part, List<Part>> splitForReview(Map<Part, List<Cut>> cuts) {
        cuts.keySet().forEach(this::requireOwn);
        Map<Part, List<Part>> split = checked(() -> Splitting.split(unit, cuts));
        split.forEach((part, pieces) -> {
            if (pieces.size() > 1 && part.target().isPresent() && part.state().isAtLeast(State.REVIEWED)) {
                pieces.forEach(piece -> piece.setState(State.TRANSLATED));
            }
        });
        return split;
    }

    /** Joins two parts and those between them, and gives the result: the first segment, with the earliest state. */
    public Part join(Part first, Part last, JoinOption... options) {
        if (indexOf(first) > indexOf(last)) {
            throw new IllegalArgumentException("The first part stands after the last");
        }
        List<Part> run = List.copyOf(unit.parts().subList(indexOf(first), indexOf(last) + 1));
        return checked(() -> new Joining(unit, options).join(run));
    }

    /** Joins all segments that may be joined, with the ignorables between them. */
    public void joinAll(JoinOption... options) {
        if (unit.parts().size() > 1) {
            apply(() -> new Joining(unit, options).joinAll());
        }
    }

    /** Puts a standalone code at an empty range, or a start code and its {@link Code#end()} around any range. */
    public void addCode(Range range, Code code) {
        if (code.kind() == Tag.Kind.START) {
            addCode(range, code, code.end());
        } else if (code.kind() == Tag.Kind.STANDALONE && range.isEmpty()) {
            requireOwn(range.first());
            apply(() -> put(range.first(), range.side(), range.from(), code));
        } else {
            throw new IllegalArgumentException("A range takes a start code, and only an empty one a standalone code");
        }
    }

    /** Puts a start and an end, each with its own original data, around a range. */
    public void addCode(Range range, Code start, Code end) {
        surround(range, start, end);
    }

    /**
     * Adds a copy of the code with that id, and gives it. The copy has a fresh id, and shares the original data; where
     * there is none, it names its base in {@code copyOf}.
     */
    public Code copyCode(String id, Range range) {
        List<Code> base = codes(Side.SOURCE, id).isEmpty() ? codes(Side.TARGET, id) : codes(Side.SOURCE, id);
        if (base.isEmpty() || !base.get(0).canCopy()) {
            throw new EditException(unit, "invalid-copy", "there is no code \"" + id + "\" that may be copied");
        }
        if (base.size() != (base.get(0).kind() == Tag.Kind.STANDALONE ? 1 : 2)) {
            throw new EditException(unit, "invalid-copy", "the code \"" + id + "\" is not one whole span");
        }
        String fresh = unit.freshId("");
        String copyOf = base.stream().allMatch(code -> code.data() == null)
                ? base.get(0).copyOf().orElse(id)
                : null;
        List<Code> copy = base.stream()
                .map(code -> code.withId(fresh)
                        .withAttributes(code.attributes()
                                .with(Attributes.version1("id"), null)
                                .with(Attributes.version1("rid"), null)
                                .with("copyOf", copyOf)))
                .toList();
        if (copy.size() == 1) {
            addCode(range, copy.get(0));
        } else {
            addCode(range, copy.get(0), copy.get(1));
        }
        return copy.get(0);
    }

    /** Removes a code from one side: for a span, its start and end, but not what lies between them. */
    public void removeCode(Side side, String id) {
        List<Code> codes = codes(side, id);
        if (codes.isEmpty()) {
            throw new IllegalArgumentException("The " + side + " has no code \"" + id + "\"");
        }
        if (!codes.stream().allMatch(Code::canDelete)) {
            throw new EditException(unit, "protected-code-missing", "the code \"" + id + "\" may not be deleted");
        }
        apply(() -> Parts.mapTags(unit, side, tag -> codes.contains(tag) ? null : tag));
    }

    /** Puts a start marker and its end around a range. It may overlap anything. */
    public void annotate(Range range, Marker start) {
        surround(range, start, start.end());
    }

    /** Removes the markers of an annotation from both sides. */
    public void removeAnnotation(String id) {
        removeAnnotations(marker -> marker.id().equals(id));
    }

    /** Removes all markers. */
    public void removeAnnotations() {
        removeAnnotations(marker -> true);
    }

    /** Removes the annotations whose start passes the test, from both sides. */
    public void removeAnnotations(Predicate<Marker> chosen) {
        Set<String> ids = Stream.concat(unit.source().tags().stream(), unit.target().tags().stream())
                .filter(tag -> tag instanceof Marker marker && marker.kind() == Tag.Kind.START && chosen.test(marker))
                .map(Tag::id)
                .collect(Collectors.toSet());
        if (!ids.isEmpty()) {
            apply(() -> Stream.of(Side.values())
                    .forEach(side -> Parts.mapTags(
                            unit, side, tag -> tag instanceof Marker && ids.contains(tag.id()) ? null : tag)));
        }
    }

    private void surround(Range range, Tag start, Tag end) {
        requireOwn(range.first());
        requireOwn(range.last());
        if (start.kind() != Tag.Kind.START
                || end.kind() != Tag.Kind.END
                || !start.id().equals(end.id())) {
            throw new IllegalArgumentException("A span needs a start, and an end with the same id");
        }
        apply(() -> {
            put(range.last(), range.side(), range.to(), end);
            put(range.first(), range.side(), range.from(), start);
        });
    }

    private static void put(Part part, Side side, int offset, Tag tag) {
        Parts.put(part, side, part.content(side).insert(offset, tag));
    }

    private List<Code> codes(Side side, String id) {
        return (side == Side.SOURCE ? unit.source() : unit.target())
                .codes().stream().filter(code -> code.id().equals(id)).toList();
    }

    private int indexOf(Part part) {
        requireOwn(part);
        return unit.parts().indexOf(part);
    }

    private void requireOwn(Part part) {
        if (part.unit().filter(unit::equals).isEmpty()) {
            throw new IllegalArgumentException("The part is not in the unit " + unit.id());
        }
    }

    private <T> T checked(Supplier<T> changes) {
        Snapshot before = new Snapshot(unit);
        int partsBefore = unit.parts().size();
        try {
            T result = changes.get();
            if (before.isCurrent()) {
                return result;
            }
            SpanReferences.redirect(
                    unit, (side, id) -> before.formerHolder(side, id).map(this::idOf));
            requireRoomForParts(partsBefore);
            List<Problem> faults = EditChecks.faults(unit);
            if (!faults.isEmpty()) {
                Snapshot after = new Snapshot(unit);
                before.restore();
                List<Problem> added = EditChecks.added(EditChecks.faults(unit), faults);
                if (!added.isEmpty()) {
                    throw new EditException(added);
                }
                after.restore();
            }
            return result;
        } catch (RuntimeException e) {
            before.restore();
            throw e;
        }
    }

    private void requireRoomForParts(int before) {
        XliffVersion version = unit.document().map(XliffDocument::version).orElse(XliffVersion.V2_2);
        int room = unit.isBinary() ? 0 : version.compareTo(XliffVersion.V1_2) < 0 ? 1 : Integer.MAX_VALUE;
        if (unit.parts().size() > Math.max(before, room)) {
            throw new EditException(
                    unit,
                    Joining.REFUSED,
                    unit.isBinary()
                            ? "a binary unit has no segments"
                            : "XLIFF " + version + " has no segments; convert to 1.2");
        }
    }
}
