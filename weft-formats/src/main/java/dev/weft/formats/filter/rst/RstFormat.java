package dev.weft.formats.filter.rst;

import dev.weft.formats.options.RstOptions;
import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Option;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.support.SimpleFormat;
import dev.weft.formats.support.light.CsvCells;
import dev.weft.formats.support.light.Nesting;
import java.util.List;

/** reStructuredText, as docutils and Sphinx read it. */
public final class RstFormat extends SimpleFormat {
    public RstFormat() {
        super("rst", "reStructuredText and Sphinx", "rst", "rest");
    }

    @Override
    public List<Option<?>> options() {
        return List.of(
                RstOptions.TEXT_DIRECTIVES,
                RstOptions.TITLE_DIRECTIVES,
                RstOptions.CODE_DIRECTIVES,
                RstOptions.TEXT_ROLES,
                RstOptions.LABEL_HEADINGS);
    }

    @Override
    public List<Syntax> syntaxes() {
        return List.of(
                Place.INLINE,
                Place.PLAIN,
                Place.INDENTED,
                Headings.RULE,
                Directives.ALIAS,
                GridTable.SYNTAX,
                SimpleTable.SYNTAX,
                CsvCells.CELL);
    }

    @Override
    public void extract(Document document) {
        TextPart part = document.text();
        Names names = new Names(part);
        new Blocks(part, names, new Nesting()).readPage();
        names.keepWorking();
    }
}
