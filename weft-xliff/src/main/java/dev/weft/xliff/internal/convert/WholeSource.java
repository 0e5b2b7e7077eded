package dev.weft.xliff.internal.convert;

import dev.weft.xliff.Code;
import dev.weft.xliff.Content;
import dev.weft.xliff.Text;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.internal.dialect.Attributes;
import dev.weft.xliff.internal.dialect.Dialect;
import dev.weft.xliff.xml.XmlElement;
import java.util.List;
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
                && differs(unit, asRead.withElements(List.of(source)))) {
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

    /** Spelling makes no difference: a span is written in another way where it crosses segments. */
    private static boolean differs(Draft unit, XmlElement unsegmented) {
        Content.Builder segments = Content.builder();
        unit.pieces.forEach(piece -> segments.addAll(piece.source));
        return !outline(Dialect.of(XliffVersion.V1_2).readUnit(unsegmented).source())
                .equals(outline(segments.build()));
    }

    private static String outline(Content content) {
        return content.mapTags(tag -> tag instanceof Code ? new Text("\0" + tag.kind() + tag.id() + "\0") : null)
                .text();
    }

    private static String checksum(Draft unit) {
        return Integer.toHexString(unit.pieces.stream()
                .map(piece -> piece.source.text())
                .collect(Collectors.joining())
                .hashCode());
    }
}
