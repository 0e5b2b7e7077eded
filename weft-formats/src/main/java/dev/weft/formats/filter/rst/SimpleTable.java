package dev.weft.formats.filter.rst;

import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Translation;
import dev.weft.formats.support.light.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a table whose columns are marked by rows of equals signs, and draws it again around its translations. */
final class SimpleTable {
    /**
     * The argument has, between commas: the indentation and the gap between columns; the start of each column, and of one
     * more; and each line or row. That is {@code =}, {@code -} or {@code r} with the columns at which its parts start and
     * end, or {@code b} for a blank line.
     */
    static final Syntax SYNTAX = Syntax.of("rst:simple-table", SimpleTable::draw);

    private static final Pattern RUN = Pattern.compile("[-=]+");
    private static final Pattern BORDER = Pattern.compile("=[ =]*");
    private static final Pattern UNDERLINE = Pattern.compile("-[ -]*");

    private final List<Line> lines;
    private final int margin;
    private final List<Integer> starts;
    private final Cells cells;
    private final StringJoiner argument = new StringJoiner(",");

    private SimpleTable(Blocks blocks, List<Line> lines) {
        this.lines = lines;
        margin = lines.get(0).indent();
        starts = starts(lines.get(0));
        cells = new Cells(blocks);
    }

    /** Gives the line after the table that starts at a line. It ends at its third border, or at one before a blank line. */
    static int read(Blocks blocks, List<Line> lines, int at) {
        int borders = 0;
        for (int i = at + 1; i < lines.size(); i++) {
            if (lines.get(i).indent() == lines.get(at).indent()
                    && BORDER.matcher(lines.get(i).text()).matches()
                    && (++borders == 2
                            || i + 1 == lines.size()
                            || lines.get(i + 1).isBlank())) {
                SimpleTable table = new SimpleTable(blocks, lines.subList(at, i + 1));
                if (table.isAligned()) {
                    table.report();
                } else {
                    Cells.warnOfMalformed(blocks, lines.get(at));
                }
                return i + 1;
            }
        }
        Cells.warnOfMalformed(blocks, lines.get(at));
        return Indents.nextBlank(lines, at, lines.size());
    }

    private static List<Integer> starts(Line rule) {
        return RUN.matcher(rule.text()).results().map(run -> run.start()).toList();
    }

    private boolean isRule(Line line) {
        return line.indent() == margin
                && (BORDER.matcher(line.text()).matches()
                        || UNDERLINE.matcher(line.text()).matches());
    }

    private boolean isAligned() {
        return lines.stream().filter(this::isRule).allMatch(rule -> starts.containsAll(starts(rule)));
    }

    private void report() {
        String top = lines.get(0).text();
        int gap = starts.get(1) - top.indexOf(' ');
        argument.add(margin + " " + gap).add(Cells.spell(starts) + " " + (top.length() + gap));
        for (int at = 0; at < lines.size(); ) {
            Line line = lines.get(at);
            if (line.isBlank() || isRule(line)) {
                argument.add(line.isBlank() ? "b0" : line.text().charAt(0) + edges(starts(line)));
                at++;
            } else {
                at = row(at);
            }
        }
        cells.place(lines.get(0), lines.get(lines.size() - 1), SYNTAX.with(argument.toString()));
    }

    /** A row goes on until the first column has text again. A rule below it may join its columns. */
    private int row(int at) {
        int end = at + 1;
        while (!isRule(lines.get(end))
                && (lines.get(end).isBlank() || lines.get(end).indent() >= margin + starts.get(1))) {
            end++;
        }
        List<Integer> own = isRule(lines.get(end)) ? starts(lines.get(end)) : starts;
        while (lines.get(end - 1).isBlank()) {
            end--;
        }
        List<List<String>> row = lines.subList(at, end).stream()
                .map(line -> Cells.columns(line, margin, false))
                .toList();
        for (int i = 0; i < own.size(); i++) {
            cells.add(row, own.get(i), i + 1 < own.size() ? own.get(i + 1) : Integer.MAX_VALUE);
        }
        argument.add("r" + edges(own));
        return end;
    }

    private String edges(List<Integer> own) {
        return Cells.spell(own.stream().map(starts::indexOf).toList()) + " " + starts.size();
    }

    private static String draw(Translation translation) {
        List<String> argument = List.of(translation.argument().split(",", -1));
        int[] layout = Cells.numbers(argument.get(0));
        int gap = layout[1];
        int[] xs = Cells.numbers(argument.get(1));
        List<String> rows = argument.subList(2, argument.size());
        List<List<String>> texts = Cells.of(translation);
        int cell = 0;
        for (String row : rows) {
            int[] edges = Cells.numbers(row.substring(1));
            for (int i = 0; i + 1 < edges.length; i++) {
                int widest = row.startsWith("r")
                        ? texts.get(cell++).stream()
                                .mapToInt(Cells::width)
                                .max()
                                .orElse(0)
                        : 1;
                Cells.makeRoom(xs, edges[i], edges[i + 1], widest + gap);
            }
        }
        List<String> drawn = new ArrayList<>();
        cell = 0;
        for (String row : rows) {
            int[] edges = IntStream.of(Cells.numbers(row.substring(1)))
                    .map(edge -> xs[edge])
                    .toArray();
            List<List<String>> parts = new ArrayList<>();
            for (int i = 0; i + 1 < edges.length; i++) {
                parts.add(
                        row.startsWith("r")
                                ? texts.get(cell++)
                                : List.of(row.substring(0, 1).repeat(edges[i + 1] - edges[i] - gap)));
            }
            drawRow(parts, edges, drawn);
        }
        String indent = " ".repeat(layout[0]);
        return drawn.stream()
                .map(line -> (indent + line).stripTrailing())
                .collect(Collectors.joining(translation.newline()))
                .stripLeading();
    }

    private static void drawRow(List<List<String>> parts, int[] edges, List<String> drawn) {
        int height = parts.stream().mapToInt(List::size).max().orElse(1);
        for (int y = 0; y < height; y++) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < parts.size(); i++) {
                String words = y < parts.get(i).size() ? parts.get(i).get(y) : "";
                line.append(words).append(" ".repeat(edges[i + 1] - edges[i] - Cells.width(words)));
            }
            drawn.add(line.toString());
        }
    }
}
