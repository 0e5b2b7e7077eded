package dev.weft.formats.internal.preview;

import static java.util.Objects.requireNonNull;

import dev.weft.formats.support.styled.BlockTypes;
import dev.weft.xliff.Code;
import dev.weft.xliff.Content;
import dev.weft.xliff.Group;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.Text;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.XliffNode;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Lays out a file's units as headings, lists, tables and paragraphs, as far as their types tell. */
public final class PreviewOutline {
    private static final int MOST_ON_EACH_SIDE = 500;

    /** The name of a spreadsheet's cell ends in its row. */
    private static final Pattern CELL = Pattern.compile("(.*!|)[A-Z]+(\\d+)");

    private final Document page = Document.createShell("");
    private @Nullable XliffNode group;
    private String row = "";
    private boolean hasRowTypes;

    private PreviewOutline() {}

    public static Document of(XliffFile file, Unit middle) {
        List<Unit> units = file.units();
        int at = units.indexOf(middle);
        PreviewOutline outline = new PreviewOutline();
        units.subList(Math.max(0, at - MOST_ON_EACH_SIDE), Math.min(units.size(), at + MOST_ON_EACH_SIDE))
                .forEach(outline::add);
        return outline.page;
    }

    private void add(Unit unit) {
        XliffNode parent = unit.parent().orElse(null);
        if (parent instanceof Group named && !named.equals(group)) {
            named.name()
                    .ifPresent(name -> page.body()
                            .appendElement("header")
                            .appendElement("small")
                            .text(name));
        }
        group = parent;
        String type = unit.type().orElse("").replaceFirst(".*:(?:x-)?", "");
        Element place = switch (type) {
            case BlockTypes.HEADING, "title" -> page.body().appendElement("h2");
            case BlockTypes.LIST_ITEM, "listitem" -> last("ul").appendElement("li");
            case BlockTypes.ROW -> startRow();
            case BlockTypes.CELL -> cell(unit);
            case BlockTypes.CELL_TEXT -> lastCell().appendElement("div");
            case "footnote", "comment", "caption", "alt-text" -> page.body().appendElement("aside");
            default -> page.body().appendElement("p");
        };
        for (Part part : unit.partsInTargetOrder()) {
            Content shown = part.hasTranslation() && !part.isStale() ? part.content(Side.TARGET) : part.source();
            place.appendText(shown.mapTags(tag -> tag instanceof Code code ? new Text(code.equivalent()) : null)
                    .text());
        }
    }

    private Element startRow() {
        hasRowTypes = true;
        return last("table").appendElement("tr").appendElement("td");
    }

    /** A cell gets a row of its own, unless the types or its address tell its row. */
    private Element cell(Unit unit) {
        Matcher address = CELL.matcher(unit.name().orElse(""));
        String own = address.matches() ? address.group(1) + address.group(2) : "";
        Element table = last("table");
        Element line = table.lastElementChild();
        boolean continues = own.isEmpty() ? hasRowTypes : own.equals(row);
        row = own;
        return (continues && line != null ? line : table.appendElement("tr")).appendElement("td");
    }

    private Element lastCell() {
        Element line = last("table").lastElementChild();
        return line == null ? startRow() : requireNonNull(line.lastElementChild());
    }

    private Element last(String name) {
        Element last = page.body().lastElementChild();
        return last != null && last.nameIs(name) ? last : page.body().appendElement(name);
    }
}
