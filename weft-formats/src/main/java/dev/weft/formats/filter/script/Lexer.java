package dev.weft.formats.filter.script;

import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.support.Backslashes;
import dev.weft.formats.support.Lines;
import dev.weft.xliff.xml.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the lexers of both languages do alike. */
abstract class Lexer {
    private static final Pattern SIMPLE =
            Pattern.compile("[\\p{L}\\p{N}_$\\\\]++|[=!]==?|=>|->|::|[-+*/.|&?<>]=|\\?\\?|&&|\\|\\||(?s:.)");

    final TextPart part;
    final String text;
    final List<Lexeme> lexemes = new ArrayList<>();
    int at;
    private final StringBuilder comment = new StringBuilder();

    Lexer(TextPart part) {
        this.part = part;
        text = part.text();
    }

    /** Reads what only this language has at the offset, and says whether there was any. */
    abstract boolean readSpecial();

    final List<Lexeme> read() {
        Matcher simple = SIMPLE.matcher(text);
        while (at < text.length()) {
            if (Character.isWhitespace(text.charAt(at))) {
                at++;
            } else if (text.startsWith("//", at)) {
                readLineComment(2);
            } else if (text.startsWith("/*", at)) {
                int end = text.indexOf("*/", at + 2);
                if (end < 0) {
                    throw part.error(at, "bad-script", "this comment does not end");
                }
                comment.append(text.substring(at + 2, end)
                                .replaceAll("(?m)^[ \\t]*\\*+ ?", "")
                                .strip())
                        .append('\n');
                at = end + 2;
            } else if (!readSpecial() && simple.region(at, text.length()).lookingAt()) {
                add(simple.end(), simple.group(), null);
            }
        }
        return lexemes;
    }

    /** A comment at the end of a line is about that line, and so is not kept for the next. */
    final void readLineComment(int signLength) {
        int end = Lines.end(text, at);
        if (lexemes.isEmpty() || Lines.start(text, at) >= last().end()) {
            comment.append(text.substring(at + signLength, end).strip()).append('\n');
        }
        at = end;
    }

    final void add(int end, String spelled, Lexeme.@Nullable StringBody string) {
        lexemes.add(new Lexeme(at, end, spelled, comment.toString(), string));
        comment.setLength(0);
        at = end;
    }

    final void addString(int end, Span inside, List<String> pieces, Syntax syntax) {
        add(end, pieces.get(0), new Lexeme.StringBody(inside, pieces, syntax));
    }

    final Lexeme last() {
        return lexemes.isEmpty() ? Lexeme.NONE : lexemes.get(lexemes.size() - 1);
    }

    final int closingQuote() {
        int close = Backslashes.closingQuote(text, at + 1, text.charAt(at));
        if (close < 0) {
            throw part.error(at, "bad-script", "this string does not end");
        }
        return close;
    }

    /** The offset past the brace that closes the one at an offset, or the limit. Braces in strings do not count. */
    final int pastBrace(int open, int limit) {
        int depth = 0;
        for (int i = open; i < limit; i++) {
            char c = text.charAt(i);
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            if (depth == 0) {
                return i + 1;
            }
            i = c == '"' || c == '\'' ? Math.max(i, Backslashes.closingQuote(text, i + 1, c)) : i;
        }
        return limit;
    }
}
