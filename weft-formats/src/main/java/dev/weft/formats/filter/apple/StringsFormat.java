package dev.weft.formats.filter.apple;

import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Option;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.support.KeyFilter;
import dev.weft.formats.support.SimpleFormat;
import dev.weft.formats.support.keyed.KeyedFormat;
import dev.weft.formats.support.keyed.Outline;
import dev.weft.formats.support.message.Messages;
import java.util.List;

/** A {@code .strings} file, in UTF-8 or UTF-16. */
public final class StringsFormat extends SimpleFormat implements KeyedFormat {
    public StringsFormat() {
        super("strings", "Apple strings", "strings");
    }

    @Override
    public List<Option<?>> options() {
        return both(KeyFilter.OPTIONS, Messages.OPTIONS);
    }

    @Override
    public List<Syntax> syntaxes() {
        return both(List.of(StringsTable.VALUE), Messages.SYNTAXES);
    }

    @Override
    public void extract(Document document) {
        if (document.head().startsWith("bplist")) {
            throw document.error(
                    "binary-document", "this is a compiled property list; convert it with \"plutil -convert xml1\"");
        }
        if (isXml(document)) {
            document.extractAs("stringsdict");
        } else {
            new StringsTable(document.text()).read();
        }
    }

    @Override
    public Outline outline(Document document) {
        return isXml(document)
                ? new StringsdictFormat().outline(document)
                : new StringsTable(document.text()).outline();
    }

    private static boolean isXml(Document document) {
        return document.head().stripLeading().startsWith("<");
    }
}
