package dev.weft.xliff.internal.convert;

import dev.weft.xliff.internal.dialect.Attributes;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;

/**
 * Carries an XLIFF 1 {@code <source>} that says something else than its {@code <seg-source>}, from which the segments
 * are made. It comes back only while their text is the same.
 */
final class WholeSource {
    private static final QName ELEMENT = Attributes.version1("source");
    private static final QName SEGMENTS = Attributes.version1("segments");

    private WholeSource() {}

    static void fromVersion1(Draft unit, XmlElement asRead) {
        XmlElement source = asRead.element(asRead.namespace(), "source");
        XmlElement segmented = asRead.element(asRead.namespace(), "seg-source");
        if (source != null
                && segmented != null
                && unit.isSegmented()
                && !outline(source).equals(outline(segmented))) {
            unit.extensions.add(source.withAttribute(SEGMENTS, checksum(unit)));
        }
    }

    static void toVersion1(Draft unit) {
        XmlElement carried = unit.takeExtension(ELEMENT);
        if (carried != null
                && unit.isSegmented()
                && checksum(unit).equals(carried.attributes().get(SEGMENTS))) {
            unit.extensions.add(carried.withAttribute(SEGMENTS, null));
        }
    }

    /** The text and the places of the elements, without the markers of segments. */
    private static String outline(XmlElement parent) {
        StringBuilder outline = new StringBuilder();
        for (XmlNode node : parent.children()) {
            if (!(node instanceof XmlElement element)) {
                outline.append(node.text());
            } else if (element.localName().equals("mrk")
                    && Set.of("seg", "x-ignorable").contains(String.valueOf(element.attribute("mtype")))) {
                outline.append(outline(element));
            } else {
                outline.append(
                        "\0" + element.localName() + " " + element.attribute("id") + "\0" + outline(element) + "\0");
            }
        }
        return outline.toString();
    }

    private static String checksum(Draft unit) {
        return Integer.toHexString(unit.pieces.stream()
                .map(piece -> piece.source.text())
                .collect(Collectors.joining())
                .hashCode());
    }
}
