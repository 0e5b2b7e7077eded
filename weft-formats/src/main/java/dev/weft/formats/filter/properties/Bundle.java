package dev.weft.formats.filter.properties;

import dev.weft.formats.options.PropertiesOptions;
import dev.weft.formats.options.StringOptions;
import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.support.KeyFilter;
import dev.weft.formats.support.Lines;
import dev.weft.formats.support.keyed.Comments;
import dev.weft.formats.support.keyed.KeyedEntry;
import dev.weft.formats.support.keyed.Outline;
import dev.weft.formats.support.keyed.Splice;
import dev.weft.formats.support.message.Dialect;
import dev.weft.formats.support.message.Messages;
import dev.weft.formats.support.message.PriorTranslation;
import dev.weft.formats.support.strings.StringPart;
import dev.weft.xliff.xml.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the entries of a properties file. */
final class Bundle {
    private static final Pattern ARGUMENT = Pattern.compile("\\{\\d++\\s*+[,}]");

    /** What is left of a pattern without its doubled apostrophes and its quoted braces. */
    private static final Pattern QUOTING = Pattern.compile("''|'(?![^']*\\{\\d++\\s*+[,}])[^']*[{}][^']*'");

    /** The pattern of a date or a number has quotes of its own. */
    private static final Pattern STYLED = Pattern.compile("(\\{\\d++)\\s*+,[^{}]*+}");

    private record Entry(String key, int start, int keyEnd, Span value, String comment) {}

    private final TextPart part;
    private final String text;
    private final Messages messages;
    private final KeyFilter keys;
    private final Syntax syntax;
    private final StringOptions.Choice messageFormat;

    Bundle(TextPart part) {
        this.part = part;
        text = part.text();
        messages = new Messages(part, Messages.COMMON).numberingArguments();
        keys = new KeyFilter(part.document());
        StringOptions.Choice escape = part.document().option(PropertiesOptions.ESCAPE);
        // Escapes are right for every version of Java, and an ASCII file does not show which one reads it.
        boolean ascii =
                escape == StringOptions.Choice.YES || (escape == StringOptions.Choice.AUTO && Lines.isAscii(text));
        syntax = Escapes.VALUE.with(ascii ? Escapes.ASCII : "");
        messageFormat = part.document().option(PropertiesOptions.MESSAGE_FORMAT);
    }

    void read() {
        for (Entry entry : entries()) {
            if (entry.value.start() < entry.value.end() && keys.accepts(entry.key)) {
                add(entry);
            }
        }
    }

    Outline outline() {
        List<KeyedEntry> entries = new ArrayList<>();
        int floor = 0;
        for (Entry entry : entries()) {
            entries.add(KeyedEntry.value(
                            entry.key,
                            new Span(entry.start, entry.value.end()),
                            entry.value,
                            Escapes.decode(part, entry.value.start(), entry.value.end()))
                    .writtenBy(syntax)
                    .nameEndsAt(entry.keyEnd)
                    .commentsFrom(floor == 0 ? entry.start : Comments.linesAbove(text, entry.start, floor, "#", "!")));
            floor = entry.value.end();
        }
        return new Outline(text, Outline.rootOfLines(text, entries)) {
            @Override
            protected Syntax syntaxOfNew(KeyedEntry theirs, KeyedEntry group) {
                return syntax;
            }

            @Override
            protected List<Splice> replace(KeyedEntry own, String value, KeyedEntry theirs, Outline from) {
                boolean isKeyAlone = "=: \t\f".indexOf(text.charAt(own.value().start() - 1)) < 0;
                return List.of(Splice.of(own.value(), isKeyAlone ? "=" + value : value));
            }
        };
    }

    private List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        StringBuilder comment = new StringBuilder();
        for (int line = 0; line < text.length(); ) {
            int end = Lines.end(text, line);
            int start = skipBlanks(line, end);
            if (start < end && (text.charAt(start) == '#' || text.charAt(start) == '!')) {
                comment.append(text.substring(start + 1, end).strip()).append('\n');
            } else {
                end = logicalEnd(start);
                if (start < end) {
                    entries.add(entry(start, end, comment.toString()));
                }
                comment.setLength(0);
            }
            line = Lines.next(text, end);
        }
        return entries;
    }

    private int logicalEnd(int start) {
        int at = start;
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
            at += text.charAt(at) != '\\' ? 1 : text.startsWith("\r\n", at + 1) ? 3 : 2;
        }
        return Math.min(at, text.length());
    }

    private Entry entry(int start, int end, String comment) {
        int keyEnd = start;
        while (keyEnd < end && "=: \t\f".indexOf(text.charAt(keyEnd)) < 0) {
            keyEnd = text.charAt(keyEnd) == '\\' ? Escapes.end(text, keyEnd, end) : keyEnd + 1;
        }
        int separator = skipBlanks(keyEnd, end);
        int value = separator < end && "=:".indexOf(text.charAt(separator)) >= 0
                ? skipBlanks(separator + 1, end)
                : separator;
        return new Entry(Escapes.decode(part, start, keyEnd), start, keyEnd, new Span(value, end), comment);
    }

    private void add(Entry entry) {
        String message = Escapes.decode(part, entry.value.start(), entry.value.end());
        Optional<Handle> handle;
        if (messageFormat != StringOptions.Choice.NO && ChoiceArguments.areIn(message)) {
            StringPart inner = messages.part().embed(message);
            PriorTranslation prior = messages.prior(entry.key, message);
            prior.keepIn(inner);
            handle = Optional.of(ChoiceArguments.add(inner, entry.key, entry.comment, prior.text()));
        } else {
            handle = messages.add(
                    entry.key,
                    message,
                    messages.dialectOf(message, isPattern(message) ? Dialect.JAVA : Dialect.PLAIN),
                    slot -> slot.note(entry.comment));
        }
        handle.ifPresent(added -> part.place(entry.value.start(), entry.value.end(), added, syntax));
    }

    /** A lone apostrophe shows that a string does not go through MessageFormat, which would swallow it. */
    private boolean isPattern(String message) {
        return switch (messageFormat) {
            case YES -> true;
            case NO -> false;
            case AUTO ->
                message.indexOf('{') >= 0
                        && ARGUMENT.matcher(message).find()
                        && !message.contains("{{")
                        && !message.contains("${")
                        && QUOTING.matcher(STYLED.matcher(message).replaceAll("$1}"))
                                        .replaceAll("")
                                        .indexOf('\'')
                                < 0;
        };
    }

    /** Skips white space, and the line breaks that a backslash hides. */
    private int skipBlanks(int from, int end) {
        int at = from;
        while (at < end) {
            boolean continues = text.charAt(at) == '\\' && at + 1 < end && "\r\n".indexOf(text.charAt(at + 1)) >= 0;
            if (!continues && " \t\f".indexOf(text.charAt(at)) < 0) {
                break;
            }
            at = continues ? Escapes.end(text, at, end) : at + 1;
        }
        return at;
    }
}
