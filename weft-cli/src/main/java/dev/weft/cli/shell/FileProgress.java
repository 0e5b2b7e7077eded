package dev.weft.cli.shell;

import java.util.Timer;
import java.util.TimerTask;

/** Shows how far the work on a single file is, once that has taken a while. */
final class FileProgress implements AutoCloseable {
    private static final long PATIENCE_MILLIS = 1000;
    private static final long STEP_MILLIS = 250;

    private final Timer timer = new Timer(true);
    private final Console console;

    FileProgress(Console console, Job job) {
        this.console = console;
        long start = System.nanoTime();
        console.watch(true);
        timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        console.progress(
                                line(job.name(), job.shareRead(), (System.nanoTime() - start) / 1_000_000_000));
                    }
                },
                PATIENCE_MILLIS,
                STEP_MILLIS);
    }

    /** A file that is not read as a stream, or has been read, can show only the time. */
    private static String line(String name, double share, long seconds) {
        // A line that wraps cannot be erased.
        String end = name.length() > 50 ? "..." + name.substring(name.length() - 47) : name;
        return end + ": " + (share > 0 && share < 1 ? (int) (100 * share) + "%, " : "") + seconds + " s";
    }

    @Override
    public void close() {
        timer.cancel();
        console.watch(false);
    }
}
