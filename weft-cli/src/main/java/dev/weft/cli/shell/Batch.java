package dev.weft.cli.shell;

import dev.weft.xliff.io.LimitSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Does a command's work on each of its inputs: in parallel, with messages in the order of the inputs, and going on
 * after a file fails.
 *
 * <pre>{@code
 * return new Batch(console, paths, FileKinds::isXliff).rewrite(output, job -> {
 *     try (InputStream in = job.open()) {
 *         job.write(out -> Xliff.rewrite(XliffReader.of(in), out, edit));
 *     }
 * });
 * }</pre>
 */
public final class Batch {
    /** The work on one input. */
    @FunctionalInterface
    public interface Work {
        void accept(Job job) throws IOException;
    }

    /** The work on one input, with a value for the command's report. */
    @FunctionalInterface
    public interface Reading<R> {
        R apply(Job job) throws IOException;
    }

    /** A finished job, with its value unless it ended in an exception. */
    public record Outcome<R>(Job job, Optional<R> value) {}

    private final Console console;
    private final List<String> paths;
    private final Predicate<Path> wanted;
    private final List<Path> alsoRead = new ArrayList<>();
    private boolean printsProblems = true;

    /** A batch over PATH arguments. {@code wanted} chooses among the files in a folder. */
    public Batch(Console console, List<String> paths, Predicate<Path> wanted) {
        this.console = console;
        this.paths = paths;
        this.wanted = wanted;
    }

    /** Leaves problems and failures unprinted, for a command that puts them into a report of its own. */
    public Batch withoutPrintingProblems() {
        printsProblems = false;
        return this;
    }

    /** Names a further file that the command reads, so that no result overwrites it. Null names none. */
    public Batch alsoReading(@Nullable Path file) {
        if (file != null) {
            alsoRead.add(file);
        }
        return this;
    }

    /** Work that writes no files. {@link #status} gives the exit status of the outcomes. */
    public <R> List<Outcome<R>> read(Reading<R> work) throws IOException {
        return run(InputFinder.find(console, paths, wanted, null), null, work);
    }

    /** Work whose result keeps the input's name, and is printed when there is no {@code -o}. Gives the exit status. */
    public int rewrite(OutputOptions output, Work work) throws IOException {
        return rewrite(output, UnaryOperator.identity(), work);
    }

    /** The same, with a function from the input's file name to the result's. */
    public int rewrite(OutputOptions output, UnaryOperator<String> naming, Work work) throws IOException {
        return write(new Destinations(console, paths, output, Destinations.Default.PRINT, naming), work);
    }

    /** Work whose result goes beside the input when there is no {@code -o}. Gives the exit status. */
    public int derive(OutputOptions output, UnaryOperator<String> naming, Work work) throws IOException {
        return write(new Destinations(console, paths, output, Destinations.Default.BESIDE_INPUT, naming), work);
    }

    /** The first half of a {@link #rewrite}, for work that needs all inputs before it can {@link #finish} any. */
    public <R> List<Outcome<R>> prepare(OutputOptions output, Reading<R> work) throws IOException {
        return run(
                new Destinations(console, paths, output, Destinations.Default.PRINT, UnaryOperator.identity()), work);
    }

    /** Does further work on a job that has given its value, and shows what that adds. */
    public void finish(Job job, Work work) throws IOException {
        job.run(done(work));
        job.show(printsProblems);
    }

    /** The files that were read. */
    public static List<Path> inputs(List<? extends Outcome<?>> outcomes) {
        return outcomes.stream()
                .flatMap(outcome -> outcome.job().path().stream())
                .toList();
    }

    public static int status(List<? extends Outcome<?>> outcomes) {
        for (Outcome<?> outcome : outcomes) {
            if (outcome.job().hasFailed()) {
                return ExitStatus.FAILED;
            }
        }
        return ExitStatus.DONE;
    }

    private int write(Destinations destinations, Work work) throws IOException {
        return status(run(destinations, done(work)));
    }

    private static Reading<Boolean> done(Work work) {
        return job -> {
            work.accept(job);
            return true;
        };
    }

    private <R> List<Outcome<R>> run(Destinations destinations, Reading<R> work) throws IOException {
        List<Input> inputs = InputFinder.find(console, paths, wanted, destinations.folder());
        destinations.reserve(inputs);
        alsoRead.forEach(destinations::protect);
        return run(inputs, destinations, work);
    }

    private <R> List<Outcome<R>> run(List<Input> inputs, @Nullable Destinations destinations, Reading<R> work)
            throws IOException {
        if (inputs.size() == 1) {
            Job job = job(inputs.get(0), destinations);
            FileProgress progress =
                    console.terminal().hasMessages() && !inputs.get(0).isStandard()
                            ? new FileProgress(console, job)
                            : null;
            Outcome<R> only;
            try (progress) {
                only = runOne(job, work);
            }
            only.job().show(printsProblems);
            return List.of(only);
        }
        ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            List<CompletableFuture<Outcome<R>>> pending = new ArrayList<>();
            for (Input input : inputs) {
                pending.add(CompletableFuture.supplyAsync(
                        () -> runOne(job(input, destinations), work),
                        LimitSet.current().on(pool)));
            }
            List<Outcome<R>> outcomes = new ArrayList<>();
            for (CompletableFuture<Outcome<R>> next : pending) {
                console.progress(outcomes.size(), inputs.size());
                Outcome<R> outcome = next.join();
                outcome.job().show(printsProblems);
                outcomes.add(outcome);
            }
            return outcomes;
        } finally {
            pool.shutdownNow();
            console.clearProgress();
        }
    }

    private Job job(Input input, @Nullable Destinations destinations) {
        // A command that takes documents would have picked this file in a folder.
        return new Job(
                console,
                input,
                destinations,
                input.folder() == null && input.path() != null && !wanted.test(input.path()));
    }

    private static <R> Outcome<R> runOne(Job job, Reading<R> work) {
        return new Outcome<>(job, Optional.ofNullable(job.run(work)));
    }
}
