package dev.weft.xliff.internal.dialect;

import dev.weft.xliff.Code;
import dev.weft.xliff.Content;
import dev.weft.xliff.Marker;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.State;
import dev.weft.xliff.Tag;
import dev.weft.xliff.Unit;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.internal.model.Spans;
import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes a unit's parts as the source, segmented source and target of a {@code <trans-unit>}. */
final class Version1PartsWriter {
    private final Dialect dialect;
    private final Unit unit;
    private final List<Part> parts;
    private final List<Part> translated = new ArrayList<>();
    private final IdentityHashMap<Part, Marker> markers = new IdentityHashMap<>(2);
    private final Set<String> crossing = new HashSet<>();

    Version1PartsWriter(Dialect dialect, Unit unit) {
        this.dialect = dialect;
        this.unit = unit;
        parts = unit.parts();
        for (Part part : parts) {
            if (part.isSegment() && part.target().isPresent()) {
                translated.add(part);
            }
        }
    }

    List<XmlElement> write() {
        boolean segmented = parts.size() > 1 || (parts.size() == 1 && !isBare(parts.get(0)));
        if (segmented) {
            mark();
        }
        List<XmlElement> elements = new ArrayList<>();
        XmlAttributes sourceAttributes =
                parts.isEmpty() ? XmlAttributes.NONE : parts.get(0).attributes(Side.SOURCE);
        elements.add(holder("source", Vocabulary.NONE.toXml(sourceAttributes), unit.source()));
        if (segmented) {
            Content.Builder content = Content.builder();
            parts.forEach(part -> append(content, markers.get(part), part.source()));
            XmlAttributes space = sourceAttributes.filter(a -> a.qualifiedName().equals("xml:space"));
            elements.add(holder("seg-source", space, content.build()));
        }
        if (!translated.isEmpty()) {
            elements.add(target(segmented));
        }
        return elements;
    }

    /** Keeps a unit's {@code approved} in step with its state, unless that is still the one XLIFF 1 gave it. */
    XmlAttributes withApproval(XmlAttributes attributes) {
        if (attributes.get("approved") == null) {
            return attributes;
        }
        State needed = "yes".equals(attributes.get("approved")) ? State.REVIEWED : State.FINAL;
        Part lowest = translated.isEmpty() ? null : Version1States.lowest(translated);
        if (lowest != null && lowest.subState().orElse("").startsWith(Version1Types.PREFIX)) {
            return attributes;
        }
        boolean approved = lowest != null && lowest.state().isAtLeast(needed);
        return attributes.with("approved", approved ? "yes" : "no");
    }

    private XmlElement target(boolean segmented) {
        Part lowest = Version1States.lowest(translated);
        String word = Version1States.toXml(lowest);
        XmlAttributes implied = Version1States.toModel(word, "yes".equals(approval()), true);
        boolean ownStates = false;
        for (Part segment : translated) {
            ownStates |= !Version1States.of(segment).equals(implied);
        }
        Content.Builder content = Content.builder();
        for (Part part : unit.partsInTargetOrder()) {
            Marker marker = markers.get(part);
            if (marker != null) {
                XmlAttributes kept = marker.attributes().filter(Version1PartsWriter::identifies);
                marker = marker.withAttributes(
                        ownStates && part.isSegment() ? Attributes.join(kept, Version1States.of(part)) : kept);
            }
            if (part.target().isPresent() || !part.isSegment()) {
                append(content, marker, part.target().orElse(part.source()));
            }
        }
        XmlAttributes attributes = translated.get(0).attributes(Side.TARGET).with("order", null);
        attributes = ownStates && !segmented ? Attributes.join(attributes, Version1States.of(lowest)) : attributes;
        boolean silent = lowest.attributes().get("state") == null && !lowest.hasTranslation() && !ownStates;
        XmlAttributes state = XmlAttributes.NONE.with("state", silent ? null : word);
        return holder("target", Attributes.join(state, Vocabulary.NONE.toXml(attributes)), content.build());
    }

    private @Nullable String approval() {
        String stated = unit.attributes().get(Xliff.VERSION_1_ATTRIBUTES, "approved");
        return withApproval(XmlAttributes.NONE.with("approved", stated)).get("approved");
    }

    /** Gives a marker to each segment, and to each ignorable that a plain gap cannot stand for. */
    private void mark() {
        Set<String> taken = new HashSet<>();
        for (Part part : parts) {
            part.id().ifPresent(taken::add);
            // Segments are markers here, and must not be taken for the other half of one.
            part.source().tags().stream().filter(Marker.class::isInstance).forEach(marker -> taken.add(marker.id()));
        }
        int number = 0;
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            noteCrossing(part.source());
            boolean isGap = !part.isSegment()
                    && part.attributes().isEmpty()
                    && (i == 0 || parts.get(i - 1).isSegment())
                    && part.attributes(Side.TARGET).get("order") == null
                    && (!part.source().isEmpty() || part.hasTranslation());
            if (!isGap) {
                String id = part.id().orElse(null);
                while (id == null || (part.id().isEmpty() && taken.contains(id))) {
                    id = Integer.toString(++number);
                }
                XmlAttributes attributes = withoutState(part.attributes().with("id", null))
                        .with("type", part.isSegment() ? Version1Names.SEGMENT : Version1Names.IGNORABLE);
                markers.put(part, new Marker(Tag.Kind.START, id, attributes));
            }
        }
    }

    /** A span that starts and ends between segments can enclose them; one that reaches into a segment cannot. */
    private void noteCrossing(Content source) {
        List<Code> codes = source.codes();
        int[] partners = Spans.partners(codes);
        boolean hasText = !source.text().isBlank();
        for (int i = 0; i < codes.size(); i++) {
            if (partners[i] < 0 && hasText) {
                crossing.add(codes.get(i).id());
            }
        }
    }

    private XmlElement holder(String name, XmlAttributes attributes, Content content) {
        List<XmlNode> nodes = new Version1ContentWriter(dialect, crossing).write(content);
        if (!name.equals("source") && !content.isPlain()) {
            nodes = nodes.stream().map(Version1PartsWriter::withoutStrayMid).toList();
        }
        return dialect.element(name).withAttributes(attributes).withChildren(nodes);
    }

    private static XmlNode withoutStrayMid(XmlNode node) {
        if (node instanceof XmlElement mrk && mrk.localName().equals("mrk")) {
            String type = Version1Types.PREFIX + mrk.attribute("mtype");
            if (!type.equals(Version1Names.SEGMENT) && !type.equals(Version1Names.IGNORABLE)) {
                return mrk.withAttribute("mid", null).withAttribute(Version1Names.MARKER_ID, mrk.attribute("mid"));
            }
        }
        return node;
    }

    private static void append(Content.Builder content, @Nullable Marker marker, Content text) {
        if (marker == null) {
            content.addAll(text);
        } else {
            content.add(marker).addAll(text).add(marker.end());
        }
    }

    private static boolean identifies(XmlAttribute attribute) {
        return !attribute.namespace().isEmpty() || attribute.localName().equals("type");
    }

    private static boolean isBare(Part part) {
        return part.isSegment() && withoutState(part.attributes()).isEmpty();
    }

    private static XmlAttributes withoutState(XmlAttributes attributes) {
        return attributes.with("state", null).with("subState", null);
    }
}
