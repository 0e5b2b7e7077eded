package dev.weft.formats.filter.xliff;

import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.markup.Tags;
import dev.weft.formats.support.markup.XmlSource;
import dev.weft.xliff.State;
import dev.weft.xliff.xml.XmlElement;
import java.util.List;
import java.util.Objects;

/** A unit of XLIFF 2, each of whose segments is a slot. */
final class SegmentedUnit {
    private static final List<String> STATES = List.of("initial", "translated", "reviewed", "final");

    private final Pairs pairs;
    private final TextPart part;
    private final XmlElement unit;
    private final boolean locked;

    SegmentedUnit(Pairs pairs, XmlElement unit, boolean locked) {
        this.pairs = pairs;
        this.unit = unit;
        this.locked = locked;
        part = pairs.part;
    }

    void extract() {
        Codes codes = new Codes(part, pairs.dialect, unit);
        boolean hasSeveral = XmlSource.children(unit, "segment").size() > 1;
        int number = 0;
        for (XmlElement child : unit.elements()) {
            XmlElement source = XmlSource.child(child, "source");
            if (source != null && child.localName().equals("segment")) {
                add(child, source, codes, hasSeveral ? "." + ++number : "");
            } else if (source != null && child.localName().equals("ignorable")) {
                // It gives no unit, but a protected text may start or end in it.
                codes.readSource(source, part.string());
            }
        }
    }

    private void add(XmlElement segment, XmlElement source, Codes codes, String suffix) {
        XmlElement target = XmlSource.child(segment, "target");
        State state = State.of(segment.attribute("state")).orElse(State.INITIAL);
        String subState = XmlSource.value(segment, "subState");
        // The sub-states that spell XLIFF 1's states could contradict the state there.
        boolean carriesOver = subState.startsWith("xliff1:")
                ? state == State.INITIAL && subState.matches("xliff1:needs-(translation|adaptation)")
                : subState.matches("[\\w.-]+:\\S+");
        Status status = new Status(state, carriesOver ? subState : null);
        Pairs.Placed pair = pairs.add(
                        source,
                        target,
                        codes,
                        new Pairs.About(
                                XliffOutline.name(unit) + suffix,
                                status,
                                locked,
                                slot -> describe(slot, segment, suffix)))
                .orElse(null);
        if (pair == null) {
            return;
        }
        When stateChanged =
                When.all(pairs.isTemplate ? When.ALWAYS : pair.isChanged(), When.not(isIn(pair.slots(), state)));
        Tags.set(
                part, segment, "state", stateChanged, Status.word(least -> pairs.reached(pair.slots(), least), STATES));
        Tags.remove(part, segment, "subState", stateChanged);
        if (target == null) {
            Tags.addAfter(part, source, pair.isChanged(), Pairs.newTarget(source, Template.nothing(), pair.content()));
        } else {
            Tags.fill(part, target, pair.isChanged(), pair.content());
        }
    }

    private When isIn(List<Handle> slots, State state) {
        return switch (state) {
            case INITIAL -> When.not(pairs.reached(slots, State.TRANSLATED));
            case TRANSLATED -> When.all(pairs.reached(slots, state), When.not(pairs.reached(slots, State.REVIEWED)));
            case REVIEWED -> When.all(pairs.reached(slots, state), When.not(pairs.reached(slots, State.FINAL)));
            case FINAL -> pairs.reached(slots, state);
        };
    }

    private void describe(Slot slot, XmlElement segment, String suffix) {
        String id = XmlSource.value(unit, "id");
        slot.key(id + suffix).name(Objects.requireNonNullElse(unit.attribute("name"), id));
        for (XmlElement notes : XmlSource.children(unit, "notes")) {
            notes.elements().forEach(note -> slot.note(XmlSource.value(note, "category"), note.text()));
        }
        segment.attributes().filter(a -> a.localName().equals("case")).forEach(form -> slot.note("form", form.value()));
    }
}
