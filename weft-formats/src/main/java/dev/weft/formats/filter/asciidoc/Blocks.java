package dev.weft.formats.filter.asciidoc;

import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Syntaxes;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.support.light.Line;
import dev.weft.formats.support.light.Passage;
import dev.weft.text.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the blocks of a page, of a delimited block or of a table's cell. */
final class Blocks {
    private static final Pattern UNDERLINE = Pattern.compile("([-=~^+])\\1*+");

    private static final Pattern OPTION =
            Pattern.compile("\\[[*_+`']?--?\\w|\\s--\\w[\\w-]*+(?:=|$)|<[a-z][\\w-]*+>| = ");

    private static final Pattern ANCHORED_TERM = Pattern.compile("\\[\\[([^\\],]++)]](.++)");

    private final Prose prose;
    private final List<Line> lines;
    private BlockMetadata metadata;
    private int at;
    private boolean inList;

    /** After a term without a description, an indented line is that description, and no literal block. */
    private boolean awaitsDescription;

    private Blocks(Prose prose, List<Line> lines) {
        this.prose = prose;
        this.lines = lines;
        metadata = new BlockMetadata(prose);
    }

    static void read(Prose prose, List<Line> lines) {
        if (!lines.isEmpty()) {
            Blocks blocks = new Blocks(prose, lines);
            prose.nesting().enter(prose.part(), lines.get(0).start(), () -> {
                while (blocks.at < lines.size()) {
                    blocks.next();
                }
            });
        }
    }

    /** The line that closes the block which a line opens, or the end. */
    static int closing(List<Line> lines, int opening, String delimiter) {
        int end = opening + 1;
        while (end < lines.size()
                && !(lines.get(end).indent() == 0 && lines.get(end).text().equals(delimiter))) {
            end++;
        }
        return end;
    }

    private void next() {
        Line line = lines.get(at);
        if (line.isBlank() || (line.indent() == 0 && precedesBlock(line))) {
            at++;
            return;
        }
        boolean described = awaitsDescription;
        awaitsDescription = false;
        if (line.indent() > 0 || !markedBlock(line)) {
            text(line, described);
        }
        metadata = new BlockMetadata(prose);
    }

    /** Takes a line that is no block, and leaves what has been said about the next one. */
    private boolean precedesBlock(Line line) {
        Matcher marker = Markers.ENTRY.matcher(line.text());
        if (Markers.isSkipped(line)) {
            prose.condition(line);
        } else if (Markers.ATTRIBUTES.matcher(line.text()).matches()) {
            inList &= at > 0 && !lines.get(at - 1).isBlank();
            metadata.read(line);
        } else if (marker.lookingAt()) {
            at = prose.attributes().read(prose, lines, at, marker);
        } else if (starts(marker, Markers.TITLE)) {
            prose.add(List.of(line.from(1)), Place.BLOCK_TITLE);
        } else {
            return false;
        }
        return true;
    }

    private boolean markedBlock(Line line) {
        Matcher marker = Markers.HEADING.matcher(line.text());
        if (Markers.DELIMITER.matcher(line.text()).matches()) {
            delimited(line.text().startsWith("```") ? "```" : line.text());
        } else if (marker.matches()) {
            heading(
                    line.slice(marker.start(2), marker.end(2)),
                    null,
                    marker.group(1).length() == 1);
        } else if (starts(marker, Markers.BREAK)) {
            at++;
        } else if (starts(marker, Markers.MACRO)) {
            new AttributeList(new Passage(prose.part(), List.of(line)), marker.start(3), marker.end(3))
                    .translate(prose, marker.group(1).equals("image") ? List.of(0) : List.of());
            at++;
        } else if (isUnderlined(line)) {
            Line rule = lines.get(at + 1);
            heading(line, rule, rule.text().startsWith("="));
        } else {
            return false;
        }
        return true;
    }

    private static boolean starts(Matcher line, Pattern marker) {
        return line.usePattern(marker).reset().lookingAt();
    }

    private boolean isUnderlined(Line line) {
        if (at + 1 == lines.size() || (inList && !lines.get(at - 1).isBlank())) {
            return false;
        }
        Line rule = lines.get(at + 1);
        return rule.indent() == 0
                && Math.abs(rule.text().length()
                                - line.text().codePointCount(0, line.text().length()))
                        <= 1
                && UNDERLINE.matcher(rule.text()).matches()
                && line.text().codePoints().anyMatch(Character::isLetterOrDigit);
    }

    private void heading(Line title, @Nullable Line rule, boolean topLevel) {
        inList = false;
        boolean ofPage = prose.sections().add(prose, lines.get(at), title, rule, metadata.id(), topLevel);
        if (ofPage && rule != null) {
            prose.attributes().turnCompatible();
            prose.part()
                    .warn(
                            title.start(),
                            "compat-mode",
                            "an underlined title has Asciidoctor read inline markup by the old rules, of which Weft lacks the"
                                    + " quotations that start with a backtick; look at those in the merged page");
        }
        at += rule == null ? 1 : 2;
        // The authors and the revision may follow the page's title.
        for (int names = 0; ofPage && at < lines.size() && !lines.get(at).isBlank(); at++) {
            Line line = lines.get(at);
            boolean setting = Markers.isSkipped(line)
                    || Markers.ENTRY.matcher(line.text()).lookingAt();
            if (setting ? !precedesBlock(line) : Markers.startsBlock(line.text()) || ++names > 2) {
                break;
            }
        }
    }

