package dev.weft.xliff.edit;

import dev.weft.xliff.Content;
import dev.weft.xliff.Part;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.internal.dialect.Dialect;
import dev.weft.xliff.internal.model.Elements;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlElement;
import java.util.List;
import java.util.Set;

/** Content as the inline markup of XLIFF 2, such as {@code Press <pc id="1">Stop</pc>}. */
public final class InlineXml {
    private static final String CORE = XliffVersion.V2_0.namespace();
    private static final Dialect DIALECT = Dialect.of(XliffVersion.V2_0);
    private static final Set<String> ELEMENTS = Set.of("cp", "ph", "pc", "sc", "ec", "mrk", "sm", "em");

    private InlineXml() {}

    /** Escapes text for a source or target. A character that XML cannot hold becomes a {@code <cp>}. */
    public static String escape(String text) {
        return write(Content.of(text));
    }

    /** The markup of content. Original data is only referred to. */
    public static String write(Content content) {
        String source = Elements.subtree(
                        DIALECT.writeUnit(new Unit(XmlAttributes.NONE, List.of(Part.segment(content)))))
                .filter(element -> element.is(CORE, "source"))
                .findFirst()
                .orElseThrow()
                .toString();
        return content.isEmpty() ? "" : source.substring(source.indexOf('>') + 1, source.lastIndexOf('<'));
    }

    /**
     * The content of markup.
     *
     * @throws InputException if it is not well-formed, or has an element that is not an inline one
     */
    public static Content parse(String markup) {
        XmlElement source = XmlElement.parse("<source xmlns=\"" + CORE + "\">" + markup + "</source>");
        for (XmlElement element : Elements.subtree(source).skip(1).toList()) {
            if (!element.namespace().equals(CORE) || !ELEMENTS.contains(element.localName())) {
                throw new InputException(
                        "not-xliff",
                        Position.NONE,
                        "<" + element.qualifiedName() + "> is not an inline element of XLIFF 2");
            }
        }
        XmlElement segment = DIALECT.element("segment").withElements(List.of(source));
        return DIALECT.readUnit(DIALECT.element("unit").withElements(List.of(segment)))
                .source();
    }
}
