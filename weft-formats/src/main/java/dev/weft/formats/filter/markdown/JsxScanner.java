package dev.weft.formats.filter.markdown;

import dev.weft.formats.support.Lines;
import dev.weft.formats.support.html.HtmlToken;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds where a tag or a piece of JavaScript ends. No Java library parses MDX, and only the ends are needed. */
final class JsxScanner {
    private static final Pattern NAME = Pattern.compile("</?(?:([\\p{L}_$][\\p{L}\\d_$.:-]*+)(?=[\\s/>{])|(?=>))");
    private static final Pattern PROP = Pattern.compile("([\\w@#:$][\\w@#:$.\\[\\]-]*+)(\\s*+=\\s*+)?");
    private static final Pattern BARE_VALUE = Pattern.compile("[^\\s\"'=<>`]++");
    private static final Pattern REGEX = Pattern.compile("/(?![*/>])(?:\\\\.|[^/\\\\\\r\\n]){1,200}+/");

    /** How often a search may run to the end of the text in vain, which keeps the work linear. */
    private static final int MOST_FAILURES = 50;

    private final String text;
    private int failures;

    JsxScanner(String text) {
        this.text = text;
    }

    /** The tag, comment or expression that starts at an offset. */
    @Nullable
    Construct read(int start) {
        if (text.startsWith("{", start)) {
            int end = scriptEnd(start, true);
            return end < 0 ? null : Construct.of(Construct.Kind.SCRIPT, start, end);
        }
        if (text.startsWith("<!--", start)) {
            int end = past("-->", start + 2);
            return end < 0 ? null : Construct.of(Construct.Kind.HTML, start, end);
        }
        return tag(start);
    }

    /** The imports and exports that start at an offset. They end at a blank line outside all brackets. */
    Construct statements(int start) {
        int end = scriptEnd(start, false);
        return Construct.of(Construct.Kind.SCRIPT, start, end < 0 ? Lines.end(text, start) : end);
    }

    private @Nullable Construct tag(int start) {
        Matcher name = at(NAME, start);
        if (!name.lookingAt()) {
            return null;
        }
        List<HtmlToken.Attribute> props = new ArrayList<>();
        int at = skipSpace(name.end(), start);
        while (at >= 0 && !text.startsWith(">", at) && !text.startsWith("/>", at)) {
            int end = text.startsWith("{", at) ? scriptEnd(at, true) : readProp(at, props);
            at = end < 0 ? end : skipSpace(end, start);
        }
        if (at < 0) {
            return null;
        }
        boolean closesItself = text.charAt(at) == '/';
        return new Construct(
                Construct.Kind.COMPONENT,
                new HtmlToken(
                        text.charAt(start + 1) == '/' ? HtmlToken.Kind.END : HtmlToken.Kind.START,
                        start,
                        at + (closesItself ? 2 : 1),
                        name.group(1) == null ? "Fragment" : name.group(1),
                        props,
                        closesItself));
    }

    /** Gives the offset after the prop, or -1. */
    private int readProp(int start, List<HtmlToken.Attribute> into) {
        Matcher prop = at(PROP, start);
        if (!prop.lookingAt() || prop.end() == text.length()) {
            return -1;
        }
        int value = prop.end();
        String quote = text.substring(value, value + 1);
        if (prop.group(2) == null) {
            into.add(new HtmlToken.Attribute(prop.group(1), "", value, ""));
            return value;
        }
        if (!"\"'{".contains(quote)) {
            Matcher bare = at(BARE_VALUE, value);
            return bare.lookingAt() ? bare.end() : -1;
        }
        int end = quote.equals("{") ? scriptEnd(value, true) : past(quote, value + 1);
        if (end >= 0) {
            into.add(new HtmlToken.Attribute(prop.group(1), text.substring(value + 1, end - 1), value + 1, quote));
        }
        return end;
    }

    /** Skips white space, and the marks of the quotation that the tag stands in. */
    private int skipSpace(int from, int tagStart) {
        int at = from;
        long marks = 0;
        for (; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '\n') {
                marks = text.substring(Lines.start(text, tagStart), tagStart)
                        .chars()
                        .takeWhile(sign -> sign == '>' || sign == ' ')
                        .filter(sign -> sign == '>')
                        .count();
            } else if (!Character.isWhitespace(c) && (c != '>' || marks-- <= 0)) {
                break;
            }
        }
        return at;
    }

    private int scriptEnd(int start, boolean inBraces) {
        // What is open: brackets, and the backticks of template strings.
        Deque<Character> open = new ArrayDeque<>();
        for (int at = start; at >= 0 && failures < MOST_FAILURES; ) {
            if (at >= text.length()) {
                failures += inBraces || !open.isEmpty() ? 1 : 0;
                return inBraces || !open.isEmpty() ? -1 : text.length();
            }
            if (open.isEmpty() && at > start && (inBraces || isBeforeBlankLine(at))) {
                return at;
            }
            at = !open.isEmpty() && open.peek() == '`' ? stepInTemplate(at, open) : step(at, open, inBraces);
            if (at == text.length() && open.isEmpty()) {
                return at;
            }
        }
        return -1;
    }

    private int stepInTemplate(int at, Deque<Character> open) {
        if (text.startsWith("${", at)) {
            open.push('{');
            return at + 2;
        }
        if (text.charAt(at) == '`') {
            open.pop();
        }
        return at + (text.charAt(at) == '\\' ? 2 : 1);
    }

    /** The text of JSX inside a script has apostrophes and addresses, which start no string and no comment. */
    private int step(int at, Deque<Character> open, boolean onlyBraces) {
        char c = text.charAt(at);
        char before = at == 0 ? ' ' : text.charAt(at - 1);
        if (c == '{' || c == '`' || (!onlyBraces && (c == '(' || c == '['))) {
            open.push(c);
        } else if (c == '}' || (!onlyBraces && (c == ')' || c == ']'))) {
            open.poll();
        } else if ((c == '"' || c == '\'') && !Character.isLetterOrDigit(before)) {
            return stringEnd(at);
        } else if (text.startsWith("/*", at)) {
            return past("*/", at + 2);
        } else if (text.startsWith("//", at) && before != ':') {
            return Lines.end(text, at);
        } else if (c == '/' && before == '(') {
            Matcher regex = at(REGEX, at);
            return regex.lookingAt() ? regex.end() : at + 1;
        }
        return at + 1;
    }

    private int stringEnd(int start) {
        for (int at = start + 1; at < text.length() && text.charAt(at) != '\n'; at++) {
            if (text.charAt(at) == text.charAt(start)) {
                return at + 1;
            }
            at += text.charAt(at) == '\\' ? 1 : 0;
        }
        return start + 1;
    }

    private boolean isBeforeBlankLine(int at) {
        if (text.charAt(at) != '\n' && text.charAt(at) != '\r') {
            return false;
        }
        int next = Lines.next(text, at);
        return text.substring(next, Lines.end(text, next)).isBlank();
    }

    private int past(String closer, int from) {
        int found = failures < MOST_FAILURES ? text.indexOf(closer, from) : -1;
        failures += found < 0 ? 1 : 0;
        return found < 0 ? -1 : found + closer.length();
    }

    private Matcher at(Pattern pattern, int start) {
        return pattern.matcher(text).region(start, text.length());
    }
}
