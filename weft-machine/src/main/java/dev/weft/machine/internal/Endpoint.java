package dev.weft.machine.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.machine.spi.EngineException;
import dev.weft.machine.spi.EngineException.Kind;
import dev.weft.machine.spi.EngineSettings;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;

/** Posts JSON to one service. It follows no redirect, and lets the key out in nothing that it returns or throws. */
final class Endpoint {
    private static final int LONGEST_COMPLAINT = 300;

    /** Local servers take any word as a key, and such a word may well be in a translation. */
    private static final int SHORTEST_SECRET = 16;

    private final URI base;
    private final Duration timeout;
    private final String key;
    private final Map<String, Object> headers;

    /** It takes long to set up, which can pass while the files are read. It connects to nothing until there is a request. */
    private final CompletableFuture<HttpClient> client = CompletableFuture.supplyAsync(Endpoint::newClient);

    /** The key may be empty. The headers are names and values in turn, and one with an empty value is left out. */
    Endpoint(EngineSettings settings, String usualAddress, String key, String... headers) {
        base = settings.address().orElseGet(() -> URI.create(usualAddress));
        timeout = settings.timeout();
        this.key = key;
        this.headers = JsonValue.object((Object[]) headers);
    }

    /** The value of a variable that goes into a header; empty if it is not set. */
    static String optional(EngineSettings settings, String variable) {
        String value = settings.variable(variable).orElse("");
        // The client would refuse such a value too, but quote it.
        if (!value.chars().allMatch(c -> c > ' ' && c < 127)) {
            throw new IllegalArgumentException(variable + " holds a space or a character that no key has");
        }
        return value;
    }

    static String required(EngineSettings settings, String variable) {
        String value = optional(settings, variable);
        if (value.isEmpty()) {
            throw new IllegalArgumentException("This engine needs its key in the environment variable " + variable);
        }
        return value;
    }

    Reply post(String path, Object body) throws EngineException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(base + path))
                .timeout(timeout)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofByteArray(
                        JsonValue.write(body).getBytes(UTF_8)));
        headers.forEach((name, value) -> request.header(name, value.toString()));
        HttpClient sender = client.join();
        long deadline = System.nanoTime() + timeout.toNanos();
        try {
            return reply(sender.send(request.build(), head -> new BoundedBody(deadline - System.nanoTime())));
        } catch (ConnectException | HttpConnectTimeoutException | SSLException e) {
            String cause = e instanceof SSLException ? ": " + shown(String.valueOf(e.getMessage())) : "";
            throw new EngineException(Kind.UNREACHABLE, "cannot connect to " + base.getAuthority() + cause);
        } catch (IOException e) {
            boolean isLate = e instanceof HttpTimeoutException || e.getCause() instanceof TimeoutException;
            throw new EngineException(
                    Kind.NO_ANSWER,
                    isLate
                            ? "no answer within " + timeout.toMillis() / 1000.0 + " s"
                            : "the answer broke off: " + shown(String.valueOf(e.getMessage())));
        }
    }

    private Reply reply(HttpResponse<String> response) {
        String body = response.body();
        JsonValue json = JsonValue.parse(key.length() < SHORTEST_SECRET ? body : body.replace(key, "[key]"));
        String complaint = json.get("error").get("message").text()
                + json.get("error").text()
                + json.get("message").text();
        return new Reply(response.statusCode(), response.headers(), json, shown(complaint));
    }

    /** A server's words as one short line, without the key and without a terminal's control codes. */
    private String shown(String text) {
        if (text.isEmpty()) {
            return text;
        }
        String line = (key.isEmpty() ? text : text.replace(key, "[key]")).replaceAll("[\\p{Cc}\\s]+", " ");
        return line.length() > LONGEST_COMPLAINT ? line.substring(0, LONGEST_COMPLAINT) + "…" : line.strip();
    }

    /** Over plain HTTP the client would offer an upgrade to HTTP/2, on which some local servers lose the body. */
    private static HttpClient newClient() {
        return HttpClient.newBuilder()
                .followRedirects(HttpClient.Redirect.NEVER)
                .version(HttpClient.Version.HTTP_1_1)
                .build();
    }
}
