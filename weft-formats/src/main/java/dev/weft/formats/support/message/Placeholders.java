package dev.weft.formats.support.message;

import dev.weft.formats.support.html.HtmlElements;
import dev.weft.formats.support.html.HtmlScanner;
import dev.weft.formats.support.html.HtmlToken;
import dev.weft.formats.support.html.HtmlToken.Kind;
import dev.weft.text.Variables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The tags in a string: HTML's, others that come in pairs, and placeholders like {@code [product name="Phone"]}. */
final class Placeholders {
    /** A placeholder is told from a remark in brackets by an attribute in quotes. */
    static final Pattern BRACKETED = Pattern.compile(
            "\\[[A-Za-z][\\w-]*+(?:\\s++[\\w-]++=(?:\"[^\"\\]]*+\"|'[^'\\]]*+'|[\\w.-]++)){1,50}+\\s*+/?]|\\[/[A-Za-z][\\w-]*+]");

    private static final Pattern TAG = Pattern.compile(
            "</?(?:\\d{1,3}\\s*+/?|[A-Za-z][\\w:.-]*+(?:\\s(?:[^<>\"']++|\"[^\"]*+\"|'[^']*+'|['\"]){0,100}+|/)?)>");

    /** Markup that has no text for a reader, as at the top of Qt's rich text. */
    private static final Pattern OPAQUE =
            Pattern.compile("(?is)<(style|script)[\\s>].*?(?:</\\1>|\\z)|<!--.*?(?:-->|\\z)|<!DOCTYPE\\s[^<>]*+>");

    private static final Pattern NAME = Pattern.compile("[<\\[]/?([\\w:.-]++)");

    static final Placeholders NONE = new Placeholders(List.of());

    final List<HtmlToken> tags;
    final int[] partners;

    private Placeholders(List<HtmlToken> tags) {
        this.tags = tags;
        partners = HtmlToken.partners(tags);
    }

    /** Finds the tags, and the matches of the user's pattern that have attributes. */
    static Placeholders find(String text, @Nullable Pattern own, boolean hasRoles) {
        if (text.indexOf('<') < 0 && text.indexOf('[') < 0 && own == null && !hasRoles) {
            return NONE;
        }
        List<HtmlToken> found = new ArrayList<>();
        if (hasRoles) {
            Roles.find(text, found);
        }
        Inflections.find(text, found);
        OPAQUE.matcher(text).results().filter(Placeholders::isClosed).forEach(match -> found.add(opaque(match)));
        TAG.matcher(text).results().forEach(match -> found.add(token(text, match.start(), match.end(), "")));
        BRACKETED.matcher(text).results().forEach(match -> found.add(token(text, match.start(), match.end(), "[")));
        if (own != null) {
            Variables.of(Set.of()).withPattern(own).find(text).stream()
                    .filter(match -> text.substring(match.start(), match.end()).contains("=\""))
                    .forEach(match -> found.add(token(text, match.start(), match.end(), "[")));
        }
        found.sort(Comparator.comparingInt(HtmlToken::start));
        List<HtmlToken> apart = new ArrayList<>();
        for (HtmlToken token : found) {
            if (apart.isEmpty() || apart.get(apart.size() - 1).end() <= token.start()) {
                apart.add(token);
            }
        }
        Set<String> ended = apart.stream()
                .filter(tag -> tag.kind() == Kind.END)
                .map(HtmlToken::name)
                .collect(Collectors.toSet());
        apart.replaceAll(tag -> ended.contains(tag.name()) ? asComponent(tag) : tag);
        int[] partners = HtmlToken.partners(apart);
        return new Placeholders(IntStream.range(0, apart.size())
                .filter(i -> partners[i] >= 0 || standsAlone(apart.get(i), text))
                .mapToObj(apart::get)
                .toList());
    }

    static boolean isBracketed(HtmlToken tag) {
        return tag.name().startsWith("[");
    }

    boolean hasHtml() {
        return !tags.isEmpty()
                && tags.stream().anyMatch(tag -> HtmlElements.isInline(tag.name()) || HtmlElements.isBlock(tag.name()));
    }

    /** Whether the string is a piece of a page rather than a sentence. */
    boolean hasBlocks() {
        return !tags.isEmpty()
                && tags.stream()
                        .anyMatch(tag ->
                                tag.name().matches("p|div|[uod]l|li|h[1-6]|table|blockquote|section|pre|script|style"));
    }

    /** "Press &lt;Enter&gt;" and "usage: cat &lt;input&gt;" have no tags. */
    private static boolean standsAlone(HtmlToken tag, String text) {
        String name = tag.name();
        if (isBracketed(tag)) {
            return tag.kind() == Kind.START
                    && text.substring(tag.start(), tag.end()).matches("(?s).*=[\"'].*");
        }
        boolean hasValue = tag.attributes().stream()
                .anyMatch(attribute -> !attribute.quote().isEmpty());
        return tag.selfClosing()
                || hasValue
                || tag.kind() == Kind.END
                || name.matches("br|hr|wbr|img|p|li|b|i|u|em|strong");
    }

    private static boolean isClosed(MatchResult opaque) {
        String end = opaque.group(1) != null
                ? "</" + opaque.group(1) + ">"
                : opaque.group().startsWith("<!--") ? "-->" : ">";
        return opaque.group().regionMatches(true, opaque.group().length() - end.length(), end, 0, end.length());
    }

    private static HtmlToken opaque(MatchResult match) {
        String name = match.group(1) == null ? "" : match.group(1).toLowerCase(Locale.ROOT);
        return new HtmlToken(Kind.START, match.start(), match.end(), name, List.of(), true);
    }

    private static HtmlToken token(String text, int start, int end, String prefix) {
        String raw = text.substring(start, end);
        Matcher name = NAME.matcher(raw);
        boolean named = name.lookingAt();
        int attributesStart = Math.min(end - 1, start + (named ? name.end() : Math.max(0, raw.indexOf(' '))));
        return new HtmlToken(
                named && raw.charAt(1) == '/' ? Kind.END : Kind.START,
                start,
                end,
                prefix + (named ? name.group(1).toLowerCase(Locale.ROOT) : ""),
                new HtmlScanner(text, attributesStart, end - 1).attributes(),
                !named || raw.charAt(raw.length() - 2) == '/');
    }

    /** In <code>&lt;Link>home&lt;/Link></code> the name is a component's, and not that of HTML's element without an end. */
    private static HtmlToken asComponent(HtmlToken tag) {
        return HtmlElements.isVoid(tag.name()) && !tag.name().matches("br|hr|wbr|img")
                ? new HtmlToken(
                        tag.kind(), tag.start(), tag.end(), "x-" + tag.name(), tag.attributes(), tag.selfClosing())
                : tag;
    }

    /** The block tags of a text, and where words stand between them. Two texts with the same have paragraphs that pair. */
    String layout(String text) {
        StringBuilder layout = new StringBuilder();
        int from = 0;
        for (HtmlToken tag : tags) {
            if (HtmlElements.isBlock(tag.name())) {
                layout.append(text.substring(from, tag.start()).isBlank() ? "" : "…")
                        .append(tag.kind() == Kind.END ? "</" : "<")
                        .append(tag.name());
                from = tag.end();
            }
        }
        return layout + (text.substring(from).isBlank() ? "" : "…");
    }
}
