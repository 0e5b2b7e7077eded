package dev.weft.formats.support.html;

import dev.weft.formats.support.html.HtmlToken.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Cuts HTML into tags and text, as a browser's tokeniser does. jsoup offers only the repaired tree, in which tags of a
 * page that is not well-formed are moved, cloned and dropped, so that their ranges no longer tile the source.
 */
public final class HtmlScanner {
    private static final int LONGEST_SHORTCODE = 500;

    private final String text;
    private final int limit;
    private int at;

    /** Set once a tag has run to the end without closing: no later one can close either. */
    private boolean exhausted;

    public HtmlScanner(String text, int start, int end) {
        this.text = text;
        at = start;
        limit = end;
    }

    public static boolean isSpace(char c) {
        return c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f';
    }

    /** The next token, or null at the end. */
    public @Nullable HtmlToken next() {
        int start = at;
        for (int open = text.indexOf('<', start);
                open >= 0 && open + 1 < limit && !exhausted;
                open = text.indexOf('<', open + 1)) {
            if (open > start && startsMarkup(open)) {
                at = open;
                return HtmlToken.of(Kind.TEXT, start, open);
            }
            HtmlToken markup = startsMarkup(open) ? markup(open) : null;
            if (markup != null) {
                at = markup.end();
                return markup;
            }
        }
        at = limit;
        return start < limit ? HtmlToken.of(Kind.TEXT, start, limit) : null;
    }

    /** Goes on at another offset. */
    public void skipTo(int offset) {
        at = offset;
    }

    /** The next end tag of that name, whatever stands before it, or null. The scanner does not move. */
    public @Nullable HtmlToken findEndTag(String name) {
        HtmlToken end = findEndTag(name, at);
        if (!name.equals("svg") && !name.equals("script")) {
            return end;
        }
        // A drawing may hold another, and a script may write one from inside a comment.
        for (int from = at; end != null && isOpenBefore(name, from, end.start()); ) {
            HtmlToken next = findEndTag(name, end.end());
            if (next == null) {
                break;
            }
            from = startTag(name, from, end.start()) + 1;
            end = next;
        }
        return end;
    }

    private boolean isOpenBefore(String name, int from, int end) {
        if (name.equals("svg")) {
            return startTag(name, from, end) >= 0;
        }
        int comment = last("<!--", at, end);
        return comment >= 0 && last("-->", comment, end) < 0 && startTag(name, Math.max(from, comment), end) >= 0;
    }

    private int last(String wanted, int from, int end) {
        int found = end - wanted.length();
        while (found >= from && !text.startsWith(wanted, found)) {
            found--;
        }
        return found < from ? -1 : found;
    }

    private int startTag(String name, int from, int end) {
        for (int open = text.indexOf('<', from); open >= 0 && open < end; open = text.indexOf('<', open + 1)) {
            if (isName(name, open + 1) && text.charAt(past(">", open) - 2) != '/') {
                return open;
            }
        }
        return -1;
    }

    private boolean isName(String name, int start) {
        return text.regionMatches(true, start, name, 0, name.length()) && nameEnd(start) == start + name.length();
    }

    private @Nullable HtmlToken findEndTag(String name, int from) {
        for (int open = text.indexOf("</", from); open >= 0 && open < limit; open = text.indexOf("</", open + 1)) {
            if (isName(name, open + 2)) {
                return tag(open, Kind.END);
            }
        }
        return null;
    }

    /** The attributes from an offset on, for a placeholder that spells them as HTML does. */
    public List<HtmlToken.Attribute> attributes() {
        List<HtmlToken.Attribute> attributes = new ArrayList<>();
        readAttributes(at, attributes);
        return attributes;
    }

    private boolean startsMarkup(int open) {
        char next = text.charAt(open + 1);
        return isLetter(next)
                || next == '!'
                || next == '?'
                || (next == '%' && text.indexOf("%>", open) > 0)
                || (next == '/' && open + 2 < limit && isLetter(text.charAt(open + 2)));
    }

