package dev.weft.formats.options;

import dev.weft.formats.spi.Option;
import java.util.List;

/** The options of Markdown, MDX and notebooks. HTML takes {@link #FRONT_MATTER} too. */
public final class MarkdownOptions {
    /** What builds a page. That decides the ids of its headings, and a few signs that generators read differently. */
    public enum Site {
        /** Whichever the page's own syntax shows. */
        AUTO,
        /** GitHub, Starlight, and any other that has no syntax for the id of a heading. */
        PLAIN,
        DOCUSAURUS,
        HUGO,
        JUPYTER,
        MKDOCS,
        MYST,
        VITEPRESS
    }

    /** Which translated headings keep the id that their source text gave them. */
    public enum HeadingIds {
        /** All, so that links from other pages work too. */
        ALL,
        /** Those that the page itself links to. */
        LINKED,
        NONE
    }

    /** Paths as in {@link KeyOptions}. */
    public static final Option<List<String>> FRONT_MATTER =
            Option.list("front-matter", "PATH", "The keys of the front matter to translate, such as title.");

    /** Names, in addition to {@code title}, {@code alt} and the other usual ones. */
    public static final Option<List<String>> PROPS = Option.list(
            "props",
            "NAME",
            "Further props of components, arguments of shortcodes and options of directives to translate.");

    /** What builds the pages. */
    public static final Option<Site> SITE =
            Option.choice("site", Site.AUTO, "What builds the pages, where their syntax does not show it.");

    /** Which translated headings keep their ids. */
    public static final Option<HeadingIds> HEADING_IDS = Option.choice(
            "heading-ids", HeadingIds.ALL, "Which translated headings keep their old id, so that links to them work.");

    private MarkdownOptions() {}
}
