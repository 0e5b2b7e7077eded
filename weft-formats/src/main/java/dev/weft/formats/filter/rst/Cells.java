package dev.weft.formats.filter.rst;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Syntaxes;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.Translation;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.light.Atom;
import dev.weft.formats.support.light.Line;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The cells of a table that is drawn with characters, and the columns that characters take there. */
final class Cells {
    /** A bound on the sizes in a skeleton, which may have been changed. */
    static final int WIDEST = 10_000;

    private final Blocks blocks;
    private final List<Handle> handles = new ArrayList<>();
    private final List<Template> texts = new ArrayList<>();

    Cells(Blocks blocks) {
        this.blocks = blocks;
    }

    static int width(String text) {
        return text.codePoints().map(Cells::width).sum();
    }

    static int width(int c) {
        if (c < 0x300) {
            return 1;
        }
        int width = UCharacter.getIntPropertyValue(c, UProperty.EAST_ASIAN_WIDTH);
        boolean wide = width == UCharacter.EastAsianWidth.WIDE || width == UCharacter.EastAsianWidth.FULLWIDTH;
        return (wide ? 2 : 1) - (UCharacter.getCombiningClass(c) == 0 ? 0 : 1);
    }

    /** In a grid, docutils gives a combining mark a column too. */
    static int gridWidth(int c) {
        return width(c) + (c >= 0x300 && UCharacter.getCombiningClass(c) != 0 ? 1 : 0);
    }

    /** A line's characters by column, from the margin on. The second column of a wide character is empty. */
    static List<String> columns(Line line, int margin, boolean marksCount) {
        List<String> columns = new ArrayList<>(Collections.nCopies(Math.max(0, line.indent() - margin), " "));
        line.text().codePoints().forEach(c -> {
            int width = marksCount ? gridWidth(c) : width(c);
            if (c == '\t') {
                columns.addAll(Collections.nCopies(8 - (columns.size() + margin) % 8, " "));
            } else if (width == 0 && !columns.isEmpty()) {
                columns.set(columns.size() - 1, columns.get(columns.size() - 1) + Character.toString(c));
            } else {
                columns.add(Character.toString(c));
                columns.addAll(Collections.nCopies(Math.max(0, width - 1), ""));
            }
        });
        return columns;
    }

    /** Reads the cell that lies between two columns of some lines. */
    void add(List<List<String>> lines, int from, int to) {
        String text = lines.stream()
                .map(line -> String.join("", line.subList(Math.min(from, line.size()), Math.min(to, line.size()))))
                .collect(Collectors.joining("\n"))
                .stripTrailing()
                .stripIndent();
        texts.add(Template.literal(Atom.SEPARATOR));
        if (!text.isEmpty()) {
            TextPart cell = blocks.part.embed(text.replace(Atom.SEPARATOR, "\uFFFD"));
            blocks.readCell(cell);
            handles.add(cell.handle());
            texts.add(Template.translation(cell.handle(), Syntaxes.VERBATIM, Template.literal(cell.text())));
        }
    }

    /** Has the table drawn again once a cell is translated. */
    void place(Line first, Line last, Syntax drawing) {
        if (!handles.isEmpty()) {
            blocks.part.replace(
                    first.start(), last.end(), When.changed(handles), Template.computed(drawing, Template.of(texts)));
        }
    }

    /** The lines of each cell that is to be drawn. */
    static List<List<String>> of(Translation translation) {
        return Stream.of(translation.original().split(Atom.SEPARATOR, -1))
                .skip(1)
                .map(cell -> cell.lines().toList())
                .toList();
    }

    /** The numbers of a syntax's argument. */
    static int[] numbers(String spelled) {
        int[] numbers = Stream.of(spelled.strip().split(" ", -1))
                .mapToInt(Integer::parseInt)
                .toArray();
        if (IntStream.of(numbers).anyMatch(number -> number < 0 || number > WIDEST * 10)) {
            throw new IllegalArgumentException(spelled);
        }
        return numbers;
    }

    static String spell(List<Integer> numbers) {
        return numbers.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }

    /** Moves the edges from one on, until there is that much room between it and an earlier one. */
    static void makeRoom(int[] edges, int first, int last, int room) {
        int lacking = room - (edges[last] - edges[first]);
        for (int i = last; lacking > 0 && i < edges.length; i++) {
            edges[i] += lacking;
        }
    }

    static void warnOfMalformed(Blocks blocks, Line first) {
        blocks.part.warn(first.start(), "not-extracted", "this table is left out: its borders do not line up");
    }
}
