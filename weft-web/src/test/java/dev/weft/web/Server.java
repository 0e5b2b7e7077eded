package dev.weft.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.formats.Formats;
import dev.weft.web.internal.api.Api;
import dev.weft.web.internal.files.Workspace;
import dev.weft.web.internal.http.Json;
import dev.weft.web.internal.http.Route;
import dev.weft.web.internal.jobs.Jobs;
import dev.weft.web.internal.store.HeapStore;
import java.io.IOException;
import java.net.Socket;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A workbench on loopback, and a client that holds each of its answers against the OpenAPI description. It writes
 * requests itself, because the JDK's client will not set {@code Host} or misstate a length.
 */
final class Server implements AutoCloseable {
    static {
        // Otherwise each answer to the browser waits 40 ms for an acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
    }

    final Workbench workbench;

    record Answer(int status, Map<String, String> headers, byte[] body) {
        String header(String name) {
            return headers.get(name.toLowerCase(Locale.ROOT));
        }

        String text() {
            return new String(body, UTF_8);
        }

        Data json() throws IOException {
            return Data.parse(body);
        }

        /** The status, and the rule of a refusal. */
        String verdict() throws IOException {
            return status < 400 ? Integer.toString(status) : status + " " + json().text("problems.0.rule");
        }
    }

    Server(Workbench.Builder builder) throws IOException {
        workbench = builder.onFault(Throwable::printStackTrace).start();
    }

    static List<Route> routes() {
        Workspace workspace = new Workspace(new HeapStore(), 1);
        return Api.routes(workspace, new Jobs(workspace, Formats.installed()), null, 1);
    }

    static String shop() throws IOException {
        return Files.readString(Path.of("src/test/resources/shop.xlf"));
    }

    static String encode(Object value) {
        return URLEncoder.encode(value.toString(), UTF_8);
    }

    String authority() {
        return workbench.address().getAuthority();
    }

    Answer get(String target, String... headers) throws IOException {
        return call("GET", target, "", headers);
    }

    Answer post(String target, String body, String... headers) throws IOException {
        return call("POST", target, body, headers);
    }

    /** Keeps a file, and gives its id. */
    String keep(String name, String content) throws IOException {
        return post("/api/files?name=" + encode(name), content).json().text("id");
    }

    /** Sets the target of a segment to some text, and confirms it. */
    Answer translate(String file, int number, String text) throws IOException {
        return call(
                "PATCH",
                "/api/files/" + file + "/segments/" + number,
                new String(
                        Json.object()
                                .with("target", List.of(text))
                                .with("repeat", true)
                                .bytes(),
                        UTF_8));
    }

    List<String> targets(String file) throws IOException {
        return get("/api/files/" + file + "/segments").json().at("segments").items().stream()
                .map(segment -> segment.at("target.content").items().stream()
                        .map(Data::value)
                        .filter(String.class::isInstance)
                        .map(String.class::cast)
                        .collect(Collectors.joining()))
                .toList();
    }

    Answer call(String method, String target, String body, String... headers) throws IOException {
        return call(method, target, body.getBytes(UTF_8), headers);
    }

    Answer call(String method, String target, byte[] bytes, String... headers) throws IOException {
        List<String> lines = new ArrayList<>(List.of(headers));
        if (lines.stream().noneMatch(line -> line.startsWith("Host:"))) {
            lines.add("Host: " + authority());
        }
        if (lines.stream().noneMatch(line -> line.matches("(Transfer-Encoding|Content-Length):.*"))) {
            lines.add("Content-Length: " + bytes.length);
        }
        try (Socket socket =
                new Socket(workbench.address().getHost(), workbench.address().getPort())) {
            socket.setSoTimeout(60_000);
            String head = method + " " + target + " HTTP/1.1\r\nConnection: close\r\n" + String.join("\r\n", lines);
            socket.getOutputStream().write((head + "\r\n\r\n").getBytes(UTF_8));
            socket.getOutputStream().write(bytes);
            Answer answer = read(socket.getInputStream().readAllBytes());
            Description.check(method, target.split("\\?")[0], answer);
            return answer;
        }
    }

    private static Answer read(byte[] bytes) {
        String[] parts = new String(bytes, ISO_8859_1).split("\r\n\r\n", 2);
        Map<String, String> headers = parts[0].lines()
                .skip(1)
                .map(line -> line.split(": ", 2))
                .collect(Collectors.toMap(pair -> pair[0].toLowerCase(Locale.ROOT), pair -> pair[1]));
        return new Answer(Integer.parseInt(parts[0].split(" ")[1]), headers, parts[1].getBytes(ISO_8859_1));
    }

    @Override
    public void close() {
        workbench.close();
    }
}
