package dev.weft.formats.support.message;

import dev.weft.formats.support.strings.StringPart;
import dev.weft.xliff.Part;
import dev.weft.xliff.State;
import org.jspecify.annotations.Nullable;

/**
 * The translation that a string has already.
 *
 * @param isBilingual whether the string's file keeps a translation beside its source
 * @param isOwn whether the translation is from that file, and not from one beside it
 * @param text null if there is none, or only its slot can give it
 */
public record PriorTranslation(
        boolean isBilingual,
        boolean isOwn,
        @Nullable String text,
        State state,
        @Nullable String subState) {
    static final PriorTranslation NONE = new PriorTranslation(false, false, null, State.INITIAL, null);

    static PriorTranslation of(boolean isBilingual, boolean isOwn, @Nullable String text, boolean fuzzy) {
        return new PriorTranslation(
                isBilingual, isOwn, text, fuzzy ? State.INITIAL : State.TRANSLATED, fuzzy ? Part.FUZZY : null);
    }

    /** A piece of the same translation, such as one form. */
    PriorTranslation with(@Nullable String piece) {
        return new PriorTranslation(isBilingual, isOwn, piece, state, subState);
    }

    /** Has a merge write the string as it is, while nothing in its embedded text changes. */
    public void keepIn(StringPart embedded) {
        if (text != null && !isOwn) {
            embedded.keep(text);
        }
    }
}
