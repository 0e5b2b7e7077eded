package dev.weft.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Times the harness of machine translation beside {@code pseudo}, with a stand-in for Azure that answers at once. */
final class Translation {
    static final String JOB = "translate";

    private static final int SEGMENTS = 50_000;

    private final Launcher launcher;
    private final int runs;

    Translation(Launcher launcher, int runs) throws IOException {
        this.launcher = launcher.in(JOB);
        this.runs = runs;
    }

    void run() throws IOException, InterruptedException {
        launcher.writeWorkload(SEGMENTS);
        Files.writeString(
                launcher.file("open.xlf"),
                Files.readString(launcher.file("big-2.0.xlf")).replaceAll(" state=\"translated\"| *<target>.*\n", ""));
        // Otherwise each answer waits 40 ms for an acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", Translation::answer);
        server.start();
        try {
            measure("http://127.0.0.1:" + server.getAddress().getPort());
        } finally {
            server.stop(0);
        }
    }

    private void measure(String address) throws IOException, InterruptedException {
        String translate = "translate open.xlf --engine azure --url " + address + " -o " + Job.OUTPUT;
        List<Measurement> translations = new ArrayList<>();
        List<Measurement> pseudos = new ArrayList<>();
        for (int i = 0; i < runs; i++) {
            pseudos.add(launcher.weft("pseudo open.xlf -o " + Job.OUTPUT));
            translations.add(launcher.weft(translate, Map.of("AZURE_TRANSLATOR_KEY", "stand-in")));
            if (Files.readString(launcher.file(Job.OUTPUT)).split("weft:machine", -1).length != SEGMENTS + 1) {
                throw new IOException("some segments were not translated");
            }
        }
        Measurement translation = Measurement.summarize(translations);
        Measurement pseudo = Measurement.summarize(pseudos);
        System.out.printf(
                Locale.ROOT,
                "translate: %,d segments in %.2f s and %.0f MiB; pseudo %.2f s; %.2f times as long%n",
                SEGMENTS,
                translation.seconds(),
                translation.mebibytes(),
                pseudo.seconds(),
                translation.seconds() / pseudo.seconds());
    }

    /** The workload's texts have no quote or brace outside their tags, so the request can be rewritten as text. */
    private static void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            byte[] answer = new String(exchange.getRequestBody().readAllBytes(), UTF_8)
                    .replace("{\"Text\":", "{\"translations\":[{\"text\":")
                    .replace("\"}", "\"}]}")
                    .replace('u', 'ü')
                    .getBytes(UTF_8);
            exchange.sendResponseHeaders(200, answer.length);
            exchange.getResponseBody().write(answer);
        }
    }
}
