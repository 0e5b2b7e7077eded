package dev.weft.formats.filter.text;

import dev.weft.formats.options.StringOptions;
import dev.weft.formats.options.TextOptions;
import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Option;
import dev.weft.formats.spi.Syntaxes;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.support.Lines;
import dev.weft.formats.support.SimpleFormat;
import dev.weft.formats.support.message.Messages;
import dev.weft.text.Variables;
import java.util.List;
import java.util.Set;

/** Text without markup. */
public final class TextFormat extends SimpleFormat {

    public TextFormat() {
        super("text", "Plain text", "txt", "text");
    }

    @Override
    public List<Option<?>> options() {
        return List.of(TextOptions.PARAGRAPHS, StringOptions.VARIABLES, StringOptions.VARIABLE_PATTERN);
    }

    @Override
    public void extract(Document document) {
        TextPart part = document.text();
        String text = part.text();
        TextOptions.Paragraphs paragraphs = document.option(TextOptions.PARAGRAPHS);
        Variables variables = Messages.variables(document, Set.of());
        Wrapping wrapping = new Wrapping(text);
        for (int start = 0; start < text.length(); ) {
            int line = start;
            while (switch (paragraphs) {
                case LINES -> false;
                case BLANK_LINES -> hasText(text, line) && hasText(text, Lines.next(text, line));
                case AUTO -> wrapping.goesOn(line, line > start);
            }) {
                line = Lines.next(text, line);
            }
            int end = Lines.end(text, line);
            part.prose()
                    .variables(variables)
                    .text(Lines.normalize(text.substring(start, end)))
                    .addAt(start, end, Syntaxes.LINES);
            start = Lines.next(text, end);
        }
    }

    private static boolean hasText(String text, int line) {
        return !text.substring(line, Lines.end(text, line)).isBlank();
    }
}
