package dev.weft.formats.filter.asciidoc;

import dev.weft.formats.spi.Handle;
import dev.weft.formats.support.light.Passage;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The values between square brackets: {@code A fern,200,title="Ferns, young"}. */
final class AttributeList {
    private static final Pattern NAME = Pattern.compile("([\\w][\\w.-]*+)\\s*+=\\s*+");
    private static final Set<String> TEXTS = Set.of("alt", "title", "caption", "reftext", "attribution", "citetitle");

    /** A value with its range, which includes its quotes. A positional one has an empty name. */
    record Entry(String name, String value, int start, int end, boolean quoted) {
        int from() {
            return quoted ? start + 1 : start;
        }

        int to() {
            return quoted ? end - 1 : end;
        }
    }

    final List<Entry> entries = new ArrayList<>();
    private final Passage passage;

    AttributeList(Passage passage, int from, int to) {
        this.passage = passage;
        String text = passage.text;
        for (int at = from; at < to; at++) {
            while (at < to && Character.isWhitespace(text.charAt(at))) {
                at++;
            }
            Matcher name = NAME.matcher(text).region(at, to);
            boolean hasName = name.lookingAt();
            int start = hasName ? name.end() : at;
            int quoteEnd = afterQuoted(text, start, to);
            at = Math.max(start, quoteEnd);
            while (at < to && text.charAt(at) != ',') {
                at++;
            }
            int end = quoteEnd > 0
                    ? quoteEnd
                    : start + text.substring(start, at).stripTrailing().length();
            int inset = quoteEnd > 0 ? 1 : 0;
            entries.add(new Entry(
                    hasName ? name.group(1) : "",
                    text.substring(start + inset, end - inset),
                    start,
                    end,
                    quoteEnd > 0));
        }
    }

    private static int afterQuoted(String text, int start, int to) {
        char quote = start < to ? text.charAt(start) : ' ';
        for (int at = start + 1; (quote == '"' || quote == '\'') && at < to; at++) {
            if (text.charAt(at) == quote && text.charAt(at - 1) != '\\') {
                return at + 1;
            }
        }
        return -1;
    }

    /** Adds the values that a reader sees: those at some positions, and the likes of {@code title}. */
    List<Handle> translate(Prose prose, List<Integer> positions) {
        return translate(prose, positions, TEXTS);
    }

    List<Handle> translate(Prose prose, List<Integer> positions, Set<String> names) {
        List<Handle> handles = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            if (entry.name().isEmpty() ? positions.contains(i) : names.contains(entry.name())) {
                Place place = entry.quoted() ? Place.QUOTED_VALUE : Place.VALUE;
                prose.slot(passage, entry.from(), entry.to(), place)
                        .addAt(
                                passage.offset(entry.start()),
                                passage.offset(entry.end()),
                                place.syntax(prose.separators(), 0))
                        .ifPresent(handles::add);
            }
        }
        return handles;
    }
}
