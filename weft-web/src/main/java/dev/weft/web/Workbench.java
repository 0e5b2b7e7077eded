package dev.weft.web;

import com.sun.net.httpserver.HttpServer;
import dev.weft.formats.Formats;
import dev.weft.machine.MachineTranslator;
import dev.weft.project.Project;
import dev.weft.web.internal.api.Api;
import dev.weft.web.internal.files.Workspace;
import dev.weft.web.internal.http.Dispatcher;
import dev.weft.web.internal.http.Guard;
import dev.weft.web.internal.http.Watchdog;
import dev.weft.web.internal.jobs.Jobs;
import dev.weft.web.internal.store.DiskStore;
import dev.weft.web.internal.store.HeapStore;
import dev.weft.web.internal.store.Store;
import dev.weft.xliff.io.LimitSet;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A running server with the workbench page and the HTTP API. Unless it is given a {@linkplain Builder#data folder},
 * it holds its files in memory and writes nothing to disk.
 * <pre>{@code
 * try (Workbench workbench = Workbench.builder().port(8080).start()) {
 *     System.out.println(workbench.address());
 *     Thread.currentThread().join();
 * }
 * }</pre>
 */
public final class Workbench implements AutoCloseable {
    /** The size of the largest upload unless told otherwise, in megabytes. */
    public static final int DEFAULT_MAX_UPLOAD = 256;

    /** How many of the largest uploads the kept files may take. */
    private static final long WORKSPACE_UPLOADS = 4;

    private static final int THREADS = 16;
    private static final int MEGABYTE = 1 << 20;

    private final HttpServer server;
    private final ExecutorService threads;
    private final Watchdog watchdog;
    private final Store store;
    private final URI address;

    private Workbench(HttpServer server, ExecutorService threads, Watchdog watchdog, Store store, URI address) {
        this.watchdog = watchdog;
        this.store = store;
        this.server = server;
        this.threads = threads;
        this.address = address;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** The address of the page, such as {@code http://127.0.0.1:8080/}. */
    public URI address() {
        return address;
    }

    /** Stops at once. Kept files are gone, unless they are in a folder. */
    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
        watchdog.close();
        try {
            store.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The settings of a server. One that makes no sense gives an {@link IllegalArgumentException}. */
    public static final class Builder {
        private final Set<String> names = new HashSet<>();
        private String host = "127.0.0.1";
        private int port;
        private @Nullable String token;
        private int maxUpload = DEFAULT_MAX_UPLOAD * MEGABYTE;
        private Consumer<Throwable> faults = fault -> {};

        private @Nullable Path data;
        private @Nullable Project project;
        private @Nullable MachineTranslator engine;
        private Duration timeLimit = Duration.ofSeconds(30);

        private Builder() {}

        /**
         * Keeps files and jobs in this folder, so that they outlast the server. It is made when the first is kept. Several
         * servers may share it, each with files of its own.
         */
        public Builder data(Path folder) {
            data = folder;
            return this;
        }

        /** Opens a project as a job. Edits are saved into its locale files, whether there is a {@link #data} folder or not. */
        public Builder project(Project opened) {
            project = opened;
            return this;
        }

        /** The engine that suggests and pre-translates on request. Its limit of characters holds for the server's whole run. */
        public Builder engine(MachineTranslator translator) {
            engine = translator;
            return this;
        }

        /** How long a client may keep a request waiting before it is cut off; 30 seconds by default. */
        public Builder timeLimit(Duration limit) {
            if (limit.toMillis() < 1 || limit.toDays() > 0) {
                throw new IllegalArgumentException("The time limit is above zero and below a day");
            }
            timeLimit = limit;
            return this;
        }

        /** The port; by default 0, which takes a free one. */
        public Builder port(int number) {
            if (number < 0 || number > 65_535) {
                throw new IllegalArgumentException("A port is from 0 to 65535, not " + number);
            }
            port = number;
            return this;
        }

        /** The name or address to listen on; loopback by default. Any other needs a {@link #token}. */
        public Builder host(String nameOrAddress) {
            host = nameOrAddress;
            return this;
        }

        /** A further name by which clients reach the server, such as that of a proxy. It needs a {@link #token}. */
        public Builder allowHost(String name) {
            if (!name.matches("[\\w.-]+")) {
                throw new IllegalArgumentException("\"" + name + "\" is not a host name without a scheme or port");
            }
            names.add(name.toLowerCase(Locale.ROOT));
            return this;
        }

        /** The secret that each call of the API must then give, as {@code Authorization: Bearer TOKEN}. */
        public Builder token(String secret) {
            if (!secret.matches("[!-~]+")) {
                throw new IllegalArgumentException("A token is made of ASCII letters, digits and punctuation");
            }
            token = secret;
            return this;
        }

        /** The size of the largest upload, from 1 to 2000 megabytes. Kept files may take four times that in all. */
        public Builder maxUpload(int megabytes) {
            if (megabytes < 1 || megabytes > 2000) {
                throw new IllegalArgumentException("The upload limit is from 1 to 2000 megabytes, not " + megabytes);
            }
            maxUpload = megabytes * MEGABYTE;
            return this;
        }

        /** Is told of each failure that was answered with status 500, and of each stored file that cannot be read. */
        public Builder onFault(Consumer<Throwable> listener) {
            faults = listener;
            return this;
        }

        /**
         * Starts to listen, with the formats that the calling thread's context class loader finds.
         *
         * @throws java.net.BindException if the port is taken, or the address is not this machine's
         */
        public Workbench start() throws IOException {
            InetAddress listening = resolve();
            if (token == null && !(listening.isLoopbackAddress() && names.isEmpty())) {
                throw new IllegalArgumentException("A server that other machines can reach needs a token");
            }
            Store store = data == null ? new HeapStore() : new DiskStore(data);
            try {
                return listen(listening, store);
            } catch (IOException | RuntimeException e) {
                store.close();
                throw e;
            }
        }

        private Workbench listen(InetAddress listening, Store store) throws IOException {
            Workspace workspace = new Workspace(store, WORKSPACE_UPLOADS * maxUpload);
            Jobs jobs = new Jobs(workspace, Formats.installed());
            jobs.restore(store.found(), faults);
            if (project != null) {
                jobs.open(project);
            }
            Set<String> known = new HashSet<>(names);
            known.add(host.toLowerCase(Locale.ROOT));
            HttpServer server = HttpServer.create(new InetSocketAddress(listening, port), 0);
            ExecutorService threads = Executors.newFixedThreadPool(THREADS);
            Watchdog watchdog = new Watchdog(timeLimit);
            server.createContext(
                    "/",
                    new Dispatcher(
                            Api.routes(workspace, jobs, engine, maxUpload),
                            new Guard(known, listening.isLoopbackAddress(), token),
                            watchdog,
                            maxUpload,
                            faults));
            server.setExecutor(LimitSet.current().on(watchdog.on(threads)));
            server.start();
            String shown = listening.isAnyLocalAddress() ? "127.0.0.1" : host.replaceFirst("^[^\\[]*:.*", "[$0]");
            return new Workbench(
                    server,
                    threads,
                    watchdog,
                    store,
                    URI.create("http://" + shown + ":" + server.getAddress().getPort() + "/"));
        }

        private InetAddress resolve() {
            try {
                return InetAddress.getAllByName(host)[0];
            } catch (UnknownHostException e) {
                throw new IllegalArgumentException("The host \"" + host + "\" is not known", e);
            }
        }
    }
}
