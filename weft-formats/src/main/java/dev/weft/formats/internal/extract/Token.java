package dev.weft.formats.internal.extract;

import dev.weft.formats.spi.Mark;
import dev.weft.xliff.Marker;
import dev.weft.xliff.Tag;

/** A piece of a slot, from when a format reports it until it is in a unit. */
sealed interface Token {
    /** Decoded text. */
    record Chars(String text) implements Token {}

    /** White space that only separates words. */
    record Space(int start, int end) implements Token {}

    /** A code, or one end of a span. */
    record Markup(CodeDraft code, Tag.Kind kind) implements Token {}

    /** One end of an annotation. Both have the same marker, whose id is yet to be set. */
    record AnnotationEnd(Marker marker, Tag.Kind kind) implements Token {
        boolean protects() {
            return marker.translate().isPresent();
        }
    }

    /** Whether this is that kind of code or annotation. */
    default boolean is(Tag.Kind wanted) {
        return this instanceof Markup markup
                ? markup.kind() == wanted
                : this instanceof AnnotationEnd note && note.kind() == wanted;
    }

    /** Whether this is a code that stands alone and has the trait. */
    default boolean standsAs(Mark.Trait trait) {
        return this instanceof Markup markup
                && markup.kind() == Tag.Kind.STANDALONE
                && markup.code().mark.is(trait);
    }

    /** White space of any kind, and the characters of no width that editors leave behind. */
    static boolean isBlank(char c) {
        return c <= ' '
                ? c == ' ' || (c >= '\t' && c <= '\r')
                : c >= 0x85 && (Character.isSpaceChar(c) || c == 0x85 || c == 0x200B || c == 0xFEFF);
    }

    /** The offset of the first character that is not blank, or the length. */
    static int firstLetter(String text) {
        int at = 0;
        while (at < text.length() && isBlank(text.charAt(at))) {
            at++;
        }
        return at;
    }

    static Markup standalone(Mark mark) {
        return new Markup(new CodeDraft(mark), Tag.Kind.STANDALONE);
    }
}
