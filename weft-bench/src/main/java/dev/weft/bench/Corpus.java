package dev.weft.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Takes the real documents of the corpus to XLIFF, through pseudo-translation and back, in one process on each side. */
final class Corpus {
    static final String JOB = "corpus";

    /** Beside the checkout, since the documents are not the project's to ship. */
    static final String FOLDER = "../shared/corpus";

    private static final String FILES = "files.txt";
    private static final String DONE = "done.txt";

    /** One side's way there and back. It writes into the current folder, with file names that start with the stem. */
    interface Trip {
        void take(Path document, String stem) throws IOException;
    }

    private final Launcher launcher;

    /** Finds the files that both sides take there and back. */
    Corpus(Launcher parent, Path corpus) throws IOException, InterruptedException {
        launcher = parent.in(JOB);
        try (Stream<Path> all = Files.walk(corpus)) {
            Files.write(
                    launcher.file(FILES),
                    all.filter(OkapiTrip::hasFilter)
                            .map(Path::toString)
                            .sorted()
                            .toList());
        }
        launcher.weftLibrary(WeftTrip.class);
        Files.write(launcher.file(FILES), Files.readAllLines(launcher.file(DONE)));
        launcher.peer(OkapiTrip.class, "");
        Files.write(launcher.file(FILES), Files.readAllLines(launcher.file(DONE)));
    }

    String name() throws IOException {
        return JOB + " (" + Files.readAllLines(launcher.file(FILES)).size() + " files)";
    }

    Measurement weft() throws IOException, InterruptedException {
        return whole(launcher.weftLibrary(WeftTrip.class));
    }

    Measurement okapi() throws IOException, InterruptedException {
        return whole(launcher.peer(OkapiTrip.class, ""));
    }

    /** What each side's process does: it takes the listed files one after the other, and lists those that came back. */
    static void takeAll(Trip trip) throws IOException {
        List<String> done = new ArrayList<>();
        for (String file : Files.readAllLines(Path.of(FILES))) {
            try {
                trip.take(Path.of(file), Integer.toString(done.size()));
                done.add(file);
            } catch (IOException | RuntimeException e) {
                System.err.println("Left out: " + file + ": " + e);
            }
        }
        Files.write(Path.of(DONE), done);
    }

    private Measurement whole(Measurement run) throws IOException {
        if (Files.mismatch(launcher.file(FILES), launcher.file(DONE)) >= 0) {
            throw new IOException("a file failed that had come back before; see " + launcher.file("log.txt"));
        }
        return run;
    }
}
