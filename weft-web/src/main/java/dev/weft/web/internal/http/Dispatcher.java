package dev.weft.web.internal.http;

import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import dev.weft.xliff.problem.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;

/** Takes each request past the guard to its route, and turns every failure into an answer. */
public final class Dispatcher implements HttpHandler {
    /** Trusted types make the browser refuse every assignment of a string as markup. */
    private static final Map<String, String> ALWAYS = Map.of(
            "Content-Security-Policy",
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
                    + "frame-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
                    + "require-trusted-types-for 'script'; trusted-types 'none'",
            "X-Content-Type-Options",
            "nosniff",
            "Cross-Origin-Resource-Policy",
            "same-origin",
            "Referrer-Policy",
            "same-origin",
            "Cache-Control",
            "no-store");

    private static final int MOST_DISCARDED = 16 << 20;

    private final List<Route> routes;
    private final Guard guard;
    private final Watchdog watchdog;
    private final int maxUpload;
    private final Consumer<Throwable> faults;

    public Dispatcher(List<Route> routes, Guard guard, Watchdog watchdog, int maxUpload, Consumer<Throwable> faults) {
        this.watchdog = watchdog;
        this.routes = routes;
        this.guard = guard;
        this.maxUpload = maxUpload;
        this.faults = faults;
    }

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        Watchdog.Watch watch = watchdog.current();
        try (exchange) {
            watch.follow(exchange);
            ALWAYS.forEach(exchange.getResponseHeaders()::set);
            Response response = answer(exchange);
            watch.start();
            response.send(exchange);
        }
    }

    private Response answer(HttpExchange exchange) throws IOException {
        Rejection rejection;
        try {
            return route(exchange);
        } catch (Rejection e) {
            rejection = e;
        } catch (InputException e) {
            rejection = new Rejection(422, List.of(e.problem()));
        } catch (StackOverflowError e) {
            rejection = new Rejection(422, "nested-too-deeply", "the content is nested too deeply");
        } catch (OutOfMemoryError e) {
            rejection = new Rejection(507, "out-of-memory", "the server is out of memory; close some files");
        } catch (IOException | RuntimeException | LinkageError e) {
            faults.accept(e);
            rejection = new Rejection(500, "internal-error", "a fault in Weft: " + e);
        }
        // A client that is cut off while it sends never sees the answer.
        InputStream rest = exchange.getRequestBody();
        byte[] buffer = new byte[8192];
        int discarded = 0;
        while (discarded < MOST_DISCARDED && rest.readNBytes(buffer, 0, buffer.length) > 0) {
            discarded += buffer.length;
        }
        return rejection.response();
    }

    private Response route(HttpExchange exchange) throws IOException {
        Headers headers = exchange.getRequestHeaders();
        List<String> hosts = headers.getOrDefault("Host", List.of());
        guard.checkHost(hosts);
        String path = requireNonNullElse(exchange.getRequestURI().getRawPath(), "");
        String method = exchange.getRequestMethod().equals("HEAD") ? "GET" : exchange.getRequestMethod();
        if (method.equals("GET") && !path.startsWith("/api/")) {
            return Assets.page(path).orElseThrow(Dispatcher::notFound);
        }
        guard.checkOrigin(hosts.get(0), headers.getFirst("Origin"), headers.getFirst("Sec-Fetch-Site"));
        guard.checkToken(headers.getFirst("Authorization"));
        StringJoiner allowed = new StringJoiner(", ");
        for (Route route : routes) {
            Optional<Map<String, String>> variables = route.match(path);
            if (variables.isPresent() && route.method().equals(method)) {
                return route.handler().handle(new Request(exchange, route, variables.get(), maxUpload));
            }
            variables.ifPresent(ofOtherMethod -> allowed.add(route.method()));
        }
        if (allowed.length() == 0) {
            throw notFound();
        }
        exchange.getResponseHeaders().set("Allow", allowed.toString());
        throw new Rejection(405, "wrong-method", "this route takes " + allowed + ", not " + method);
    }

    private static Rejection notFound() {
        return new Rejection(404, "not-found", "there is nothing here; /api/openapi.json lists the routes");
    }
}
