package dev.weft.formats.support.styled;

import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.When;
import dev.weft.text.Languages;

/**
 * The change of direction that a translation may need.
 *
 * @param toRightToLeft false if the source runs right to left itself
 */
public record DirectionChange(boolean toRightToLeft) {
    public static DirectionChange of(Document document) {
        return new DirectionChange(!Languages.isRightToLeft(document.sourceLanguage()));
    }

    /** Holds if the target runs the other way than the source. */
    public When when() {
        return toRightToLeft ? When.RIGHT_TO_LEFT : When.LEFT_TO_RIGHT;
    }

    /** The one of two values that the document has after the change. */
    public String to(String leftToRight, String rightToLeft) {
        return toRightToLeft ? rightToLeft : leftToRight;
    }
}
