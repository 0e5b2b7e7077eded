package dev.weft.cli.openxliff;

import dev.weft.cli.shell.Batch;
import dev.weft.cli.shell.Console;
import dev.weft.cli.shell.Overwrites;
import dev.weft.cli.shell.UsageException;
import dev.weft.text.shared.Suggestions;
import dev.weft.workflow.Batches;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The flags that a script was given. */
final class Flags {
    private static final Pattern FLAG = Pattern.compile("(-[\\w.]+)( [A-Z])?");

    private final Map<String, String> given = new HashMap<>();
    private final Console console;

    /** In the synopsis, a flag that takes a value has a word in capitals after it. */
    Flags(String synopsis, List<String> words, Console console) {
        this.console = console;
        Map<String, Boolean> takesValue = new LinkedHashMap<>();
        FLAG.matcher(synopsis).results().forEach(flag -> takesValue.put(flag.group(1), flag.group(2) != null));
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String flag = rest.next().replace("--force", "-force");
            Boolean hasValue = takesValue.get(flag);
            if (hasValue == null) {
                throw new UsageException(
                        "there is no flag '" + flag + "'." + Suggestions.sentence(flag, takesValue.keySet()));
            }
            String value = hasValue && rest.hasNext() ? rest.next() : "";
            if (hasValue && (value.isEmpty() || takesValue.containsKey(value))) {
                throw new UsageException(flag + " needs a value.");
            }
            given.put(flag, value);
        }
    }

    /** The guard of the outputs, which {@code -force} lifts. */
    Overwrites overwrites() {
        return new Overwrites(has("-force"));
    }

    /** Other flags for the same script, under the same guard. */
    Flags with(String synopsis, List<String> words) {
        Flags other = new Flags(synopsis, words, console);
        value("-force").ifPresent(value -> other.given.put("-force", value));
        return other;
    }

    Console console() {
        return console;
    }

    boolean has(String flag) {
        return given.containsKey(flag);
    }

    Optional<String> value(String flag) {
        return Optional.ofNullable(given.get(flag));
    }

    String required(String flag) {
        return value(flag).orElseThrow(() -> new UsageException(flag + " is missing."));
    }

    Path path(String flag) {
        return console.resolve(required(flag));
    }

    /** The file that the flag names, if it is given. It must be there. */
    Optional<Path> file(String flag) {
        if (has(flag) && !Files.isRegularFile(path(flag))) {
            throw new UsageException("there is no file " + required(flag) + " for " + flag + ".");
        }
        return value(flag).map(console::resolve);
    }

    /** Where a result goes. That is never the input. */
    Path output(String flag, String byDefault, Path input) throws IOException {
        Path output = console.resolve(value(flag).orElse(byDefault));
        if (Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input)) {
            throw new UsageException(flag + " would overwrite the input " + input + ".");
        }
        return output;
    }

    XliffVersion version(XliffVersion byDefault) {
        List<XliffVersion> chosen = Stream.of(XliffVersion.values())
                .filter(version -> has("-" + version))
                .toList();
        if (chosen.size() > 1) {
            throw new UsageException("give only one of -2.0, -2.1 and -2.2.");
        }
        return chosen.isEmpty() ? byDefault : chosen.get(0);
    }

    /** Works on the one file that a flag names, with Weft's own messages, and gives the exit status. */
    int work(String flag, Batch.Work work) throws IOException {
        if (required(flag).equals("-") || Files.isDirectory(path(flag))) {
            throw new UsageException(flag + " takes one file.");
        }
        return Batch.status(new Batch(console, List.of(required(flag)), path -> true).read(job -> {
            work.accept(job);
            return true;
        }));
    }

    /** Reads a second XLIFF file with its skeleton. A fault in it is reported under its own name. */
    XliffDocument read(String name) throws IOException {
        try {
            return Batches.read(console.resolve(name));
        } catch (InputException e) {
            throw new InputException(
                    Problem.error(
                            e.problem().rule(),
                            Position.NONE,
                            "in "
                                    + e.problem()
                                            .format(name)
                                            .replaceFirst(": error:", ",")
                                            .replaceFirst(" \\[[\\w-]+]$", "")),
                    e);
        }
    }
}
