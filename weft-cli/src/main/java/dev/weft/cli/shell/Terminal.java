package dev.weft.cli.shell;

import static java.util.Objects.requireNonNullElse;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Where a person is watching.
 *
 * @param hasMessages whether standard error is a terminal
 * @param hasResults whether standard output is
 * @param allowsColour whether the environment leaves colours on
 */
public record Terminal(boolean hasMessages, boolean hasResults, boolean allowsColour) {

    /** Only the launcher can tell the two streams apart, so it sets two properties. */
    public static Terminal of(UnaryOperator<@Nullable String> environment) {
        return new Terminal(
                Boolean.getBoolean("weft.terminal"),
                Boolean.getBoolean("weft.outputTerminal"),
                requireNonNullElse(environment.apply("NO_COLOR"), "").isEmpty()
                        && !"dumb".equals(environment.apply("TERM")));
    }
}
