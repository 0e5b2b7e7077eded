package dev.weft.formats.filter.rst;

import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Translation;
import dev.weft.formats.support.light.Line;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a table whose cells have borders all round, and draws it again around their translations. */
final class GridTable {
    /**
     * The argument has, between commas: the indentation and the border under the head (0 for none); the columns of the
     * upright borders; and for each cell the numbers of its top, left, bottom and right border.
     */
    static final Syntax SYNTAX = Syntax.of("rst:grid-table", GridTable::draw);

    private record Box(int top, int left, int bottom, int right) {}

    private final List<List<String>> grid;

    private GridTable(List<List<String>> grid) {
        this.grid = grid;
    }

    /** Gives the line after the table that starts at a line. */
    static int read(Blocks blocks, List<Line> lines, int at) {
        Line first = lines.get(at);
        int end = at;
        while (end < lines.size()
                && lines.get(end).indent() == first.indent()
                && lines.get(end).text().matches("(?s)[+|].*")) {
            end++;
        }
        List<Line> drawn = lines.subList(at, end);
        for (boolean marksCount : new boolean[] {true, false}) {
            GridTable table = new GridTable(drawn.stream()
                    .map(line -> Cells.columns(line, first.indent(), marksCount))
                    .toList());
            List<Box> boxes = table.boxes();
            if (!boxes.isEmpty()) {
                table.report(blocks, drawn, boxes);
                return end;
            }
        }
        Cells.warnOfMalformed(blocks, first);
        return end;
    }

    /** The cells in reading order; none unless they fill the table. */
    private List<Box> boxes() {
        int width = grid.get(0).size();
        if (grid.stream().anyMatch(line -> line.size() != width)) {
            return List.of();
        }
        List<Box> boxes = new ArrayList<>();
        int[] filledTo = new int[width];
        for (int top = 0; top < grid.size() - 1; top++) {
            for (int left = 0; left < width - 1; left++) {
                if (filledTo[left] == top) {
                    Box box = boxAt(top, left);
                    if (box == null) {
                        return List.of();
                    }
                    boxes.add(box);
                    Arrays.fill(filledTo, left, box.right(), box.bottom());
                }
            }
        }
        return boxes;
    }

    private @Nullable Box boxAt(int top, int left) {
        for (int right = left + 1; right < grid.get(0).size() && is(top, right, "+-="); right++) {
            for (int bottom = top + 1;
                    is(top, right, "+") && bottom < grid.size() && is(bottom, right, "+|");
                    bottom++) {
                if (is(bottom, right, "+") && closes(new Box(top, left, bottom, right))) {
                    return new Box(top, left, bottom, right);
                }
            }
        }
        return null;
    }

    private boolean closes(Box box) {
        return is(box.bottom(), box.left(), "+")
                && IntStream.range(box.left(), box.right()).allMatch(x -> is(box.bottom(), x, "+-="))
                && IntStream.range(box.top(), box.bottom()).allMatch(y -> is(y, box.left(), "+|"));
    }

    private boolean is(int line, int column, String characters) {
        String found = grid.get(line).get(column);
        return found.length() == 1 && characters.contains(found);
    }

    private void report(Blocks blocks, List<Line> drawn, List<Box> boxes) {
        List<Integer> ys = boxes.stream()
                .flatMap(box -> Stream.of(box.top(), box.bottom()))
                .distinct()
                .sorted()
                .toList();
        List<Integer> xs = boxes.stream()
                .flatMap(box -> Stream.of(box.left(), box.right()))
                .distinct()
                .sorted()
                .toList();
        int head = ys.stream()
                .filter(y -> drawn.get(y).text().matches("\\+=[=+]*"))
                .findFirst()
                .orElse(0);
        StringJoiner argument = new StringJoiner(",");
        argument.add(drawn.get(0).indent() + " " + ys.indexOf(head)).add(Cells.spell(xs));
        Cells cells = new Cells(blocks);
        for (Box box : boxes) {
            cells.add(grid.subList(box.top() + 1, box.bottom()), box.left() + 1, box.right());
            argument.add(Cells.spell(List.of(
                    Collections.binarySearch(ys, box.top()),
                    xs.indexOf(box.left()),
                    Collections.binarySearch(ys, box.bottom()),
                    xs.indexOf(box.right()))));
        }
        cells.place(drawn.get(0), drawn.get(drawn.size() - 1), SYNTAX.with(argument.toString()));
    }

    private static String draw(Translation translation) {
        List<int[]> argument = Stream.of(translation.argument().split(",", -1))
                .map(Cells::numbers)
                .toList();
        List<Box> boxes = argument.stream()
                .skip(2)
                .map(n -> new Box(n[0], n[1], n[2], n[3]))
                .toList();
        List<List<String>> texts = Cells.of(translation);
        int[] xs = argument.get(1);
        int[] ys = IntStream.rangeClosed(
                        0, boxes.stream().mapToInt(Box::bottom).max().orElse(0))
                .map(y -> 2 * y)
                .toArray();
        // A cell that spans columns takes the room that the others have made.
        IntStream.range(0, boxes.size())
                .boxed()
                .sorted(Comparator.comparing(
                        i -> boxes.get(i).right() - boxes.get(i).left()))
                .forEach(i -> {
                    Box box = boxes.get(i);
                    int widest = texts.get(i).stream()
                            .mapToInt(GridTable::width)
                            .max()
                            .orElse(0);
                    Cells.makeRoom(xs, box.left(), box.right(), widest + 3);
                    Cells.makeRoom(ys, box.top(), box.bottom(), texts.get(i).size() + 1);
                });
        String[][] canvas = new String[ys[ys.length - 1] + 1][xs[xs.length - 1] + 1];
        List<Box> placed = boxes.stream()
                .map(box -> new Box(ys[box.top()], xs[box.left()], ys[box.bottom()], xs[box.right()]))
                .toList();
        int head = argument.get(0)[1] == 0 ? -1 : ys[argument.get(0)[1]];
        for (int i = 0; i < placed.size(); i++) {
            paint(canvas, placed.get(i), texts.get(i), head);
        }
        for (Box box : placed) {
            for (int y : new int[] {box.top(), box.bottom()}) {
                canvas[y][box.left()] = "+";
                canvas[y][box.right()] = "+";
            }
        }
        return Stream.of(canvas)
                .map(line -> String.join("", line))
                .collect(Collectors.joining(translation.newline() + " ".repeat(argument.get(0)[0])));
    }

    private static void paint(String[][] canvas, Box box, List<String> text, int head) {
        for (int y = box.top(); y <= box.bottom(); y++) {
            int line = y - box.top() - 1;
            if (y == box.top() || y == box.bottom()) {
                Arrays.fill(canvas[y], box.left(), box.right(), y == head ? "=" : "-");
            } else {
                String words = line < text.size() ? text.get(line) : "";
                Arrays.fill(canvas[y], box.left(), box.right(), "");
                canvas[y][box.left()] = "|";
                canvas[y][box.left() + 1] = " " + words + " ".repeat(box.right() - box.left() - 2 - width(words));
                canvas[y][box.right()] = "|";
            }
        }
    }

    private static int width(String line) {
        return line.codePoints().map(Cells::gridWidth).sum();
    }
}
