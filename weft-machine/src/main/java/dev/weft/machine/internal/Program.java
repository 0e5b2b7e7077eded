package dev.weft.machine.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.machine.spi.EngineException;
import dev.weft.machine.spi.EngineException.Kind;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a program on the PATH within a time limit. Its streams are files, so that no full pipe can block it. */
record Program(String name, Duration timeout) {
    /** What the program prints for this input. */
    String run(String input, String... arguments) throws EngineException, InterruptedException {
        try (Scratch in = new Scratch();
                Scratch out = new Scratch();
                Scratch errors = new Scratch()) {
            Files.write(in.path(), input.getBytes(UTF_8));
            ProcessBuilder builder = new ProcessBuilder(name)
                    .redirectInput(in.path().toFile())
                    .redirectOutput(out.path().toFile())
                    .redirectError(errors.path().toFile());
            builder.command().addAll(List.of(arguments));
            int status = await(builder.start());
            if (status != 0) {
                throw new EngineException(
                        Kind.UNUSABLE,
                        name + " ended with status " + status + ": "
                                + errors.text().lines().findFirst().orElse("it gave no reason"));
            }
            return out.text();
        } catch (IOException e) {
            throw new EngineException(Kind.DENIED, "cannot run " + name + "; is it installed? " + e.getMessage());
        }
    }

    private int await(Process process) throws EngineException, InterruptedException {
        try {
            if (!process.waitFor(timeout.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new EngineException(Kind.NO_ANSWER, "no answer within " + timeout.toMillis() / 1000.0 + " s");
            }
            return process.exitValue();
        } finally {
            if (process.isAlive()) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
            }
        }
    }

    private record Scratch(Path path) implements Closeable {
        Scratch() throws IOException {
            this(Files.createTempFile("weft-", ".txt"));
        }

        String text() throws IOException {
            return new String(Files.readAllBytes(path), UTF_8);
        }

        @Override
        public void close() throws IOException {
            Files.deleteIfExists(path);
        }
    }
}
