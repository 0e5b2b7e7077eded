package dev.weft.formats.internal.extract;

import dev.weft.xliff.Marker;
import dev.weft.xliff.Tag;
import java.util.ArrayList;
import java.util.List;

/** Finds text without a letter, such as {@code 4.2} or {@code –}. */
final class Letterless {
    private static final Marker PROTECTED = Marker.translate("m", false);

    private Letterless() {}

    static boolean is(List<Token> tokens) {
        return tokens.stream()
                .noneMatch(token -> token instanceof Token.Chars words
                        && words.text().codePoints().anyMatch(Character::isLetter));
    }

    /** XLIFF locks only whole units, so such a sentence among others is protected by an annotation. */
    static List<List<Token>> protect(List<List<Token>> pieces) {
        List<List<Token>> changed = new ArrayList<>(pieces);
        for (int i = 0; i < pieces.size(); i += 2) {
            List<Token> sentence = pieces.get(i);
            if (is(sentence) && sentence.stream().noneMatch(Token.AnnotationEnd.class::isInstance)) {
                List<Token> wrapped = new ArrayList<>(sentence);
                wrapped.add(0, new Token.AnnotationEnd(PROTECTED, Tag.Kind.START));
                wrapped.add(new Token.AnnotationEnd(PROTECTED, Tag.Kind.END));
                changed.set(i, wrapped);
            }
        }
        return changed;
    }
}
