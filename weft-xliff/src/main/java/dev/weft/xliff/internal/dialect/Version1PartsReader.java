package dev.weft.xliff.internal.dialect;

import dev.weft.xliff.Content;
import dev.weft.xliff.Marker;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the source, segmented source and target of a {@code <trans-unit>} as parts. A target that does not follow the
 * source's segments makes the unit one segment.
 */
final class Version1PartsReader {
    private final Dialect dialect;
    private final @Nullable XmlElement source;
    private final @Nullable XmlElement segSource;
    private final @Nullable XmlElement target;
    private final boolean approved;

    Version1PartsReader(Dialect dialect, XmlElement unit) {
        this.dialect = dialect;
        source = unit.element(unit.namespace(), "source");
        segSource = unit.element(unit.namespace(), "seg-source");
        target = unit.element(unit.namespace(), "target");
        approved = "yes".equals(unit.attribute("approved"));
    }

    List<Part> read() {
        Content translation = target == null ? null : content(target);
        Segmented translated = translation == null || translation.isPlain() ? null : Segmented.of(translation);
        if (segSource != null) {
            Segmented original = Segmented.of(content(segSource));
            int[] indexes = translated == null || translated.size() == 0 ? null : translated.indexesIn(original);
            if (original.size() > 0 && (translation == null || translation.isEmpty())) {
                return parts(original, null, new int[0]);
            }
            if (indexes != null) {
                return parts(original, translated, indexes);
            }
        }
        Content whole = content(source == null ? segSource : source);
        Part only = part(true, XmlAttributes.NONE, whole, translated == null ? translation : translated.joined());
        settleStates(List.of(only), List.of(targetAttributes()));
        return List.of(only);
    }

    /** The lists here alternate: index 0 is the text before the first marked part, 1 is that part, 2 the text after it, and so on. */
    private List<Part> parts(Segmented original, @Nullable Segmented translated, int[] indexes) {
        int slots = 2 * original.size() + 1;
        Content[] targets = new Content[slots];
        Marker[] targetMarkers = new Marker[slots];
        List<Integer> sequence = new ArrayList<>();
        for (int i = 0; translated != null && i <= indexes.length; i++) {
            // The spaces stay where they are when all segments are there, whatever their order.
            int gap = i == 0 || indexes.length == original.size() ? 2 * i : 2 * indexes[i - 1] + 2;
            int last = indexes.length == original.size() ? gap : i < indexes.length ? 2 * indexes[i] : slots - 1;
            sequence.addAll(spread(translated.gaps().get(i), original, gap, last, targets));
            if (i < indexes.length) {
                targets[2 * indexes[i] + 1] = translated.segments().get(i);
                targetMarkers[2 * indexes[i] + 1] = translated.markers().get(i);
                sequence.add(2 * indexes[i] + 1);
            }
        }
        List<Part> parts = new ArrayList<>();
        List<Part> segments = new ArrayList<>();
        List<XmlAttributes> claimed = new ArrayList<>();
        int[] places = new int[slots];
        for (int slot = 0; slot < slots; slot++) {
            Part part = slot % 2 == 0
                    ? part(false, XmlAttributes.NONE, original.gaps().get(slot / 2), targets[slot])
                    : marked(
                            original.markers().get(slot / 2),
                            original.segments().get(slot / 2),
                            targets[slot]);
            if (slot % 2 == 1 || !part.source().isEmpty() || part.hasTranslation()) {
                parts.add(part);
                places[slot] = parts.size();
            }
            if (part.isSegment() && part.target().isPresent()) {
                segments.add(part);
                claimed.add(targetMarkers[slot].attributes());
            }
        }
        setOrder(
                parts,
                sequence.stream()
                        .map(slot -> places[slot])
                        .filter(place -> place > 0)
                        .toList());
        settleStates(segments, claimed);
        return parts;
    }

    /**
     * Shares out the target's text between two segments among the source's gaps. Where segments are missing from the target, it may repeat all the gaps around
     * them.
     */
    private static List<Integer> spread(Content gap, Segmented original, int first, int last, Content[] targets) {
        List<Integer> slots = new ArrayList<>();
        Content.Builder joined = Content.builder();
        for (int slot = first; last > first && slot <= last && targets[slot] == null; slot += 2) {
            joined.addAll(original.gaps().get(slot / 2));
            slots.add(slot);
        }
        if (slots.isEmpty() || !joined.build().equals(gap)) {
            targets[first] = gap;
            return List.of(first);
        }
        slots.forEach(slot -> targets[slot] = original.gaps().get(slot / 2));
        return slots;
    }

    private Part marked(Marker marker, Content content, @Nullable Content translation) {
        boolean anonymous = marker.attributes().get(Version1Names.ANONYMOUS) != null;
        XmlAttributes attributes = marker.attributes().with("type", null).with(Version1Names.ANONYMOUS, null);
        attributes = Attributes.join(XmlAttributes.NONE.with("id", anonymous ? null : marker.id()), attributes);
        return part(marker.type().equals(Version1Names.SEGMENT), attributes, content, translation);
    }

    private Part part(boolean segment, XmlAttributes attributes, Content content, @Nullable Content translation) {
        Part part = new Part(segment, attributes, content, translation);
        if (source != null) {
            part.setAttributes(Side.SOURCE, Vocabulary.NONE.toModel(source.attributes()));
        }
        if (translation != null) {
            part.setAttributes(
                    Side.TARGET, targetAttributes().with("state", null).with("subState", null));
        }
        return part;
    }

    private static void setOrder(List<Part> parts, List<Integer> sequence) {
        List<Integer> ascending = sequence.stream().sorted().toList();
        for (int i = 0; i < sequence.size(); i++) {
            if (!sequence.get(i).equals(ascending.get(i))) {
                Part part = parts.get(sequence.get(i) - 1);
                part.setAttributes(
                        Side.TARGET,
                        part.attributes(Side.TARGET)
                                .with("order", ascending.get(i).toString()));
            }
        }
    }

    /** Segments keep states of their own only while no other tool has changed the state of the whole target. */
    private void settleStates(List<Part> segments, List<XmlAttributes> claimed) {
        if (target == null || segments.isEmpty()) {
            return;
        }
        String word = target.attribute("state");
        boolean hasText = false;
        boolean allClaim = true;
        for (int i = 0; i < segments.size(); i++) {
            setState(segments.get(i), claimed.get(i));
            hasText |= segments.get(i).hasTranslation();
            allClaim &= claimed.get(i).get("state") != null;
        }
        if (!allClaim || !Version1States.toXml(Version1States.lowest(segments)).equals(word)) {
            XmlAttributes shared = Version1States.toModel(word, approved, hasText);
            for (Part segment : segments) {
                setState(segment, shared);
            }
        }
    }

    private static void setState(Part segment, XmlAttributes from) {
        segment.setAttributes(
                segment.attributes().with("state", from.get("state")).with("subState", from.get("subState")));
    }

    private XmlAttributes targetAttributes() {
        return target == null
                ? XmlAttributes.NONE
                : Vocabulary.NONE.toModel(target.attributes().with("state", null));
    }

    private Content content(@Nullable XmlElement holder) {
        return holder == null ? Content.EMPTY : Version1ContentReader.read(dialect, holder);
    }
}
