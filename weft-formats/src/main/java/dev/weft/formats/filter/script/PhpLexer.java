package dev.weft.formats.filter.script;

import dev.weft.formats.spi.Refusal;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.Translation;
import dev.weft.formats.support.Backslashes;
import dev.weft.formats.support.Lines;
import dev.weft.xliff.xml.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Cuts PHP into lexemes. What stands outside its tags is passed over. */
final class PhpLexer extends Lexer {
    /** The inside of a string. The argument is its quote, or for a heredoc {@code <}, the quote, the label, a colon and the indentation. */
    static final Syntax STRING = Syntax.of("php:string", PhpLexer::write);

    private static final Pattern HEREDOC = Pattern.compile("<<<[ \\t]*+(['\"]?)(\\w++)\\1\\R");
    private static final Pattern VARIABLE =
            Pattern.compile("\\$[\\p{L}_][\\p{L}\\p{N}_]*+(?:\\[[-$\\w]++]|->[\\p{L}_][\\p{L}\\p{N}_]*+)?");
    private static final Pattern ESCAPE = Pattern.compile(
            "\\\\(?:u\\{0*(\\p{XDigit}{1,5})}|[nrtvfe\\\\$\"])|(?:\\\\(?:[0-7]{1,3}|x\\p{XDigit}{1,2}))++");

    PhpLexer(TextPart part) {
        super(part);
        skipPage();
    }

    @Override
    boolean readSpecial() {
        char c = text.charAt(at);
        Matcher heredoc = c == '<' ? HEREDOC.matcher(text).region(at, text.length()) : null;
        if (c == '#' && !text.startsWith("#[", at)) {
            readLineComment(1);
        } else if (text.startsWith("?>", at)) {
            add(at + 2, ";", null);
            skipPage();
        } else if (c == '"' || c == '\'') {
            int close = c == '"' ? closingDoubleQuote() : closingQuote();
            List<String> pieces = c == '"'
                    ? interpolate(at + 1, close, true, "")
                    : List.of(text.substring(at + 1, close).replaceAll("\\\\([\\\\'])", "$1"));
            addString(close + 1, new Span(at + 1, close), pieces, STRING.with(String.valueOf(c)));
        } else if (heredoc != null && heredoc.lookingAt()) {
            readHeredoc(heredoc.end(), heredoc.group(2), heredoc.group(1).equals("'"));
        } else {
            return false;
        }
        return true;
    }

    /** What is interpolated in braces may have quotes of its own. */
    private int closingDoubleQuote() {
        int i = at + 1;
        while (i < text.length() && text.charAt(i) != '"') {
            i = text.startsWith("{$", i) ? pastBrace(i, text.length()) : i + (text.charAt(i) == '\\' ? 2 : 1);
        }
        return i < text.length() ? i : closingQuote();
    }

    private void skipPage() {
        int open = text.indexOf("<?", at);
        int end = open < 0 ? text.length() : open;
        if (text.substring(at, end).replaceAll("<[^>]*+>", "").codePoints().anyMatch(Character::isLetter)) {
            part.warn(at, "not-extracted", "the text outside <?php ?> is left out; the format html takes that instead");
        }
        at = open < 0 ? end : open + (text.startsWith("<?php", open) ? 5 : 2);
    }

    private void readHeredoc(int body, String label, boolean literal) {
        Matcher end =
                Pattern.compile("(?:\\r\\n|[\\r\\n])([ \\t]*+)" + label + "\\b").matcher(text);
        if (!end.find(body - 1)) {
            throw part.error(at, "bad-script", "this heredoc does not end");
        }
        int close = Math.max(body, end.start());
        String indentation = end.group(1);
        int start = text.startsWith(indentation, body) ? Math.min(close, body + indentation.length()) : body;
        List<String> pieces = literal
                ? List.of(unindent(text.substring(start, close), indentation))
                : interpolate(start, close, false, indentation);
        addString(
                end.end(),
                new Span(start, close),
                pieces,
                STRING.with("<" + (literal ? "'" : "\"") + label + ":" + indentation));
    }

