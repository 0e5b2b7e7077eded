package dev.weft.web.internal.http;

import static java.util.Objects.requireNonNull;

import com.sun.net.httpserver.HttpExchange;
import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * Cuts off clients that are slow to send a request or to take its answer, so that they cannot hold all threads. The JDK's
 * own limits are settings of the whole process, and count the server's work too.
 *
 * <p>A request may wait for its client as long as the limit, and a second more for each {@value #BYTES_A_SECOND} bytes
 * that pass, but never longer than the limit at a time. Interrupting its thread closes the connection.
 */
public final class Watchdog implements AutoCloseable {
    private static final int BYTES_A_SECOND = 16_384;

    private final long limit;
    private final Map<Thread, Watch> watches = new ConcurrentHashMap<>();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "weft-watchdog");
        thread.setDaemon(true);
        return thread;
    });

    @SuppressWarnings("FutureReturnValueIgnored") // The task ends with the timer.
    public Watchdog(Duration limit) {
        this.limit = limit.toNanos();
        long period = Math.max(1, this.limit / 10);
        timer.scheduleWithFixedDelay(
                () -> watches.values().forEach(Watch::check), period, period, TimeUnit.NANOSECONDS);
    }

    /** Runs each request under a watch, which starts as the request's head is awaited. */
    public Executor on(Executor threads) {
        return request -> threads.execute(() -> {
            Watch watch = new Watch();
            watches.put(Thread.currentThread(), watch);
            watch.start();
            try {
                request.run();
            } finally {
                watch.stop(0);
                watches.remove(Thread.currentThread());
            }
        });
    }

    Watch current() {
        return requireNonNull(watches.get(Thread.currentThread()));
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }

    /** The time that one request has left to wait. */
    final class Watch {
        private final Thread thread = Thread.currentThread();
        private long left = limit;
        private long since;
        private boolean isWaiting;

        synchronized void start() {
            since = System.nanoTime();
            isWaiting = true;
        }

        /** An interrupt that comes after the wait must not reach the writing of a file. */
        synchronized void stop(int bytes) {
            if (isWaiting) {
                left = Math.min(
                        limit, left - (System.nanoTime() - since) + TimeUnit.SECONDS.toNanos(bytes) / BYTES_A_SECOND);
                isWaiting = false;
                Thread.interrupted();
            }
        }

        private synchronized void check() {
            if (isWaiting && System.nanoTime() - since > left) {
                thread.interrupt();
            }
        }

        /** From here on, only the reading and writing of the bodies count as waiting. */
        void follow(HttpExchange exchange) {
            stop(0);
            exchange.setStreams(watched(exchange.getRequestBody()), watched(exchange.getResponseBody()));
        }

        private InputStream watched(InputStream body) {
            return new FilterInputStream(body) {
                @Override
                public int read(byte[] buffer, int offset, int length) throws IOException {
                    start();
                    int count = 0;
                    try {
                        count = in.read(buffer, offset, length);
                        return count;
                    } finally {
                        stop(Math.max(0, count));
                    }
                }
            };
        }

        private OutputStream watched(OutputStream body) {
            return new FilterOutputStream(body) {
                @Override
                public void write(byte[] buffer, int offset, int length) throws IOException {
                    for (int done = 0; done < length; done += BYTES_A_SECOND) {
                        int count = Math.min(BYTES_A_SECOND, length - done);
                        out.write(buffer, offset + done, count);
                        stop(count);
                        start();
                    }
                }
            };
        }
    }
}
