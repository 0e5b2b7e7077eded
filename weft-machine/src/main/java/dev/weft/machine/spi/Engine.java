package dev.weft.machine.spi;

import java.util.List;

/**
 * A service or program that translates. {@link java.util.ServiceLoader} finds it, also in another jar.
 *
 * <p>An engine only makes the call. Tags, batches, waiting, limits and checks are the translator's work.
 */
public interface Engine {
    /** The name that users give, such as {@code deepl}. */
    String name();

    EngineTraits traits();

    /**
     * Prepares for calls, and sends nothing yet. A dry run does not ask for this.
     *
     * @throws IllegalArgumentException if a setting or a key is missing or wrong
     */
    Connection connect(EngineSettings settings);

    /** An engine with its settings. Several threads call it at once. */
    @FunctionalInterface
    interface Connection {
        /** One translation for each passage, in order and in the same markup. An empty text means that there is none. */
        List<String> translate(EngineRequest request) throws EngineException, InterruptedException;
    }
}
