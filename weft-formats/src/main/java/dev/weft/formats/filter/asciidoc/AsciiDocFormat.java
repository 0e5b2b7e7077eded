package dev.weft.formats.filter.asciidoc;

import dev.weft.formats.options.AsciiDocOptions;
import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Option;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.support.SimpleFormat;
import dev.weft.formats.support.light.CsvCells;
import dev.weft.formats.support.light.Line;
import dev.weft.formats.support.light.Nesting;
import java.util.List;

/** AsciiDoc, as Asciidoctor and Antora read it. */
public final class AsciiDocFormat extends SimpleFormat {
    public AsciiDocFormat() {
        super("asciidoc", "AsciiDoc and Antora", "adoc", "asciidoc");
    }

    @Override
    public List<Option<?>> options() {
        return List.of(AsciiDocOptions.HEADING_IDS, AsciiDocOptions.ATTRIBUTES);
    }

    @Override
    public List<Syntax> syntaxes() {
        return List.of(Place.INLINE, Sections.RULE, CsvCells.CELL);
    }

    @Override
    public void extract(Document document) {
        TextPart part = document.text();
        PageAttributes attributes = new PageAttributes();
        Sections sections = new Sections(attributes, document.option(AsciiDocOptions.HEADING_IDS));
        List<Line> lines = Line.split(part.text(), 0, part.text().length());
        Prose prose = new Prose(part, attributes, sections, new Nesting(), "");
        Blocks.read(prose, lines.subList(afterFrontMatter(part, lines), lines.size()));
        sections.keepLinksWorking();
        attributes.reportLeftOut(part);
    }

    private static int afterFrontMatter(TextPart part, List<Line> lines) {
        if (lines.size() < 3
                || !lines.get(0).text().equals("---")
                || !lines.get(1).text().matches("[\\w-]+:.*")) {
            return 0;
        }
        int end = Blocks.closing(lines, 0, "---");
        if (end == lines.size()) {
            return 0;
        }
        part.warn(0, "not-extracted", "the front matter is left out");
        return end + 1;
    }
}
