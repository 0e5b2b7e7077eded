package dev.weft.formats.filter.odf;

import dev.weft.formats.options.PublishingOptions;
import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Syntaxes;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.places.Places;
import dev.weft.formats.support.styled.BlockTypes;
import dev.weft.formats.support.styled.StyledText;
import dev.weft.text.Variables;
import dev.weft.xliff.xml.Span;
import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Walks one XML file of a document, and finds its paragraphs and other texts. */
final class Body {
    private static final Pattern LEVEL = Pattern.compile("%\\d{1,2}%");

    final TextPart part;
    final Places places;
    final SpanStyles styles = new SpanStyles();

    private final Consumer<String> embedded;
    private final Set<PublishingOptions.OdfPart> skipped;
    private final List<Handle> found = new ArrayList<>();

    private final BlockTypes types = new BlockTypes();
    private String type = "";
    private String group = "";
    private String cell = "";
    private boolean inSpreadsheet;
    private boolean inChart;
    private long row;

    /** Takes the part, and what reads the embedded object at an address. */
    Body(TextPart part, Consumer<String> embedded) {
        this.part = part;
        this.embedded = embedded;
        places = new Places(part);
        skipped = part.document().option(PublishingOptions.ODF_SKIP);
    }

    /** Reads the body first and the metadata last, though a flat file has them the other way round. */
    void document(XmlElement root) {
        Scripts scripts = new Scripts(places);
        for (String name : List.of("styles", "automatic-styles", "body", "master-styles", "meta")) {
            for (XmlElement section : root.elements(Odf.OFFICE, name)) {
                switch (name) {
                    case "body" -> children(section);
                    case "master-styles" -> unless(PublishingOptions.OdfPart.MASTERS, section, "master");
                    case "meta" -> section.elements().forEach(this::metadata);
                    default -> {
                        styles.learn(section);
                        section.elements().forEach(new Directions(places, section)::visit);
                        section.elements().forEach(scripts::visit);
                        section.elements().forEach(this::numbering);
                    }
                }
            }
        }
    }

    /** Reads what stands inside a paragraph, and gives its slots. */
    List<Handle> flows(XmlElement element) {
        int from = found.size();
        visit(element);
        return List.copyOf(found.subList(from, found.size()));
    }

    void visit(XmlElement element) {
        switch (Odf.name(element)) {
            case "text:p" -> paragraph(element, typeOfParagraph());
            case "text:h" -> paragraph(element, types.next(BlockTypes.HEADING));
            case "text:list-item" -> as(isAside() ? type : BlockTypes.LIST_ITEM, element);
            case "draw:frame" ->
                as(
                        !isAside() && "title".equals(element.attribute(Odf.PRESENTATION, "class"))
                                ? BlockTypes.HEADING
                                : type,
                        element);
            case "text:tracked-changes", "table:tracked-changes", "office:binary-data", "table:dde-links" -> {}
            case "office:document" -> new Body(part, embedded).document(element);
            case "office:annotation", "annotation" -> unless(PublishingOptions.OdfPart.COMMENTS, element, "comment");
            case "presentation:notes" -> unless(PublishingOptions.OdfPart.SPEAKER_NOTES, element, "speaker-note");
            case "text:note" -> as("footnote", element);
            case "draw:object", "draw:object-ole" -> object(element);
            case "svg:title", "svg:desc" -> places.text(element, "alt-text").ifPresent(found::add);
            case "text:index-title-template" -> paragraph(element, "heading");
            case "presentation:header-decl", "presentation:footer-decl" -> places.text(element, "master");
            case "office:spreadsheet" -> {
                inSpreadsheet = true;
                children(element);
            }
            case "office:chart" -> {
                inChart = true;
                children(element);
            }
            case "draw:page" -> grouped(element, element.attribute(Odf.DRAW, "name"));
            case "table:table" -> table(element);
            case "table:table-row" -> types.inRow(() -> row(element));
            default -> {
                attributes(element);
                children(element);
            }
        }
    }

    private void attributes(XmlElement element) {
        switch (Odf.name(element)) {
            case "text:alphabetical-index-mark",
                    "text:alphabetical-index-mark-start",
                    "text:toc-mark",
                    "text:user-index-mark" -> attributes(element, Odf.TEXT, "index", "key1", "key2", "string-value");
            case "text:conditional-text", "text:hidden-text" ->
                attributes(element, Odf.TEXT, "field", "string-value", "string-value-if-true", "string-value-if-false");
            case "text:user-field-decl" -> attributes(element, Odf.OFFICE, "field", "string-value");
            case "table:help-message", "table:error-message" -> attributes(element, Odf.TABLE, "title", "title");
            default -> {
                if (element.namespace().equals(Odf.FORM)) {
                    attributes(element, Odf.FORM, "label", "label", "title");
                }
            }
        }
    }

    private void attributes(XmlElement element, String namespace, String kind, String... names) {
        for (String name : names) {
            places.attribute(element, namespace, name, kind).ifPresent(found::add);
        }
    }

