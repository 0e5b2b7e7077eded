package dev.weft.formats.filter.asciidoc;

import dev.weft.formats.support.light.CsvCells;
import dev.weft.formats.support.light.Line;
import dev.weft.formats.support.light.Passage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the cells of a table. A cell's style, or its column's, says whether it holds blocks, text or code. */
final class Table {
    /** What may stand before a separator: a span or a count, an alignment and a style. */
    static final Pattern SPECIFIER = Pattern.compile(
            "(?:^|(?<=[ \\t]))(?=\\S)(?:(\\d{0,4})(?:\\.(\\d{0,4}))?([*+])(?<=[\\d.].))?(?:[<^>]?\\.[<^>]|[<^>])?([a-z])?$");

    private static final Pattern COLUMN = Pattern.compile("(?:(\\d{1,3})\\*)?[^a-z]*([a-z])?");

    private record Cell(List<Line> lines, String style, int count, int columns, int rows) {}

    private final Prose prose;
    private final BlockMetadata metadata;
    private final List<Cell> cells = new ArrayList<>();

    Table(Prose prose, BlockMetadata metadata) {
        this.prose = prose;
        this.metadata = metadata;
    }

    /** Takes the lines between the delimiters, and the delimiters' first character. */
    void read(List<Line> lines, char kind) {
        String format = metadata.get("format");
        char separator = switch (format) {
            case "csv" -> ',';
            case "tsv" -> '\t';
            case "dsv" -> ':';
            default -> kind;
        };
        boolean csv = separator == ',' || separator == '\t';
        boolean dsv = separator == ':';
        String stated = metadata.get("separator").replace("\\t", "\t");
        separator = stated.isEmpty() ? separator : stated.charAt(0);
        if (csv) {
            csv(lines, separator);
            return;
        }
        for (Line line : lines) {
            split(line, separator, dsv);
        }
        boolean implicitHeader =
                lines.size() > 1 && !lines.get(0).isBlank() && lines.get(1).isBlank();
        readCells(prose.inCell(separator), metadata.has("header") || (implicitHeader && !metadata.has("noheader")));
    }

    private void csv(List<Line> lines, char separator) {
        for (int from = 0, at = 0; at <= lines.size(); at++) {
            if (at == lines.size() || Markers.isSkipped(lines.get(at))) {
                CsvCells.read(
                        new Passage(prose.part(), lines.subList(from, at)),
                        separator,
                        0,
                        cell -> prose.in(cell)
                                .paragraphs(
                                        Line.split(cell.text(), 0, cell.text().length()), Place.CELL));
                from = at + 1;
            }
        }
    }

    private void split(Line line, char separator, boolean rowPerLine) {
        if (cells.isEmpty() || rowPerLine) {
            cells.add(new Cell(new ArrayList<>(), "", rowPerLine && !line.isBlank() ? 1 : 0, 1, 1));
        }
        String text = line.text();
        int from = 0;
        for (int at = Markers.isSkipped(line) ? -1 : text.indexOf(separator);
                at >= 0;
                at = text.indexOf(separator, at + 1)) {
            if (at > 0 && text.charAt(at - 1) == '\\') {
                continue;
            }
            Matcher specifier =
                    SPECIFIER.matcher(text.substring(0, at)).region(from, at).useTransparentBounds(true);
            boolean specified = !rowPerLine && specifier.find() && (from == 0 || specifier.start() > from);
            append(line, from, specified ? specifier.start() : at);
            cells.add(specified ? specified(specifier) : new Cell(new ArrayList<>(), "", 1, 1, 1));
            from = at + 1;
        }
        append(line, from, text.length());
    }

    private void append(Line line, int from, int to) {
        Line piece = line.slice(from, to);
        cells.get(cells.size() - 1).lines().add(from == 0 ? piece : piece.withIndent(0));
    }

    private static Cell specified(Matcher specifier) {
        int first = number(specifier.group(1));
        boolean spans = "+".equals(specifier.group(3));
        String style = specifier.group(4) == null ? "" : specifier.group(4);
        return new Cell(
                new ArrayList<>(), style, spans ? 1 : first, spans ? first : 1, spans ? number(specifier.group(2)) : 1);
    }

    private static int number(@Nullable String digits) {
        return digits == null || digits.isEmpty() ? 1 : Integer.parseInt(digits);
    }

    private void readCells(Prose inCell, boolean hasHeader) {
        List<String> styles = columnStyles();
        Map<Integer, Integer> spannedInto = new HashMap<>();
        int row = 0;
        int index = 0;
        int filled = 0;
        for (Cell cell : cells) {
            String style = cell.style().isEmpty() && index < styles.size() ? styles.get(index) : cell.style();
            switch (row == 0 && hasHeader && !styles.isEmpty() ? "" : style) {
                case "a" -> Blocks.read(inCell, cell.lines());
                case "l", "m" -> {}
                default -> inCell.paragraphs(cell.lines(), Place.CELL);
            }
            for (int below = 1; below < cell.rows(); below++) {
                spannedInto.merge(row + below, cell.columns(), Integer::sum);
            }
            index += cell.count();
            filled += cell.count() * cell.columns();
            if (filled > 0 && filled + spannedInto.getOrDefault(row, 0) >= styles.size()) {
                row++;
                index = 0;
                filled = 0;
            }
        }
    }

    private List<String> columnStyles() {
        String columns = metadata.get("cols").replace(" ", "");
        List<String> styles = new ArrayList<>();
        for (String column : columns.matches("\\d*") ? new String[0] : columns.split("[,;]", -1)) {
            Matcher specifier = COLUMN.matcher(column);
            if (specifier.matches()) {
                styles.addAll(Collections.nCopies(
                        number(specifier.group(1)), specifier.group(2) == null ? "" : specifier.group(2)));
            }
        }
        return styles;
    }
}
