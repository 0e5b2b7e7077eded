package dev.weft.xliff.internal.concurrent;

import dev.weft.xliff.io.LimitSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Hands out the items of a source while another thread fetches the next batch. A short source starts no thread. What
 * the source throws arrives in its turn, after the items before it.
 */
public final class ReadAhead<T> implements AutoCloseable {
    private static final int READ_DIRECTLY = 4096;

    /** Every garbage collection copies the items that are under way, which costs more than handing over often. */
    private static final int BATCH_SIZE = 64;

    private record Batch<T>(
            List<T> items, boolean isLast, @Nullable RuntimeException failure) {}

    private final Supplier<@Nullable T> source;
    private final LimitSet limits = LimitSet.current();
    private int readDirectly;
    private @Nullable ExecutorService thread;
    private @Nullable CompletableFuture<Batch<T>> coming;
    private Iterator<T> items = Collections.emptyIterator();
    private @Nullable RuntimeException failure;

    /** The source gives null at its end. Nothing else may use it until this is closed. */
    public ReadAhead(Supplier<@Nullable T> source) {
        this.source = source;
    }

    /** The next item, or null at the end. */
    public @Nullable T next() {
        if (thread == null) {
            if (readDirectly++ < READ_DIRECTLY) {
                return source.get();
            }
            thread = Executors.newSingleThreadExecutor();
            coming = CompletableFuture.supplyAsync(this::fetch, limits.on(thread));
        }
        while (!items.hasNext() && coming != null) {
            Batch<T> batch = await(coming);
            items = batch.items().iterator();
            failure = batch.failure();
            coming = batch.isLast() ? null : CompletableFuture.supplyAsync(this::fetch, limits.on(thread));
        }
        if (!items.hasNext() && failure != null) {
            throw failure;
        }
        return items.hasNext() ? items.next() : null;
    }

    /** Waits until the source is no longer in use. */
    @Override
    public void close() {
        if (thread != null) {
            thread.shutdown();
        }
        if (coming != null) {
            coming.handle((unwanted, alsoUnwanted) -> true).join();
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
        } catch (RuntimeException e) {
            return new Batch<>(fetched, true, e);
        }
    }

    private static <R> R await(CompletableFuture<R> result) {
        try {
            return result.join();
        } catch (CompletionException e) {
            // Callers explain a lack of memory or stack to the user.
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e;
        }
    }
}
