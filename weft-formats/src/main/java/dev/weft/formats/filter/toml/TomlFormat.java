package dev.weft.formats.filter.toml;

import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Option;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.support.KeyFilter;
import dev.weft.formats.support.SimpleFormat;
import dev.weft.formats.support.keyed.KeyedEntry;
import dev.weft.formats.support.keyed.KeyedFormat;
import dev.weft.formats.support.keyed.Outline;
import dev.weft.formats.support.message.Messages;
import java.util.List;

/** TOML of any shape, with the plural tables of go-i18n and Hugo. */
public final class TomlFormat extends SimpleFormat implements KeyedFormat {
    public TomlFormat() {
        super("toml", "TOML, with the messages of go-i18n and Hugo", "toml");
    }

    @Override
    public List<Option<?>> options() {
        return both(KeyFilter.OPTIONS, Messages.OPTIONS);
    }

    @Override
    public List<Syntax> syntaxes() {
        return both(List.of(TomlStrings.STRING), Messages.SYNTAXES);
    }

    @Override
    public void extract(Document document) {
        MessageTables tables = new MessageTables(document.text());
        new TomlReader(document.text()).read().forEach(entry -> tables.add(entry, ""));
    }

    @Override
    public Outline outline(Document document) {
        String text = document.text().text();
        return new Outline(
                text,
                Outline.rootOfLines(
                        text,
                        new TomlReader(document.text())
                                .read().stream().map(TomlFormat::asMessage).toList()));
    }

    /** A table with one form is paired with a plain key, since another file may spell the message so. */
    private static KeyedEntry asMessage(KeyedEntry table) {
        List<KeyedEntry> forms = MessageTables.forms(table);
        if (forms.size() == 1) {
            return table.withValueOf(forms.get(0));
        }
        forms.forEach(form -> form.inFamily(""));
        return forms.isEmpty() ? table : table.asWhole();
    }
}
