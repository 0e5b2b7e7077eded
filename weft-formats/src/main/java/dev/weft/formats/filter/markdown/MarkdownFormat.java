package dev.weft.formats.filter.markdown;

import dev.weft.formats.options.MarkdownOptions;
import dev.weft.formats.options.RstOptions;
import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Option;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.support.SimpleFormat;
import dev.weft.formats.support.html.HtmlRules;
import dev.weft.formats.support.light.CsvCells;
import dev.weft.formats.support.yaml.FrontMatter;
import java.util.List;

/** Markdown. Code, addresses and front matter stay as they are. */
public final class MarkdownFormat extends SimpleFormat {
    static final List<Option<?>> OPTIONS = both(
            List.of(
                    MarkdownOptions.FRONT_MATTER,
                    MarkdownOptions.PROPS,
                    MarkdownOptions.SITE,
                    MarkdownOptions.HEADING_IDS,
                    RstOptions.TEXT_DIRECTIVES,
                    RstOptions.TITLE_DIRECTIVES,
                    RstOptions.CODE_DIRECTIVES,
                    RstOptions.TEXT_ROLES),
            HtmlRules.OPTIONS);

    public MarkdownFormat() {
        super("markdown", "Markdown", "md", "markdown", "mdown", "mkd");
    }

    @Override
    public List<Option<?>> options() {
        return OPTIONS;
    }

    @Override
    public List<Syntax> syntaxes() {
        return List.of(
                InlineWriter.TEXT,
                InlineWriter.INLINE,
                Blocks.HTML,
                Links.TITLE,
                Arguments.PROP,
                Arguments.QUOTED,
                Headings.ID,
                CsvCells.CELL);
    }

    @Override
    public void extract(Document document) {
        readPage(document, document.extension().equals("mdx"));
    }

    static void readPage(Document document, boolean isMdx) {
        TextPart part = document.text();
        int body = FrontMatter.read(part);
        Headings headings = new Headings(document);
        new Blocks(new Source(part, body, Flavour.of(document, part.text(), body, isMdx)), headings).read();
        headings.finish();
    }
}
