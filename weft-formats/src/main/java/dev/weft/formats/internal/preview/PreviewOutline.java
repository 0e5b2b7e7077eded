package dev.weft.formats.internal.preview;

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
    private static final Pattern CELL = Pattern.compile(".*![A-Z]+(\\d+)");

    private final Document page = Document.createShell("");
    private @Nullable XliffNode group;
    private String row = "";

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
            case "heading", "title" -> page.body().appendElement("h2");
            case "list-item", "listitem" -> last("ul").appendElement("li");
            case "cell" -> cell(unit);
            case "footnote", "comment", "caption", "alt-text" -> page.body().appendElement("aside");
            default -> page.body().appendElement("p");
        };
        for (Part part : unit.partsInTargetOrder()) {
            Content shown = part.hasTranslation() && !part.isStale() ? part.content(Side.TARGET) : part.source();
            place.appendText(shown.mapTags(tag -> tag instanceof Code code ? new Text(code.equivalent()) : null)
                    .text());
        }
    }

    /** A cell that does not tell its row gets one of its own. */
    private Element cell(Unit unit) {
        Matcher address = CELL.matcher(unit.name().orElse(""));
        String own = address.matches() ? address.group(1) : "";
        Element table = last("table");
        Element line = table.lastElementChild();
        boolean continues = !own.isEmpty() && own.equals(row);
        row = own;
        return (continues && line != null ? line : table.appendElement("tr")).appendElement("td");
    }

    private Element last(String name) {
        Element last = page.body().lastElementChild();
        return last != null && last.nameIs(name) ? last : page.body().appendElement(name);
    }
}
