package dev.weft.formats.filter.fluent;

import dev.weft.formats.spi.TextPart;
import dev.weft.formats.support.Lines;
import dev.weft.formats.support.keyed.Comments;
import dev.weft.formats.support.message.FluentPattern;
import dev.weft.xliff.xml.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the messages and terms of a Fluent file. No Java library gives their offsets. */
final class FluentReader {
    /**
     * A value or an attribute.
     *
     * @param attribute empty for the value
     * @param range from the equals sign on
     * @param text without its indentation
     */
    record Value(String attribute, int start, Span range, String text) {}

    /** A message, or a term if its id starts with a dash. */
    record Entry(String id, int commentStart, String comment, List<Value> values) {
        boolean isTerm() {
            return id.startsWith("-");
        }

        Span whole() {
            return new Span(
                    values.get(0).start, values.get(values.size() - 1).range.end());
        }
    }

    private static final Pattern ENTRY = Pattern.compile("(-?[a-zA-Z][\\w-]*+) *+=");
    private static final Pattern ATTRIBUTE = Pattern.compile("\\s++(\\.([a-zA-Z][\\w-]*+)) *+=");
    private static final Pattern CONTINUATION = Pattern.compile("(?:[\\r\\n] *+)++(?:(?<= )[^\\[*.}\\r\\n]|\\{)");

    private final TextPart part;
    private final String text;

    FluentReader(TextPart part) {
        this.part = part;
        text = part.text();
    }

    List<Entry> read() {
        List<Entry> entries = new ArrayList<>();
        Matcher entry = ENTRY.matcher(text);
        int floor = 0;
        for (int at = 0; at < text.length(); at = Lines.next(text, at)) {
            if (entry.region(at, text.length()).lookingAt()) {
                entries.add(entry(entry.group(1), at, entry.end(), floor));
                at = entries.get(entries.size() - 1).whole().end();
                floor = at;
            } else if (text.charAt(at) != '#'
                    && !text.substring(at, Lines.end(text, at)).isBlank()) {
                part.warn(at, "not-extracted", "this line is part of no message, so Fluent ignores it");
            }
        }
        return entries;
    }

    private Entry entry(String id, int start, int afterSign, int floor) {
        List<Value> values = new ArrayList<>(List.of(value("", start, afterSign)));
        Matcher attribute = ATTRIBUTE.matcher(text);
        while (attribute
                .region(values.get(values.size() - 1).range.end(), text.length())
                .lookingAt()) {
            values.add(value(attribute.group(2), attribute.start(1), attribute.end()));
        }
        int comments = Comments.linesAbove(text, start, floor, "# ", "#\n", "#\r");
        return new Entry(id, comments, text.substring(comments, start).replaceAll("(?m)^# ?", ""), values);
    }

    private Value value(String attribute, int start, int from) {
        Matcher continuation = CONTINUATION.matcher(text);
        int end = from;
        for (int at = from; at < text.length(); ) {
            char c = text.charAt(at);
            if (c == '\n' || c == '\r') {
                if (!continuation.region(at, text.length()).lookingAt()) {
                    break;
                }
                at = continuation.end() - 1;
            } else {
                at = Math.max(at + 1, c == '{' ? FluentPattern.placeableEnd(text, at) : 0);
                end = c == ' ' ? end : at;
            }
        }
        String lines = FluentPattern.dedented(
                Lines.normalize(text.substring(from, end)).replaceFirst("^ +", ""));
        return new Value(attribute, start, new Span(from, end), lines.replaceFirst("^\n+", ""));
    }
}
