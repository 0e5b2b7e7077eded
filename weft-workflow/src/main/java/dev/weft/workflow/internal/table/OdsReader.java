package dev.weft.workflow.internal.table;

import static java.util.Objects.requireNonNullElse;

import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** Reads the cells of an OpenDocument spreadsheet. */
final class OdsReader {
    private static final String TABLE = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    private static final String TEXT = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";
    private static final int MOST_SPACES = 1000;

    private OdsReader() {}

    static List<List<List<String>>> read(Grids parts) throws IOException {
        List<List<List<String>>> grids = new ArrayList<>();
        parts.each("content.xml", "table", table -> {
            List<List<String>> rows = new ArrayList<>();
            addRows(table, rows, 0);
            grids.add(rows);
        });
        return grids;
    }

    /** Gives the number of the last row. Empty ones are added only before a full one, since a sheet ends in a million. */
    private static int addRows(XmlElement parent, List<List<String>> rows, int before) {
        int number = before;
        for (XmlElement child : parent.elements()) {
            if (!child.is(TABLE, "table-row")) {
                number = addRows(child, rows, number);
                continue;
            }
            List<String> cells = cells(child);
            if (!cells.stream().allMatch(String::isEmpty)) {
                rows.addAll(Collections.nCopies(Math.max(0, number - rows.size()), List.of()));
                rows.add(cells);
            }
            number += count(child, TABLE, "number-rows-repeated", Grids.MOST_ROWS - number);
        }
        return number;
    }

    private static List<String> cells(XmlElement row) {
        List<String> cells = new ArrayList<>();
        for (XmlElement cell : row.elements()) {
            String text = cell.elements(TEXT, "p").stream().map(OdsReader::text).collect(Collectors.joining("\n"));
            cells.addAll(Collections.nCopies(
                    count(cell, TABLE, "number-columns-repeated", Grids.MOST_COLUMNS - cells.size()), text));
        }
        return cells;
    }

    private static String text(XmlNode node) {
        if (!(node instanceof XmlElement element)) {
            return node.text();
        }
        return switch (element.localName()) {
            case "s" -> " ".repeat(count(element, TEXT, "c", MOST_SPACES));
            case "tab" -> "\t";
            case "line-break" -> "\n";
            case "annotation" -> "";
            default -> element.children().stream().map(OdsReader::text).collect(Collectors.joining());
        };
    }

    private static int count(XmlElement element, String namespace, String attribute, int most) {
        String stated = requireNonNullElse(element.attribute(namespace, attribute), "");
        return Math.min(most, stated.matches("\\d{1,9}") ? Integer.parseInt(stated) : 1);
    }
}
