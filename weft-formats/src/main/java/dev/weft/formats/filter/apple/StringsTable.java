package dev.weft.formats.filter.apple;

import static java.util.Objects.requireNonNullElse;

import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.Translation;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.Backslashes;
import dev.weft.formats.support.KeyFilter;
import dev.weft.formats.support.Lines;
import dev.weft.formats.support.keyed.Comments;
import dev.weft.formats.support.keyed.KeyedEntry;
import dev.weft.formats.support.keyed.Outline;
import dev.weft.formats.support.keyed.Splice;
import dev.weft.formats.support.message.Dialect;
import dev.weft.formats.support.message.Messages;
import dev.weft.text.VariableStyle;
import dev.weft.xliff.xml.Span;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the entries of a {@code .strings} file. */
final class StringsTable {
    /** A value with its quotes. */
    static final Syntax VALUE = Syntax.of("strings:value", StringsTable::write);

    static final Set<VariableStyle> STYLES =
            Set.of(VariableStyle.PRINTF, VariableStyle.DOLLAR_BRACE, VariableStyle.BRACE, VariableStyle.DOUBLE_BRACE);

    private static final Pattern GAP = Pattern.compile("[\\s\uFEFF\u00A0]++|//(.*+)|/\\*((?s:.*?))\\*/");
    private static final Pattern TRAILING =
            Pattern.compile("(?m)[ \\t]*+;[ \\t]*+(?://(.*+)|/\\*((?:[^*\\r\\n]++|\\*(?!/)){0,100}+)\\*/[ \\t]*+$)");
    private static final Pattern SEMICOLON = Pattern.compile("\\s*+;");
    private static final Pattern BARE = Pattern.compile("[\\w$:./-]++");
    private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(?:[Uu](\\p{XDigit}{1,4})|([0-7]{1,3})|(.))");

    /** An entry up to its semicolon. A key alone has an empty range, and is its own value. */
    private record Entry(String key, Span whole, int keyEnd, Span range, String value, List<String> notes) {
        boolean isKeyAlone() {
            return range.start() == range.end();
        }
    }

    private final TextPart part;
    private final String text;
    private String comment = "";
    private int at;

    StringsTable(TextPart part) {
        this.part = part;
        text = part.text();
    }

    void read() {
        Messages messages = new Messages(part, STYLES).numberingArguments();
        KeyFilter keys = new KeyFilter(part.document());
        for (Entry entry : entries()) {
            Consumer<Slot> describe = slot -> entry.notes.forEach(slot::note);
            if (entry.isKeyAlone()) {
                messages.add(entry.key, entry.value, Dialect.PLAIN, describe)
                        .ifPresent(handle -> part.insert(
                                entry.keyEnd,
                                When.changed(handle),
                                Template.of(
                                        Template.literal(" = "),
                                        Template.translation(handle, VALUE, Template.nothing()))));
            } else if (keys.accepts(entry.key)) {
                messages.addAt(entry.range.start(), entry.range.end(), VALUE, entry.key, entry.value, describe);
            }
        }
    }

    Outline outline() {
        List<KeyedEntry> entries = new ArrayList<>();
        int floor = 0;
        for (Entry entry : entries()) {
            KeyedEntry keyed = KeyedEntry.value(entry.key, entry.whole, entry.range, entry.value)
                    .writtenBy(VALUE)
                    .commentsFrom(Comments.ofC(text, entry.whole.start(), floor));
            entries.add(entry.isKeyAlone() ? keyed : keyed.nameEndsAt(entry.keyEnd));
            floor = entry.whole.end();
        }
        return new Outline(text, Outline.rootOfLines(text, entries)) {
            @Override
            protected List<Splice> replace(KeyedEntry own, String value, KeyedEntry theirs, Outline from) {
                return List.of(Splice.of(own.value(), raw(own.value()).isEmpty() ? " = " + value : value));
            }
        };
    }

    private List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        for (skipGap(); at < text.length(); skipGap()) {
            if ("{};".indexOf(text.charAt(at)) >= 0) {
                at++;
            } else {
                entries.add(entry());
                comment = "";
            }
        }
        return entries;
    }

    private Entry entry() {
        String note = comment.strip().equals("No comment provided by engineer.") ? "" : comment;
        int start = at;
        String key = string();
        int keyEnd = at;
        skipGap();
        if (text.startsWith(";", at)) {
            return new Entry(key, new Span(start, at + 1), keyEnd, new Span(keyEnd, keyEnd), key, List.of(note));
        }
        if (!text.startsWith("=", at)) {
            throw part.error(at, "bad-strings", "the key \"" + key + "\" must be followed by =");
        }
        at++;
        skipGap();
        int valueStart = at;
        String value = string();
        Span range = new Span(valueStart, at);
        Matcher semicolon = SEMICOLON.matcher(text).region(at, text.length());
        Span whole = new Span(start, semicolon.lookingAt() ? semicolon.end() : at);
        return new Entry(key, whole, keyEnd, range, value, List.of(note, trailingComment()));
    }

    /** Reads a comment that ends the line of an entry, and is about that entry. */
    private String trailingComment() {
        Matcher found = TRAILING.matcher(text).region(at, text.length());
        if (!found.lookingAt()) {
            return "";
        }
        at = found.end();
        return requireNonNullElse(found.group(1), found.group(2));
    }

    private void skipGap() {
        for (Matcher gap = GAP.matcher(text); gap.region(at, text.length()).lookingAt(); at = gap.end()) {
            comment = requireNonNullElse(gap.group(1), requireNonNullElse(gap.group(2), comment));
        }
    }

    private String string() {
        if (!text.startsWith("\"", at) && !text.startsWith("'", at)) {
            Matcher bare = BARE.matcher(text).region(at, text.length());
            if (text.startsWith("/*", at) || !bare.lookingAt()) {
                throw part.error(
                        at,
                        "bad-strings",
                        text.startsWith("/*", at) ? "this comment does not end" : "a string in quotes must come here");
            }
            at = bare.end();
            return bare.group();
        }
        int close = Backslashes.closingQuote(text, at + 1, text.charAt(at));
        if (close < 0) {
            throw part.error(at, "bad-strings", "this string does not end");
        }
        String raw = Lines.normalize(text.substring(at + 1, close));
        at = close + 1;
        return ESCAPE.matcher(raw)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(3) != null
                                ? (found.group(3).length() == 1
                                        ? String.valueOf(Backslashes.control(
                                                found.group(3).charAt(0)))
                                        : found.group(3))
                                : Character.toString(
                                        found.group(1) != null
                                                ? Integer.parseInt(found.group(1), 16)
                                                : Integer.parseInt(found.group(2), 8))));
    }

    private static String write(Translation translation) {
        StringBuilder out = new StringBuilder("\"");
        translation.plain().codePoints().forEach(c -> {
            for (char half : Character.toChars(c)) {
                if (translation.canEncode(c)) {
                    Backslashes.appendC(out, half);
                } else {
                    out.append("\\U").append(HexFormat.of().withUpperCase().toHexDigits(half));
                }
            }
        });
        return out.append('"').toString();
    }
}
