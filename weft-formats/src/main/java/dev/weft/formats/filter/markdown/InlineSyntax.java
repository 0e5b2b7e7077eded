package dev.weft.formats.filter.markdown;

import dev.weft.formats.options.MarkdownOptions.Site;
import dev.weft.formats.support.html.HtmlElements;
import dev.weft.formats.support.html.HtmlToken;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.CustomNode;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;

/** Finds the generators' syntax inside a paragraph: components, expressions, shortcodes, attribute lists and roles. */
final class InlineSyntax implements InlineContentParserFactory, InlineContentParser {
    /** A construct in the tree. */
    static final class Found extends CustomNode {
        final Construct construct;

        Found(Construct construct) {
            this.construct = construct;
        }
    }

    /** Jupyter takes a formula also with spaces inside its dollars, and over several lines. */
    private static final Pattern LOOSE_FORMULA =
            Pattern.compile("\\$\\$[^$]{1,5000}+\\$\\$|\\$(?!\\d[\\d,.]*+ \\p{L}{2})[^$`]{1,1000}+\\$(?!\\d)");

    /** Elsewhere only a command of TeX tells such a formula from two prices. {@link PlainWords} has the tight ones. */
    private static final Pattern LOOSE_TEX =
            Pattern.compile("(?<![\\w$])\\$(?=\\s|[^$]{0,1000}?(?:\\R|\\s\\$))(?!\\d[\\d,.]*+ \\p{L}{2})"
                    + "(?=[^$]{0,1000}?(?<![\\w:.])\\\\[a-zA-Z]{2})[^$`]{1,1000}+\\$(?![\\w$\\\\])");

    private final Source source;

    InlineSyntax(Source source) {
        this.source = source;
    }

    /** Whether a tag in plain Markdown is one of Vue's or React's, which CommonMark may not take for a tag. */
    static boolean isComponent(HtmlToken tag) {
        String lower = tag.name().toLowerCase(Locale.ROOT);
        return tag.name().matches("[A-Z][a-z].*") && !HtmlElements.isInline(lower) && !HtmlElements.isBlock(lower);
    }

    @Override
    public Set<Character> getTriggerCharacters() {
        return source.flavour.site() == Site.JUPYTER ? Set.of('{', '<', '$') : Set.of('{', '<', '$', Mask.LOOK);
    }

    @Override
    public InlineContentParser create() {
        return this;
    }

    @Override
    public @Nullable ParsedInline tryParse(InlineParserState state) {
        Scanner scanner = state.scanner();
        int start = step(scanner);
        Construct found = start < 0 ? null : read(start);
        if (found == null) {
            return ParsedInline.none();
        }
        int last = start;
        while (last < found.end() - 1 && scanner.hasNext()) {
            last = step(scanner);
        }
        return last == found.end() - 1 ? ParsedInline.of(new Found(found), scanner.position()) : ParsedInline.none();
    }

    /** Passes a character, and gives its offset in the source; -1 for a line break. */
    private int step(Scanner scanner) {
        Position before = scanner.position();
        boolean isBreak = scanner.peek() == '\n';
        scanner.next();
        List<SourceSpan> spans = isBreak
                ? List.of()
                : scanner.getSource(before, scanner.position()).getSourceSpans();
        return spans.isEmpty() ? -1 : source.start(spans.get(0));
    }

    private @Nullable Construct read(int start) {
        return switch (source.text.charAt(start)) {
            case '{' -> inBraces(start);
            case '<' -> tag(start);
            case '$' -> formula(start);
            default -> null;
        };
    }

    private @Nullable Construct formula(int start) {
        Matcher formula = at(source.flavour.site() == Site.JUPYTER ? LOOSE_FORMULA : LOOSE_TEX, start)
                .useTransparentBounds(true);
        return formula.lookingAt() ? Construct.of(Construct.Kind.FORMULA, start, formula.end()) : null;
    }

    private @Nullable Construct tag(int start) {
        Construct found = source.jsx.read(start);
        boolean isOurs = found != null
                && (source.flavour.isMdx()
                        || source.masked.charAt(start) == Mask.LOOK
                        || isComponent(found.tag())
                        || found.tag().attributes().stream()
                                .anyMatch(prop -> "@#".indexOf(prop.name().charAt(0)) >= 0));
        return isOurs ? found : null;
    }

    private @Nullable Construct inBraces(int start) {
        Construct shortcode = source.shortcodes.at(start);
        if (shortcode != null) {
            int end = source.shortcodes.endWithCode(shortcode);
            return end == shortcode.end() || source.masked.substring(start, end).indexOf('\n') >= 0
                    ? shortcode
                    : Construct.of(Construct.Kind.FORMULA, start, end);
        }
        Matcher list = at(Arguments.LIST, start);
        if (list.lookingAt()
                && !source.text.startsWith("{", start - 1)
                && (!source.flavour.isMdx()
                        || source.text.startsWith("{#", start)
                        || source.text.startsWith("]", start - 1))) {
            return Arguments.list(source.text, start, list.end());
        }
        if (source.flavour.isMdx()) {
            return source.jsx.read(start);
        }
        Matcher role = at(Roles.ROLE, start);
        return role.lookingAt() ? Construct.of(Construct.Kind.ROLE, start, role.end()) : null;
    }

    private Matcher at(Pattern pattern, int start) {
        return pattern.matcher(source.text).region(start, source.text.length());
    }
}
