package dev.weft.formats.filter.toml;

import dev.weft.formats.spi.TextPart;
import dev.weft.formats.support.keyed.Comments;
import dev.weft.formats.support.keyed.KeyedEntry;
import dev.weft.formats.support.keyed.Sections;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.xml.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads TOML into entries. The libraries give the line of a key, but not where its value ends. */
final class TomlReader {
    private static final Pattern GAP = Pattern.compile("\\s++|#.*+");
    private static final Pattern BARE_KEY = Pattern.compile("[\\p{L}\\p{N}_-]++");
    private static final Pattern BARE_VALUE = Pattern.compile("[\\w+.:-]++(?: \\d\\d:[\\w+.:-]++)?");
    private static final int DEEPEST = 100;

    private final TextPart part;
    private final String text;
    private final Map<String, Integer> arrays = new HashMap<>();
    private int at;

    TomlReader(TextPart part) {
        this.part = part;
        text = part.text();
    }

    /** The keys before the first table, and the tables. One of an array is named by its index. */
    List<KeyedEntry> read() {
        Sections sections = new Sections();
        for (int floor = 0; skipGap() < text.length(); floor = at) {
            int start = at;
            int comments = floor == 0 ? start : Comments.linesAbove(text, start, floor, "#");
            if (take("[[")) {
                String name = key();
                expect("]]");
                sections.open(name + "." + (arrays.merge(name, 1, Integer::sum) - 1), new Span(start, at), comments);
            } else if (take("[")) {
                String name = key();
                expect("]");
                sections.open(name, new Span(start, at), comments);
            } else {
                sections.add(pair(0).commentsFrom(comments));
            }
        }
        return sections.finish();
    }

    private KeyedEntry pair(int depth) {
        int start = at;
        String name = key();
        int nameEnd = at;
        expect("=");
        skipBlanks();
        return value(name, start, depth).nameEndsAt(nameEnd);
    }

    private KeyedEntry value(String name, int first, int depth) {
        int start = at;
        if (take("[") || take("{")) {
            return group(name, first, text.charAt(start) == '[', depth + 1);
        }
        String quote = TomlStrings.delimiter(text, at);
        String value = quote.isEmpty() ? bare(BARE_VALUE, "a value") : string();
        KeyedEntry entry = KeyedEntry.value(name, new Span(first, at), new Span(start, at), value);
        return quote.isEmpty() ? entry : entry.writtenBy(TomlStrings.STRING.with(quote));
    }

    private KeyedEntry group(String name, int first, boolean isArray, int depth) {
        if (depth > DEEPEST) {
            throw part.error(at, "limit", "values lie more than " + DEEPEST + " deep in each other");
        }
        List<KeyedEntry> members = new ArrayList<>();
        for (skipGap(); !take(isArray ? "]" : "}"); skipGap()) {
            members.add(isArray ? value(Integer.toString(members.size()), at, depth) : pair(depth));
            if (!text.startsWith(isArray ? "]" : "}", skipGap())) {
                expect(",");
            }
        }
        KeyedEntry group = KeyedEntry.group(name, new Span(first, at), members).withCommas();
        return isArray ? group.asList() : group;
    }

    private String key() {
        StringJoiner steps = new StringJoiner(".");
        int end;
        do {
            skipBlanks();
            steps.add(TomlStrings.delimiter(text, at).isEmpty() ? bare(BARE_KEY, "a key") : string());
            end = at;
            skipBlanks();
        } while (take("."));
        at = end;
        return steps.toString();
    }

    private String string() {
        int start = at;
        at = TomlStrings.end(text, start);
        if (at < 0) {
            throw part.error(start, "bad-toml", "this string does not end");
        }
        return TomlStrings.decode(text.substring(start, at));
    }

    private String bare(Pattern pattern, String what) {
        Matcher found = pattern.matcher(text).region(at, text.length());
        if (!found.lookingAt()) {
            throw missing(what);
        }
        at = found.end();
        return found.group();
    }

    private void expect(String sign) {
        skipBlanks();
        if (!take(sign)) {
            throw missing(sign);
        }
    }

    private boolean take(String sign) {
        boolean isThere = text.startsWith(sign, at);
        at += isThere ? sign.length() : 0;
        return isThere;
    }

    private void skipBlanks() {
        while (text.startsWith(" ", at) || text.startsWith("\t", at)) {
            at++;
        }
    }

    private int skipGap() {
        for (Matcher gap = GAP.matcher(text); gap.region(at, text.length()).lookingAt(); ) {
            at = gap.end();
        }
        return at;
    }

    /** A space that was pasted from a web page looks like any other, so the message must name it. */
    private InputException missing(String what) {
        boolean isOddSpace = at < text.length() && text.charAt(at) != ' ' && Character.isSpaceChar(text.charAt(at));
        return part.error(
                at,
                "bad-toml",
                what + " must come here"
                        + (isOddSpace ? ", not the special space U+%04X".formatted((int) text.charAt(at)) : ""));
    }
}
