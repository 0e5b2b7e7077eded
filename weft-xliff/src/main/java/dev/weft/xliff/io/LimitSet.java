package dev.weft.xliff.io;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Values for some {@link Limit}s, to do one piece of work under. The others keep their defaults. Immutable.
 *
 * <pre>{@code
 * LimitSet deep = LimitSet.DEFAULTS.with(Limit.DEPTH, 5000);
 * XliffDocument document = deep.call(() -> Xliff.read(path));
 * }</pre>
 *
 * <p>The values hold for all that Weft does on the calling thread until the work returns, and for the threads that Weft
 * itself starts for it. Other threads are not affected.
 */
public final class LimitSet {
    /** Sets no limit, so that each has its default or the value of its system property. */
    public static final LimitSet DEFAULTS = new LimitSet(Map.of());

    private static final ThreadLocal<LimitSet> CURRENT = ThreadLocal.withInitial(() -> DEFAULTS);

    /** Work that gives a result, and may fail with a checked exception. */
    @FunctionalInterface
    public interface Work<T extends @Nullable Object, E extends Exception> {
        T run() throws E;
    }

    private final Map<Limit, Integer> values;

    private LimitSet(Map<Limit, Integer> values) {
        this.values = values;
    }

    /** The set that this thread works under. */
    public static LimitSet current() {
        return CURRENT.get();
    }

    /** The same set with another value, which is 1 or more, for one limit. */
    public LimitSet with(Limit limit, int value) {
        if (value < 1) {
            throw new IllegalArgumentException("A limit must be 1 or more");
        }
        Map<Limit, Integer> changed = new HashMap<>(values);
        changed.put(limit, value);
        return new LimitSet(changed);
    }

    public int get(Limit limit) {
        Integer own = values.get(limit);
        return own == null ? limit.defaultValue() : own;
    }

    /** Does some work under these limits. */
    public <T extends @Nullable Object, E extends Exception> T call(Work<T, E> work) throws E {
        LimitSet outer = CURRENT.get();
        CURRENT.set(this);
        try {
            return work.run();
        } finally {
            CURRENT.set(outer);
        }
    }

    /** An executor that hands its tasks to the given one, to be run under these limits. */
    public Executor on(Executor threads) {
        return task -> threads.execute(() -> call(() -> {
            task.run();
            return task;
        }));
    }
}
