package dev.weft.cli.command;

import static java.util.Objects.requireNonNullElse;

import dev.weft.cli.shell.Console;
import dev.weft.cli.shell.ExitStatus;
import dev.weft.cli.shell.Failures;
import dev.weft.cli.shell.UsageException;
import dev.weft.cli.shell.WeftCommand;
import dev.weft.machine.MachineTranslator;
import dev.weft.project.MachineChoice;
import dev.weft.project.Project;
import dev.weft.web.Workbench;
import java.io.IOException;
import java.net.BindException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code weft serve}. */
@Command(
        description = {
            "Run the workbench for a browser, and the HTTP API.",
            "It prints its address and runs until it is stopped. Each edit is on disk before the page calls it saved.",
            "Inside a project, it opens that, and saves into its locale files."
        },
        footer = {
            "  weft serve",
            "  weft serve --port 8080 --data none",
            "  weft serve --engine deepl --max-characters 200000",
            "  weft serve --host 0.0.0.0 --allow-host weft.example --token \"$SECRET\""
        })
public final class ServeCommand implements WeftCommand {
    private static final int USUAL_PORT = 8765;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port; 0 for any (default: " + USUAL_PORT + ", or any if that is taken).")
    private @Nullable Integer port;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Listen here, not on 127.0.0.1. Beyond loopback, that needs a token.")
    private String host = "127.0.0.1";

    @Option(
            names = "--token",
            paramLabel = "SECRET",
            description = "What clients must give. WEFT_TOKEN in the environment keeps it out of the process list.")
    private @Nullable String token = System.getenv("WEFT_TOKEN");

    @Option(
            names = "--allow-host",
            paramLabel = "NAME",
            description = "A further name by which clients reach the server. It needs a token.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = "--max-upload",
            paramLabel = "MB",
            description = "The size of the largest upload (default: " + Workbench.DEFAULT_MAX_UPLOAD + ").")
    private int maxUpload = Workbench.DEFAULT_MAX_UPLOAD;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description =
                    "Where files and jobs are kept, or none for memory only (default: in the user's data folder).")
    private @Nullable String data;

    @Mixin
    private ProjectOptions projectOptions = new ProjectOptions();

    @Mixin
    private EngineOptions engine = new EngineOptions();

    @Override
    public int run(Console console) throws IOException {
        // Otherwise the JDK's server holds each small answer back for some 40 ms.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        try (Workbench workbench = start(console)) {
            console.print(workbench.address() + "\n");
            console.flush();
            console.say("Open this address in a browser. Ctrl+C stops the server"
                    + dataFolder(console)
                            .map(folder -> ". Your work is kept in " + folder + ".")
                            .orElse(": download your edits first."));
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return ExitStatus.DONE;
    }

    private Workbench start(Console console) throws IOException {
        try {
            Workbench.Builder builder = Workbench.builder()
                    .host(host)
                    .maxUpload(maxUpload)
                    .onFault(fault -> {
                        console.say("weft: " + Failures.describe(fault, "").message());
                        console.trace(fault);
                    });
            Optional.ofNullable(token).ifPresent(builder::token);
            names.forEach(builder::allowHost);
            dataFolder(console).ifPresent(builder::data);
            Optional<Project> project = project(console);
            project.ifPresent(builder::project);
            // A project may choose the model and the instructions, but only the user turns an engine on.
            Optional<MachineTranslator.Builder> translator = engine.translator();
            if (translator.isPresent() && project.isPresent()) {
                MachineChoice choice = project.get().machineChoice();
                translator = engine.translator(
                        choice.engine().orElse(null),
                        choice.model().orElse(null),
                        choice.instructions().orElse(null));
            }
            if (translator.isPresent()) {
                builder.engine(translator.get().build());
            }
            return listen(builder);
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }

    private Workbench listen(Workbench.Builder builder) throws IOException {
        try {
            return builder.port(requireNonNullElse(port, USUAL_PORT)).start();
        } catch (BindException e) {
            if (port != null) {
                throw new IOException("cannot listen on port " + port + " of " + host + ": " + e.getMessage(), e);
            }
            return builder.port(0).start();
        }
    }

    private Optional<Project> project(Console console) throws IOException {
        return projectOptions.isGiven()
                        || Project.folderAround(console.resolve("")).isPresent()
                ? Optional.of(projectOptions.open(console))
                : Optional.empty();
    }

    private Optional<Path> dataFolder(Console console) {
        if (data != null) {
            return data.equals("none") ? Optional.empty() : Optional.of(console.resolve(data));
        }
        String system = System.getProperty("os.name");
        Path home = variable(system.startsWith("Windows") ? "USERPROFILE" : "HOME")
                .orElse(Path.of(System.getProperty("user.home")));
        Path usual = system.startsWith("Windows")
                ? variable("LOCALAPPDATA").orElse(home.resolve("AppData/Local"))
                : home.resolve(system.startsWith("Mac") ? "Library/Application Support" : ".local/share");
        return Optional.of(variable("XDG_DATA_HOME").orElse(usual).resolve("weft/workbench"));
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).map(Path::of).filter(Path::isAbsolute);
    }
}
