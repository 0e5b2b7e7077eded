package dev.weft.formats.options;

import dev.weft.formats.spi.Option;

/** The options of plain text. */
public final class TextOptions {
    /** What ends a paragraph. */
    public enum Paragraphs {
        /** A line break, unless the margin has made it in the middle of a sentence. */
        AUTO,
        LINES,
        BLANK_LINES
    }

    public static final Option<Paragraphs> PARAGRAPHS = Option.choice(
            "paragraphs",
            Paragraphs.AUTO,
            "What ends a paragraph; auto takes each line, but joins those that break a sentence.");

    private TextOptions() {}
}
