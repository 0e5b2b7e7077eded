package dev.weft.formats.filter.script;

import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Option;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.support.KeyFilter;
import dev.weft.formats.support.SimpleFormat;
import dev.weft.formats.support.keyed.KeyedFormat;
import dev.weft.formats.support.keyed.Outline;
import dev.weft.formats.support.message.Messages;
import java.util.List;
import java.util.Optional;

/** The string literals of a script, but for those that are plainly code. */
public final class JavaScriptFormat extends SimpleFormat implements KeyedFormat {
    public JavaScriptFormat() {
        super("javascript", "JavaScript string literals", "js", "mjs", "cjs");
    }

    @Override
    public List<Option<?>> options() {
        return both(KeyFilter.OPTIONS, Messages.WITH_FRAMEWORK);
    }

    @Override
    public List<Syntax> syntaxes() {
        return both(List.of(JavaScriptLexer.STRING), Messages.SYNTAXES);
    }

    @Override
    public void extract(Document document) {
        TextPart part = document.text();
        new Literals(part, new JavaScriptLexer(part).read(), false).read();
    }

    @Override
    public boolean hasEntries(Document document) {
        return table(document.text()).isPresent();
    }

    @Override
    public Outline outline(Document document) {
        return table(document.text()).orElseThrow();
    }

    private static Optional<Outline> table(TextPart part) {
        return new TableLiteral(part.text(), new JavaScriptLexer(part).read(), false).outline();
    }
}
