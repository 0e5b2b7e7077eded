package dev.weft.cli;

import dev.weft.cli.shell.UsageException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Takes the PATH back from an option with several values, as in {@code weft stats --memory de.tmx de.xlf}. */
final class SwallowedPaths {
    private SwallowedPaths() {}

    /**
     * The arguments with the PATHs first, or null if no option has more than one value.
     *
     * @throws UsageException if it is not plain where the option's values end
     */
    static @Nullable List<String> recover(CommandSpec command, List<String> arguments) {
        for (int at = arguments.size() - 1; at >= 0; at--) {
            String[] words = arguments.get(at).split("=", 2);
            OptionSpec option = command.optionsMap().get(words[0]);
            if (option == null || option.arity().max() < 2) {
                continue;
            }
            int first = words.length > 1 ? at : at + 1;
            int end = at + 1;
            while (end < arguments.size()
                    && (arguments.get(end).equals("-") || !arguments.get(end).startsWith("-"))) {
                end++;
            }
            int start = first + 1;
            while (start < end - 1 && isMemory(arguments.get(start))) {
                start++;
            }
            if (start >= end || isMemory(arguments.get(end - 1))) {
                continue;
            }
            if (end - start > 1 && !isMemory(arguments.get(first))) {
                throw new UsageException(
                        "it is not plain which files are for " + words[0] + "; give the PATH before it.");
            }
            List<String> reordered = new ArrayList<>(arguments.subList(start, end));
            reordered.addAll(arguments.subList(0, start));
            reordered.addAll(arguments.subList(end, arguments.size()));
            return reordered;
        }
        return null;
    }

    private static boolean isMemory(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".tmx");
    }
}
