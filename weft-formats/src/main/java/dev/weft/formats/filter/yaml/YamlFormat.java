package dev.weft.formats.filter.yaml;

import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Option;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.support.KeyFilter;
import dev.weft.formats.support.SimpleFormat;
import dev.weft.formats.support.keyed.KeyedFormat;
import dev.weft.formats.support.keyed.Outline;
import dev.weft.formats.support.message.Messages;
import dev.weft.formats.support.yaml.YamlOutline;
import dev.weft.formats.support.yaml.YamlStrings;
import java.util.List;

/** YAML of any shape, with the conventions of Rails. */
public final class YamlFormat extends SimpleFormat implements KeyedFormat {
    public YamlFormat() {
        super("yaml", "YAML, with Rails locales", "yaml", "yml");
    }

    @Override
    public List<Option<?>> options() {
        return both(KeyFilter.OPTIONS, Messages.WITH_FRAMEWORK);
    }

    @Override
    public List<Syntax> syntaxes() {
        return both(YamlStrings.SYNTAXES, Messages.SYNTAXES);
    }

    @Override
    public void extract(Document document) {
        TextPart part = document.text();
        new YamlStrings(part, new KeyFilter(document)).readCatalogue();
    }

    @Override
    public Outline outline(Document document) {
        return YamlOutline.of(document.text());
    }
}
