package dev.weft.formats.filter.html;

import dev.weft.formats.options.MarkdownOptions;
import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Option;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.support.SimpleFormat;
import dev.weft.formats.support.html.HtmlRules;
import dev.weft.formats.support.html.HtmlText;
import dev.weft.formats.support.yaml.FrontMatter;
import java.util.List;
import java.util.regex.Pattern;

/** Web pages, whole or in part, well-formed or not. */
public final class HtmlFormat extends SimpleFormat {
    public HtmlFormat() {
        super("html", "HTML and XHTML", "html", "htm", "xhtml", "xht", "shtml");
    }

    @Override
    public boolean recognizes(Document document) {
        return Pattern.compile(
                        "(?is)\\s*+(?:<\\?xml[^>]*+>\\s*+)?(?:<!--.*?-->\\s*+){0,20}<(?:!doctype\\s+)?html[\\s>]")
                .matcher(document.head())
                .lookingAt();
    }

    @Override
    public List<Option<?>> options() {
        return both(List.of(MarkdownOptions.FRONT_MATTER), HtmlRules.OPTIONS);
    }

    @Override
    public List<Syntax> syntaxes() {
        return HtmlText.SYNTAXES;
    }

    @Override
    public void extract(Document document) {
        Page page = new Page(document);
        int start = document.isEmbedded() ? 0 : FrontMatter.read(page.part);
        new Flow(page, new OpenElements(page.rules, true), "").read(start, page.text.length());
        page.finish();
    }
}