    private List<String> interpolate(int start, int end, boolean quoted, String indentation) {
        List<String> pieces = new ArrayList<>();
        Matcher variable = VARIABLE.matcher(text);
        int from = start;
        for (int i = start; i < end; ) {
            boolean braced = text.startsWith("{$", i) || text.startsWith("${", i);
            if (braced || (text.charAt(i) == '$' && variable.region(i, end).lookingAt())) {
                pieces.add(decode(unindent(text.substring(from, i), indentation), quoted));
                from = braced ? pastBrace(text.indexOf('{', i), end) : variable.end();
                pieces.add(text.substring(i, from));
                i = from;
            } else {
                i += text.charAt(i) == '\\' ? 2 : 1;
            }
        }
        pieces.add(decode(unindent(text.substring(from, end), indentation), quoted));
        return pieces;
    }

    private static String unindent(String raw, String indentation) {
        return Lines.normalize(raw).replace("\n" + indentation, "\n");
    }

    private static String decode(String raw, boolean quoted) {
        return ESCAPE.matcher(raw)
                .replaceAll(found -> Matcher.quoteReplacement(
                        switch (found.group().charAt(1)) {
                            case 'u' -> Character.toString(Integer.parseInt(found.group(1), 16));
                            case 'e' -> "\033";
                            case '"' -> quoted ? "\"" : found.group();
                            default -> Backslashes.decodeC(found.group());
                        }));
    }

    private static String write(Translation translation) {
        String argument = translation.argument();
        boolean isHeredoc = argument.startsWith("<");
        boolean literal = argument.charAt(isHeredoc ? 1 : 0) == '\'';
        if (literal
                && (translation.plain().indexOf('\0') >= 0
                        || (isHeredoc && translation.plain().indexOf('\r') >= 0))) {
            throw Refusal.of(translation.plain().indexOf('\0') >= 0 ? 0 : '\r', "a string without escapes");
        }
        List<Translation.Piece> pieces = isHeredoc
                ? translation.pieces()
                : translation.pieces().stream()
                        .map(piece -> forQuote(piece, argument))
                        .toList();
        String written = literal
                ? pieces.stream()
                        .map(piece -> isHeredoc || !piece.isText()
                                ? piece.value()
                                : piece.value().replace("\\", "\\\\").replace("'", "\\'"))
                        .collect(Collectors.joining())
                : interpolated(pieces, isHeredoc);
        if (!isHeredoc) {
            return written;
        }
        int colon = argument.indexOf(':');
        if (written.lines().anyMatch(line -> line.stripLeading().startsWith(argument.substring(2, colon)))) {
            throw new Refusal("a line of it starts with the label that ends the heredoc");
        }
        return written.replace("\n", translation.newline() + argument.substring(colon + 1));
    }

    /** A simple variable gets braces where the text beside it would otherwise be read as part of it. */
    private static String interpolated(List<Translation.Piece> pieces, boolean isHeredoc) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < pieces.size(); i++) {
            String value = pieces.get(i).value();
            if (pieces.get(i).isText()) {
                value.chars().forEach(c -> append(out, (char) c, isHeredoc));
                continue;
            }
            if (!out.isEmpty() && out.charAt(out.length() - 1) == '{') {
                out.replace(out.length() - 1, out.length(), "\\x7b");
            }
            String next = i + 1 < pieces.size() && pieces.get(i + 1).isText()
                    ? pieces.get(i + 1).value()
                    : "";
            boolean runsOn = value.matches("\\$[^{].*")
                    && !value.endsWith("]")
                    && next.matches("(?s)(?:[\\w\\[]|[^\\x00-\\x7F]|\\??->).*");
            out.append(runsOn ? "{" + value + "}" : value);
        }
        return out.toString();
    }

    private static void append(StringBuilder out, char c, boolean isHeredoc) {
        if (c == '$') {
            out.append("\\$");
        } else if (isHeredoc && (c == '"' || c == '\n')) {
            out.append(c);
        } else {
            Backslashes.appendC(out, c);
        }
    }

    /** The operand of an existing translation comes from a string that may have had the other quotes. */
    private static Translation.Piece forQuote(Translation.Piece piece, String quote) {
        String value = piece.value();
        if (piece.isText() || value.length() < 2 || value.startsWith(quote)) {
            return piece;
        }
        if (value.matches("(?s)(['\"]).*\\1")) {
            return new Translation.Piece(piece.kind(), quote + value.substring(1, value.length() - 1) + quote);
        }
        return quote.equals("'") && value.matches("(?s)\\{?\\$.*")
                ? new Translation.Piece(piece.kind(), "' . \"" + value + "\" . '")
                : piece;
    }
}
