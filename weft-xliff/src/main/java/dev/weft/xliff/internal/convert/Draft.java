package dev.weft.xliff.internal.convert;

import dev.weft.xliff.Content;
import dev.weft.xliff.Inline;
import dev.weft.xliff.Note;
import dev.weft.xliff.OriginalData;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.Tag;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffNode;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiFunction;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** A document, file, group or unit while it is being converted. It need not be valid in between. */
final class Draft {
    /** A segment or ignorable. */
    static final class Piece {
        final boolean segment;
        XmlAttributes attributes = XmlAttributes.NONE;
        XmlAttributes sourceAttributes = XmlAttributes.NONE;
        XmlAttributes targetAttributes = XmlAttributes.NONE;
        Content source;

        @Nullable
        Content target;

        Piece(boolean segment, Content source) {
            this.segment = segment;
            this.source = source;
        }

        private Piece(Part part) {
            this(part.isSegment(), part.source());
            attributes = part.attributes();
            sourceAttributes = part.attributes(Side.SOURCE);
            targetAttributes = part.attributes(Side.TARGET);
            target = part.target().orElse(null);
        }

        private Part toPart() {
            Part part = new Part(segment, attributes, source, target);
            part.setAttributes(Side.SOURCE, sourceAttributes);
            part.setAttributes(Side.TARGET, targetAttributes);
            return part;
        }
    }

    XmlAttributes attributes;
    final List<Note> notes;
    final List<XmlElement> extensions;
    final List<Piece> pieces = new ArrayList<>(2);
    final List<OriginalData> unusedData = new ArrayList<>(0);

    Draft(XliffNode node) {
        attributes = node.attributes();
        notes = new ArrayList<>(node.notes());
        extensions = new ArrayList<>(node.extensions());
        if (node instanceof Unit unit) {
            unit.parts().forEach(part -> pieces.add(new Piece(part)));
            unusedData.addAll(unit.unusedData());
        }
    }

    void applyTo(XliffNode node) {
        node.setAttributes(attributes);
        node.setNotes(notes);
        node.setExtensions(extensions);
    }

    Unit toUnit() {
        List<Part> parts = new ArrayList<>(pieces.size());
        pieces.forEach(piece -> parts.add(piece.toPart()));
        Unit unit = new Unit(attributes, parts);
        applyTo(unit);
        unit.setUnusedData(unusedData);
        return unit;
    }

    /** Removes an attribute, and gives its value. */
    @Nullable
    String take(QName name) {
        String value = attributes.get(name);
        attributes = attributes.with(name, null);
        return value;
    }

    /** Removes the first extension of that name, and gives it. */
    @Nullable
    XmlElement takeExtension(QName name) {
        for (int i = 0; i < extensions.size(); i++) {
            if (ElementTrees.is(extensions.get(i), name)) {
                return extensions.remove(i);
            }
        }
        return null;
    }

    boolean hasTranslatedSegment() {
        return pieces.stream().anyMatch(piece -> piece.segment && piece.target != null);
    }

    /** Whether XLIFF 1 needs a {@code <seg-source>} for these pieces. */
    boolean isSegmented() {
        return pieces.size() > 1
                || pieces.stream()
                        .anyMatch(piece -> !piece.segment
                                || !piece.attributes
                                        .with("state", null)
                                        .with("subState", null)
                                        .isEmpty());
    }

    List<Piece> inOrderOf(Side side) {
        if (side == Side.SOURCE || pieces.stream().allMatch(piece -> piece.targetAttributes.get("order") == null)) {
            return pieces;
        }
        Unit unit = toUnit();
        IdentityHashMap<Part, Piece> byPart = new IdentityHashMap<>();
        for (int i = 0; i < pieces.size(); i++) {
            byPart.put(unit.parts().get(i), pieces.get(i));
        }
        return unit.partsInTargetOrder().stream().map(byPart::get).toList();
    }

    /** Changes each tag of each source, and then of each target. Null leaves a tag out. */
    void mapTags(BiFunction<Side, Tag, @Nullable Inline> change) {
        pieces.forEach(piece -> piece.source = piece.source.mapTags(tag -> change.apply(Side.SOURCE, tag)));
        for (Piece piece : pieces) {
            if (piece.target != null) {
                piece.target = piece.target.mapTags(tag -> change.apply(Side.TARGET, tag));
            }
        }
    }
}
