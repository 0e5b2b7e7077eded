package dev.weft.formats.filter.rst;

import dev.weft.formats.support.light.Line;
import java.util.ArrayList;
import java.util.List;

/** Finds the extent of blocks by their indentation. */
final class Indents {
    private Indents() {}

    /** The first line from an index on that has text and is not indented beyond the margin. */
    static int end(List<Line> lines, int from, int margin) {
        int at = from;
        while (at < lines.size() && (lines.get(at).isBlank() || lines.get(at).indent() > margin)) {
            at++;
        }
        return at;
    }

    static int nextText(List<Line> lines, int from) {
        int at = from;
        while (at < lines.size() && lines.get(at).isBlank()) {
            at++;
        }
        return at;
    }

    static int nextBlank(List<Line> lines, int from, int limit) {
        int at = from;
        while (at < limit && !lines.get(at).isBlank()) {
            at++;
        }
        return at;
    }

    static int least(List<Line> lines) {
        return lines.stream()
                .filter(line -> !line.isBlank())
                .mapToInt(Line::indent)
                .min()
                .orElse(0);
    }

    /** A body that starts after a marker. Its first line counts as aligned with the others, wherever it starts. */
    static List<Line> hanging(List<Line> item, int markerLength) {
        List<Line> body = new ArrayList<>(item);
        body.set(0, item.get(0).from(markerLength).withIndent(least(item.subList(1, item.size()))));
        return body;
    }
}
