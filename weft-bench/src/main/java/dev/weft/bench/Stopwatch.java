package dev.weft.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Runs a process under GNU time, since Java cannot ask for the peak memory of a child. */
final class Stopwatch {
    private final Path folder;

    Stopwatch(Path folder) {
        this.folder = folder;
    }

    /** Measures a command. One that fails has no time worth reporting, and throws with what it printed. */
    Measurement measure(List<String> command, Map<String, String> environment)
            throws IOException, InterruptedException {
        Path usage = folder.resolve("usage.txt");
        Path log = folder.resolve("log.txt");
        ProcessBuilder builder = new ProcessBuilder("time", "-f", "%U %S %M", "-o", usage.toString());
        builder.command().addAll(command);
        builder.environment().putAll(environment);
        builder.directory(folder.toFile()).redirectErrorStream(true).redirectOutput(log.toFile());
        Files.deleteIfExists(folder.resolve(Job.OUTPUT));
        // Weft would refuse to write over the translations of an earlier run.
        int output = command.indexOf("-o") + 1;
        if (output > 0 && Files.isRegularFile(folder.resolve(command.get(output)))) {
            Files.delete(folder.resolve(command.get(output)));
        }

        long start = System.nanoTime();
        int status = builder.start().waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        if (status != 0) {
            throw new IOException(command.get(0) + " ended with status " + status + ":\n" + Files.readString(log));
        }
        String[] used = Files.readString(usage).strip().split(" ", -1);
        return new Measurement(
                seconds, Double.parseDouble(used[0]) + Double.parseDouble(used[1]), Long.parseLong(used[2]));
    }
}
