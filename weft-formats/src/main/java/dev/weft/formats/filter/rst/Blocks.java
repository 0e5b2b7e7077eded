package dev.weft.formats.filter.rst;

import dev.weft.formats.spi.TextPart;
import dev.weft.formats.support.light.Line;
import dev.weft.formats.support.light.Nesting;
import dev.weft.formats.support.light.Passage;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the blocks of a page, or of a table's cell. Indentation makes the structure: each block takes the lines that are
 * indented below its marker, and those are read as blocks again.
 */
final class Blocks {
    private static final Pattern FOOTNOTE = Pattern.compile("\\[[^\\]\\s]+](?:\\s+|$)");
    private static final Pattern ATTRIBUTION = Pattern.compile("(?:---?(?!-)|—) *(?=[^ ])");

    /** The fields whose bodies are types or settings. */
    private static final Pattern CODE_FIELD =
            Pattern.compile("(?:type|rtype|vartype|ytype|meta|tocdepth|orphan|nosearch|no-search|nocomments)(?: .*)?");

    /** The fields that docutils or Sphinx know by name, and label in the reader's language. */
    private static final Pattern KNOWN_FIELD = Pattern.compile(
            "(?i:authors?|organization|address|contact|version|revision|status|date|copyright|dedication|abstract)"
                    + "|(?:param|parameter|arg|argument|key|keyword|kwarg|kwparam|raises?|except|exception|throws?"
                    + "|[ic]?var|returns?|retval|yields?|tparam)(?: .*)?"
                    // Those of the HTTP domain.
                    + "|(?:(?:query|q|form|f|json)(?:param(?:eter)?)?|(?:[<>]|re[qs])(?:json(?:obj|arr)?|header)"
                    + "|(?:request|response)header|status|statuscode|code) .*");

    final TextPart part;
    final Names names;
    final Prose prose;
    private final Nesting nesting;

    Blocks(TextPart part, Names names, Nesting nesting) {
        this.part = part;
        this.names = names;
        this.nesting = nesting;
        prose = new Prose(part, names);
    }

    /** Fields that come first are settings for Sphinx, which shows none of them. */
    void readPage() {
        List<Line> lines = Line.split(part.text(), 0, part.text().length());
        int at = Indents.nextText(lines, 0);
        while (at < lines.size() && Markers.FIELD.matcher(lines.get(at).text()).lookingAt()) {
            Matcher field = Markers.FIELD.matcher(lines.get(at).text());
            int end = Indents.end(lines, at + 1, lines.get(at).indent());
            if (field.lookingAt() && field.group(1).matches("(?i).*(?:title|description|abstract|dedication)")) {
                read(Indents.hanging(lines.subList(at, end), field.end()));
            }
            at = end;
        }
        read(lines.subList(at, lines.size()), 0, Place.PARAGRAPH);
    }

    /** Reads a text that lies inside this one. */
    void readCell(TextPart cell) {
        new Blocks(cell, names, nesting)
                .read(Line.split(cell.text(), 0, cell.text().length()));
    }

    void read(List<Line> lines) {
        read(lines, Indents.least(lines), Place.PARAGRAPH);
    }

    void readQuote(List<Line> lines) {
        read(lines, Indents.least(lines), Place.QUOTED);
    }

    private void read(List<Line> lines, int margin, Place place) {
        if (!lines.isEmpty()) {
            nesting.enter(part, lines.get(0).start(), () -> {
                for (int at = Indents.nextText(lines, 0); at < lines.size(); ) {
                    at = Indents.nextText(lines, block(lines, at, margin, place));
                }
            });
        }
    }

