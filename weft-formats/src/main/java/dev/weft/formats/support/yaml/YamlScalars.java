package dev.weft.formats.support.yaml;

import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Translation;
import dev.weft.formats.support.Lines;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Writes a translation as a YAML scalar: in the original's style where that can hold it, and in quotes where not. */
public final class YamlScalars {
    /** A whole scalar outside a block. The argument is {@code plain}, {@code flow}, {@code '} or {@code "}. */
    public static final Syntax INLINE = Syntax.of("yaml:inline", YamlScalars::writeInline);

    /**
     * A block scalar, from its sign to the end of its last text. The argument is the indentation of its lines and its final
     * line breaks. It starts with a bar where the original is no such block.
     */
    public static final Syntax BLOCK = Syntax.of("yaml:block", YamlScalars::writeBlock);

    /** The key of a Rails locale, which may be {@code no}. */
    public static final Syntax LOCALE = Syntax.of("yaml:locale", YamlScalars::writeLocale);

    /** What YAML 1.1 or 1.2 reads as something other than a string. */
    private static final Pattern TYPED = Pattern.compile("(?i)~|null|true|false|yes|no|on|off|y|n|<<|=|"
            + "[-+]?(?:\\.inf|\\.nan|0x[\\da-f_]+|0o[0-7_]+|0b[01_]+|\\.?\\d[\\d_:]*+(?:\\.[\\d_]*+)?(?:e[-+]?\\d+)?)|"
            + "\\d{4}-\\d\\d?-\\d\\d?(?:[t ]\\s*\\d\\d?:\\d\\d:.*)?");

    private static final Pattern NOT_PLAIN =
            Pattern.compile("^[\\s,\\[\\]{}#&*!|>'\"%@`:]|^[-?](?:\\s|$)|^---|^\\.\\.\\.|:(?:\\s|$)|\\s#|\\s$|\\t");

    private YamlScalars() {}

    /** Whether a plain scalar is a number, a date, a truth value, or a symbol of Ruby's. */
    static boolean isTyped(String plain) {
        return plain.length() < 40 && (TYPED.matcher(plain).matches() || plain.matches(":\\S+"));
    }

    private static String writeInline(Translation translation) {
        String text = translation.plain();
        String style = translation.argument();
        if (style.equals("\"") || !isPrintable(text, translation) || text.contains("\n")) {
            return doubleQuoted(text, translation);
        }
        if (style.equals("'")) {
            return "'" + text.replace("'", "''") + "'";
        }
        boolean breaksFlow = style.equals("flow") && text.chars().anyMatch(c -> ",[]{}:?".indexOf(c) >= 0);
        return text.isEmpty()
                        || breaksFlow
                        || TYPED.matcher(text).matches()
                        || NOT_PLAIN.matcher(text).find()
                ? doubleQuoted(text, translation)
                : text;
    }

    /** The line breaks at the end of the value are the header's business, and lie outside the range. */
    private static String writeBlock(Translation translation) {
        String text = translation.plain();
        String original = translation.original();
        boolean isNew = translation.argument().startsWith("|");
        String header = isNew ? "|" : original.substring(0, Lines.end(original, 0));
        String layout = translation.argument().substring(isNew ? 1 : 0);
        String indentation = layout.replace("\n", "");
        boolean statesIndentation = header.matches("[|>][-+]?\\d.*");
        boolean startsBlank = text.isBlank() || text.replaceFirst("^\n+", "").matches("(?s)[ \\t].*");
        if (!isPrintable(text, translation)
                || text.endsWith("\n")
                || text.isBlank()
                || (startsBlank && !statesIndentation)) {
            return doubleQuoted(text + layout.replace(" ", ""), translation);
        }
        StringBuilder out = new StringBuilder(header);
        boolean afterFolded = false;
        for (String line : text.split("\n", -1)) {
            boolean folds =
                    header.startsWith(">") && !line.isEmpty() && line.charAt(0) != ' ' && line.charAt(0) != '\t';
            // Between two lines that fold, one line break would be read as a space.
            out.append(translation.newline().repeat(folds && afterFolded ? 2 : 1))
                    .append(line.isEmpty() ? "" : indentation)
                    .append(line);
            afterFolded = line.isEmpty() ? afterFolded : folds;
        }
        return out.toString();
    }

    private static String writeLocale(Translation translation) {
        String original = translation.original();
        String quote = original.startsWith("\"") || original.startsWith("'") ? original.substring(0, 1) : "";
        return translation
                .language()
                .map(tag -> quote.isEmpty() && isTyped(tag) ? '"' + tag + '"' : quote + tag + quote)
                .orElse(original);
    }

    private static String doubleQuoted(String text, Translation translation) {
        StringBuilder out = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            int letter = "\"\\\n\t\r".indexOf(c);
            if (letter >= 0) {
                out.append('\\').append("\"\\ntr".charAt(letter));
            } else if (isPrintable(c, translation)) {
                out.appendCodePoint(c);
            } else {
                out.append(
                        c > 0xFFFF
                                ? "\\U" + HexFormat.of().toHexDigits(c)
                                : "\\u" + HexFormat.of().toHexDigits((char) c));
            }
        });
        return out.append('"').toString();
    }

    private static boolean isPrintable(String text, Translation translation) {
        return text.codePoints().allMatch(c -> isPrintable(c, translation));
    }

    /** YAML 1.1 takes three more characters for line breaks than 1.2 does. */
    private static boolean isPrintable(int c, Translation translation) {
        if (c < 0xA0) {
            return c == '\n' || c == '\t' || (c >= ' ' && c <= '~');
        }
        return c != 0x2028 && c != 0x2029 && c != 0xFEFF && c != 0xFFFE && c != 0xFFFF && translation.canEncode(c);
    }
}
