package dev.weft.formats.filter.asciidoc;

import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.support.Lines;
import dev.weft.formats.support.light.Line;
import dev.weft.formats.support.light.Nesting;
import dev.weft.formats.support.light.Passage;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes slots of text, and knows what it needs of the page for that.
 *
 * @param separators those of the tables that the text is in
 */
record Prose(TextPart part, PageAttributes attributes, Sections sections, Nesting nesting, String separators) {
    private static final Pattern INLINE_CONDITION = Pattern.compile("ifn?def::[^\\[]+\\[(.+)]");

    Prose inCell(char separator) {
        return new Prose(part, attributes, sections, nesting, separators + separator);
    }

    Prose in(TextPart embedded) {
        return new Prose(embedded, attributes, sections, nesting, "");
    }

    /** Adds each run of lines between blank ones, comments and conditions. */
    void paragraphs(List<Line> lines, Place place) {
        for (int from = 0, at = 0; at <= lines.size(); at++) {
            if (at == lines.size() || lines.get(at).isBlank() || Markers.isSkipped(lines.get(at))) {
                add(lines.subList(from, at), place);
                if (at < lines.size()) {
                    condition(lines.get(at));
                }
                from = at + 1;
            }
        }
    }

    /** Reads the line that a condition holds, if it holds one. */
    void condition(Line line) {
        Matcher condition = INLINE_CONDITION.matcher(line.text());
        if (condition.matches()) {
            Blocks.read(
                    this,
                    List.of(line.slice(condition.start(1), condition.end(1)).withIndent(0)));
        }
    }

    Optional<Handle> add(List<Line> lines, Place place) {
        Passage passage = new Passage(part, lines);
        return lines.isEmpty() ? Optional.empty() : add(passage, 0, passage.text.length(), place);
    }

    Optional<Handle> add(Passage passage, int from, int to, Place place) {
        int end = passage.offset(to);
        return slot(passage, from, to, place)
                .addAt(passage.offset(from), end, place.syntax(separators, following(end)));
    }

    Slot slot(Passage passage, int from, int to, Place place) {
        Slot slot = place == Place.HEADING ? part.prose().type("heading") : part.prose();
        new InlineReader(this, passage, slot, place).read(from, to);
        return slot;
    }

    /** What follows a text: the length of a line that could pass for its underline, {@link Place#SEPARATOR}, or 0. */
    private int following(int end) {
        String text = part.text();
        if (end < text.length() && separators.indexOf(text.charAt(end)) >= 0) {
            return Place.SEPARATOR;
        }
        if (end == text.length() || (text.charAt(end) != '\r' && text.charAt(end) != '\n')) {
            return 0;
        }
        int next = Lines.next(text, end);
        String line = text.substring(next, Lines.end(text, next)).stripTrailing();
        return line.matches("([-=+])\\1*+") ? line.length() : 0;
    }
}
