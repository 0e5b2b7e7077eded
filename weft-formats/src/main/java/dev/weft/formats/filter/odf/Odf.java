package dev.weft.formats.filter.odf;

import dev.weft.xliff.xml.XmlElement;
import java.util.List;

/** The namespaces of OpenDocument. */
final class Odf {
    private static final String OASIS = "urn:oasis:names:tc:opendocument:xmlns:";

    static final String OFFICE = OASIS + "office:1.0";
    static final String TEXT = OASIS + "text:1.0";
    static final String TABLE = OASIS + "table:1.0";
    static final String DRAW = OASIS + "drawing:1.0";
    static final String PRESENTATION = OASIS + "presentation:1.0";
    static final String STYLE = OASIS + "style:1.0";
    static final String FORM = OASIS + "form:1.0";
    static final String FO = OASIS + "xsl-fo-compatible:1.0";
    static final String XLINK = "http://www.w3.org/1999/xlink";

    private Odf() {}

    /** An element's name with the prefix that the specification uses, whatever the file's is. */
    static String name(XmlElement element) {
        String prefix = switch (element.namespace()) {
            case OFFICE -> "office:";
            case TEXT -> "text:";
            case TABLE -> "table:";
            case DRAW -> "draw:";
            case STYLE -> "style:";
            case FORM -> "form:";
            case OASIS + "presentation:1.0" -> "presentation:";
            case OASIS + "svg-compatible:1.0" -> "svg:";
            case OASIS + "meta:1.0" -> "meta:";
            case "http://purl.org/dc/elements/1.1/" -> "dc:";
            default -> "";
        };
        return prefix + element.localName();
    }

    /** The prefix that the file gives an element's namespace, with its colon. */
    static String prefix(XmlElement element) {
        return element.prefix().isEmpty() ? "" : element.prefix() + ":";
    }

    /** Whether a style is of a family that formats paragraphs, and has an end tag before which to add to it. */
    static boolean holdsText(XmlElement style) {
        String family = String.valueOf(style.attribute(STYLE, "family"));
        return List.of("paragraph", "graphic", "presentation", "table-cell").contains(family)
                && style.contentStart() < style.end();
    }

    /** An attribute that says how often something is repeated. */
    static int count(XmlElement element, String namespace, String name) {
        String value = element.attribute(namespace, name);
        try {
            return value == null ? 1 : Math.max(1, Integer.parseInt(value.strip()));
        } catch (NumberFormatException notANumber) {
            return 1;
        }
    }
}
