package dev.weft.formats.filter.markdown;

import dev.weft.formats.support.html.HtmlToken;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/**
 * A directive of MyST, or a listing of MDX: what stands between two fences. A directive's name tells whether its
 * argument is a title, and whether its content is Markdown.
 *
 * <pre>
 * ```{figure} fern.png
 * :alt: A fern
 *
 * The caption.
 * ```
 * </pre>
 */
final class Directive extends SiteBlock.Parser {
    private static final Pattern OPENING =
            Pattern.compile("(`{3,}+(?!.*`)|~{3,}+|:{3,}+) ?\\{([a-zA-Z][\\w:-]*+)}[ \\t]*+(.*?)\\s*+");
    private static final Pattern LISTING = Pattern.compile("(`{3,}+(?!.*`)|~{3,}+)\\s*+(.*)");
    private static final Pattern OPTION =
            Pattern.compile(":?([\\w-]++):(?:[ \\t]++(?:\"(.*)\"|'(.*)'|([^|>\\s].*?)|.*))?\\s*+");
    private static final Pattern ENTRY = Pattern.compile("(.*?\\S)\\s++<[^<>]++>\\s*+");

    private static final Pattern TITLED =
            Pattern.compile("admonition|attention|caution|danger|error|hint|important|note"
                    + "|seealso|tip|todo|warning|dropdown|toggle|tab|tab-item|tabbed|card|grid-item-card|topic|sidebar|margin|aside"
                    + "|rubric|centered|contents|table|list-table|csv-table|exercise|prf:.*");
    private static final Pattern VERSIONED = Pattern.compile("version-?(?:added|changed|removed)|deprecated");
    private static final Pattern OF_MARKDOWN = Pattern.compile("figure|figure-md|glue:figure|subfigure|grid|grid-item"
            + "|tab-set|tabs|card-carousel|container|div|only|compound|epigraph|highlights|pull-quote|blockquote|hlist"
            + "|glossary|solution|button-link|button-ref|confval|option|envvar|describe|(?:py|c|cpp|js):.*");
    private static final Pattern OF_CODE = Pattern.compile("code.*|sourcecode|literalinclude|include|math|raw|mermaid"
            + "|graphviz|image|toctree|tableofcontents|bibliography|index|highlight|auto.*|doctest|test.*|embed|iframe"
            + "|glue.*|contents|r|python|julia|bash|sql|ojs|dot");
    private static final Pattern OF_OTHER_TEXT = Pattern.compile("eval-rst|csv-table|parsed-literal");

    /** Where the lines have got to. */
    private enum Stage {
        START,
        OPTIONS,
        YAML,
        CONTENT
    }

    private final Source source;
    private final String fence;
    private final String name;
    private final boolean holdsMarkdown;
    private final int indent;
    private Stage stage;

    private Directive(Source source, String fence, String name, boolean holdsMarkdown, int indent) {
        this.source = source;
        this.fence = fence;
        this.name = name;
        this.holdsMarkdown = holdsMarkdown;
        this.indent = indent;
        stage = name.isEmpty() ? Stage.CONTENT : Stage.START;
    }

    /** The parser of the directive or listing that a line starts. {@code written} is the line without its mask. */
    static SiteBlock.@Nullable Parser startedBy(
            Source source, SourceLine line, String written, int offset, int indent) {
        Matcher opening = OPENING.matcher(written);
        if (!opening.matches()) {
            Matcher listing = LISTING.matcher(written);
            return source.flavour.isMdx() && listing.matches()
                    ? new Directive(
                            source, listing.group(1), "", listing.group(2).startsWith("mdx-code-block"), indent)
                    : null;
        }
        String name = opening.group(2);
        boolean isVersioned = VERSIONED.matcher(name).matches();
        boolean isTitled = TITLED.matcher(name).matches();
        boolean isCode = OF_CODE.matcher(name).matches() && !name.equals("glue:figure");
        boolean holdsMarkdown = !isCode
                && !OF_OTHER_TEXT.matcher(name).matches()
                && (isTitled || isVersioned || OF_MARKDOWN.matcher(name).matches() || written.startsWith(":"));
        if (!holdsMarkdown && !isCode) {
            source.part.warn(offset, "not-extracted", "the content of the directive {" + name + "} stays as it is");
        } else if (name.equals("glossary")) {
            source.part.warn(
                    offset, "not-extracted", "the terms of a glossary stay as they are, since links name them");
        }
        int title = isTitled ? opening.start(3) : isVersioned ? written.indexOf(' ', opening.start(3)) + 1 : 0;
        return new Directive(source, opening.group(1), name, holdsMarkdown, indent)
                .titled(title > 0 && title < opening.end(3) ? line.substring(title, opening.end(3)) : null);
    }

    @Override
    public boolean isContainer() {
        return holdsMarkdown;
    }

    @Override
    public BlockContinue tryContinue(ParserState state) {
        int length = state.getLine().getContent().length();
        int start = Extensions.lineStart(state) + state.getNextNonSpaceIndex();
        String line = source.text.substring(start, Extensions.lineStart(state) + length);
        if (line.startsWith(fence)
                && line.strip().chars().allMatch(c -> c == fence.charAt(0))
                && (source.flavour.isMdx() || state.getIndent() < indent + 4)) {
            return BlockContinue.finished();
        }
        if (readOption(line, start)) {
            return BlockContinue.atIndex(length);
        }
        if (name.equals("toctree")) {
            add(Construct.Kind.ENTRY, "title", ENTRY.matcher(line), 1, start);
        } else if (name.equals("glossary")) {
            boolean isTerm = state.getIndent() <= indent && !line.startsWith(":");
            return BlockContinue.atIndex(isTerm ? length : state.getNextNonSpaceIndex());
        }
        return BlockContinue.atColumn(state.getColumn() + Math.min(indent, state.getIndent()));
    }

    /** Says whether the line is one of the options, which start with a colon or stand between two lines of dashes. */
    private boolean readOption(String line, int start) {
        if (stage == Stage.CONTENT) {
            return false;
        }
        if (line.strip().equals("---") && stage != Stage.OPTIONS) {
            stage = stage == Stage.START ? Stage.YAML : Stage.CONTENT;
            return true;
        }
        Matcher option = OPTION.matcher(line);
        if (stage != Stage.YAML) {
            stage = line.startsWith(":") && option.matches() ? Stage.OPTIONS : Stage.CONTENT;
        }
        for (int group = 2; group <= 4 && stage != Stage.CONTENT && option.matches(); group++) {
            add(Construct.Kind.OPTIONS, option.group(1), option, group, start);
        }
        return stage != Stage.CONTENT;
    }

    private void add(Construct.Kind kind, String key, Matcher line, int group, int start) {
        if (line.matches() && line.group(group) != null) {
            String quote = group == 2 ? "\"" : group == 3 ? "'" : "";
            HtmlToken.Attribute value =
                    new HtmlToken.Attribute(key, line.group(group), start + line.start(group), quote);
            block.constructs.add(Construct.of(kind, start, start + line.end(), List.of(value)));
        }
    }
}
