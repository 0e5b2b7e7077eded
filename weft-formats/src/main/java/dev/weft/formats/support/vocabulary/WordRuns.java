package dev.weft.formats.support.vocabulary;

import dev.weft.formats.spi.Mark;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.Wrapper;
import dev.weft.formats.support.markup.Tags;
import dev.weft.formats.support.markup.XmlSource;
import dev.weft.formats.support.ooxml.OfficeStyles;
import dev.weft.formats.support.styled.Style;
import dev.weft.formats.support.styled.StyledText;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads runs like those of Word 2003, {@code <r><rPr><b/></rPr><t>text</t></r>}, into a {@link StyledText}. */
final class WordRuns {
    private WordRuns() {}

    /** An empty text for a paragraph that has runs, or null. Its first run lends its style to text outside all links. */
    static @Nullable StyledText textFor(XmlWalker walker, List<XmlNode> paragraph) {
        List<XmlElement> runs = new ArrayList<>();
        collect(walker, paragraph, runs);
        for (XmlElement run : runs) {
            for (XmlElement child : body(run)) {
                if (walker.treatment(child).isTranslated()) {
                    return new StyledText(style(walker, run, child));
                }
            }
        }
        return runs.isEmpty() ? null : new StyledText(Style.plain("", ""));
    }

    static void add(XmlWalker walker, XmlElement run, StyledText to) {
        for (XmlElement child : body(run)) {
            if (walker.treatment(child).isTranslated()) {
                to.text(child.text(), style(walker, run, child));
            } else {
                to.mark(mark(walker, child, Template.of(head(run), Template.copy(child), Tags.end(run))));
            }
        }
    }

    private static void collect(XmlWalker walker, List<XmlNode> nodes, List<XmlElement> runs) {
        for (XmlNode node : nodes) {
            if (node instanceof XmlElement element) {
                Treatment.Role role = walker.treatment(element).role;
                if (role == Treatment.Role.RUN) {
                    runs.add(element);
                } else if (role == Treatment.Role.INLINE) {
                    collect(walker, element.children(), runs);
                }
            }
        }
    }

    private static Style style(XmlWalker walker, XmlElement run, XmlElement text) {
        NavigableMap<String, String> values = new TreeMap<>();
        XmlElement properties = properties(run);
        for (XmlElement property : properties == null ? List.<XmlElement>of() : properties.elements()) {
            String value = property.attributes().size() == 1 ? property.attribute(run.namespace(), "val") : null;
            values.merge(
                    property.localName(),
                    value == null
                            ? XmlSource.collapsed(walker.text.substring(property.start(), property.end()))
                            : value,
                    String::concat);
        }
        Wrapper wrapper =
                new Wrapper(Template.of(head(run), Tags.start(text)), Template.of(Tags.end(text), Tags.end(run)));
        return OfficeStyles.of(values, false, wrapper)
                .withDisplay(XmlSource.collapsed(walker.text.substring(run.contentStart(), bodyStart(run))));
    }

    private static Mark mark(XmlWalker walker, XmlElement child, Template markup) {
        return switch (child.localName()) {
            case "br", "cr" -> Mark.lineBreak(markup);
            case "tab" -> Mark.format(markup).withEquivalent("\t");
            // The pieces of a field are runs too.
            default ->
                Mark.anchor(markup)
                        .with(Mark.Trait.ORDERED)
                        .withDisplay("<" + child.qualifiedName() + ">")
                        .withSubFlows(walker.subFlows(child));
        };
    }

    private static Template head(XmlElement run) {
        return Template.copy(run.start(), bodyStart(run));
    }

    private static List<XmlElement> body(XmlElement run) {
        int start = bodyStart(run);
        return run.elements().stream().filter(child -> child.start() >= start).toList();
    }

    private static int bodyStart(XmlElement run) {
        XmlElement properties = properties(run);
        return properties == null ? run.contentStart() : properties.end();
    }

    private static @Nullable XmlElement properties(XmlElement run) {
        return XmlSource.child(run, run.localName() + "Pr");
    }
}
