package dev.weft.xliff;

import static java.util.Objects.requireNonNullElse;

import dev.weft.xliff.edit.UnitEditor;
import dev.weft.xliff.internal.model.Elements;
import dev.weft.xliff.internal.model.IdSource;
import dev.weft.xliff.internal.model.Protection;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.xml.XmlAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One piece of text to translate, such as a paragraph or a software string, as segments and ignorables. */
public final class Unit extends XliffNode implements XliffEvent {
    private final List<Part> parts = new ArrayList<>(2);
    private List<OriginalData> unusedData = List.of();

    public Unit(String id) {
        super(XmlAttributes.NONE.with("id", Values.nmtoken(id, "id")));
        idSource = IdSource.CALLER;
    }

    /** A unit with attributes and parts as a file has them. They are not checked. */
    public Unit(XmlAttributes attributes, List<Part> parts) {
        super(attributes);
        parts.forEach(this::attach);
    }

    public String id() {
        return requireNonNullElse(attributes().get("id"), "");
    }

    /** Changes the id. References to the old one, such as {@code subFlows}, stay as they are. */
    public void setId(String id) {
        set("id", Values.nmtoken(id, "id"));
    }

    /** The key of the resource; {@code resname} in XLIFF 1. */
    public Optional<String> name() {
        return get("name");
    }

    public void setName(@Nullable String name) {
        set("name", name);
    }

    public Optional<String> type() {
        return get("type");
    }

    /** Sets a type of the form {@code prefix:value}. */
    public void setType(@Nullable String type) {
        set("type", type == null ? null : Values.prefixed(type, "type"));
    }

    public void setTranslate(boolean translate) {
        setYesNo("translate", translate);
    }

    public void setCanResegment(boolean allowed) {
        setYesNo("canResegment", allowed);
    }

    /** Whether this is an XLIFF 1 {@code <bin-unit>}. It has no parts; its data is among its extensions. */
    public boolean isBinary() {
        return "bin-unit".equals(attributes().get(Xliff.VERSION_1_ATTRIBUTES, "element"));
    }

    /** Segments and ignorables, in source order. */
    public List<Part> parts() {
        return Collections.unmodifiableList(parts);
    }

    /** The parts that are segments. */
    public List<Part> segments() {
        List<Part> segments = new ArrayList<>(parts.size());
        for (Part part : parts) {
            if (part.isSegment()) {
                segments.add(part);
            }
        }
        return Collections.unmodifiableList(segments);
    }

    /** The segment at that index among the segments. */
    public Part segment(int index) {
        return segments().get(index);
    }

    /** Segments and ignorables in the order in which their targets are read. */
    public List<Part> partsInTargetOrder() {
        return TargetOrder.of(parts);
    }

    /** The parts in the order in which a side is read. */
    public List<Part> parts(Side side) {
        return side == Side.SOURCE ? parts() : partsInTargetOrder();
    }

    /** Replaces all parts. They are not checked: prefer {@link #edit()}. */
    public void setParts(List<Part> replacement) {
        List<Part> next = List.copyOf(replacement);
        if (Set.copyOf(next).size() < next.size()
                || next.stream().anyMatch(part -> part.unit != null && !equals(part.unit))) {
            throw new IllegalArgumentException("The part is in a unit already; add a copy");
        }
        parts.forEach(part -> part.unit = null);
        parts.clear();
        next.forEach(this::attach);
        changed = true;
    }

    /** The segment or ignorable with that id. */
    public Optional<Part> part(String id) {
        return parts.stream()
                .filter(part -> id.equals(part.attributes().get("id")))
                .findFirst();
    }

    /** The first code or marker with that id on one side: for a span, its start. */
    public Optional<Tag> tag(Side side, String id) {
        return parts(side).stream()
                .flatMap(part -> part.content(side).tags().stream())
                .filter(tag -> tag.id().equals(id))
                .findFirst();
    }

    /** Whether a part, or a code or marker of either side, has that id. */
    public boolean isIdUsed(String id) {
        return Elements.idsOf(this).contains(id);
    }

    /** The prefix and the lowest number that make an id which no part, code or marker has. */
    public String freshId(String prefix) {
        return Values.freshId(prefix, Elements.idsOf(this));
    }

    /** The annotated spans of one side, in the order of their starts. */
    public List<Annotation> annotations(Side side) {
        return Annotation.in(side == Side.SOURCE ? source() : targetWithIgnorables());
    }

    /** For each of {@link #parts(Side)}, whether the text at its end is to be translated. */
    public List<Boolean> translateAtPartEnds(Side side) {
        Protection protection = new Protection(translate());
        List<Boolean> states = new ArrayList<>();
        for (Part part : parts(side)) {
            part.target()
                    .filter(target -> side == Side.TARGET)
                    .orElse(part.source())
                    .forEach(protection::pass);
            states.add(protection.translates());
        }
        return List.copyOf(states);
    }

    /** Changes that are checked, and refused if they would make this unit invalid. */
    public UnitEditor edit() {
        return UnitEditor.of(this);
    }

    /**
     * What the validator finds wrong with this unit on its own, such as an end before its start, or a target that lacks
     * or reorders protected codes. A unit of XLIFF 1 gets only the checks of codes, markers and validation rules.
     */
    public List<Problem> check() {
        return edit().check();
    }

    /** Original data that no code refers to. */
    public List<OriginalData> unusedData() {
        return unusedData;
    }

    public void setUnusedData(List<OriginalData> data) {
        unusedData = List.copyOf(data);
        changed = true;
    }

    /** The sources of all parts, joined. */
    public Content source() {
        if (parts.size() == 1) {
            return parts.get(0).source();
        }
        Content.Builder joined = Content.builder();
        parts.forEach(part -> joined.addAll(part.source()));
        return joined.build();
    }

    /** The targets that are there, joined in target order. */
    public Content target() {
        Content.Builder joined = Content.builder();
        partsInTargetOrder().forEach(part -> part.target().ifPresent(joined::addAll));
        return joined.build();
    }

    /** Like {@link #target()}, but an ignorable without a target gives its source. */
    public Content targetWithIgnorables() {
        Content.Builder joined = Content.builder();
        for (Part part : partsInTargetOrder()) {
            joined.addAll(part.target().orElse(part.isSegment() ? Content.EMPTY : part.source()));
        }
        return joined.build();
    }

    /** Whether every segment whose source is not empty has a target that is not empty. */
    public boolean isFullyTranslated() {
        return segments().stream().allMatch(part -> part.source().isEmpty() || part.hasTranslation());
    }

    /** Appends a segment of plain text, and gives it back. */
    public Part addSegment(String source) {
        return addSegment(Content.of(source));
    }

    /** Appends a segment, and gives it back. */
    public Part addSegment(Content source) {
        return attach(Part.segment(source));
    }

    /** Appends an ignorable, such as the space between two sentences, and gives it back. */
    public Part addIgnorable(String source) {
        return attach(Part.ignorable(Content.of(source)));
    }

    /** A deep copy that has no parent. */
    public Unit copy() {
        Unit copy =
                copyInto(new Unit(attributes(), parts.stream().map(Part::copy).toList()));
        copy.unusedData = unusedData;
        return copy;
    }

    @Override
    public String toString() {
        return id() + ": " + parts;
    }

    private Part attach(Part part) {
        if (part.unit != null) {
            throw new IllegalArgumentException("The part is in a unit already; add a copy");
        }
        part.unit = this;
        parts.add(part);
        changed = true;
        return part;
    }
}
