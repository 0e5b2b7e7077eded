package dev.weft.formats.filter.xlsx;

import dev.weft.formats.options.OfficeOptions;
import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Syntaxes;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.ooxml.Graphics;
import dev.weft.formats.support.ooxml.OfficePart;
import dev.weft.formats.support.ooxml.Xml;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the text of one sheet. A sheet that is left out is read too, for its references to the others. */
final class Sheet {
    private static final int MOST_COLUMNS = 16_384;
    private static final Set<String> FORMULAS = Set.of("f", "formula", "formula1", "formula2");

    private final Workbook workbook;
    private final OfficePart part;
    private final Selection.OfSheet selection;
    private final RichText inline;
    private final List<Table> tables = new ArrayList<>();
    private final BitSet hiddenColumns = new BitSet();
    private final Set<Integer> hiddenRows = new HashSet<>();
    private boolean isChart;
    private boolean hasDirection;
    private int row;

    /** When the sheet changes its direction, if ever. */
    private @Nullable When turned;

    Sheet(Workbook workbook, OfficePart part, Selection.OfSheet selection) {
        this.workbook = workbook;
        this.part = part;
        this.selection = selection;
        inline = new RichText(part);
    }

    void readCells() {
        part.readRelated("table", part.group(), table -> tables.add(new Table(table)));
        Xml.stream(part.text(), Set.of("sheetData"), this::enter, this::read);
        tables.forEach(table -> table.follow(workbook.references, selection.isTaken()));
    }

    void readAttachments() {
        if (selection.isTaken() && part.option(OfficeOptions.COMMENTS)) {
            part.readRelated("comments", part.group(), this::notes);
            part.readRelated("threadedComment", part.group(), this::threads);
        }
        Graphics graphics = new Graphics(workbook);
        if (selection.isTaken()) {
            graphics.readFrom(part);
            part.related("vmlDrawing").stream()
                    .filter(workbook.drawings::add)
                    .forEach(drawing -> Controls.read(drawing, part.group()));
        } else {
            graphics.follow(part);
        }
    }

    private void enter(XmlElement container) {
        isChart |= container.localName().equals("chartsheet");
        if (container.localName().equals("sheetData")) {
            addView(container);
        }
    }

    /** A sheet without a view gets one to hold its direction. */
    private void addView(XmlElement following) {
        if (!hasDirection && selection.isTaken()) {
            turned = When.RIGHT_TO_LEFT;
            String view = "<@sheetViews><@sheetView rightToLeft=\"1\" workbookViewId=\"0\"/></@sheetViews>";
            part.text()
                    .insert(
                            following.start(),
                            When.RIGHT_TO_LEFT,
                            Template.literal(view.replace("@", Xml.prefix(following))));
        }
        hasDirection = true;
    }

    private void read(XmlElement element) {
        switch (element.localName()) {
            case "row" -> row(element);
            case "sheetViews" -> {
                hasDirection = true;
                element.elements().forEach(this::turn);
            }
            case "cols" -> {
                addView(element);
                element.elements().forEach(this::column);
            }
            case "sheetFormatPr" -> addView(element);
            default -> other(element);
        }
    }

    private void turn(XmlElement view) {
        // The view of a sheet that is one chart has no direction.
        if (selection.isTaken() && view.localName().equals("sheetView") && !isChart) {
            boolean rightToLeft = Xml.isTrue(Xml.value(view, "rightToLeft"));
            turned = rightToLeft ? When.LEFT_TO_RIGHT : When.RIGHT_TO_LEFT;
            part.edits().setAttribute(view, "rightToLeft", turned, rightToLeft ? "0" : "1");
        }
    }

    private void column(XmlElement columns) {
        workbook.alignments.use(part, columns, "style", turned);
        int first = Xml.number(columns, "min", 0);
        int last = Math.min(Xml.number(columns, "max", 0), MOST_COLUMNS);
        if (Xml.isTrue(Xml.value(columns, "hidden")) && first >= 1 && first <= last) {
            hiddenColumns.set(first - 1, last);
        }
    }

    private void row(XmlElement cells) {
        row = Xml.number(cells, "r", row + 1);
        if (Xml.isTrue(Xml.value(cells, "hidden"))) {
            hiddenRows.add(row);
        }
        workbook.alignments.use(part, cells, "s", turned);
        int column = -1;
        for (XmlElement cell : cells.elements()) {
            int stated = Address.of(Xml.value(cell, "r")).column();
            column = stated < 0 ? column + 1 : stated;
            workbook.alignments.use(part, cell, "s", turned);
            cell(cell, new Address(column, row));
        }
    }

