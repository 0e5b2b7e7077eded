package dev.weft.formats.filter.po;

import dev.weft.formats.spi.Refusal;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Translation;
import dev.weft.formats.support.Backslashes;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Writes the strings of a {@code msgstr} as gettext's own tools do. */
final class PoStrings {
    static final int WIDTH = 79;

    /** The argument has {@code ^} and {@code $} where the source starts and ends in a line break, and {@code w} to wrap. */
    static final Syntax MSGSTR = Syntax.of("po:msgstr", PoStrings::write);

    private PoStrings() {}

    static Syntax forSource(String source, boolean wraps) {
        return MSGSTR.with(
                (source.startsWith("\n") ? "^" : "") + (source.endsWith("\n") ? "$" : "") + (wraps ? "w" : ""));
    }

    static String quoted(String text) {
        StringBuilder out = new StringBuilder("\"");
        text.chars().forEach(c -> Backslashes.appendC(out, (char) c));
        return out.append('"').toString();
    }

    private static String write(Translation translation) {
        return spell(
                withEdges(translation.plain(), translation.argument()),
                "msgstr[0] ".length(),
                translation.argument().contains("w"),
                translation.newline());
    }

    /** Whether a catalogue breaks its long strings. */
    static boolean wraps(String catalogue) {
        return catalogue.lines().noneMatch(line -> line.length() > WIDTH + 1 && line.startsWith("msg"));
    }

    /** The strings for a text, after a keyword of that width. */
    static String spell(String text, int keyword, boolean wraps, String newline) {
        List<String> lines = Pattern.compile("(?<=\n)").splitAsStream(text).toList();
        if (lines.size() == 1 && (!wraps || quoted(text).length() + keyword <= WIDTH)) {
            return quoted(text);
        }
        StringJoiner out = new StringJoiner(newline).add("\"\"");
        for (String line : lines) {
            StringBuilder filled = new StringBuilder();
            for (String word : line.split("(?<= )(?! )", -1)) {
                if (wraps && !filled.isEmpty() && quoted(filled + word).length() > WIDTH) {
                    out.add(quoted(filled.toString()));
                    filled.setLength(0);
                }
                filled.append(word);
            }
            out.add(quoted(filled.toString()));
        }
        return out.toString();
    }

    /** gettext wants a line break at an edge of the translation exactly where the source has one. Tools trim them. */
    private static String withEdges(String text, String source) {
        if (text.indexOf('\0') >= 0 || text.indexOf('\4') >= 0) {
            throw Refusal.of(text.indexOf('\0') >= 0 ? 0 : 4, "gettext");
        }
        if ((text.startsWith("\n") && !source.contains("^")) || (text.endsWith("\n") && !source.contains("$"))) {
            throw new Refusal("it starts or ends with a line break where the source does not, which gettext refuses");
        }
        return (source.contains("^") && !text.startsWith("\n") ? "\n" : "")
                + text
                + (source.contains("$") && !text.endsWith("\n") ? "\n" : "");
    }
}
