package dev.weft.formats.filter.odf;

import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Mark;
import dev.weft.formats.spi.Template;
import dev.weft.formats.support.styled.Style;
import dev.weft.formats.support.styled.StyledText;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import dev.weft.xliff.xml.XmlText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the content of a paragraph or a heading. */
final class Paragraph {
    /** More spaces than this are layout, and stay one code. */
    private static final int MOST_SPACES = 200;

    private static final Style PLAIN = Style.plain("", "");

    private final Body body;
    private final List<XmlElement> frames = new ArrayList<>(0);

    /** White space is ignored at the start, and after other white space. */
    private boolean afterSpace = true;

    Paragraph(Body body) {
        this.body = body;
    }

    StyledText read(XmlElement paragraph) {
        StyledText text = new StyledText(PLAIN);
        content(paragraph, PLAIN, text);
        return text;
    }

    /** The frames and shapes that are anchored here, whose text follows the paragraph's. */
    List<XmlElement> frames() {
        return frames;
    }

    private void content(XmlElement parent, Style style, StyledText out) {
        for (XmlNode node : parent.children()) {
            if (node instanceof XmlElement element) {
                element(element, style, out);
            } else if (node instanceof XmlText) {
                out.text(collapsed(node.text()), style);
            } else {
                out.mark(Mark.format(Template.copy(node)));
            }
        }
    }

    private void element(XmlElement element, Style style, StyledText out) {
        switch (Odf.name(element)) {
            case "text:span" -> content(element, body.styles.inside(style, element), out);
            case "text:s" -> spaces(element, style, out);
            case "text:tab" -> exact("\t", style, out);
            case "text:line-break" -> exact("\n", style, out);
            // It records where a page happened to end, which the translation changes.
            case "text:soft-page-break" -> {}
            case "text:a", "text:meta", "text:meta-field" -> span(element, element, style, out);
            case "text:ruby" -> span(element, element.element(Odf.TEXT, "ruby-base"), style, out);
            case "text:placeholder",
                    "text:text-input",
                    "text:title",
                    "text:subject",
                    "text:description",
                    "text:keywords" -> field(element, style, out);
            case "text:variable-set", "text:variable-input" -> {
                if (isOwnText(element)) {
                    field(element, style, out);
                } else {
                    out.mark(mark(element, style));
                }
            }
            default -> out.mark(mark(element, style));
        }
    }

    private void span(XmlElement element, @Nullable XmlElement holder, Style style, StyledText out) {
        if (holder == null || holder.children().isEmpty()) {
            out.mark(Mark.anchor(Template.copy(element)));
            return;
        }
        // A link's event listeners must stay its first child.
        XmlElement listeners = holder.element(Odf.OFFICE, "event-listeners");
        int from = listeners == null ? holder.contentStart() : listeners.end();
        Mark mark = Mark.link(Template.copy(element.start(), from))
                .withDisplay(Objects.requireNonNullElse(element.attribute(Odf.XLINK, "href"), element.localName()));
        int position = out.position();
        content(
                listeners == null
                        ? holder
                        : holder.withChildren(holder.children().stream()
                                .filter(node -> node.start() >= from)
                                .toList()),
                style,
                out);
        out.enclose(
                position,
                element.localName().equals("a") ? mark : mark.with(Mark.Trait.UNIQUE),
                Template.copy(holder.contentEnd(), element.end()));
    }

    /** A field whose text is its author's. It can hold no markup, so it is a unit of its own. */
    private void field(XmlElement element, Style style, StyledText out) {
        afterSpace = false;
        Mark mark = Mark.object(style.around(Template.copy(element)));
        out.mark(
                element.text().codePoints().anyMatch(Character::isLetter)
                        ? mark.withDisplay(element.text())
                                .withSubFlows(body.places.text(element, "field").stream()
                                        .toList())
                        : mark.withDisplay(element.localName()));
    }

    private static boolean isOwnText(XmlElement variable) {
        return "string".equals(variable.attribute(Odf.OFFICE, "value-type"))
                && variable.attribute(Odf.OFFICE, "string-value") == null
                && variable.attribute(Odf.TEXT, "formula") == null;
    }

    private Mark mark(XmlElement element, Style style) {
        String name = element.localName();
        Template copy = Template.copy(element);
        if (!element.namespace().equals(Odf.TEXT) && !name.startsWith("annotation") && !name.startsWith("fieldmark")) {
            frames.add(element);
            boolean inLine = "as-char".equals(element.attribute(Odf.TEXT, "anchor-type"));
            afterSpace = false;
            return (inLine ? Mark.image(style.around(copy)) : Mark.anchor(copy)).withDisplay(name);
        }
        List<Handle> flows = body.flows(element);
        boolean isPaired = name.endsWith("-start") || name.endsWith("-end") || name.equals("annotation");
        if (isPaired || name.endsWith("mark") || name.equals("change") || name.equals("number")) {
            Mark anchor = Mark.anchor(copy).withDisplay(name).withSubFlows(flows);
            return isPaired ? anchor.with(Mark.Trait.ORDERED) : anchor;
        }
        afterSpace = false;
        Mark mark = name.equals("note")
                ? Mark.anchor(style.around(copy)).withDisplay("footnote")
                : Mark.object(style.around(copy)).withDisplay(element.text().isBlank() ? name : element.text());
        return mark.withSubFlows(flows);
    }

    private void spaces(XmlElement element, Style style, StyledText out) {
        int count = Odf.count(element, Odf.TEXT, "c");
        if (count > MOST_SPACES) {
            out.mark(Mark.format(style.around(Template.copy(element))).withEquivalent(" "));
        }
        exact(count > MOST_SPACES ? "" : " ".repeat(count), style, out);
    }

    private void exact(String text, Style style, StyledText out) {
        afterSpace = false;
        out.text(text, style);
    }

    private String collapsed(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            boolean isSpace = text.charAt(i) <= ' ';
            if (!isSpace || !afterSpace) {
                out.append(isSpace ? ' ' : text.charAt(i));
            }
            afterSpace = isSpace;
        }
        return out.toString();
    }
}
