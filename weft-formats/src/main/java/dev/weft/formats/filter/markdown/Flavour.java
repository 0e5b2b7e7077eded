package dev.weft.formats.filter.markdown;

import dev.weft.formats.options.MarkdownOptions;
import dev.weft.formats.options.MarkdownOptions.Site;
import dev.weft.formats.spi.Document;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The kind of Markdown that a page is. Most syntax of the generators is read on every page; this settles the rest.
 *
 * @param hasAttributes whether the page uses attribute lists, such as {@code {#id}}
 */
record Flavour(Site site, boolean isMdx, boolean hasAttributes) {
    /** What gives a generator away, in a line outside code. The first that is found counts. */
    private static final List<Map.Entry<Site, Pattern>> SIGNS = List.of(
            sign(Site.HUGO, "\\{\\{[<%]"),
            sign(
                    Site.MYST,
                    "^\\s*+(?:`{3,}+|:{3,}+)\\{(?!r\\b|python|julia|bash|ojs)[a-z][\\w:-]*+}|^\\([\\w:./-]++\\)=$"
                            + "|(?<![\\w$])\\{[a-z][\\w:-]*+}`"),
            sign(
                    Site.MKDOCS,
                    "^\\s*+(?:(?:!!!|\\?\\?\\?\\+?|///) \\w|=== \"|--8<--)|:(?:material|octicons)-|<!-- md:"
                            + "|<div [^<>]*\\bmarkdown>"),
            sign(Site.DOCUSAURUS, "from ['\"]@(?:theme|site|docusaurus)/|^```mdx-code-block|<TabItem value="),
            sign(
                    Site.VITEPRESS,
                    "^:::++ (?:tip|info|warning|danger|details|code-group|raw)\\b|^<<< |^\\[\\[toc]]"
                            + "|^<script setup|<Badge type=|<!--\\s*+@include"));

    private static final List<Map.Entry<Site, Pattern>> KEYS = List.of(
            sign(Site.HUGO, "(?m)^(?:weight|linkTitle) ?[:=]"),
            sign(Site.DOCUSAURUS, "(?m)^sidebar_(?:position|label):"),
            sign(Site.MYST, "(?m)^(?:jupytext|kernelspec|myst):"),
            sign(Site.VITEPRESS, "(?m)^outline:"));

    private static final Pattern OF_MDX =
            Pattern.compile("^import [\\w\\s{},*]{1,300} from ['\"]|^export const \\w++ =|\\{/\\*.{0,200}\\*/}$");
    private static final Pattern HEADING_ID = Pattern.compile("^#.*\\s\\{:? ?#[^{}]++}\\s*+$");
    private static final Pattern ATTRIBUTES = Pattern.compile("(?:^|[)\\]:])\\{ (?:[.#]\\w|\\w++=)");
    private static final Pattern FENCE =
            Pattern.compile("[\\s>]*+(?:[-*+] ++|\\d++\\. ++)?(`{3,}+(?!.*`)|~{3,}+|<script)");
    private static final Pattern CODE = Pattern.compile("(?<!`)(`++)(?:[^`]{1,300}+\\1(?!`))");
    private static final Pattern TELLING = Pattern.compile("[{<:=@/\\[!?]|^import");

    /** Reads the signs of a text, whose front matter ends at {@code body}. */
    static Flavour of(Document document, String text, int body, boolean isMdx) {
        List<String> lines = outsideCode(text.substring(body));
        Site site = document.option(MarkdownOptions.SITE);
        if (site == Site.AUTO) {
            site = find(SIGNS, lines);
            site = site == Site.PLAIN ? find(KEYS, List.of(text.substring(0, body))) : site;
            site = isMdx && site != Site.DOCUSAURUS ? Site.PLAIN : site;
            site = !isMdx && site == Site.PLAIN && document.name().matches("(?:.*/)?_index\\.md") ? Site.HUGO : site;
        }
        // Docusaurus reads its .md files as MDX too, and so do other sites whose pages show it.
        boolean readsMdx = isMdx || site == Site.DOCUSAURUS || (site == Site.PLAIN && has(OF_MDX, lines));
        return new Flavour(site, readsMdx, has(HEADING_ID, lines) || (!readsMdx && has(ATTRIBUTES, lines)));
    }

    /** A notebook has MyST in it or not, but it is always Jupyter that shows it. */
    static Flavour ofNotebook(Document document) {
        Site site = document.option(MarkdownOptions.SITE);
        return new Flavour(site == Site.AUTO ? Site.JUPYTER : site, false, false);
    }

    private static Map.Entry<Site, Pattern> sign(Site site, String pattern) {
        return Map.entry(site, Pattern.compile(pattern));
    }

    private static Site find(List<Map.Entry<Site, Pattern>> signs, List<String> lines) {
        return signs.stream()
                .filter(sign -> has(sign.getValue(), lines))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(Site.PLAIN);
    }

    private static boolean has(Pattern sign, List<String> lines) {
        return lines.stream().anyMatch(line -> sign.matcher(line).find());
    }

    /** The lines that may hold a sign, without listings and the content of inline code. */
    private static List<String> outsideCode(String text) {
        List<String> lines = new ArrayList<>();
        String closer = "";
        for (String line : text.lines().toList()) {
            if (!closer.isEmpty()) {
                closer = line.contains(closer) ? "" : closer;
                continue;
            }
            Matcher fence = FENCE.matcher(line);
            if (fence.lookingAt()) {
                closer = !fence.group(1).equals("<script")
                        ? fence.group(1)
                        : line.contains("</script") ? "" : "</script";
                lines.add(line);
            } else if (TELLING.matcher(line).find()) {
                lines.add(line.indexOf('`') < 0 ? line : CODE.matcher(line).replaceAll("`"));
            }
        }
        return lines;
    }
}
