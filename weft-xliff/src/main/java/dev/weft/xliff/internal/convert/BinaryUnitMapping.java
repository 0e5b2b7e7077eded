package dev.weft.xliff.internal.convert;

import dev.weft.xliff.Side;
import dev.weft.xliff.XliffModule;
import dev.weft.xliff.internal.dialect.Attributes;
import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayList;
import java.util.List;
import javax.xml.namespace.QName;

/** A {@code <bin-unit>} as a unit without text that has one resource item, and back. */
final class BinaryUnitMapping {
    private static final QName DATA = ElementTrees.name(XliffModule.RESOURCE_DATA, "resourceData");
    private static final QName ITEM = ElementTrees.name(XliffModule.RESOURCE_DATA, "resourceItem");
    private static final QName ELEMENT = Attributes.version1("element");
    private static final QName MIME_TYPE = Attributes.version1("mime-type");
    private static final String STORED = "stored.";

    private static final String ANY_SUBTYPE = "/*";

    private BinaryUnitMapping() {}

    static void fromVersion1(Draft unit) {
        if (!"bin-unit".equals(unit.take(ELEMENT))) {
            return;
        }
        List<XmlElement> sides = new ArrayList<>();
        for (Side side : Side.values()) {
            XmlElement binary = unit.takeExtension(new QName(ElementTrees.CORE_1, "bin-" + side));
            if (binary != null) {
                sides.add(resource(side, binary));
            }
        }
        String type = unit.take(MIME_TYPE);
        if (type != null && !type.contains("/")) {
            // XLIFF 2 needs a subtype.
            unit.attributes = unit.attributes.with(MIME_TYPE, type);
            type += ANY_SUBTYPE;
        }
        XmlAttributes attributes = XmlAttributes.NONE.with("mimeType", type).with("context", "no");
        unit.extensions.add(
                ElementTrees.of(DATA, XmlAttributes.NONE, List.of(ElementTrees.of(ITEM, attributes, sides))));
    }

    /** Other resource data stays an extension. */
    static void toVersion1(Draft unit) {
        XmlElement data = unit.extensions.stream()
                .filter(e -> ElementTrees.is(e, DATA))
                .findFirst()
                .orElse(null);
        if (data == null
                || data.elements().size() != 1
                || !isBinary(unit, data.elements().get(0))) {
            return;
        }
        XmlElement item = data.elements().get(0);
        unit.takeExtension(DATA);
        unit.pieces.clear();
        String bare = unit.take(MIME_TYPE);
        String type = item.attribute("mimeType");
        unit.attributes = unit.attributes
                .with(ELEMENT, "bin-unit")
                .with(MIME_TYPE, (bare + ANY_SUBTYPE).equals(type) ? bare : type);
        item.elements().forEach(side -> unit.extensions.add(binary(side)));
    }

    private static boolean isBinary(Draft unit, XmlElement item) {
        return unit.pieces.stream()
                        .allMatch(piece -> piece.source.isEmpty() && (piece.target == null || piece.target.isEmpty()))
                && item.attributes().size() == 2
                && item.attribute("mimeType") != null
                && "no".equals(item.attribute("context"))
                && item.element(item.namespace(), "source") != null
                && item.elements().stream()
                        .allMatch(side -> !side.localName().equals("reference")
                                && (side.attribute("href") != null
                                        || side.element(ElementTrees.X1, "internal-file") != null));
    }

    private static XmlElement resource(Side side, XmlElement binary) {
        XmlAttributes attributes = Attributes.carriedFromVersion1(binary.attributes());
        XmlElement external = binary.element(ElementTrees.CORE_1, "external-file");
        for (XmlAttribute stored : external == null ? XmlAttributes.NONE : external.attributes()) {
            attributes = stored.localName().equals("href")
                    ? attributes.with(stored)
                    : attributes.with(Attributes.version1(STORED + stored.localName()), stored.value());
        }
        return ElementTrees.of(
                ElementTrees.name(XliffModule.RESOURCE_DATA, side.toString()),
                attributes,
                external == null ? binary.elements() : List.of());
    }

    private static XmlElement binary(XmlElement resource) {
        XmlElement external =
                XmlElement.of(ElementTrees.CORE_1, "external-file").withAttribute("href", resource.attribute("href"));
        XmlAttributes attributes = resource.attributes().with("href", null);
        for (XmlAttribute attribute : resource.attributes()) {
            if (attribute.localName().startsWith(STORED)) {
                external = external.withAttribute(attribute.localName().substring(STORED.length()), attribute.value());
                attributes = attributes.with(attribute.name(), null);
            }
        }
        return ElementTrees.of(
                new QName(ElementTrees.CORE_1, "bin-" + resource.localName()),
                Attributes.carriedFromVersion2(attributes),
                resource.attribute("href") == null ? resource.elements() : List.of(external));
    }
}
