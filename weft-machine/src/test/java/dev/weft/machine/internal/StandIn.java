package dev.weft.machine.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.weft.machine.MachineTranslator;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;

/** A server on loopback that holds requests to a service's contract, and answers as that service or as scripted. */
final class StandIn implements AutoCloseable {
    static final String KEY = "secret-0123456789-abcdefgh";

    record Received(String target, Headers headers, String body) {
        JsonValue json() {
            return JsonValue.parse(body);
        }

        String header(String name) {
            return headers.getFirst(name);
        }
    }

    interface Answer {
        void give(HttpExchange exchange) throws IOException;
    }

    final List<Received> received = new CopyOnWriteArrayList<>();
    final Queue<Answer> script = new ConcurrentLinkedQueue<>();
    volatile UnaryOperator<List<String>> translation = texts -> texts;

    private final List<AssertionError> breaches = new CopyOnWriteArrayList<>();
    private final Contract contract;
    private final HttpServer server;

    StandIn(Contract contract) throws IOException {
        this.contract = contract;
        // Otherwise each answer waits 40 ms for an acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", this::serve);
        server.start();
    }

    String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    MachineTranslator.Builder translator() {
        return MachineTranslator.using(contract.name().toLowerCase(Locale.ROOT))
                .address(address() + "/")
                .model("m1")
                .environment(Map.of(contract.variable, KEY, "AZURE_TRANSLATOR_REGION", "westeurope")::get);
    }

    /** Answers the next request so, with these names and values of headers. */
    void next(int status, String body, String... headers) {
        script.add(exchange -> {
            for (int i = 0; i < headers.length; i += 2) {
                exchange.getResponseHeaders().add(headers[i], headers[i + 1]);
            }
            send(exchange, status, body);
        });
    }

    @Override
    public void close() {
        server.stop(0);
        assertThat(breaches).isEmpty();
    }

    private void serve(HttpExchange exchange) throws IOException {
        Received request = new Received(
                exchange.getRequestURI().toString(),
                exchange.getRequestHeaders(),
                new String(exchange.getRequestBody().readAllBytes(), UTF_8));
        received.add(request);
        try {
            assertThat(exchange.getRequestMethod()).isEqualTo("POST");
            assertThat(request.header("Content-Type")).isEqualTo("application/json");
            List<String> texts = contract.read(request);
            Answer scripted = script.poll();
            if (scripted == null) {
                send(exchange, 200, contract.answer(translation.apply(texts)));
            } else {
                scripted.give(exchange);
            }
        } catch (AssertionError breach) {
            breaches.add(breach);
            send(exchange, 401, "");
        }
    }

    private static void send(HttpExchange exchange, int status, String body) throws IOException {
        try (exchange) {
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody().write(body.getBytes(UTF_8));
        }
    }
}
