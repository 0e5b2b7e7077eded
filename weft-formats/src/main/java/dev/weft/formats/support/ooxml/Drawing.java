package dev.weft.formats.support.ooxml;

import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Mark;
import dev.weft.formats.spi.Template;
import dev.weft.formats.support.styled.BlockTypes;
import dev.weft.formats.support.styled.Style;
import dev.weft.formats.support.styled.StyledText;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the text in DrawingML: the paragraphs of shapes, tables, charts and SmartArt, and alternative text. */
public final class Drawing {
    private static final Set<String> NAMESPACES = Set.of(
            "http://schemas.openxmlformats.org/drawingml/2006/main", "http://purl.oclc.org/ooxml/drawingml/main");

    private final OfficePart part;
    private final DrawingStyles styles;
    private final DrawingDirection direction;
    private final BlockTypes types = new BlockTypes();

    /** The slots of the paragraphs without codes, by their text. */
    private final Map<String, Deque<Handle>> plainParagraphs = new HashMap<>();

    private final Map<String, Deque<Handle>> repeated;

    public Drawing(OfficePart part) {
        this(part, Map.of());
    }

    private Drawing(OfficePart part, Map<String, Deque<Handle>> repeated) {
        this.part = part;
        this.repeated = repeated;
        styles = new DrawingStyles(part);
        direction = new DrawingDirection(part);
    }

    public static boolean isParagraph(XmlElement element) {
        return element.localName().equals("p") && NAMESPACES.contains(element.namespace());
    }

    /** A reader for a part that repeats the text of this one in other formatting, as the picture of SmartArt does. */
    Drawing repeatedIn(OfficePart other) {
        return new Drawing(other, plainParagraphs);
    }

    /** Reports all text in and below an element. */
    public void read(XmlElement element) {
        read(element, null);
    }

    /** Leaves the text below an element as it is, but lets its styles follow the direction of the translation. */
    public void turnOnly(XmlElement element) {
        if (DrawingDirection.isLevel(element.localName())) {
            direction.turn(element);
        } else {
            element.elements().forEach(this::turnOnly);
        }
    }

    /** Reports the text of a master that shows on the slides. */
    public void readWithoutPlaceholders(XmlElement element) {
        switch (element.localName()) {
            case "sldMaster", "sldLayout", "cSld", "spTree" ->
                element.elements().forEach(this::readWithoutPlaceholders);
            default -> {
                if (isPlaceholder(element)) {
                    turnOnly(element);
                } else {
                    read(element);
                }
            }
        }
    }

    private static boolean isPlaceholder(XmlElement shape) {
        return placeholder(shape) != null;
    }

    private static @Nullable XmlElement placeholder(@Nullable XmlElement shape) {
        return Xml.child(Xml.child(Xml.child(shape, "nvSpPr"), "nvPr"), "ph");
    }

    /** Masters are not looked at. Nearly all give bullets to the placeholder for content, which is the one without a type. */
    private static String typeOf(XmlElement paragraph, @Nullable XmlElement owner) {
        XmlElement placeholder = placeholder(owner);
        String role = Xml.value(placeholder, "type");
        if (role.equals("title") || role.equals("ctrTitle")) {
            return BlockTypes.HEADING;
        }
        XmlElement properties = Xml.child(paragraph, "pPr");
        boolean hasBullet =
                Stream.of("buChar", "buAutoNum", "buBlip").anyMatch(name -> Xml.child(properties, name) != null)
                        || (placeholder != null
                                && (role.isEmpty() || role.equals("obj"))
                                && Xml.child(properties, "buNone") == null);
        return hasBullet ? BlockTypes.LIST_ITEM : "";
    }

    /** The owner is the shape or table cell that the element is in. */
    private void read(XmlElement element, @Nullable XmlElement owner) {
        String name = element.localName();
        if (isParagraph(element)) {
            direction.turnParagraph(
                    element, paragraph(element, typeOf(element, owner)), inheritsAlignment(element, owner));
        } else if (name.equals("AlternateContent")) {
            part.alternatives(element, branch -> read(branch, owner));
        } else if (name.equals("cNvPr")) {
            part.alternativeText(element, "title");
            part.alternativeText(element, "descr");
            element.elements().forEach(link -> part.attribute(link, "tooltip", "tooltip"));
        } else if (name.equals("tblPr") || DrawingDirection.isLevel(name)) {
            direction.turn(element);
        } else if (name.equals("tr")) {
            types.inRow(() -> element.elements().forEach(cell -> {
                types.startCell();
                read(cell, owner);
            }));
        } else {
            XmlElement inner = name.equals("sp") || name.equals("tc") ? element : owner;
            element.elements().forEach(child -> read(child, inner));
        }
    }

    private static boolean inheritsAlignment(XmlElement paragraph, @Nullable XmlElement owner) {
        if (owner == null || isPlaceholder(owner)) {
            return true;
        }
        XmlElement properties = Xml.child(paragraph, "pPr");
        int level = 1 + (properties == null ? 0 : Xml.number(properties, "lvl", 0));
        XmlElement style = Xml.child(Xml.child(Xml.child(owner, "txBody"), "lstStyle"), "lvl" + level + "pPr");
        return !Xml.value(style, "algn").isEmpty();
    }

    /** Gives the first slot. Authors part their text with an empty line too, so that a new unit starts after one. */
    private Optional<Handle> paragraph(XmlElement paragraph, String type) {
        List<XmlElement> content = paragraph.elements();
        content.removeIf(child -> switch (child.localName()) {
            case "pPr", "endParaRPr" -> true;
            case "r" -> child.text().isEmpty();
            default -> false;
        });
        List<Handle> slots = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= content.size(); to++) {
            if (to == content.size() || (to > 1 && isBreak(content.get(to - 2)) && isBreak(content.get(to - 1)))) {
                passage(content.subList(from, to), Xml.prefix(paragraph), type).ifPresent(slots::add);
                from = to;
            }
        }
        return slots.stream().findFirst();
    }

    private static boolean isBreak(XmlElement element) {
        return element.localName().equals("br");
    }

    private Optional<Handle> passage(List<XmlElement> content, String prefix, String type) {
        StyledText runs = new StyledText(styles.plain(prefix));
        for (XmlElement child : content) {
            if (child.localName().equals("r")) {
                XmlElement text = Xml.child(child, "t");
                runs.text(text == null ? "" : text.text(), styles.of(child));
            } else if (isBreak(child)) {
                runs.mark(Mark.lineBreak(Template.copy(child)));
            } else {
                runs.mark(Mark.object(Template.copy(child))
                        .withDisplay(child.text().strip()));
            }
        }
        return add(
                runs,
                type,
                content.get(0).start(),
                content.get(content.size() - 1).end());
    }

    private Optional<Handle> add(StyledText runs, String type, int start, int end) {
        Optional<Style> style = runs.onlyStyle();
        String text = runs.textFrom(0);
        Deque<Handle> twins = style.isEmpty() ? null : repeated.get(text);
        if (twins != null) {
            Handle twin = twins.size() > 1 ? twins.remove() : twins.element();
            part.text().place(start, end, twin, OfficeSyntaxes.DRAWING.with(styles.start(style.orElseThrow())));
            return Optional.of(twin);
        }
        Optional<Handle> handle = part.paragraph(runs, types.next(type), start, end, OfficeSyntaxes.DRAWING);
        handle.ifPresent(added -> types.taken());
        if (style.isPresent() && handle.isPresent()) {
            plainParagraphs.computeIfAbsent(text, same -> new ArrayDeque<>()).add(handle.get());
        }
        return handle;
    }
}
