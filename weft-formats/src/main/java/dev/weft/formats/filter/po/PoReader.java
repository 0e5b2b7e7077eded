package dev.weft.formats.filter.po;

import dev.weft.formats.spi.TextPart;
import dev.weft.formats.support.Backslashes;
import dev.weft.formats.support.Lines;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.xml.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the entries of a catalogue, with what editing by hand leaves in one.  */
final class PoReader {
    private static final Pattern KEYWORD =
            Pattern.compile("(msgctxt|msgid_plural|msgid|msgstr|domain)\\b[ \\t]*+(?:\\[\\s*\\d+\\s*])?");

    private static final Pattern COMMA = Pattern.compile("\\s*,\\s*");

    private final TextPart part;
    private final String text;
    private final boolean warns;
    private final List<Entry> entries = new ArrayList<>();
    private Entry entry = new Entry();
    private String domain = "";
    private int at;

    PoReader(TextPart part) {
        this(part, part.text(), true);
    }

    private PoReader(TextPart part, String text, boolean warns) {
        this.part = part;
        this.text = text;
        this.warns = warns;
    }

    /** The obsolete entries. They are read from a text that has nothing else, at the same offsets. */
    static List<Entry> obsolete(TextPart part) {
        if (!part.text().contains("#~")) {
            return List.of();
        }
        char[] left = part.text().toCharArray();
        for (int line = 0; line < left.length; line = Lines.next(part.text(), line)) {
            boolean isPrevious = part.text().startsWith("#~|", line);
            boolean isObsolete = part.text().startsWith("#~", line);
            if (isObsolete && !isPrevious) {
                Arrays.fill(left, line, line + 2, ' ');
            } else if (isPrevious) {
                left[line + 1] = '|';
            } else if (left[line] != '#') {
                Arrays.fill(left, line, Lines.end(part.text(), line), ' ');
            }
        }
        try {
            return new PoReader(part, new String(left), false).read();
        } catch (InputException toolsDoNotMind) {
            return List.of();
        }
    }

    private void warn(int offset, String message) {
        if (warns) {
            part.warn(offset, "not-extracted", message);
        }
    }

    List<Entry> read() {
        Matcher keyword = KEYWORD.matcher(text);
        for (at = skipSpace(0); at < text.length(); at = skipSpace(at)) {
            if (text.charAt(at) == '#') {
                readComment();
            } else if (keyword.region(at, text.length()).lookingAt()) {
                readField(keyword.group(1), keyword.end());
            } else {
                warn(at, "this line is neither a comment nor part of an entry");
                at = Lines.end(text, at);
            }
        }
        endEntry();
        return entries;
    }

    private void readComment() {
        if (!entry.translations.isEmpty()) {
            int next = pastComments();
            if (text.startsWith("msgstr[", next)) {
                at = next;
                return;
            }
            endEntry();
        }
        String line = text.substring(at, Lines.end(text, at)) + "  ";
        Span whole = new Span(at, Lines.next(text, at));
        entry.first = entry.first < 0 ? at : entry.first;
        switch (line.charAt(1)) {
            case '.' -> entry.comments.add(line.substring(2).strip());
            case ':' -> entry.references.add(line.substring(2).strip());
            case '|' -> entry.previousLines.add(whole);
            case '~' -> entry = entry.id == null ? new Entry() : entry;
            case ',' -> {
                entry.flagLines.add(whole);
                entry.flags.addAll(Arrays.asList(COMMA.split(line.substring(2).strip())));
            }
            default -> entry.translatorComments.add(line.substring(1).strip());
        }
        at = whole.end();
        // Among obsolete entries, the comments of the others are followed by a gap.
        if (!warns && text.substring(at, Lines.end(text, at)).isBlank()) {
            entry = new Entry();
        }
    }

    private int pastComments() {
        int end = at;
        while (text.startsWith("#", end)) {
            end = skipSpace(Lines.end(text, end));
        }
        return end;
    }

    private void readField(String keyword, int after) {
        if (keyword.equals("domain")) {
            at = Lines.end(text, at);
            domain = text.substring(after, at).replace("\"", "").strip();
            return;
        }
        if ((entry.id != null || !entry.translations.isEmpty())
                && (keyword.equals("msgctxt") || keyword.equals("msgid"))) {
            endEntry();
        }
        entry.start = entry.start < 0 ? at : entry.start;
        entry.first = entry.first < 0 ? at : entry.first;
        entry.domain = domain;
        Entry.KeywordLine field = readStrings(keyword, after);
        switch (keyword) {
            case "msgctxt" -> entry.context = field;
            case "msgid" -> entry.id = field;
            case "msgid_plural" -> entry.plural = field;
            default -> entry.translations.add(field);
        }
    }

    private Entry.KeywordLine readStrings(String keyword, int after) {
        int start = at;
        int first = skipSpace(after);
        if (!text.startsWith("\"", first)) {
            throw part.error(
                    Math.min(first, Lines.end(text, start)),
                    "bad-po",
                    keyword + " must be followed by a string in quotes");
        }
        StringBuilder raw = new StringBuilder();
        for (int open = first; text.startsWith("\"", open); open = skipSpace(at)) {
            int close = Backslashes.closingQuote(text, open + 1, '"');
            String piece = close < 0 ? "" : text.substring(open + 1, close);
            // As in C, a backslash joins a line to the next.
            piece = close > Lines.end(text, open) ? Lines.normalize(piece).replace("\\\n", "") : piece;
            if (close < 0 || piece.indexOf('\n') >= 0) {
                throw part.error(open, "bad-po", "this string does not end on its line");
            }
            raw.append(piece);
            at = close + 1;
        }
        return new Entry.KeywordLine(start, new Span(first, at), Backslashes.decodeC(raw.toString()));
    }

    private void endEntry() {
        if (entry.id != null && !entry.translations.isEmpty()) {
            entries.add(entry);
        } else if (entry.start >= 0) {
            warn(entry.start, "this entry lacks its " + (entry.id == null ? "msgid" : "msgstr"));
        }
        entry = new Entry();
    }

    private int skipSpace(int from) {
        int end = from;
        while (end < text.length() && (text.charAt(end) <= ' ' || text.charAt(end) == '\uFEFF')) {
            end++;
        }
        return end;
    }
}
