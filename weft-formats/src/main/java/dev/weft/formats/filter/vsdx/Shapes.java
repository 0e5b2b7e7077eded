package dev.weft.formats.filter.vsdx;

import dev.weft.formats.spi.Mark;
import dev.weft.formats.spi.Syntaxes;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.When;
import dev.weft.formats.spi.Wrapper;
import dev.weft.formats.support.ooxml.Graphics;
import dev.weft.formats.support.ooxml.OfficePart;
import dev.weft.formats.support.ooxml.OfficeSyntaxes;
import dev.weft.formats.support.ooxml.Xml;
import dev.weft.formats.support.styled.Style;
import dev.weft.formats.support.styled.StyledText;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import java.util.Set;

/** Finds the text of the shapes in one part, and the cells that hold its language and direction. */
final class Shapes {
    private static final Template LANGUAGE = Template.computed(OfficeSyntaxes.LANGUAGE, Template.nothing());

    private final OfficePart part;

    private Shapes(OfficePart part) {
        this.part = part;
    }

    static void read(OfficePart part) {
        Shapes shapes = new Shapes(part);
        Xml.stream(part.text(), Set.of("Shapes"), entered -> {}, element -> shapes.read(element, ""));
        new Graphics().readFrom(part);
    }

    private void read(XmlElement element, String section) {
        switch (element.localName()) {
            case "Text" -> text(element);
            case "Cell" -> cell(element, section);
            case "Section" -> element.elements().forEach(row -> read(row, Xml.value(element, "N")));
            default -> element.elements().forEach(child -> read(child, section));
        }
    }

    private void cell(XmlElement cell, String section) {
        switch (section + "." + Xml.value(cell, "N")) {
            case "Character.LangID" -> part.edits().setAttribute(cell, "V", When.HAS_LANGUAGE, LANGUAGE);
            case "Paragraph.Flags" -> {
                boolean rightToLeft = Xml.isTrue(Xml.value(cell, "V"));
                part.edits()
                        .setAttribute(
                                cell,
                                "V",
                                rightToLeft ? When.LEFT_TO_RIGHT : When.RIGHT_TO_LEFT,
                                rightToLeft ? "0" : "1");
            }
            default -> {}
        }
    }

    /** Formatting is a marker, {@code cp}, that holds until the next. Text before the first has the format 0. */
    private void text(XmlElement text) {
        String marker = Xml.child(text, "cp") == null ? "" : marker(text, 0);
        Style style = style(marker);
        StyledText runs = new StyledText(style);
        for (XmlNode node : text.children()) {
            if (!(node instanceof XmlElement element)) {
                runs.text(node.text(), style);
            } else if (element.localName().equals("cp")) {
                marker = marker(text, Xml.number(element, "IX", 0));
                style = style(marker);
            } else if (element.localName().equals("fld")) {
                runs.mark(Mark.object(Template.of(Template.literal(marker), Template.copy(element)))
                        .withDisplay(element.text()));
            } else {
                runs.mark(Mark.anchor(Template.copy(element)));
            }
        }
        part.paragraph(runs, "", text.contentStart(), text.contentEnd(), Syntaxes.XML_TEXT);
    }

    private static String marker(XmlElement text, int format) {
        return "<" + Xml.prefix(text) + "cp IX='" + format + "'/>";
    }

    private static Style style(String marker) {
        return Style.of(marker, "", new Wrapper(Template.literal(marker), Template.nothing()), "", Style.Effect.SPACES);
    }
}
