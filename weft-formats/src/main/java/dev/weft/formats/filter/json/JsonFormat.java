package dev.weft.formats.filter.json;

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
import java.util.regex.Pattern;

/** JSON of any shape, with the conventions of i18next, FormatJS and browser extensions. */
public final class JsonFormat extends SimpleFormat implements KeyedFormat {
    public JsonFormat() {
        super(
                "json",
                "JSON, with i18next, FormatJS and browser-extension catalogues",
                "json",
                "jsonc",
                "json5",
                "jsonl");
    }

    @Override
    public boolean recognizes(Document document) {
        return Pattern.compile("\\s*+(?:\\[\\s*+)?\\{\\s*+\"[^\"]*+\"\\s*+:")
                .matcher(document.head())
                .lookingAt();
    }

    @Override
    public List<Option<?>> options() {
        return both(both(KeyFilter.OPTIONS, Records.OPTIONS), Messages.WITH_FRAMEWORK);
    }

    @Override
    public List<Syntax> syntaxes() {
        return both(List.of(JsonFile.STRING), Messages.SYNTAXES);
    }

    @Override
    public void extract(Document document) {
        JsonFile file = new JsonFile(document);
        Catalogue catalogue = new Catalogue(file);
        for (int i = 0; i < file.roots().size(); i++) {
            catalogue.visit(file.roots().get(i), file.roots().size() == 1 ? "" : Integer.toString(i), "");
        }
    }

    @Override
    public Outline outline(Document document) {
        return new Catalogue(new JsonFile(document)).outline();
    }
}
