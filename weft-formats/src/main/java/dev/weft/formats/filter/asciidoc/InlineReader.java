package dev.weft.formats.filter.asciidoc;

import dev.weft.formats.spi.Mark;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Template;
import dev.weft.formats.support.light.Atom;
import dev.weft.formats.support.light.Passage;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;

/** Reports a passage's text and inline markup to a slot. */
final class InlineReader {
    private static final Pattern SYMBOL = Pattern.compile("--|\\.\\.\\.|[-=]>|<[-=]|\\((?:C|R|TM)\\)");
    private static final Pattern ADDRESS_END = Pattern.compile("[^\\s\\[\\]<>]*[^\\s\\[\\]<>.,;:!?)\"'*_`]");

    private final Prose prose;
    private final Passage passage;
    private final String text;
    private final Slot slot;
    private final Place place;
    private final InlineScanner scanner;
    private final Macros macros;

    InlineReader(Prose prose, Passage passage, Slot slot, Place place) {
        this.prose = prose;
        this.passage = passage;
        this.slot = slot;
        this.place = place;
        text = passage.text;
        scanner = new InlineScanner(text, prose.attributes().isCompatible());
        macros = new Macros(prose, passage, slot, this);
    }

    void read(int from, int to) {
        prose.nesting().enter(prose.part(), passage.offset(from), () -> {
            for (int at = from; at < to; ) {
                InlineScanner.Found found = scanner.at(at, to);
                at = found != null ? markup(found, to) : character(at, to);
            }
        });
    }

    Mark object(char kind, int start, int end) {
        return Mark.object(Atom.of(kind, passage.copy(start, end))).withDisplay(passage.shown(start, end));
    }

    /** Reads text between two pieces of markup. */
    void span(Mark start, int from, int to, Template end) {
        slot.open(start);
        read(from, to);
        slot.close(end);
    }

    private int character(int at, int limit) {
        char c = text.charAt(at);
        if (c == '\\' && at + 1 < limit) {
            return escape(at, limit);
        }
        boolean plus = text.startsWith(" +", at) && (at + 2 == text.length() || text.charAt(at + 2) == '\n');
        if ((plus && place != Place.ENTRY && at + 2 <= limit) || (c == '\n' && place == Place.VERSE)) {
            int end = Math.min(limit, plus ? at + 3 : at + 1);
            boolean last = text.charAt(end - 1) != '\n';
            slot.mark(Mark.lineBreak(Atom.of(last ? Atom.RAW : InlineWriter.BREAK, plus ? " +" : "")));
            return end;
        }
        if (text.startsWith("\n+\n", at - 1)
                && at + 2 <= limit
                && prose.part().text().startsWith(" +", passage.offset(at) - 1)) {
            // The passage has lost the indentation that makes this line a break.
            slot.mark(Mark.lineBreak(Atom.of(InlineWriter.BREAK, " +")));
            return at + 2;
        }
        if (text.startsWith("`'", at) && at + 2 <= limit) {
            slot.text("’");
            return at + 2;
        }
        slot.text(c == '\n' ? " " : String.valueOf(c));
        return at + 1;
    }

    /** A backslash is markup only before what would be markup without it. */
    private int escape(int at, int limit) {
        char next = text.charAt(at + 1);
        InlineScanner.Found found = scanner.at(at + 1, limit);
        Matcher symbol = SYMBOL.matcher(text).region(at + 1, limit);
        boolean delimiter = found != null && (found.kind() == InlineScanner.Kind.FORMAT || next == '`');
        if (delimiter
                || next == ']'
                || next == '+'
                || prose.separators().indexOf(next) >= 0
                || (next == '"' && place.isBracketed())
                || (next == '\'' && at > 0 && Character.isLetterOrDigit(text.charAt(at - 1)))) {
            slot.text(String.valueOf(next));
            return at + 2;
        }
        int end = found != null ? found.end() : symbol.lookingAt() ? symbol.end() : -1;
        if (end < 0) {
            slot.text("\\");
            return at + 1;
        }
        slot.mark(object(Atom.RAW, at, end));
        return end;
    }