    private void cell(XmlElement cell, Address address) {
        XmlElement formula = Xml.child(cell, "f");
        if (formula != null) {
            String table = tables.stream()
                    .filter(each -> each.contains(address))
                    .map(Table::name)
                    .findFirst()
                    .orElse("");
            workbook.references.addFormula(part, formula, table);
            workbook.formulaTexts.add(formula.text(), part.group());
            workbook.computesText |= Xml.value(cell, "t").equals("str");
        }
        String type = Xml.value(cell, "t");
        XmlElement value = Xml.child(cell, type.equals("inlineStr") ? "is" : "v");
        if (value == null) {
            return;
        }
        String text = switch (type) {
            case "s" -> workbook.strings.text(value);
            case "inlineStr" -> RichText.plain(value);
            case "str" -> ExcelSyntaxes.decode(value.text());
            default -> "";
        };
        if (text.isBlank()) {
            return;
        }
        if (formula == null && takes(address)) {
            add(type, value, text, address).ifPresent(slot -> {
                workbook.addCell(text, slot);
                tables.forEach(table -> table.addCell(address, slot));
            });
        } else if (type.equals("s")) {
            workbook.strings.keep(part, value);
        }
    }

    private Optional<Handle> add(String type, XmlElement value, String text, Address address) {
        return switch (type) {
            case "s" -> workbook.strings.add(value, part.group(), address);
            case "inlineStr" -> inline.add(value, part.group(), name(address), "cell");
            default ->
                part.slot()
                        .name(name(address))
                        .type("cell")
                        .text(text)
                        .addAt(value.contentStart(), value.contentEnd(), ExcelSyntaxes.STRING);
        };
    }

    private boolean takes(Address address) {
        if (address.column() < 0 || !selection.chooses(address.column())) {
            return false;
        }
        boolean hidden =
                selection.isHidden() || hiddenRows.contains(address.row()) || hiddenColumns.get(address.column());
        if (hidden && !selection.takesHidden()) {
            part.office().leaveHidden("sheet " + part.group());
            return false;
        }
        return true;
    }

    private String name(Address address) {
        return part.group() + "!" + address;
    }

    private void other(XmlElement element) {
        String name = element.localName();
        if (FORMULAS.contains(name) && element.elements().isEmpty()) {
            workbook.formula(part, element);
            workbook.formulaTexts.add(element.text(), part.group());
        } else if (name.equals("hyperlink")) {
            workbook.references.addLocation(part, element);
        }
        if (selection.isTaken()) {
            switch (name) {
                case "hyperlink" -> message(element, "tooltip", ExcelSyntaxes.LONGEST_MESSAGE);
                case "dataValidation" -> {
                    XmlElement choices = Xml.child(element, "formula1");
                    if (choices != null && Xml.value(element, "type").equals("list")) {
                        workbook.formulaTexts.addList(choices.text(), part.group());
                    }
                    message(element, "promptTitle", ExcelSyntaxes.LONGEST_TITLE);
                    message(element, "prompt", ExcelSyntaxes.LONGEST_MESSAGE);
                    message(element, "errorTitle", ExcelSyntaxes.LONGEST_TITLE);
                    message(element, "error", ExcelSyntaxes.LONGEST_MESSAGE);
                }
                case "headerFooter" -> element.elements().forEach(line -> HeaderFooter.add(part, line));
                default -> {}
            }
        }
        element.elements().forEach(this::other);
    }

    private void message(XmlElement element, String attribute, int longest) {
        part.text()
                .string()
                .group(part.group())
                .type("message")
                .maxLength(longest)
                .text(ExcelSyntaxes.decode(Xml.value(element, attribute)))
                .add()
                .ifPresent(slot -> part.edits()
                        .place(element, attribute, slot, ExcelSyntaxes.ATTRIBUTE.with(String.valueOf(longest))));
    }

    /** A threaded comment has a note for older versions of Excel, which Excel writes anew on saving. */
    private void notes(OfficePart notes) {
        XmlElement root = notes.root();
        List<XmlElement> authors = Xml.descendants(root, "author");
        RichText rich = new RichText(notes);
        for (XmlElement note : Xml.descendants(root, "comment")) {
            int author = Xml.number(note, "authorId", authors.size());
            boolean threaded =
                    author < authors.size() && authors.get(author).text().startsWith("tc=");
            XmlElement text = Xml.child(note, "text");
            Address address = Address.of(Xml.value(note, "ref"));
            if (text != null && !threaded && takes(address)) {
                rich.add(text, part.group(), name(address), "comment");
            }
        }
    }

    private void threads(OfficePart threads) {
        for (XmlElement comment : threads.root().elements()) {
            XmlElement text = Xml.child(comment, "text");
            Address address = Address.of(Xml.value(comment, "ref"));
            if (text == null || !takes(address)) {
                continue;
            }
            Optional<Handle> slot = threads.slot()
                    .name(name(address))
                    .type("comment")
                    .text(text.text())
                    .addAt(text.contentStart(), text.contentEnd(), Syntaxes.XML_TEXT);
            // Mentions are offsets into the source's text.
            XmlElement mentions = Xml.child(comment, "mentions");
            if (mentions != null && slot.isPresent()) {
                threads.edits().remove(mentions, When.changed(slot.get()));
            }
        }
    }
}
