package dev.weft.workflow.internal.table;

import static java.util.Objects.requireNonNullElse;

import dev.weft.xliff.xml.XmlElement;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the cells of a workbook's sheets, as Excel and LibreOffice save it. */
public final class XlsxReader {
    /** How a workbook spells a character that XML cannot hold. */
    static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private XlsxReader() {}

    static List<List<List<String>>> read(Grids parts) throws IOException {
        List<XmlElement> relations = new ArrayList<>();
        List<String> sheets = new ArrayList<>();
        List<String> strings = new ArrayList<>();
        parts.each("xl/_rels/workbook.xml.rels", "Relationship", relations::add);
        parts.each(
                "xl/workbook.xml",
                "sheet",
                sheet -> sheet.attributes()
                        .filter(attribute -> attribute.localName().equals("id"))
                        .forEach(id -> sheets.add(id.value())));
        parts.each(
                target(
                        relations,
                        relation -> String.valueOf(relation.attribute("Type")).endsWith("/sharedStrings")),
                "si",
                item -> strings.add(text(item)));
        List<List<List<String>>> grids = new ArrayList<>();
        for (String sheet : sheets.stream()
                .map(id -> target(relations, relation -> id.equals(relation.attribute("Id"))))
                .distinct()
                .toList()) {
            List<List<String>> rows = new ArrayList<>();
            parts.each(sheet, "row", row -> {
                String number = requireNonNullElse(row.attribute("r"), "");
                while (number.matches("\\d{1,7}")
                        && rows.size() + 1 < Math.min(Grids.MOST_ROWS, Integer.parseInt(number))) {
                    rows.add(List.of());
                }
                rows.add(cells(row, strings));
            });
            grids.add(rows);
        }
        return grids;
    }

    private static List<String> cells(XmlElement row, List<String> strings) {
        List<String> cells = new ArrayList<>();
        for (XmlElement cell : row.elements(row.namespace(), "c")) {
            int column = requireNonNullElse(cell.attribute("r"), "")
                    .chars()
                    .takeWhile(Character::isLetter)
                    .limit(3)
                    .reduce(0, (sum, c) -> sum * 26 + c - 'A' + 1);
            while (cells.size() + 1 < Math.min(Grids.MOST_COLUMNS, column)) {
                cells.add("");
            }
            XmlElement stored = cell.element(cell.namespace(), "v");
            String value = stored == null ? text(cell) : stored.text();
            boolean isShared = "s".equals(cell.attribute("t"))
                    && value.matches("\\d{1,9}")
                    && Integer.parseInt(value) < strings.size();
            cells.add(ESCAPE.matcher(isShared ? strings.get(Integer.parseInt(value)) : value)
                    .replaceAll(found ->
                            Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16)))));
        }
        return cells;
    }

    /** The text of a string's runs, without their pronunciation. */
    private static String text(XmlElement element) {
        return element.localName().equals("t")
                ? element.text()
                : element.elements().stream()
                        .filter(child -> !child.localName().equals("rPh"))
                        .map(XlsxReader::text)
                        .collect(Collectors.joining());
    }

    private static String target(List<XmlElement> relations, Predicate<XmlElement> wanted) {
        String target = relations.stream()
                .filter(wanted)
                .map(relation -> String.valueOf(relation.attribute("Target")))
                .findFirst()
                .orElse("");
        return target.startsWith("/") ? target.substring(1) : "xl/" + target;
    }
}