    private void delimited(String delimiter) {
        inList &= at > 0 && !lines.get(at - 1).isBlank();
        int end = closing(lines, at, delimiter);
        List<Line> content = lines.subList(at + 1, end);
        if (end == lines.size() && !content.isEmpty()) {
            prose.part()
                    .warn(lines.get(at).start(), "unclosed-block", "this block is not closed, so it runs to the end");
        }
        at = end + 1;
        char kind = delimiter.equals("--") ? '=' : delimiter.charAt(0);
        if (kind == '_') {
            metadata.creditQuote();
        }
        if ("|!,:".indexOf(kind) >= 0) {
            new Table(prose, metadata).read(content, kind);
        } else if (kind == '+' && metadata.style().matches("|pass")) {
            html(content);
        } else if ("=*_".indexOf(kind) >= 0 && metadata.style().equals("verse")) {
            verse(content);
        } else if ("=*_".indexOf(kind) >= 0 && !metadata.isVerbatim()) {
            read(prose, content);
        }
    }

    private void html(List<Line> content) {
        if (!content.isEmpty() && prose.separators().isEmpty()) {
            int start = content.get(0).start();
            int end = content.get(content.size() - 1).end();
            TextPart inner = prose.part().embed(prose.part().text().substring(start, end));
            Variables attributes = Variables.of(Set.of()).withPattern(PageAttributes.REFERENCE);
            inner.extractAs("html", slot -> slot.variables(attributes));
            prose.part().place(start, end, inner.handle(), Syntaxes.LINES);
        }
    }

    private void text(Line line, boolean isDescription) {
        Matcher marker = Markers.ITEM.matcher(line.text());
        if (metadata.isVerbatim()) {
            html(metadata.style().equals("pass") ? lines.subList(at, nextBlank()) : List.of());
            at = nextBlank();
        } else if (marker.lookingAt()) {
            inList = true;
            paragraph(line.from(marker.end()), Place.ITEM);
        } else if (marker.usePattern(Markers.TERM_END).reset().find()) {
            inList = true;
            term(line.upTo(marker.start()));
            awaitsDescription = marker.end() == line.text().length();
            if (awaitsDescription) {
                at++;
            } else {
                paragraph(line.from(marker.end()), Place.ITEM);
            }
        } else if (line.indent() > 0 && !isDescription && !metadata.style().matches("normal|verse|quote|[A-Z]+")) {
            while (++at < lines.size() && !interrupts(lines.get(at))) {
                // A literal paragraph holds no text.
            }
        } else {
            inList &= isDescription || (at > 0 && !lines.get(at - 1).isBlank());
            if (starts(marker, Markers.QUOTE)) {
                quote();
            } else {
                boolean labelled = starts(marker, Markers.ADMONITION);
                paragraph(labelled ? line.from(marker.end()) : line, labelled ? Place.ITEM : Place.PARAGRAPH);
            }
        }
    }

    /** A reference may name the anchor before a term by that term. */
    private void term(Line term) {
        Optional<Handle> handle = prose.add(List.of(term), Place.TERM);
        Matcher anchored = ANCHORED_TERM.matcher(term.text());
        if (handle.isPresent() && anchored.matches()) {
            prose.sections().name(anchored.group(2).strip(), anchored.group(1), handle.get());
        }
    }

    private int nextBlank() {
        int end = at + 1;
        while (end < lines.size()
                && !lines.get(end).isBlank()
                && !lines.get(end).text().equals("+")) {
            end++;
        }
        return end;
    }

    private void quote() {
        int end = nextBlank();
        List<Line> inner = new ArrayList<>();
        for (Line line : lines.subList(at, end)) {
            inner.add(
                    Markers.QUOTE.matcher(line.text()).lookingAt()
                            ? line.from(1).withIndent(0)
                            : line);
        }
        at = end;
        Line last = inner.get(inner.size() - 1);
        boolean credited = last.text().startsWith("-- ");
        read(prose, inner.subList(0, inner.size() - (credited ? 1 : 0)));
        if (credited) {
            prose.add(List.of(last.from(2)), Place.ITEM);
        }
    }

    private void paragraph(Line first, Place place) {
        List<Line> text = new ArrayList<>(List.of(first));
        while (++at < lines.size() && !interrupts(lines.get(at))) {
            text.add(lines.get(at));
        }
        Line last = text.get(text.size() - 1);
        if (text.size() > 1 && last.text().startsWith("-- ") && first.text().startsWith("\"")) {
            Line close = text.get(text.size() - 2);
            if (close.text().endsWith("\"") && close.text().length() > 1) {
                text.set(text.size() - 2, close.upTo(close.text().length() - 1));
                text.set(0, text.get(0).from(1));
                prose.add(text.subList(0, text.size() - 1), Place.ITEM);
                prose.add(List.of(last.from(2)), Place.ITEM);
                return;
            }
        }
        if (metadata.style().equals("verse")) {
            verse(text);
        } else {
            prose.paragraphs(
                    text, metadata.has("hardbreaks") || prose.attributes().keepsLines() ? Place.VERSE : place);
        }
    }

    /** Manual pages set a command's synopsis as verse, to keep its lines. */
    private void verse(List<Line> text) {
        if (!prose.sections().isInSynopsis()
                && text.stream().noneMatch(line -> OPTION.matcher(line.text()).find())) {
            prose.paragraphs(text, Place.VERSE);
        }
    }

    private boolean interrupts(Line line) {
        String text = line.text();
        if (line.isBlank() || Markers.isSkipped(line)) {
            return line.isBlank();
        }
        boolean marked = text.equals("+")
                || Markers.DELIMITER.matcher(text).matches()
                || Markers.ATTRIBUTES.matcher(text).matches();
        return (marked && line.indent() == 0)
                || (inList
                        && (Markers.ITEM.matcher(text).lookingAt()
                                || Markers.TERM_END.matcher(text).find()));
    }
}
