package dev.weft.xliff.internal.concurrent;

import dev.weft.xliff.io.LimitSet;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Hands out the items of a source while another thread fetches the next batches. A short source starts no thread. What
 * the source throws arrives in its turn, after the items before it.
 */
public final class ReadAhead<T> implements AutoCloseable {
    private static final int READ_DIRECTLY = 4096;

    /** Waking a thread is slow, and every garbage collection copies the items that are under way. */
    private static final int BATCH_SIZE = 128;

    private static final int BATCHES_AHEAD = 2;

    private record Batch<T>(
            List<T> items, boolean isLast, @Nullable Throwable failure) {}

    private final Supplier<@Nullable T> source;
    private final LimitSet limits = LimitSet.current();
    private final BlockingQueue<Batch<T>> ready = new ArrayBlockingQueue<>(BATCHES_AHEAD);
    private volatile boolean isClosed;
    private int readDirectly;
    private @Nullable CompletableFuture<Void> fetching;
    private Batch<T> batch = new Batch<>(List.of(), false, null);
    private Iterator<T> items = Collections.emptyIterator();

    /** The source gives null at its end. Nothing else may use it until this is closed. */
    public ReadAhead(Supplier<@Nullable T> source) {
        this.source = source;
    }

    /** The next item, or null at the end. */
    public @Nullable T next() {
        if (fetching == null) {
            if (readDirectly++ < READ_DIRECTLY) {
                return source.get();
            }
            fetching = CompletableFuture.runAsync(this::fetchAll, limits.on(task -> new Thread(task).start()));
        }
        while (!items.hasNext() && !batch.isLast()) {
            batch = take();
            items = batch.items().iterator();
        }
        if (items.hasNext()) {
            return items.next();
        }
        // Callers explain a lack of memory or stack to the user.
        if (batch.failure() instanceof Error error) {
            throw error;
        }
        if (batch.failure() instanceof RuntimeException failure) {
            throw failure;
        }
        return null;
    }

    /** Waits until the source is no longer in use. */
    @Override
    public void close() {
        isClosed = true;
        ready.clear();
        if (fetching != null) {
            fetching.join();
        }
    }

    private void fetchAll() {
        try {
            Batch<T> fetched;
            do {
                fetched = fetch();
                ready.put(fetched);
            } while (!fetched.isLast() && !isClosed);
        } catch (InterruptedException e) {
            throw new IllegalStateException("Nobody else knows this thread", e);
        }
    }

    private Batch<T> fetch() {
        List<T> fetched = new ArrayList<>(BATCH_SIZE);
        try {
            while (fetched.size() < BATCH_SIZE) {
                T item = source.get();
                if (item == null) {
                    return new Batch<>(fetched, true, null);
                }
                fetched.add(item);
            }
            return new Batch<>(fetched, false, null);
        } catch (RuntimeException | Error e) {
            return new Batch<>(fetched, true, e);
        }
    }

    private Batch<T> take() {
        try {
            return ready.take();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UncheckedIOException(new InterruptedIOException("the reading was interrupted"));
        }
    }
}
