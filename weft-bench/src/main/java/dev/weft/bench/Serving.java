package dev.weft.bench;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Times the calls with which the workbench's page opens and edits a large file, on a server that has just started. */
final class Serving {
    static final String JOB = "serve";

    private static final int SEGMENTS = 100_000;
    private static final List<String> STEPS =
            List.of("upload", "first page", "checks", "first matches", "save", "next matches");

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Map<String, List<Double>> seconds = new HashMap<>();
    private final Launcher launcher;
    private final int runs;

    Serving(Launcher launcher, int runs) throws IOException {
        this.launcher = launcher.in(JOB);
        this.runs = runs;
    }

    void run() throws IOException, InterruptedException {
        launcher.writeWorkload(SEGMENTS);
        for (int i = 0; i < runs; i++) {
            Process server = launcher.start("serve --port 0 --data data");
            try {
                measure(server.inputReader().readLine() + "api/files");
            } finally {
                server.destroy();
                server.waitFor();
            }
        }
        for (String step : STEPS) {
            List<Double> sorted =
                    seconds.getOrDefault(step, List.of()).stream().sorted().toList();
            System.out.printf(Locale.ROOT, "serve, %,d segments: %s in %.2f s%n", SEGMENTS, step, sorted.get(runs / 2));
        }
    }

    private void measure(String files) throws IOException, InterruptedException {
        String kept = call("upload", "POST", files + "?name=big.xlf", Files.readString(launcher.file("big-2.0.xlf")));
        String file = files + "/" + kept.replaceFirst("(?s).*?\"id\":\"([^\"]+).*", "$1");
        call("first page", "GET", file + "/glance?limit=50", "");
        call("checks", "GET", file + "/segments?limit=50", "");
        call("first matches", "GET", file + "/segments/1/matches", "");
        call("save", "PATCH", file + "/segments/1", "{\"state\": \"final\", \"repeat\": true}");
        call("next matches", "GET", file + "/segments/2/matches", "");
        call("close", "DELETE", file, "");
    }

    private String call(String step, String method, String address, String body)
            throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(address))
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .build();
        long start = System.nanoTime();
        HttpResponse<String> response = client.send(request, HttpResponse.BodyHandlers.ofString());
        seconds.computeIfAbsent(step, first -> new ArrayList<>()).add((System.nanoTime() - start) / 1e9);
        if (response.statusCode() >= 400) {
            throw new IOException(step + " failed: " + response.body());
        }
        return response.body();
    }
}
