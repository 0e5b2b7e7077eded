package dev.weft.formats.filter.markdown;

import dev.weft.formats.options.RstOptions;
import dev.weft.formats.support.html.HtmlToken;
import dev.weft.formats.support.sphinx.DirectiveKind;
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

    /** Cells of Quarto, and descriptions of objects, whose content is not read as Markdown. */
    private static final Pattern OF_CODE = Pattern.compile("r|python|julia|bash|sql|ojs|dot|auto.*|code.*");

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

    /** The syntax of the content, if that is read by {@link OtherSyntax}, and the lines that it has so far. */
    private String otherSyntax = "";

    private int contentStart = -1;
    private int contentEnd;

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
        DirectiveKind kind =
                OF_CODE.matcher(name).matches() ? DirectiveKind.CODE : DirectiveKind.of(name, source.part.document());
        String otherSyntax = switch (name) {
            case "eval-rst" -> "rst";
            case "csv-table" -> "csv";
            case "raw" -> opening.group(3).equals("html") ? "html" : "";
            default -> "";
        };
        // Colons are the fence for content that is Markdown.
        boolean isUnknown = kind == DirectiveKind.UNKNOWN && !written.startsWith(":") && otherSyntax.isEmpty();
        if (isUnknown) {
            source.part.warn(
                    offset,
                    "not-extracted",
                    "the content of the directive {" + name + "} stays as it is; if it is text, name the directive"
                            + " in the option " + RstOptions.TEXT_DIRECTIVES.name());
        } else if (name.equals("glossary")) {
            source.part.warn(
                    offset, "not-extracted", "the terms of a glossary stay as they are, since links name them");
        }
        int title = switch (kind) {
            case TITLED, BODY, QUOTE -> opening.start(3);
            case VERSIONED -> opening.start(3) + DirectiveKind.afterVersion(opening.group(3));
            default -> 0;
        };
        boolean holdsMarkdown =
                kind != DirectiveKind.CODE && !isUnknown && otherSyntax.isEmpty() && !name.equals("toctree");
        Directive directive = new Directive(source, opening.group(1), name, holdsMarkdown, indent);
        directive.otherSyntax = otherSyntax;
        return directive.titled(title > 0 && title < opening.end(3) ? line.substring(title, opening.end(3)) : null);
    }

    @Override
    public void closeBlock() {
        if (contentStart >= 0) {
            block.constructs.add(Construct.inOtherSyntax(otherSyntax, contentStart, contentEnd));
        }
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
        if (!otherSyntax.isEmpty() && !state.isBlank()) {
            contentStart = contentStart < 0 ? Extensions.lineStart(state) : contentStart;
            contentEnd = start + line.length();
        } else if (name.equals("toctree")) {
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
        if (otherSyntax.equals("csv") && stage != Stage.CONTENT && option.matches()) {
            if (option.group(1).equals("header") && stage == Stage.OPTIONS) {
                block.constructs.add(Construct.inOtherSyntax("csv", start + option.end(1) + 1, start + line.length()));
            } else if (option.group(1).matches("header|delim|quote|escape")) {
                source.part.warn(start, "not-extracted", "with this option, the csv-table stays as it is");
                otherSyntax = "";
            }
            return true;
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
