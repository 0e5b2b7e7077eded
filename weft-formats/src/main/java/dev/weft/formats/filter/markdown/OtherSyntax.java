package dev.weft.formats.filter.markdown;

import dev.weft.formats.spi.Syntaxes;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.support.Lines;
import dev.weft.formats.support.light.CsvCells;
import dev.weft.formats.support.light.Line;
import dev.weft.formats.support.light.Passage;
import java.util.List;

/** Reads what a directive of MyST holds in another syntax than Markdown. */
final class OtherSyntax {
    private OtherSyntax() {}

    /** The construct's name is a format's, or "csv". Its lines keep their indentation, which none of these minds. */
    static void read(Source source, Construct content) {
        String text = source.text.substring(content.start(), content.end());
        if (source.text
                .substring(Lines.start(source.text, content.start()), content.end())
                .stripLeading()
                .startsWith(">")) {
            source.part.warn(content.start(), "not-extracted", "inside a quotation, this content stays as it is");
        } else if (content.tag().name().equals("csv")) {
            List<Line> rows = Line.split(source.text, content.start(), content.end());
            int indent = rows.stream()
                    .filter(row -> !row.isBlank())
                    .mapToInt(Line::indent)
                    .min()
                    .orElse(0);
            CsvCells.read(new Passage(source.part, rows), ',', indent, cell -> cell.extractAs("markdown", slot -> {}));
        } else {
            TextPart inner = source.part.embed(Lines.normalize(text));
            inner.extractAs(content.tag().name(), slot -> {});
            source.part.place(content.start(), content.end(), inner.handle(), Syntaxes.LINES);
        }
    }
}
