package dev.weft.formats.filter.docx;

import dev.weft.formats.options.OfficeOptions;
import dev.weft.formats.spi.Option;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.support.ooxml.Graphics;
import dev.weft.formats.support.ooxml.OfficeFormat;
import dev.weft.formats.support.ooxml.OfficePackage;
import dev.weft.formats.support.ooxml.OfficePart;
import java.util.List;
import java.util.function.Consumer;

/** Word documents and templates. */
public final class DocxFormat extends OfficeFormat {
    public DocxFormat() {
        super("docx", "Word documents", "docx", "docm", "dotx", "dotm");
    }

    @Override
    public List<Option<?>> options() {
        return both(List.of(OfficeOptions.HIDDEN), super.options());
    }

    @Override
    public List<Syntax> syntaxes() {
        return both(
                List.of(WordSyntaxes.RUNS, DropCap.LETTER, DropCap.REST, WordSyntaxes.FIELD_ARGUMENT),
                super.syntaxes());
    }

    @Override
    protected void extract(OfficePackage office, OfficePart main) {
        StyleSheet sheet = new StyleSheet();
        main.readRelated("styles", "", part -> Definitions.styles(part, sheet));
        main.readRelated("settings", "", Definitions::settings);
        Consumer<OfficePart> story = part -> {
            new Story(part, sheet).read();
            new Graphics().readFrom(part);
        };
        story.accept(main);
        main.readRelated("footnotes", "Footnotes", story);
        main.readRelated("endnotes", "Endnotes", story);
        main.readRelated("header", "Headers", story);
        main.readRelated("footer", "Footers", story);
        if (main.option(OfficeOptions.COMMENTS)) {
            main.readRelated("comments", "Comments", story);
        }
        main.readRelated("numbering", "Numbering", Definitions::numbering);
        main.readRelated("glossaryDocument", "Building blocks", glossary -> extract(office, glossary));
    }
}