    /** Gives the index after the markup. */
    private int markup(InlineScanner.Found found, int limit) {
        int start = found.start();
        int end = found.end();
        switch (found.kind()) {
            case FORMAT -> format(found);
            case CODE -> {
                if (text.startsWith("pass:", start)) {
                    macros.reportWords(found);
                }
                String code = text.substring(found.from() - 1, end);
                boolean single = code.matches("(?s)`[^`].*`|\\+[^+].*\\+") && end == found.to() + 1;
                char kind = prose.attributes().isCompatible() && code.startsWith("`")
                        ? InlineWriter.LITERAL
                        : InlineWriter.CONSTRAINED;
                slot.mark(object(single ? kind : Atom.RAW, start, end));
            }
            case QUOTATION -> {
                boolean twice = text.charAt(start) == '"';
                slot.text(twice ? "“" : "‘");
                quotation(found.from(), found.to());
                slot.text(twice ? "”" : "’");
            }
            case MACRO -> macros.macro(found);
            case CROSS_REFERENCE -> macros.crossReference(found);
            case ANCHOR -> macros.anchor(found);
            case INDEX_TERM -> macros.indexTerm(found);
            case ADDRESS -> slot.mark(object(InlineWriter.ADDRESS, start, end));
            case MAIL -> slot.mark(object(InlineWriter.MAIL, start, end));
            case ENTITY -> entity(start, end);
            case ATTRIBUTE -> end = attribute(found, limit);
        }
        return end;
    }

    /** Code that fills a quotation has doubled backticks, which touch those of the quotation. */
    private void quotation(int from, int to) {
        if (to - from > 2 && text.charAt(from) == '`' && text.charAt(to - 1) == '`') {
            slot.mark(object(Atom.RAW, from, to));
        } else {
            read(from, to);
        }
    }

    private void format(InlineScanner.Found found) {
        char delimiter = text.charAt(found.to());
        if (delimiter == '\'') {
            // Unlike the old quotes, underscores have a form that may touch a word.
            Mark italic = Mark.format(Atom.of(InlineWriter.FORMAT, "_"))
                    .withSubType("xlf:i")
                    .withDisplay("'");
            span(italic, found.from(), found.to(), Atom.of(InlineWriter.END, "_"));
            return;
        }
        Mark mark = Mark.format(Atom.of(InlineWriter.FORMAT, passage.copy(found.start(), found.from())))
                .withSubType(delimiter == '*' ? "xlf:b" : delimiter == '_' ? "xlf:i" : "")
                .withDisplay(passage.shown(found.start(), found.from()));
        span(mark, found.from(), found.to(), Atom.of(InlineWriter.END, passage.copy(found.to(), found.end())));
    }

    private void entity(int start, int end) {
        String decoded = Parser.unescapeEntities(text.substring(start, end), true);
        if (decoded.length() > 2 || decoded.charAt(0) < ' ') {
            slot.mark(object(Atom.RAW, start, end));
        } else {
            slot.text(decoded);
        }
    }

    private int attribute(InlineScanner.Found found, int limit) {
        String character = Characters.named(text.substring(found.from(), found.to()));
        if (character != null) {
            slot.text(character);
            return found.end();
        }
        boolean address = prose.attributes().isAddress(text.substring(found.start(), found.end()));
        Matcher path = ADDRESS_END.matcher(text).region(found.end(), limit);
        int end = (address || text.startsWith("/", found.end()))
                        && path.lookingAt()
                        && path.group().matches("[/#?].*")
                ? path.end()
                : found.end();
        slot.mark(object(address ? InlineWriter.ADDRESS : Atom.RAW, found.start(), end));
        return end;
    }
}