    private @Nullable HtmlToken markup(int open) {
        if (text.startsWith("<!--", open)) {
            return HtmlToken.of(Kind.OTHER, open, past("-->", open + 2));
        }
        if (text.startsWith("<![CDATA[", open) && text.startsWith("]]>", past("]]>", open) - 3)) {
            return HtmlToken.of(Kind.CDATA, open, past("]]>", open));
        }
        return switch (text.charAt(open + 1)) {
            case '!' -> HtmlToken.of(Kind.OTHER, open, declarationEnd(open));
            case '%' -> HtmlToken.of(Kind.OTHER, open, past("%>", open));
            case '?' -> HtmlToken.of(Kind.OTHER, open, past(isProgram(open) ? "?>" : ">", open));
            case '/' -> tag(open, Kind.END);
            default -> tag(open, Kind.START);
        };
    }

    private boolean isProgram(int open) {
        return text.startsWith("<?php", open) || text.startsWith("<?=", open) || text.startsWith("<? ", open);
    }

    /** A doctype may declare entities in brackets. */
    private int declarationEnd(int open) {
        int end = past(">", open);
        boolean hasSubset = text.regionMatches(true, open, "<!DOCTYPE", 0, 9)
                && text.substring(open, end).contains("[");
        return hasSubset ? past(">", past("]", open) - 1) : end;
    }

    private int past(String closer, int from) {
        int found = text.indexOf(closer, from);
        return found < 0 ? limit : Math.min(limit, found + closer.length());
    }

    private @Nullable HtmlToken tag(int open, Kind kind) {
        int nameStart = open + (kind == Kind.END ? 2 : 1);
        int close = nameEnd(nameStart);
        String name = text.substring(nameStart, close).toLowerCase(Locale.ROOT);
        List<HtmlToken.Attribute> attributes = List.of();
        if (close < limit && text.charAt(close) != '>') {
            attributes = new ArrayList<>(4);
            close = readAttributes(close, attributes);
        }
        if (close >= limit) {
            exhausted = true;
            return null;
        }
        boolean slashIsValue =
                !attributes.isEmpty() && attributes.get(attributes.size() - 1).end() == close;
        return new HtmlToken(kind, open, close + 1, name, attributes, text.charAt(close - 1) == '/' && !slashIsValue);
    }

    private int nameEnd(int start) {
        int end = start;
        while (end < limit && !isSpace(text.charAt(end)) && text.charAt(end) != '>' && text.charAt(end) != '/') {
            end++;
        }
        return end;
    }

    /** Gives the offset of the tag's closing bracket, or the limit. */
    private int readAttributes(int from, List<HtmlToken.Attribute> into) {
        int i = from;
        while (i < limit && text.charAt(i) != '>') {
            if (isSpace(text.charAt(i)) || text.charAt(i) == '/') {
                i++;
            } else if (isProgram(i)) {
                i = past("?>", i);
            } else {
                i = readAttribute(i, into);
            }
        }
        return i;
    }

    private int readAttribute(int start, List<HtmlToken.Attribute> into) {
        int end = start + 1;
        while (end < limit && !isSpace(text.charAt(end)) && "/>=".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        String name = text.substring(start, end).toLowerCase(Locale.ROOT);
        int equals = skipSpace(end);
        if (equals == limit || text.charAt(equals) != '=') {
            into.add(new HtmlToken.Attribute(name, "", end, ""));
            return end;
        }
        int value = skipSpace(equals + 1);
        String quote = value < limit && "\"'".indexOf(text.charAt(value)) >= 0 ? text.substring(value, value + 1) : "";
        int valueStart = value + quote.length();
        int valueEnd = valueStart;
        while (valueEnd < limit && !endsValue(text.charAt(valueEnd), quote)) {
            valueEnd = isProgram(valueEnd) ? past("?>", valueEnd) : stepInValue(valueEnd);
        }
        into.add(new HtmlToken.Attribute(name, text.substring(valueStart, valueEnd), valueStart, quote));
        return Math.min(limit, valueEnd + quote.length());
    }

    /** Hugo fills in a shortcode before a browser sees the quotes and brackets in it. */
    private int stepInValue(int from) {
        boolean isShortcode =
                text.charAt(from) == '{' && (text.startsWith("{{<", from) || text.startsWith("{{%", from));
        int length = isShortcode
                ? text.substring(from, Math.min(limit, from + LONGEST_SHORTCODE))
                        .indexOf("}}")
                : 0;
        return from + Math.max(1, length);
    }

    private static boolean endsValue(char c, String quote) {
        return quote.isEmpty() ? isSpace(c) || c == '>' : c == quote.charAt(0);
    }

    private int skipSpace(int from) {
        int end = from;
        while (end < limit && isSpace(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private static boolean isLetter(char c) {
        return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
    }
}
