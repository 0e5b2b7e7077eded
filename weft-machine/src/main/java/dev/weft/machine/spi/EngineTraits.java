package dev.weft.machine.spi;

/**
 * What an engine takes.
 *
 * @param isLanguageModel whether it reads each passage's {@link Background}
 * @param texts the most texts in a request
 * @param characters the most characters in a request of several texts
 * @param longestText the most characters in a text; a longer one is not sent
 * @param parallel how many requests may run side by side
 */
public record EngineTraits(
        Markup markup, boolean isLanguageModel, int texts, int characters, int longestText, int parallel) {
    /** How numbered tags are spelled. In both spellings, {@code &}, {@code <} and {@code >} in text are escaped. */
    public enum Markup {
        /** {@code <g id="1">text</g>} and {@code <x id="2"/>}. */
        XML,
        /** {@code <span id="g1">text</span>} and <code>&lt;span id="x2" translate="no"&gt;{2}&lt;/span&gt;</code>. */
        HTML
    }

    public EngineTraits {
        if (texts < 1 || characters < 1 || longestText < 1 || parallel < 1) {
            throw new IllegalArgumentException("An engine's sizes are at least 1");
        }
    }
}
