package dev.weft.formats.filter.toml;

import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Translation;
import dev.weft.formats.support.Backslashes;
import dev.weft.formats.support.Lines;
import java.util.HexFormat;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The four kinds of strings in TOML. */
final class TomlStrings {
    /** A whole string. The argument is its delimiter. */
    static final Syntax STRING = Syntax.of("toml:string", TomlStrings::write);

    private static final Pattern ESCAPE = Pattern.compile(
            "(?s)\\\\(?:u(\\p{XDigit}{4})|U(000\\p{XDigit}{5}|0010\\p{XDigit}{4})|x(\\p{XDigit}{2})|([ \\t]*+\\n\\s*+)|(.))");

    private TomlStrings() {}

    /** The delimiter of the string that starts at an offset; empty if none does. */
    static String delimiter(String text, int at) {
        return Stream.of("\"\"\"", "'''", "\"", "'")
                .filter(quote -> text.startsWith(quote, at))
                .findFirst()
                .orElse("");
    }

    /** The offset after a string, or -1 if it does not end. */
    static int end(String text, int start) {
        String quote = delimiter(text, start);
        int at = start + quote.length();
        while (at < text.length() && !text.startsWith(quote, at)) {
            if (quote.length() == 1 && text.charAt(at) == '\n') {
                return -1;
            }
            at += text.charAt(at) == '\\' && quote.startsWith("\"") ? 2 : 1;
        }
        // Up to two quotes before the closing three are text.
        while (quote.length() == 3 && text.startsWith(quote, at + 1)) {
            at++;
        }
        return at < text.length() ? at + quote.length() : -1;
    }

    static String decode(String raw) {
        int quote = delimiter(raw, 0).length();
        String inside = Lines.normalize(raw.substring(quote, raw.length() - quote));
        String text = quote == 3 && inside.startsWith("\n") ? inside.substring(1) : inside;
        return raw.startsWith("'")
                ? text
                : ESCAPE.matcher(text).replaceAll(found -> Matcher.quoteReplacement(unescape(found)));
    }

    private static String unescape(MatchResult escape) {
        if (escape.group(4) != null) {
            return "";
        }
        String other = escape.group(5);
        if (other != null) {
            return other.length() > 1
                    ? other
                    : other.equals("e") ? "\u001B" : String.valueOf(Backslashes.control(other.charAt(0)));
        }
        return Character.toString(Integer.parseInt(escape.group().substring(2), 16));
    }

    /** A literal string that cannot hold the text becomes a basic one. */
    private static String write(Translation translation) {
        String text = translation.plain();
        String quote = translation.argument();
        boolean hasLines = quote.length() == 3;
        String opening = hasLines && text.indexOf('\n') >= 0 ? translation.newline() : "";
        boolean isPrintable = text.codePoints()
                .allMatch(c ->
                        (c >= ' ' || c == '\t' || (c == '\n' && hasLines)) && c != 0x7F && translation.canEncode(c));
        if (quote.startsWith("'") && isPrintable && !text.contains(quote) && !text.endsWith("'")) {
            return quote + opening + text.replace("\n", translation.newline()) + quote;
        }
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (c == '\n' && hasLines) {
                out.append(translation.newline());
            } else if ("\n\r\t\"\\".indexOf(c) >= 0) {
                Backslashes.appendC(out, (char) c);
            } else if (c < ' ' || c == 0x7F || !translation.canEncode(c)) {
                out.append(
                        c > 0xFFFF
                                ? "\\U" + HexFormat.of().toHexDigits(c)
                                : "\\u" + HexFormat.of().toHexDigits((char) c));
            } else {
                out.appendCodePoint(c);
            }
        });
        String basic = "\"".repeat(quote.length());
        return basic + opening + out + basic;
    }
}
