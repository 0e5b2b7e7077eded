package dev.weft.machine.spi;

import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the user has chosen for an engine.
 *
 * @param address in place of the engine's usual one
 * @param instructions empty if there are none
 * @param timeout how long one call may take
 * @param environment gives the value of a variable, or null; keys come from nowhere else
 */
public record EngineSettings(
        Optional<String> model,
        Optional<URI> address,
        String instructions,
        Duration timeout,
        Function<String, @Nullable String> environment) {
    /** The value of an environment variable, unless it is blank. */
    public Optional<String> variable(String name) {
        return Optional.ofNullable(environment.apply(name)).map(String::strip).filter(value -> !value.isEmpty());
    }
}
