package dev.weft.cli.shell;

import static java.util.Objects.requireNonNull;

import dev.weft.xliff.Converter;
import dev.weft.xliff.io.AtomicFile;
import dev.weft.xliff.problem.Problem;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import org.jspecify.annotations.Nullable;

/** The work on one input. What it says and prints is held back, so that it appears in the order of the inputs. */
public final class Job {
    private final Console console;
    private final Input input;
    private final boolean takesXliff;
    private final @Nullable Destinations destinations;
    private final List<Problem> problems = new ArrayList<>();
    private final List<String> messages = new ArrayList<>();
    private final StringBuilder printed = new StringBuilder();
    private @Nullable Throwable failure;
    private boolean failed;
    private int shown;
    private volatile double shareRead;

    Job(Console console, Input input, @Nullable Destinations destinations, boolean takesXliff) {
        this.takesXliff = takesXliff;
        this.console = console;
        this.input = input;
        this.destinations = destinations;
    }

    /** The input's path as the user gave it. */
    public String name() {
        return input.name();
    }

    /** The input file; empty for standard input. */
    public Optional<Path> path() {
        return Optional.ofNullable(input.path());
    }

    /** The input's place below the folder that it was found in; its bare name if it was given itself. */
    public Path relative() {
        return input.relative();
    }

    /** The folder that the input was found in; empty if it was given itself. */
    public Optional<Path> folder() {
        return Optional.ofNullable(input.folder());
    }

    /** Whether the results go into a folder that the user gave. */
    public boolean writesToFolder() {
        return destinations().folder() != null;
    }

    /** Opens the input. The caller closes it. */
    public InputStream open() throws IOException {
        Path path = input.path();
        if (path == null || !console.terminal().hasMessages()) {
            return path == null ? console.in() : Files.newInputStream(path);
        }
        double size = (double) Math.max(1, Files.size(path));
        return new FilterInputStream(Files.newInputStream(path)) {
            private long total;

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                int count = in.read(bytes, offset, length);
                total += Math.max(0, count);
                shareRead = (double) total / size;
                return count;
            }
        };
    }

    double shareRead() {
        return shareRead;
    }

    /** The input, for reading it more than once. A pipe can be read only once, so it is held. */
    public Converter.Source source() throws IOException {
        if (path().filter(Files::isRegularFile).isPresent()) {
            return this::open;
        }
        try (InputStream in = open()) {
            byte[] bytes = in.readAllBytes();
            return () -> new ByteArrayInputStream(bytes);
        }
    }

    /** The file that the result goes to; empty for standard output. */
    public Optional<Path> output() throws IOException {
        return Optional.ofNullable(destinations().of(input));
    }

    /** The file for a result in a language, which has this place in the input's tree; empty for standard output. */
    public Optional<Path> output(Path relative, Optional<String> language) {
        return Optional.ofNullable(destinations().of(input, relative, language));
    }

    /** The guard, for a file that a library is about to write. */
    public Overwrites overwrites() {
        return destinations().overwrites();
    }

    /** Writes the result where it goes. XLIFF is converted if the extension of the file that the user named asks for it. */
    public void write(AtomicFile.Body body) throws IOException {
        Path file = destinations().of(input);
        boolean isNamed = file != null && destinations().namesFiles() && !file.equals(input.path());
        writeAsItIs(
                file != null && isNamed ? NamedFormats.convert(body, file, FileKinds.isJliff(input.relative())) : body);
    }

    /** Writes the result where it goes, whatever that file is called. */
    public void writeAsItIs(AtomicFile.Body body) throws IOException {
        Path file = destinations().of(input);
        if (file == null) {
            body.writeTo(console.out());
            console.flush();
        } else {
            write(file, body);
        }
    }

    /** Writes a file of the command's choosing, atomically, and under the same guards. */
    public void write(Path file, AtomicFile.Body body) throws IOException {
        claim(file);
        overwrites().write(file, body);
    }

    /** Checks that a file which a library is about to write is neither an input nor another input's result. */
    public void claim(Path file) {
        destinations().claim(file, input);
    }

    /** Announces a file's content, and says whether another input has announced the same, and so writes it. */
    public boolean isWrittenAlike(Path file, byte[] content) {
        return destinations().isWrittenAlike(file, content);
    }

    /** Reports a problem. An error makes the command exit with {@link ExitStatus#FAILED}. */
    public void report(Problem problem) {
        problems.add(takesXliff && input.path() != null ? FileKinds.explained(problem, input.path()) : problem);
        failed |= problem.isError();
    }

    /** Reports a problem in another file than the input. */
    public void report(String path, Problem problem) {
        messages.add(console.format(problem, path));
        failed |= problem.isError();
    }

    /** Writes {@code path: message} to standard error, after the problems. */
    public void say(String message) {
        messages.add(name() + ": " + message);
    }

    /** Writes a line to standard output. */
    public void println(String line) {
        printed.append(line).append('\n');
    }

    /** Makes the command exit with {@link ExitStatus#FAILED}, for a reason that it prints itself. */
    public void fail() {
        failed = true;
    }

    /** What was reported, and the failure that ended the job if there was one. */
    public List<Problem> problems() {
        return Collections.unmodifiableList(problems);
    }

    public boolean hasFailed() {
        return failed;
    }

    <R> @Nullable R run(Batch.Reading<R> work) {
        try {
            if (input.failure() != null) {
                throw input.failure();
            }
            return work.apply(this);
        } catch (IOException
                | RuntimeException
                | OutOfMemoryError
                | StackOverflowError
                | ServiceConfigurationError
                | LinkageError e) {
            failure = e;
            failed = true;
            if (!(e instanceof UsageException) && !Failures.isClosedPipe(e)) {
                report(Failures.describe(e, String.valueOf(input.path())));
            }
            return null;
        }
    }

    void show(boolean withProblems) throws IOException {
        if (failure instanceof UsageException usage) {
            throw usage;
        }
        if (!printed.isEmpty()) {
            console.print(printed);
            printed.setLength(0);
        }
        if (withProblems) {
            problems.subList(shown, problems.size()).forEach(problem -> console.say(console.format(problem, name())));
        }
        shown = problems.size();
        messages.forEach(console::say);
        messages.clear();
        if (failure != null) {
            console.trace(failure);
        }
    }

    private Destinations destinations() {
        return requireNonNull(destinations, "This batch only reads");
    }
}
