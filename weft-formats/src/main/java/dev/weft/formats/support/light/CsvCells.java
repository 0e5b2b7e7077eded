package dev.weft.formats.support.light;

import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.Translation;
import dev.weft.formats.support.Lines;
import java.util.function.Consumer;

/** The cells of a table that is written as comma-separated values. Each is a text of its own, with markup. */
public final class CsvCells {
    /** The argument is the separator, a quote if the cell had quotes, and the indentation of further lines. */
    public static final Syntax CELL = Syntax.of("light:csv-cell", CsvCells::write);

    private CsvCells() {}

    /** Shows each cell to a reader, and places its translation. */
    public static void read(Passage rows, char separator, int indent, Consumer<TextPart> reader) {
        String text = rows.text;
        for (int at = 0; at < text.length(); at++) {
            while (at < text.length() - 1 && text.charAt(at) == ' ' && separator != ' ') {
                at++;
            }
            int start = at;
            int quoteEnd = text.charAt(at) == '"' ? closingQuote(text, at + 1) : -1;
            at = Math.max(at, quoteEnd);
            while (at < text.length() && text.charAt(at) != separator && text.charAt(at) != '\n') {
                at++;
            }
            String cell = text.substring(start, at).stripTrailing();
            boolean quoted = quoteEnd == start + cell.length() - 1 && quoteEnd > start;
            if (!cell.isEmpty()) {
                int from = rows.offset(start);
                int to = rows.offset(start + cell.length());
                String written =
                        Lines.normalize(rows.part.text().substring(from, to)).replaceAll("\n {0," + indent + "}", "\n");
                TextPart inner = rows.part.embed(
                        quoted ? written.substring(1, written.length() - 1).replace("\"\"", "\"") : written);
                reader.accept(inner);
                rows.part.place(
                        from, to, inner.handle(), CELL.with(separator + (quoted ? "\"" : "") + " ".repeat(indent)));
            }
        }
    }

    private static int closingQuote(String text, int from) {
        int at = text.indexOf('"', from);
        while (at >= 0 && text.startsWith("\"\"", at)) {
            at = text.indexOf('"', at + 2);
        }
        return at;
    }

    private static String write(Translation translation) {
        String text = translation.plain();
        char separator = translation.argument().charAt(0);
        String indent = translation.argument().substring(1);
        if (indent.startsWith("\"") || text.chars().anyMatch(c -> c == separator || c == '"' || c == '\n')) {
            text = '"' + text.replace("\"", "\"\"") + '"';
        }
        return text.replace("\n", translation.newline() + indent.replace("\"", ""));
    }
}
