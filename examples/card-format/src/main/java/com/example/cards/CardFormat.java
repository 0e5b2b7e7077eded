package com.example.cards;

import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Option;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.support.Backslashes;
import dev.weft.formats.support.KeyFilter;
import dev.weft.formats.support.Lines;
import dev.weft.formats.support.SimpleFormat;
import dev.weft.text.Variables;
import java.util.List;

/**
 * Each card is a line with a key and a quoted text. A comment above it is for the translator.
 *
 * <pre>
 * # Drawn at the harbour.
 * storm "A storm!\nLose {count} barrels."
 * </pre>
 */
public final class CardFormat extends SimpleFormat {
    /** A skeleton stores this name, so it must keep its meaning for good. */
    private static final Syntax QUOTED = Syntax.escaping(
            "cards:quoted", (out, text, place) -> text.chars().forEach(c -> Backslashes.appendC(out, (char) c)));

    public CardFormat() {
        super("cards", "The cards of a board game", "cards");
    }

    @Override
    public List<Option<?>> options() {
        return KeyFilter.OPTIONS;
    }

    @Override
    public List<Syntax> syntaxes() {
        return List.of(QUOTED);
    }

    @Override
    public void extract(Document document) {
        TextPart part = document.text();
        String text = part.text();
        KeyFilter keys = new KeyFilter(document);
        String comment = "";
        for (int start = 0; start < text.length(); start = Lines.next(text, start)) {
            String line = text.substring(start, Lines.end(text, start));
            boolean isComment = line.startsWith("#");
            if (!isComment && !line.isBlank()) {
                card(part, start, line, comment, keys);
            }
            comment = isComment ? line.substring(1).strip() : "";
        }
    }

    private static void card(TextPart part, int start, String line, String comment, KeyFilter keys) {
        int open = line.indexOf('"');
        int close = open < 0 ? -1 : Backslashes.closingQuote(line, open + 1, '"');
        if (close < 0) {
            throw part.error(start, "bad-card", "a card is a key and a text in quotes");
        }
        String key = line.substring(0, open).strip();
        if (keys.accepts(key)) {
            part.string()
                    .key(key)
                    .note(comment)
                    .variables(Variables.common())
                    .text(Backslashes.decodeC(line.substring(open + 1, close)))
                    .addAt(start + open + 1, start + close, QUOTED);
        }
    }
}
