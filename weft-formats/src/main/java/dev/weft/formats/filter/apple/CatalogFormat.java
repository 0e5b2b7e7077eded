package dev.weft.formats.filter.apple;

import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Option;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.support.KeyFilter;
import dev.weft.formats.support.SimpleFormat;
import dev.weft.formats.support.json.JsonFile;
import dev.weft.formats.support.keyed.KeyedFormat;
import dev.weft.formats.support.keyed.Outline;
import dev.weft.formats.support.message.Messages;
import java.util.List;

/** Xcode's string catalogue, which holds all languages. A merge adds the target language to it, or updates that. */
public final class CatalogFormat extends SimpleFormat implements KeyedFormat {
    public CatalogFormat() {
        super("xcstrings", "Xcode string catalogues", "xcstrings");
    }

    @Override
    public List<Option<?>> options() {
        return both(KeyFilter.OPTIONS, Messages.OPTIONS);
    }

    @Override
    public List<Syntax> syntaxes() {
        return both(List.of(JsonFile.STRING, StringCatalog.UNLESS_LANGUAGE), Messages.SYNTAXES);
    }

    @Override
    public void extract(Document document) {
        new StringCatalog(new JsonFile(document)).read();
    }

    @Override
    public Outline outline(Document document) {
        return new StringCatalog(new JsonFile(document)).outline();
    }

    @Override
    public boolean holdsAllLanguages() {
        return true;
    }
}
