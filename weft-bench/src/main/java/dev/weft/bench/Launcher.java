package dev.weft.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Starts and measures the benchmark's programs in one folder. Their arguments are separated by spaces. */
final class Launcher {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    private final Path root;
    private final Path folder;
    private final Stopwatch stopwatch;

    Launcher(Path root, Path folder) throws IOException {
        this.root = root;
        this.folder = Files.createDirectories(folder);
        this.stopwatch = new Stopwatch(folder);
    }

    /** The same programs in a folder below this one. */
    Launcher in(String name) throws IOException {
        return new Launcher(root, file(name));
    }

    /** The same, with nothing left in the folder. */
    Launcher emptied() throws IOException {
        try (Stream<Path> tree = Files.walk(folder)) {
            for (Path path : tree.skip(1).sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
        return this;
    }

    Measurement shell(String script) throws IOException, InterruptedException {
        return stopwatch.measure(List.of("sh", "-c", script), Map.of());
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    Measurement weft(String arguments) throws IOException, InterruptedException {
        return weft(arguments, "");
    }

    Measurement weft(String arguments, String jvmOptions) throws IOException, InterruptedException {
        return weft(arguments, Map.of("WEFT_OPTS", jvmOptions));
    }

    Measurement weft(String arguments, Map<String, String> environment) throws IOException, InterruptedException {
        return stopwatch.measure(command(arguments, root.resolve("weft").toString()), environment);
    }

    /** Starts a command that runs until it is stopped. */
    Process start(String arguments) throws IOException {
        return new ProcessBuilder(command(arguments, root.resolve("weft").toString()))
                .directory(folder.toFile())
                .redirectError(file("log.txt").toFile())
                .start();
    }

    Measurement okapi(String arguments) throws IOException, InterruptedException {
        return peer(Okapi.class, arguments);
    }

    Measurement peer(Class<?> main, String arguments) throws IOException, InterruptedException {
        return stopwatch.measure(command(arguments, JAVA, "-cp", CLASS_PATH, main.getName()), Map.of());
    }

    /** Runs a class of the benchmark with the jars, the options and the class-data archive of {@code ./weft}. */
    Measurement weftLibrary(Class<?> main) throws IOException, InterruptedException {
        Path build = root.resolve(".weft")
                .resolve(Files.readString(root.resolve(".weft/current")).strip());
        StringJoiner jars = new StringJoiner(File.pathSeparator);
        Files.readAllLines(build.resolve("jars"))
                .forEach(jar -> jars.add(build.resolve(jar).toString()));
        jars.add(root.resolve("weft-bench/target/classes").toString());
        return stopwatch.measure(
                List.of(
                        JAVA,
                        "@" + root.resolve("weft-cli/src/main/dist/lib/jvm.options"),
                        "-XX:+UseSerialGC",
                        "-XX:SharedArchiveFile=" + build.resolve("weft.jsa"),
                        "-cp",
                        jars.toString(),
                        main.getName()),
                Map.of());
    }

    /** Writes XLIFF files with that many units, and documents with a quarter as many paragraphs. */
    void writeWorkload(int units) throws IOException {
        new Workload(folder).write(units);
    }

    private static List<String> command(String arguments, String... program) {
        return Stream.concat(Stream.of(program), Stream.of(arguments.split(" ", -1)))
                .toList();
    }
}
