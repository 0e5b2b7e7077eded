package dev.weft.formats.internal.preview;

import dev.weft.text.Encodings;
import dev.weft.text.Languages;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.safety.Cleaner;
import org.jsoup.safety.Safelist;

/** Makes a harmless page of HTML or Markdown: its structure and its text, in a plain style of our own. */
public final class PreviewPage {
    private static final Pattern HTML = Pattern.compile("(?i).*\\.x?html?");
    private static final Pattern MARKDOWN = Pattern.compile("(?i).*\\.(?:md|mdx|markdown)");
    private static final Pattern FRONT_MATTER =
            Pattern.compile("(?s)\\A(---|\\+\\+\\+)[ \\t]*\\R.*?\\R\\1[ \\t]*(?:\\R|\\z)");
    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), StrikethroughExtension.create(), FootnotesExtension.create());

    /** No attribute here can hold an address or a style. */
    private static final Safelist HARMLESS = Safelist.none()
            .addTags(
                    ("a abbr address article aside b bdi bdo blockquote br button caption cite code dd del details dfn div dl dt em "
                                    + "figcaption figure footer h1 h2 h3 h4 h5 h6 header hr i ins kbd label legend li main mark nav ol p pre q rp rt ruby "
                                    + "s samp section small span strong sub summary sup table tbody td tfoot th thead tr u ul var")
                            .split(" ", -1))
            .addAttributes(":all", "dir", "lang", "title", "colspan", "rowspan", "start", "open");

    private static final String STYLE = """
            body { margin: 1.2rem; font: 15px/1.55 system-ui, sans-serif; color: #1d2629; background: #fff; overflow-wrap: break-word }
            h1, h2, h3 { line-height: 1.25 } h1 { font-size: 1.5rem } h2 { font-size: 1.2rem }
            a { color: #0f6b66; text-decoration: underline }
            table { border-collapse: collapse; margin: 1em 0 } td, th { border: 1px solid #cfd8d9; padding: .25em .6em }
            pre, samp { background: #f2f5f5; padding: .2em .5em; white-space: pre-wrap } pre { direction: ltr }
            blockquote { margin-inline: 0; padding-inline: 1em; border-inline-start: 3px solid #cfd8d9 }
            header > small, aside { color: #5a686c }
            """;

    private PreviewPage() {}

    public static boolean canShow(String name) {
        return HTML.matcher(name).matches() || MARKDOWN.matcher(name).matches();
    }

    public static String of(String name, byte[] content, String language) throws IOException {
        if (HTML.matcher(name).matches()) {
            return finish(Jsoup.parse(new ByteArrayInputStream(content), null, ""), language);
        }
        String text = FRONT_MATTER
                .matcher(Encodings.decode(content, null, null, null, language).text())
                .replaceFirst("");
        String html = HtmlRenderer.builder()
                .extensions(EXTENSIONS)
                .build()
                .render(Parser.builder().extensions(EXTENSIONS).build().parse(text));
        return finish(Jsoup.parse(html), language);
    }

    /** A picture becomes its description, which is translated too. */
    public static String finish(Document page, String language) {
        page.select("img").forEach(image -> image.replaceWith(new Element("samp").text("▧ " + image.attr("alt"))));
        page.select("details").attr("open", "");
        page.select("template, svg").remove();
        Document clean = new Cleaner(HARMLESS).clean(page);
        clean.outputSettings().prettyPrint(false);
        clean.head().appendElement("style").append(STYLE);
        clean.body().attr("lang", language).attr("dir", Languages.isRightToLeft(language) ? "rtl" : "ltr");
        return clean.outerHtml();
    }
}
