package dev.weft.formats.internal.extract;

import dev.weft.formats.spi.Mark;
import dev.weft.formats.spi.Template;
import dev.weft.xliff.Tag;
import java.util.ArrayList;
import java.util.List;

/**
 * A slot's tokens, divided into what the translator sees and what stays hidden on either side of it. The skeleton keeps
 * the hidden ones, and a merge writes them around the translation.
 *
 * <pre>{@code
 * tokens     <a id="top"/><b>Shut the <i>gate</i></b><br>
 * trimmed    before <a id="top"/><b>    body Shut the <i>gate</i>    after </b><br>
 * }</pre>
 *
 * <p>Prose is {@link #trimmed}; {@code </i>} stays in the body because its start is there. A software string is only
 * {@link #unwrapped}, since the space and the codes at its edges may matter. A slot with an existing translation stays
 * {@link #whole}.
 */
record Shape(List<Token> before, List<Token> body, List<Token> after) {
    private static final Token SPACE = new Token.Chars(" ");

    /** Whether there is anything to translate. A string of two variables has their order, at least. */
    static boolean hasText(List<Token> tokens, boolean prose) {
        int protection = 0;
        int words = 0;
        for (Token token : tokens) {
            if (token instanceof Token.AnnotationEnd annotation && annotation.protects()) {
                protection += annotation.kind() == Tag.Kind.START ? 1 : -1;
            } else if (protection == 0 && hasLetters(token)) {
                return true;
            } else if (protection == 0 && token.standsAs(Mark.Trait.WORD)) {
                words++;
            }
        }
        return !prose && words > 1;
    }

    /** Hides nothing. */
    static Shape whole(List<Token> tokens) {
        return new Shape(List.of(), spaced(tokens), List.of());
    }

    /** Hides the spans that enclose everything. */
    static Shape unwrapped(List<Token> tokens) {
        int depth = 0;
        while (tokens.get(depth) instanceof Token.Markup start
                && start.kind() == Tag.Kind.START
                && tokens.get(tokens.size() - 1 - depth) instanceof Token.Markup end
                && start.code().equals(end.code())) {
            depth++;
        }
        return depth == 0 ? whole(tokens) : cut(tokens, depth, tokens.size() - depth);
    }

    /** Hides all that stands before the first word and after the last, and fuses the codes that touch. */
    static Shape trimmed(List<Token> reported) {
        List<Token> tokens = withEdgesApart(reported);
        int from = 0;
        int to = tokens.size();
        while (!isSubstantial(tokens.get(from))) {
            from++;
        }
        while (!isSubstantial(tokens.get(to - 1))) {
            to--;
        }
        // Spans nest, so those that lie half inside are the nearest on either side.
        int unopened = 0;
        int unclosed = 0;
        for (int i = from; i < to; i++) {
            unclosed += depthChange(tokens.get(i));
            if (unclosed < 0) {
                unclosed = 0;
                unopened++;
            }
        }
        while (unopened > 0) {
            unopened -= depthChange(tokens.get(--from));
        }
        while (unclosed > 0) {
            unclosed += depthChange(tokens.get(to++));
        }
        Shape shape = cut(tokens, from, to);
        return new Shape(shape.before, CodeFuser.fuse(shape.body), shape.after);
    }

    private static int depthChange(Token token) {
        return token instanceof Token.Markup markup && markup.kind() != Tag.Kind.STANDALONE
                ? (markup.kind() == Tag.Kind.START ? 1 : -1)
                : 0;
    }

    private static Shape cut(List<Token> tokens, int from, int to) {
        return new Shape(
                hidden(tokens.subList(0, from)),
                spaced(tokens.subList(from, to)),
                hidden(tokens.subList(to, tokens.size())));
    }

    private static boolean isSubstantial(Token token) {
        return hasLetters(token) || token instanceof Token.AnnotationEnd || token.standsAs(Mark.Trait.WORD);
    }

    private static boolean hasLetters(Token token) {
        return token instanceof Token.Chars words
                && Token.firstLetter(words.text()) < words.text().length();
    }

    /** The same tokens, with the white space before the first letter and after the last as tokens of their own. */
    private static List<Token> withEdgesApart(List<Token> reported) {
        List<Token> tokens = new ArrayList<>(reported);
        int last = tokens.size() - 1;
        while (!hasLetters(tokens.get(last))) {
            last--;
        }
        String text = ((Token.Chars) tokens.get(last)).text();
        int end = text.length();
        while (Token.isBlank(text.charAt(end - 1))) {
            end--;
        }
        divide(tokens, last, end);
        int first = 0;
        while (!hasLetters(tokens.get(first))) {
            first++;
        }
        divide(tokens, first, Token.firstLetter(((Token.Chars) tokens.get(first)).text()));
        return tokens;
    }

    private static void divide(List<Token> tokens, int index, int offset) {
        String text = ((Token.Chars) tokens.get(index)).text();
        if (offset > 0 && offset < text.length()) {
            tokens.set(index, new Token.Chars(text.substring(offset)));
            tokens.add(index, new Token.Chars(text.substring(0, offset)));
        }
    }

    /** Hidden white space is copied as it was written. */
    private static List<Token> hidden(List<Token> tokens) {
        if (tokens.isEmpty()) {
            return List.of();
        }
        List<Token> hidden = new ArrayList<>(tokens);
        hidden.replaceAll(token -> token instanceof Token.Space space
                ? Token.standalone(Mark.format(Template.copy(space.start(), space.end())))
                : token);
        return hidden;
    }

    private static List<Token> spaced(List<Token> tokens) {
        List<Token> spaced = new ArrayList<>(tokens.size());
        boolean afterSpace = false;
        for (Token token : tokens) {
            boolean isSpace = token instanceof Token.Space;
            if (!isSpace || !afterSpace) {
                spaced.add(isSpace ? SPACE : token);
            }
            afterSpace = isSpace;
        }
        return spaced;
    }
}
