package dev.weft.xliff.internal.stream;

import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffNode;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.internal.dialect.Dialect;
import dev.weft.xliff.internal.jliff.JliffSource;
import dev.weft.xliff.internal.model.NodeAccess;
import dev.weft.xliff.internal.model.Provenance;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlEncoding;
import dev.weft.xliff.xml.XmlMarkup;
import dev.weft.xliff.xml.XmlNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a node of the model was read from, so that the writer can copy it. */
public final class Origin implements Provenance {
    public final Dialect dialect;

    /** A whole unit; or the start tag of a container, with its children before the first unit or group. */
    public final XmlElement element;

    /** White space, comments and stray elements before the element. */
    public final List<XmlNode> lead;

    /** The same before the end tag of a container. */
    public List<XmlNode> tail = List.of();

    /** The {@code <body>} of an XLIFF 1 file. */
    public @Nullable Origin body;

    @Nullable
    XmlMarkup endTag;

    /** What follows the root element. */
    @Nullable
    XmlMarkup epilog;

    /** The JLIFF that the element stands for, if it was not read from XML. */
    final @Nullable JliffSource jliff;

    final XmlEncoding encoding;

    Origin(Dialect dialect, XmlElement element, List<XmlNode> lead, @Nullable JliffSource jliff, XmlEncoding encoding) {
        this.dialect = dialect;
        this.element = element;
        this.lead = lead;
        this.jliff = jliff;
        this.encoding = encoding;
    }

    /** Null for a node that was not read. */
    public static @Nullable Origin of(XliffNode node) {
        return (Origin) NodeAccess.get().provenance(node);
    }

    /** The encoding that a document was read in, or else the usual one. */
    public static XmlEncoding encodingOf(XliffDocument document) {
        Origin origin = of(document);
        return origin == null ? XmlEncoding.DEFAULT : origin.encoding;
    }

    @Override
    public Position position() {
        return jliff == null ? element.position() : jliff.locate(element.position());
    }

    @Override
    public String namespaceIn(XliffVersion version) {
        return dialect.sharesVocabulary(dialect.as(version)) ? element.namespace() : version.namespace();
    }

    @Override
    public boolean isJliff() {
        return jliff != null;
    }
}
