package dev.weft.formats.filter.markdown;

import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Option;
import dev.weft.formats.support.SimpleFormat;
import java.util.List;

/** Markdown with JSX. Components and JavaScript stay, and their children and text props are translated. */
public final class MdxFormat extends SimpleFormat {
    public MdxFormat() {
        super("mdx", "MDX", "mdx");
    }

    @Override
    public List<Option<?>> options() {
        return MarkdownFormat.OPTIONS;
    }

    @Override
    public void extract(Document document) {
        MarkdownFormat.readPage(document, true);
    }
}