    private void paragraph(XmlElement element, String kind) {
        if (element.children().isEmpty()) {
            return;
        }
        Paragraph paragraph = new Paragraph(this);
        StyledText text = paragraph.read(element);
        // Most headers and footers are fields, with a stroke or a comma between them.
        Slot slot = kind.equals("master") && !text.hasLetters() ? part.prose() : text.into(part.prose());
        if (!kind.isEmpty()) {
            slot.type(kind);
        }
        if (!group.isEmpty()) {
            slot.group(group);
        }
        if (!cell.isEmpty()) {
            slot.name(cell);
        }
        slot.addAt(element.contentStart(), element.contentEnd(), OdfText.SYNTAX.with(Odf.prefix(element)))
                .ifPresent(added -> {
                    found.add(added);
                    if (!isAside()) {
                        types.taken();
                    }
                });
        paragraph.frames().forEach(this::visit);
    }

    /** In a spreadsheet, the unit's name tells the row. */
    private String typeOfParagraph() {
        if (isAside()) {
            return type;
        }
        return cell.isEmpty() ? types.next(type) : BlockTypes.CELL;
    }

    /** Whether the text is a note, a comment or the like, which it stays in a list or a table. */
    private boolean isAside() {
        return !type.isEmpty() && !type.equals(BlockTypes.LIST_ITEM) && !type.equals(BlockTypes.HEADING);
    }

    private void table(XmlElement table) {
        long outer = row;
        row = 0;
        grouped(table, inSpreadsheet ? table.attribute(Odf.TABLE, "name") : group);
        row = outer;
    }

    private void row(XmlElement element) {
        String outer = cell;
        long column = 0;
        for (XmlElement child : element.elements()) {
            if (!child.children().isEmpty()) {
                cell = inSpreadsheet ? columnName(column) + (row + 1) : outer;
                types.startCell();
                cell(child);
            }
            column += Odf.count(child, Odf.TABLE, "number-columns-repeated");
        }
        cell = outer;
        row += Odf.count(element, Odf.TABLE, "number-rows-repeated");
    }

    /** The paragraphs of a number or a formula only show its value. */
    private void cell(XmlElement element) {
        String valueType = element.attribute(Odf.OFFICE, "value-type");
        boolean isText =
                (valueType == null || valueType.equals("string")) && element.attribute(Odf.TABLE, "formula") == null;
        List<Handle> texts = new ArrayList<>();
        for (XmlElement child : element.elements()) {
            if (child.is(Odf.TEXT, "p")) {
                texts.addAll(isText ? flows(child) : List.of());
            } else if (!inChart || !child.is(Odf.DRAW, "g")) {
                // In a chart, a group's description is the range that the data came from.
                visit(child);
            }
        }
        if (!texts.isEmpty() && element.attribute(Odf.OFFICE, "string-value") != null) {
            // It would be shown in place of the paragraphs.
            places.remove(element, Odf.OFFICE, "string-value", When.changed(texts));
        }
    }

    private static String columnName(long index) {
        return (index < 26 ? "" : columnName(index / 26 - 1)) + (char) ('A' + index % 26);
    }

    private void object(XmlElement element) {
        if (!skipped.contains(PublishingOptions.OdfPart.OBJECTS)) {
            Optional.ofNullable(element.attribute(Odf.XLINK, "href")).ifPresent(embedded);
            children(element);
        }
    }

    /** Labels such as "Chapter ", before or after the number of a heading or an item. */
    private void numbering(XmlElement style) {
        for (XmlElement level : style.namespace().equals(Odf.TEXT) ? style.elements() : List.<XmlElement>of()) {
            for (String name : List.of("num-prefix", "num-suffix")) {
                String label = Objects.requireNonNullElse(level.attribute(Odf.STYLE, name), "");

                if (label.codePoints().filter(Character::isLetter).count() > 1) {
                    places.attribute(level, Odf.STYLE, name, "numbering");
                }
            }
            // LibreOffice repeats both in a format of its own, and goes by that.
            for (XmlAttribute format :
                    level.attributes().filter(a -> a.localName().equals("num-list-format"))) {
                if (format.value().codePoints().filter(Character::isLetter).count() > 1) {
                    Span value = Objects.requireNonNull(level.valueSpan(format.namespace(), format.localName()));
                    part.prose()
                            .type("numbering")
                            .variables(Variables.of(Set.of()).withPattern(LEVEL))
                            .text(format.value())
                            .addAt(value.start(), value.end(), Syntaxes.XML_ATTRIBUTE);
                }
            }
        }
    }

    private void metadata(XmlElement element) {
        switch (Odf.name(element)) {
            case "dc:title", "dc:subject", "dc:description", "meta:keyword" -> {
                if (!skipped.contains(PublishingOptions.OdfPart.METADATA)) {
                    places.text(element, element.localName());
                }
            }
            case "dc:language" -> {
                if (!element.children().isEmpty()) {
                    part.placeLanguage(element.contentStart(), element.contentEnd());
                }
            }
            default -> {}
        }
    }

    private void grouped(XmlElement element, @Nullable String name) {
        String outer = group;
        group = name == null ? "" : name;
        children(element);
        group = outer;
    }

    private void unless(PublishingOptions.OdfPart optional, XmlElement element, String kind) {
        if (!skipped.contains(optional)) {
            as(kind, element);
        }
    }

    private void as(String kind, XmlElement element) {
        String outer = type;
        type = kind;
        children(element);
        type = outer;
    }

    private void children(XmlElement element) {
        element.elements().forEach(this::visit);
    }
}
