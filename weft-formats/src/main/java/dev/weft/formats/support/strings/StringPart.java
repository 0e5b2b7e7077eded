package dev.weft.formats.support.strings;

import dev.weft.formats.spi.TextPart;

/** A part with software strings, which may have translations in a file beside the source. */
public interface StringPart extends TextPart {
    /** Every part that the engine hands to a format is one. */
    static StringPart of(TextPart part) {
        return (StringPart) part;
    }

    @Override
    StringSlot string();

    @Override
    StringPart embed(String decoded);

    KnownStrings known();

    /** Gives this embedded text its existing translation, which a merge writes while no slot in it has changed. */
    void keep(String existing);
}
