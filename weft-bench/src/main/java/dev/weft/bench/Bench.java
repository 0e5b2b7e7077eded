package dev.weft.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** Runs the jobs and prints their table. {@code weft-bench/run} starts it in the root of the checkout. */
public final class Bench {
    private static final String MERGE = "merge";
    private static final String FOLDER = "folder";

    /** The jobs that have a table of their own. */
    static final List<String> TABLES = List.of(
            Corpus.JOB,
            MERGE,
            FOLDER,
            Growth.SCALE,
            Growth.DOCUMENTS,
            Growth.SHAPES,
            Leverage.JOB,
            Aligning.JOB,
            Items.JOB,
            Translation.JOB,
            Serving.JOB,
            Syncing.JOB,
            InlineCodes.JOB);

    private static final int DEFAULT_RUNS = 5;
    private static final int COPIES = 40;

    /** Gives documents of 1,000 paragraphs. */
    private static final int SMALL_WORKLOAD = 4_000;

    private interface Timed {
        Measurement run() throws IOException, InterruptedException;
    }

    private final Path root = Path.of("").toAbsolutePath();
    private final Path work = root.resolve("weft-bench/target/work");
    private final Launcher launcher;
    private final int runs;

    private Bench(int runs) throws IOException {
        this.launcher = new Launcher(root, work);
        this.runs = runs;
    }

    public static void main(String[] arguments) throws InterruptedException {
        try {
            int runs = DEFAULT_RUNS;
            Set<String> tables = new HashSet<>();
            List<Job> jobs = new ArrayList<>();
            for (Iterator<String> rest = List.of(arguments).iterator(); rest.hasNext(); ) {
                String argument = rest.next();
                if (argument.equals("--runs")) {
                    runs = runs(rest.hasNext() ? rest.next() : "");
                } else if (TABLES.contains(argument)) {
                    tables.add(argument);
                } else {
                    jobs.add(Job.named(argument));
                }
            }
            boolean all = jobs.isEmpty() && tables.isEmpty();
            new Bench(runs).run(all ? Job.ALL : jobs, all ? Set.copyOf(TABLES) : tables);
        } catch (IllegalArgumentException | IOException e) {
            System.err.println("weft-bench: " + e.getMessage());
            System.exit(e instanceof IOException ? 1 : 2);
        }
    }

    private static int runs(String value) {
        if (!value.matches("[1-9]\\d{0,3}")) {
            throw new IllegalArgumentException("--runs needs a number from 1 to 9999");
        }
        return Integer.parseInt(value);
    }

    private void run(List<Job> jobs, Set<String> tables) throws IOException, InterruptedException {
        launcher.writeWorkload(Job.UNITS);
        // Not counted: this lets the launcher build, and brings the jars of both sides into the disk cache.
        Job warmUp = Job.named("validate-small");
        launcher.weft(warmUp.weft());
        launcher.okapi(warmUp.okapi());
        if (!jobs.isEmpty() || tables.contains(Corpus.JOB)) {
            System.out.println(Table.HEAD);
        }
        for (Job job : jobs) {
            compare(job.name(), () -> launcher.weft(job.weft(), job.weftOptions()), () -> launcher.okapi(job.okapi()));
        }
        if (tables.contains(Corpus.JOB) && hasCorpus(Corpus.JOB)) {
            Corpus corpus = new Corpus(launcher, root.resolve(Corpus.FOLDER));
            compare(corpus.name(), corpus::weft, corpus::okapi);
        }
        if (tables.contains(MERGE)) {
            merges();
        }
        if (tables.contains(FOLDER)) {
            folder();
        }
        if (tables.contains(Growth.SCALE)) {
            new Growth(launcher).scale();
        }
        if (tables.contains(Growth.DOCUMENTS)) {
            new Growth(launcher).documents();
        }
        if (tables.contains(Growth.SHAPES)) {
            new Growth(launcher).shapes();
        }
        if (tables.contains(Leverage.JOB)) {
            new Leverage(launcher).run();
        }
        if (tables.contains(Aligning.JOB)) {
            new Aligning(launcher, root).run();
        }
        if (tables.contains(Items.JOB)) {
            new Items(launcher).run();
        }
        if (tables.contains(Syncing.JOB)) {
            new Syncing(launcher, runs).run();
        }
        if (tables.contains(Translation.JOB)) {
            new Translation(launcher, runs).run();
        }
        if (tables.contains(Serving.JOB)) {
            new Serving(launcher, runs).run();
        }
        if (tables.contains(InlineCodes.JOB) && hasCorpus(InlineCodes.JOB)) {
            System.out.println();
            new InlineCodes(root, work).run();
        }
    }

    private boolean hasCorpus(String job) {
        boolean isThere = Files.isDirectory(root.resolve(Corpus.FOLDER));
        if (!isThere) {
            System.err.println("weft-bench: the job " + job + " is skipped, because there is no " + Corpus.FOLDER);
        }
        return isThere;
    }

    /** Merges each document, fully pseudo-translated, beside its extraction. */
    private void merges() throws IOException, InterruptedException {
        System.out.println("\n" + Table.MERGE_HEAD);
        for (String format : Job.FORMATS) {
            launcher.weft(Job.extraction("big." + format, "sent.xlf"));
            launcher.weft("pseudo sent.xlf -o returned.xlf");
            compare(
                    "merge-" + format,
                    () -> launcher.weft("merge returned.xlf -o out." + format),
                    () -> launcher.weft(Job.extraction("big." + format, Job.OUTPUT)));
        }
    }

    private void folder() throws IOException, InterruptedException {
        launcher.in("small").writeWorkload(SMALL_WORKLOAD);
        Path folder = Files.createDirectories(work.resolve(FOLDER));
        for (String format : Job.FORMATS) {
            for (int i = 0; i < COPIES; i++) {
                Files.copy(
                        work.resolve("small/big." + format),
                        folder.resolve(i + "." + format),
                        StandardCopyOption.REPLACE_EXISTING);
            }
        }
        List<Measurement> measured = new ArrayList<>();
        for (int i = 0; i < runs; i++) {
            measured.add(launcher.weft(Job.extraction(FOLDER, "extracted/") + " --force"));
        }
        System.out.println("\n" + Table.FOLDER_HEAD);
        System.out.println(
                Table.folderRow("extract-folder", COPIES * Job.FORMATS.size(), Measurement.summarize(measured)));
    }

    /** Runs two sides in turn, so that a change in the machine's load falls on both. */
    private void compare(String name, Timed one, Timed other) throws IOException, InterruptedException {
        List<Measurement> ones = new ArrayList<>();
        List<Measurement> others = new ArrayList<>();
        for (int i = 0; i < runs; i++) {
            ones.add(one.run());
            others.add(other.run());
        }
        System.out.println(Table.row(name, Measurement.summarize(ones), Measurement.summarize(others)));
    }
}
