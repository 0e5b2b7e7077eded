package dev.weft.text;

import dev.weft.text.internal.ProseSplitter;
import java.util.Optional;

/**
 * Finds where sentences start. Those that Weft makes are thread-safe.
 *
 * <pre>{@code
 * SentenceSplitter.forLanguage("en").breaks("Ask Dr. Lee. She knows."); // {13}
 * }</pre>
 */
@FunctionalInterface
public interface SentenceSplitter {
    /**
     * The offsets at which a new sentence starts: ascending, and strictly inside the text. White space stays with the
     * sentence before it.
     *
     * @param text a paragraph, in which U+FFFC may stand for a variable or a picture
     */
    int[] breaks(String text);

    /** Whether text inside a code, such as a picture's alternative text, is split too. */
    default boolean splitsSubFlows() {
        return true;
    }

    /** Where the codes at a break go. Without an answer, each goes with the sentence that it touches. */
    default Optional<BreakCodes> breakCodes() {
        return Optional.empty();
    }

    /**
     * Unicode's sentence rules, with the abbreviations of a language. A line break does not end a sentence, since prose
     * is often wrapped by hand.
     */
    static SentenceSplitter forLanguage(String tag) {
        return new ProseSplitter(tag);
    }
}
