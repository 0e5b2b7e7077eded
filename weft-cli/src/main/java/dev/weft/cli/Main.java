package dev.weft.cli;

import dev.weft.cli.shell.Console;
import dev.weft.cli.shell.ExitStatus;
import dev.weft.cli.shell.Failures;
import dev.weft.cli.shell.Interruption;
import dev.weft.cli.shell.Terminal;
import dev.weft.cli.shell.UsageException;
import dev.weft.cli.shell.Version;
import dev.weft.project.ProjectException;
import dev.weft.text.shared.Suggestions;
import dev.weft.xliff.io.AtomicFile;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;

/** Starts Weft. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Otherwise picocli loads java.sql and java.time, and looks for Groovy, on every start.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            Interruption.awaitAll();
            AtomicFile.abandonAll();
        }));
        Console console = new Console(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Path.of(""),
                Terminal.of(System::getenv));
        System.exit(run(console, List.of(arguments)));
    }

    /** Runs one command line, and gives its exit status. */
    static int run(Console console, List<String> arguments) {
        try {
            int status = dispatch(console, arguments);
            console.flush();
            return status;
        } catch (ProjectException e) {
            e.problems().forEach(found -> console.say(console.format(found.problem(), found.path())));
            return ExitStatus.FAILED;
        } catch (UsageException e) {
            console.say("weft: " + e.getMessage());
            return ExitStatus.USAGE;
        } catch (IOException
                | RuntimeException
                | OutOfMemoryError
                | StackOverflowError
                | ServiceConfigurationError
                | LinkageError e) {
            if (!Failures.isClosedPipe(e)) {
                console.say(console.format(Failures.describe(e, ""), "weft"));
                console.trace(e);
            }
            return ExitStatus.FAILED;
        }
    }

    private static int dispatch(Console console, List<String> arguments) throws IOException {
        if (arguments.isEmpty()) {
            console.say(Overview.text().stripTrailing());
            return ExitStatus.USAGE;
        }
        String first = arguments.get(0);
        List<String> rest = arguments.subList(1, arguments.size());
        switch (first) {
            case "--version", "-V" -> console.print("weft " + Version.read() + "\n");
            case "--help", "-h", "help" -> {
                if (!rest.isEmpty()) {
                    return dispatch(console, List.of(rest.get(0), "--help"));
                }
                console.print(Overview.text());
            }
            case "--debug" -> {
                console.showTraces();
                return dispatch(console, rest);
            }
            default -> {
                return Invocation.run(Commands.named(first).orElseThrow(() -> unknown(first)), rest, console);
            }
        }
        return ExitStatus.DONE;
    }

    private static UsageException unknown(String word) {
        List<String> known = new ArrayList<>(List.of("--help", "--version"));
        Commands.ALL.forEach(entry -> known.add(entry.name()));
        return new UsageException(
                "there is no command '" + word + "'." + Suggestions.sentence(word, known) + "\nTry 'weft --help'.");
    }
}
