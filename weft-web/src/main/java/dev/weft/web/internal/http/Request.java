package dev.weft.web.internal.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A request's parameters and body. A value that makes no sense gives a {@link Rejection}. */
public final class Request {
    private final HttpExchange exchange;
    private final int maxUpload;
    private final Map<String, List<String>> values = new HashMap<>();

    Request(HttpExchange exchange, Route route, Map<String, String> variables, int maxUpload) {
        this.exchange = exchange;
        this.maxUpload = maxUpload;
        variables.forEach((name, value) -> values.put(name, List.of(value)));
        for (String pair :
                requireNonNullElse(exchange.getRequestURI().getRawQuery(), "").split("&", -1)) {
            if (!pair.isEmpty()) {
                add(pair.split("=", 2), route);
            }
        }
    }

    private void add(String[] pair, Route route) {
        String name = decode(pair[0]);
        if (!route.parameters().contains(name)) {
            throw Rejection.badRequest("there is no parameter \"" + name + "\"; " + route.path() + " takes "
                    + (route.parameters().isEmpty() ? "none" : String.join(", ", route.parameters())));
        }
        values.computeIfAbsent(name, first -> new ArrayList<>()).add(pair.length == 1 ? "true" : decode(pair[1]));
    }

    /** curl sends characters beyond ASCII as they are, and the server reads each byte as one character. */
    private static String decode(String raw) {
        return Rejection.check(() -> URLDecoder.decode(new String(raw.getBytes(ISO_8859_1), UTF_8), UTF_8));
    }

    public List<String> all(String name) {
        return values.getOrDefault(name, List.of());
    }

    public Optional<String> text(String name) {
        if (all(name).size() > 1) {
            throw Rejection.badRequest("\"" + name + "\" may be given only once");
        }
        return all(name).stream().findFirst();
    }

    public String required(String name) {
        return text(name).orElseThrow(() -> Rejection.badRequest("the parameter \"" + name + "\" is missing"));
    }

    /** The one of some choices that prints as the value. */
    public <T> Optional<T> choice(String name, List<T> choices) {
        return text(name).map(value -> choose(name, value, choices));
    }

    public static <T> T choose(String name, Object value, List<T> choices) {
        return choices.stream()
                .filter(choice -> String.valueOf(choice).equals(value))
                .findFirst()
                .orElseThrow(() ->
                        Rejection.badRequest("\"" + name + "\" is one of " + choices + ", not \"" + value + "\""));
    }

    public boolean flag(String name) {
        return choice(name, List.of(true, false)).orElse(false);
    }

    public int number(String name, int fallback, int least, int most) {
        String value = text(name).orElse(Integer.toString(fallback));
        long number = value.matches("\\d{1,10}") ? Long.parseLong(value) : -1;
        if (number < least || number > most) {
            throw Rejection.badRequest(
                    "\"" + name + "\" is a number from " + least + " to " + most + ", not \"" + value + "\"");
        }
        return (int) number;
    }

    /** The whole body, which can be taken once. */
    public byte[] body() throws IOException {
        if (requireNonNullElse(exchange.getRequestHeaders().getFirst("Content-Type"), "")
                .startsWith("multipart/")) {
            throw new Rejection(415, "form-upload", "send the file itself as the body, as curl --data-binary does");
        }
        String declared = exchange.getRequestHeaders().getFirst("Content-Length");
        if (declared == null || Long.parseLong(declared) <= maxUpload) {
            byte[] body = read();
            if (body.length <= maxUpload) {
                return body;
            }
        }
        throw new Rejection(
                413,
                "upload-too-large",
                "the file is larger than the " + (maxUpload >> 20) + " MB that this server takes");
    }

    private byte[] read() {
        try {
            return exchange.getRequestBody().readNBytes(maxUpload + 1);
        } catch (IOException e) {
            throw new Rejection(408, "upload-broken-off", "the upload broke off, or was too slow");
        }
    }
}
