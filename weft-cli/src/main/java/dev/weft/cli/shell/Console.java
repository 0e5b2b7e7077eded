package dev.weft.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.xliff.problem.Problem;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Set;

/** The standard streams and the working folder. Text is written in UTF-8, whatever the locale. */
public final class Console {
    private static final String ERASE_LINE = "\r\033[K";
    private static final int BAR_WIDTH = 30;

    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;
    private final Path folder;
    private final Terminal terminal;
    private boolean traces;
    private volatile Set<String> flags = Set.of();
    private boolean showsProgress;
    private boolean isWatching;

    /** A console that nobody watches, or only its messages. */
    public Console(InputStream in, OutputStream out, OutputStream err, Path folder, boolean terminal) {
        this(in, out, err, folder, new Terminal(terminal, false, false));
    }

    /** A console on these streams.  */
    public Console(InputStream in, OutputStream out, OutputStream err, Path folder, Terminal terminal) {
        this.in = in;
        this.out =
                new BufferedOutputStream(terminal.hasResults() ? new TextOnly(out, () -> watch(false)) : out, 1 << 16);
        this.err = new PrintStream(err, true, UTF_8);
        this.folder = folder;
        this.terminal = terminal;
    }

    /** A path as the user gave it. */
    public Path resolve(String path) {
        return folder.resolve(path);
    }

    public InputStream in() {
        return in;
    }

    /** Standard output, for results that are bytes. It must not be closed. */
    public OutputStream out() {
        return out;
    }

    /** Writes a result to standard output. No line end is added. */
    public void print(CharSequence text) throws IOException {
        clearProgress();
        out.write(text.toString().getBytes(UTF_8));
        flush();
    }

    public void flush() throws IOException {
        out.flush();
    }

    /** Writes a message, as a line, to standard error. */
    public synchronized void say(String message) {
        clearProgress();
        err.print(message + "\n");
    }

    /** The problem with the flags that would mend it. */
    public Problem withFlags(Problem problem) {
        return FlagHints.added(problem, flags);
    }

    /** A problem as a line for {@link #say}. */
    public String format(Problem problem, String path) {
        Problem hinted = withFlags(problem);
        return terminal.hasMessages() && terminal.allowsColour() ? hinted.formatInColour(path) : hinted.format(path);
    }

    public Terminal terminal() {
        return terminal;
    }

    /** Names the flags of the running command, which messages may then point to. */
    public void offer(Set<String> commandFlags) {
        flags = Set.copyOf(commandFlags);
    }

    /** Makes {@link #trace} print. */
    public void showTraces() {
        traces = true;
    }

    /** Prints a failure's stack trace, if the user asked for that. */
    public void trace(Throwable failure) {
        if (traces) {
            failure.printStackTrace(err);
        }
    }

    /** Shows on a terminal how many of some things are done, until the next message. */
    public void progressBar(int done, int total, String things) {
        if (terminal.hasMessages() && total > 0) {
            int full = (int) ((long) BAR_WIDTH * done / total);
            show("[" + "#".repeat(full) + "-".repeat(BAR_WIDTH - full) + "] " + done + " of " + total + " " + things);
        }
    }

    void progress(int done, int total) {
        if (terminal.hasMessages() && total > 1) {
            show(done + " of " + total + " files");
        }
    }

    /** Switches the progress of a single file on or off. A result that streams to the terminal ends it. */
    synchronized void watch(boolean isOn) {
        isWatching = isOn;
        clearProgress();
    }

    synchronized void progress(String line) {
        if (isWatching) {
            show(line);
        }
    }

    private synchronized void show(String line) {
        err.print(ERASE_LINE + line);
        showsProgress = true;
    }

    synchronized void clearProgress() {
        if (showsProgress) {
            err.print(ERASE_LINE);
            showsProgress = false;
        }
    }
}