    /** Reads the block that starts at a line, and gives the line after it. */
    private int block(List<Line> lines, int at, int margin, Place place) {
        Line line = lines.get(at);
        int end = Indents.end(lines, at + 1, margin);
        List<Line> item = lines.subList(at, end);
        if (line.indent() > margin) {
            readQuote(item);
            return end;
        }
        Matcher marker = Markers.BULLET.matcher(line.text());
        if (marker.lookingAt() || (starts(marker, Markers.ENUMERATOR) && isListItem(lines, at))) {
            List<Line> body = new ArrayList<>(item);
            body.set(0, line.from(marker.end()));
            read(body);
        } else if (starts(marker, Markers.FIELD)) {
            field(item, marker);
        } else if (starts(marker, Markers.OPTION) && (marker.end() < line.text().length() || hasBody(item))) {
            read(Indents.hanging(item, marker.end()));
        } else if (starts(marker, Markers.LINE_BLOCK)) {
            end = Math.min(end, Indents.nextBlank(lines, at, end));
            prose.add(Indents.hanging(lines.subList(at, end), marker.end()), Place.REST_OF_LINE);
        } else if (starts(marker, Markers.EXPLICIT)) {
            // An empty comment ends at a blank line, and what is indented after it is a quote.
            if (marker.end() == line.text().length()
                    && item.size() > 1
                    && item.get(1).isBlank()) {
                return at + 1;
            }
            explicit(item, line.from(marker.end()));
        } else if (starts(marker, Markers.ANONYMOUS_TARGET)) {
            names.target("_: " + line.from(marker.end()).text());
        } else if (starts(marker, Markers.DOCTEST)) {
            return Indents.nextBlank(lines, at, lines.size());
        } else if (starts(marker, Markers.GRID_BORDER)) {
            return GridTable.read(this, lines, at);
        } else if (starts(marker, Markers.SIMPLE_BORDER)) {
            return SimpleTable.read(this, lines, at);
        } else if (place == Place.QUOTED && at > 0 && starts(marker, ATTRIBUTION)) {
            end = Indents.nextBlank(lines, at, lines.size());
            prose.add(Indents.hanging(lines.subList(at, end), marker.end()), Place.REST_OF_LINE);
        } else {
            return text(lines, at, item, place);
        }
        return end;
    }

    private static boolean starts(Matcher line, Pattern marker) {
        return line.usePattern(marker).reset().lookingAt();
    }

    private static boolean hasBody(List<Line> item) {
        return Indents.nextText(item, 1) < item.size();
    }

    /** A paragraph may start like an item, as "A. Lee" does. Its second line gives it away. */
    private static boolean isListItem(List<Line> lines, int at) {
        return at + 1 == lines.size()
                || lines.get(at + 1).isBlank()
                || lines.get(at + 1).indent() > lines.get(at).indent()
                || Markers.ENUMERATOR.matcher(lines.get(at + 1).text()).lookingAt();
    }

    private void field(List<Line> item, Matcher marker) {
        String name = marker.group(1);
        if (CODE_FIELD.matcher(name).matches()) {
            return;
        }
        if (!KNOWN_FIELD.matcher(name).matches()) {
            prose.add(List.of(item.get(0).slice(marker.start(1), marker.end(1))), Place.FIELD_NAME);
        }
        read(Indents.hanging(item, marker.end()));
    }

    private void explicit(List<Line> item, Line rest) {
        List<Line> block = new ArrayList<>(item);
        block.set(0, rest);
        Matcher footnote = FOOTNOTE.matcher(rest.text());
        if (footnote.lookingAt()) {
            read(Indents.hanging(block, footnote.end()));
        } else if (rest.text().startsWith("_")) {
            names.target(new Passage(part, block).text.substring(1));
        } else {
            new Directives(this).read(block);
        }
    }

    private int text(List<Line> lines, int at, List<Line> item, Place place) {
        int afterHeading = Headings.read(this, lines, at);
        if (afterHeading > at) {
            return afterHeading;
        }
        Line line = lines.get(at);
        if (Markers.isRule(line.text()) && line.text().length() >= 4) {
            return at + 1;
        }
        if (item.size() > 1 && !item.get(1).isBlank()) {
            term(line);
            read(item.subList(1, item.size()));
            return at + item.size();
        }
        int end = at + 1;
        while (end < lines.size() && !lines.get(end).isBlank() && lines.get(end).indent() == line.indent()) {
            end++;
        }
        String last = lines.get(end - 1).text();
        boolean literal = last.endsWith("::") && !last.endsWith("\\::");
        prose.add(lines.subList(at, end), literal ? Place.BEFORE_LITERAL : place);
        return literal ? afterLiteral(lines, end, line.indent()) : end;
    }

    /** A term, and the classifiers that follow it. */
    private void term(Line line) {
        int from = 0;
        for (int colon : InlineScanner.plainOccurrences(line.text(), " : ")) {
            prose.add(List.of(line.slice(from, Math.max(from, colon))), Place.TERM);
            from = colon + 3;
        }
        prose.add(List.of(line.from(from)), Place.TERM);
    }

    /** A literal block is indented, or each of its lines starts with the same punctuation mark. */
    private static int afterLiteral(List<Line> lines, int from, int margin) {
        int at = Indents.nextText(lines, from);
        if (at == lines.size() || lines.get(at).indent() > margin) {
            return Indents.end(lines, at, margin);
        }
        String quote = lines.get(at).text().substring(0, 1);
        while (Markers.isPunctuation(quote.charAt(0))
                && at < lines.size()
                && lines.get(at).text().startsWith(quote)) {
            at++;
        }
        return at;
    }
}
