package dev.weft.formats.filter.po;

import dev.weft.formats.spi.Refusal;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Translation;
import dev.weft.formats.support.Backslashes;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Writes the strings of a {@code msgstr} as gettext's own tools do. */
final class PoStrings {
    static final int WIDTH = 79;

    /** The argument has {@code ^} and {@code $} where the source starts and ends in a line break, and {@code w} to wrap. */
    static final Syntax MSGSTR = Syntax.of("po:msgstr", PoStrings::write);

    private static final Pattern AFTER_LINE = Pattern.compile("(?<=\n)");
    private static final Pattern AFTER_SPACES = Pattern.compile("(?<= )(?! )");

    private PoStrings() {}

    static Syntax forSource(String source, boolean wraps) {
        return MSGSTR.with(
                (source.startsWith("\n") ? "^" : "") + (source.endsWith("\n") ? "$" : "") + (wraps ? "w" : ""));
    }

    static String quoted(String text) {
        StringBuilder out = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            Backslashes.appendC(out, text.charAt(i));
        }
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
        String whole = quoted(text);
        int feed = text.indexOf('\n');
        boolean isOneLine = feed < 0 || feed == text.length() - 1;
        if (isOneLine && (!wraps || whole.length() + keyword <= WIDTH)) {
            return whole;
        }
        StringJoiner out = new StringJoiner(newline).add("\"\"");
        for (String line : AFTER_LINE.splitAsStream(text).toList()) {
            StringBuilder filled = new StringBuilder();
            for (String word : AFTER_SPACES.split(line, -1)) {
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
