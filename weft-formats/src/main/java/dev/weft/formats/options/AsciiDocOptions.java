package dev.weft.formats.options;

import dev.weft.formats.spi.Option;
import java.util.List;

/** The options of AsciiDoc. */
public final class AsciiDocOptions {
    /** How a site makes the ids of its headings, which a translated heading keeps. */
    public enum HeadingIds {
        /** As the page's attributes or links show; where they do not, in both ways. */
        AUTO,
        /** {@code _first_steps}, as Asciidoctor does by default. */
        UNDERSCORE,
        /** {@code first-steps}, as most Antora sites and GitHub do. */
        HYPHEN,
        /** A translated heading gets a new id. */
        NONE
    }

    public static final Option<HeadingIds> HEADING_IDS =
            Option.choice("asciidoc-heading-ids", HeadingIds.AUTO, "How the site makes the ids that headings keep.");

    public static final Option<List<String>> ATTRIBUTES =
            Option.list("asciidoc-attributes", "NAME", "Further document attributes whose values are translated.");

    private AsciiDocOptions() {}
}
