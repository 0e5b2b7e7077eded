package dev.weft.cli.shell;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets a command save its work when the user presses Ctrl-C. While one is open, the process does not end at once: the
 * step that may be cut short is interrupted, and the command gets time to write what it has.
 *
 * <pre>{@code
 * try (Interruption interruption = new Interruption()) {
 *     write(interruption.allowIn(() -> translator.translate(documents)));
 * }
 * }</pre>
 */
public final class Interruption implements AutoCloseable {
    private static final long PATIENCE_SECONDS = 60;
    private static final Set<Interruption> OPEN = ConcurrentHashMap.newKeySet();

    private final CountDownLatch closed = new CountDownLatch(1);
    private @Nullable Thread worker;
    private boolean isAsked;

    public Interruption() {
        OPEN.add(this);
    }

    /** Interrupts the open ones, and waits until they are closed. It is for a shutdown hook. */
    public static void awaitAll() {
        try {
            for (Interruption open : OPEN) {
                open.ask();
                open.closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Runs the step that may be cut short. Afterwards the thread is not interrupted, so that it can write files. */
    public <R> R allowIn(Supplier<R> step) {
        setWorker(Thread.currentThread());
        try {
            return step.get();
        } finally {
            setWorker(null);
            Thread.interrupted();
        }
    }

    @Override
    public void close() {
        OPEN.remove(this);
        closed.countDown();
    }

    private synchronized void ask() {
        isAsked = true;
        setWorker(worker);
    }

    private synchronized void setWorker(@Nullable Thread thread) {
        worker = thread;
        if (isAsked && thread != null) {
            thread.interrupt();
        }
    }
}
