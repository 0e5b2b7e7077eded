package dev.weft.formats.filter.script;

import dev.weft.formats.spi.Syntax;
import dev.weft.xliff.xml.Span;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A word, a sign or a string of a program.
 *
 * @param text a string's text without what is interpolated; otherwise the lexeme as it is written
 * @param comment the one that stands before it
 */
record Lexeme(
        int start,
        int end,
        String text,
        String comment,
        @Nullable StringBody string) {
    /** The inside of a string: decoded text at the even places, and between them code that is interpolated. */
    record StringBody(Span range, List<String> pieces, Syntax syntax) {}

    static final Lexeme NONE = new Lexeme(0, 0, "", "", null);

    boolean isString() {
        return string != null;
    }

    boolean isWord() {
        return string == null
                && !text.isEmpty()
                && (Character.isJavaIdentifierPart(text.charAt(0)) || text.charAt(0) == '\\');
    }

    /** Whether this is no string, and one of these words or signs. */
    boolean is(String... candidates) {
        return string == null && Arrays.asList(candidates).contains(text);
    }
}
