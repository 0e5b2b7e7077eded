package dev.weft.formats.filter.properties;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.weft.formats.options.PropertiesOptions;
import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Option;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.support.KeyFilter;
import dev.weft.formats.support.SimpleFormat;
import dev.weft.formats.support.keyed.KeyedFormat;
import dev.weft.formats.support.keyed.Outline;
import dev.weft.formats.support.message.Messages;
import java.util.List;

/** Resource bundles, as {@code java.util.Properties} reads them. That class gives no positions. */
public final class PropertiesFormat extends SimpleFormat implements KeyedFormat {
    public PropertiesFormat() {
        super("properties", "Java properties", "properties");
    }

    @Override
    public List<Option<?>> options() {
        return both(
                both(List.<Option<?>>of(PropertiesOptions.ESCAPE, PropertiesOptions.MESSAGE_FORMAT), KeyFilter.OPTIONS),
                Messages.OPTIONS);
    }

    @Override
    public List<Syntax> syntaxes() {
        return both(List.of(Escapes.VALUE, ChoiceArguments.BRANCH), Messages.SYNTAXES);
    }

    @Override
    public void extract(Document document) {
        new Bundle(document.text(null, ISO_8859_1)).read();
    }

    @Override
    public Outline outline(Document document) {
        return new Bundle(document.text(null, ISO_8859_1)).outline();
    }
}
