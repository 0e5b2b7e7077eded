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

/** The strings that a PHP file keeps in arrays, variables and constants. */
public final class PhpFormat extends SimpleFormat implements KeyedFormat {
    public PhpFormat() {
        super("php", "PHP arrays", "php");
    }

    @Override
    public List<Option<?>> options() {
        return both(KeyFilter.OPTIONS, Messages.WITH_FRAMEWORK);
    }

    @Override
    public List<Syntax> syntaxes() {
        return both(List.of(PhpLexer.STRING), Messages.SYNTAXES);
    }

    @Override
    public void extract(Document document) {
        TextPart part = document.text();
        new Literals(part, new PhpLexer(part).read(), true).read();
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
        return new TableLiteral(part.text(), new PhpLexer(part).read(), true).outline();
    }
}
