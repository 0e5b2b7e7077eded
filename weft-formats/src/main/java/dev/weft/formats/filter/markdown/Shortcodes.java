package dev.weft.formats.filter.markdown;

import dev.weft.formats.support.html.HtmlToken;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The shortcodes of Hugo and the tags of Liquid and Markdoc. Their generators find them before any Markdown is read. */
final class Shortcodes {
    private static final String BODY = "\\s*+(/\\s*+|end)?(\\w[\\w./-]*+)"
            + "(?:\"(?:[^\"\\\\\\r\\n]++|\\\\.){0,500}+\"|(?<=[=\\s])`[^`]{0,20000}+`|[^\"`%>{}]{1,2000}+|[%>](?!})){0,200}+";
    private static final Pattern HUGO = Pattern.compile("\\{\\{[<%]-?" + BODY + "[>%]}}");
    private static final Pattern LIQUID = Pattern.compile("\\{%-?" + BODY + "%}");
    private static final Pattern START = Pattern.compile("(?<!\\\\)\\{(?:\\{[<%]|%)");

    private static final Set<String> LISTINGS = Set.of(
            "highlight",
            "comment",
            "code",
            "code-toggle",
            "codeblock",
            "mermaid",
            "katex",
            "math",
            "goat",
            "chart",
            "code-block",
            "prism",
            "command",
            "terminal",
            "console");

    /** What follows the name of a shortcode that names a language as its only argument, or holds a session in a shell. */
    private static final Pattern SHOWS_CODE = Pattern.compile(
            "\\{\\{<\\s*+(?:text (?:syntax=)?(?:bash|sh|yaml|json|plain|go|python|java)\\b|[^{}]*+}}\\s*+\\$ [a-z.])");

    private final NavigableMap<Integer, Construct> byStart = new TreeMap<>();

    /** For the start of a shortcode whose content is code, the end of its closing one. */
    private final Map<Integer, Integer> listings = new HashMap<>();

    Shortcodes(String text) {
        Map<String, Construct> open = new HashMap<>();
        Matcher hugo = HUGO.matcher(text);
        Matcher liquid = LIQUID.matcher(text);
        Matcher start = START.matcher(text);
        Set<String> paired = new HashSet<>();
        for (int from = 0; start.find(from); ) {
            Matcher found = (start.end() - start.start() == 2 ? liquid : hugo).region(start.start(), text.length());
            from = found.lookingAt() ? found.end() : start.end();
            if (from > start.end()) {
                HtmlToken tag = tag(text, found);
                Construct opener = tag.kind() == HtmlToken.Kind.END ? open.remove(tag.name()) : null;
                if (opener != null && isListing(text, opener.tag(), open.get("{tabpane"))) {
                    listings.put(opener.start(), tag.end());
                }
                Construct shortcode = new Construct(Construct.Kind.SHORTCODE, tag);
                if (tag.opens()) {
                    open.put(tag.name(), shortcode);
                } else if (tag.kind() == HtmlToken.Kind.END) {
                    paired.add(tag.name());
                }
                byStart.put(tag.start(), shortcode);
            }
        }
        byStart.replaceAll(
                (offset, shortcode) -> paired.contains(shortcode.tag().name()) ? shortcode : alone(shortcode));
    }

    Collection<Construct> all() {
        return byStart.values();
    }

    boolean isAnyIn(int start, int end) {
        return !byStart.subMap(start, end).isEmpty();
    }

    @Nullable
    Construct at(int offset) {
        return byStart.get(offset);
    }

    /** The end of the listing that a shortcode starts, or its own end. */
    int endWithCode(Construct shortcode) {
        return listings.getOrDefault(shortcode.start(), shortcode.end());
    }

    /** The name starts with a brace, so that it is none of HTML's. */
    private static HtmlToken tag(String text, Matcher found) {
        boolean closesItself = text.startsWith("/", found.end() - (text.startsWith("}}", found.end() - 2) ? 4 : 3));
        return new HtmlToken(
                found.group(1) == null ? HtmlToken.Kind.START : HtmlToken.Kind.END,
                found.start(),
                found.end(),
                "{" + found.group(2),
                Arguments.in(text, found.end(2), found.end(), found.group(2)),
                closesItself);
    }

    private static Construct alone(Construct shortcode) {
        HtmlToken tag = shortcode.tag();
        return new Construct(
                shortcode.kind(),
                new HtmlToken(HtmlToken.Kind.START, tag.start(), tag.end(), tag.name(), tag.attributes(), true));
    }

    /** The tabs of the theme Docsy hold code unless they say otherwise. */
    private static boolean isListing(String text, HtmlToken tag, @Nullable Construct pane) {
        return LISTINGS.contains(tag.name().substring(1))
                || SHOWS_CODE.matcher(text).region(tag.start(), text.length()).lookingAt()
                || tag.attribute("codelang") != null
                || tag.keyword("code").equals("true")
                || (pane != null
                        && tag.name().equals("{tab")
                        && text.startsWith("{{<", tag.start())
                        && !tag.keyword("text").equals("true")
                        && !pane.tag().keyword("text").equals("true"));
    }
}
