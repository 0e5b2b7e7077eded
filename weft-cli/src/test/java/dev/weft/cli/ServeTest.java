package dev.weft.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** {@code weft serve} as a process of its own, which is how it is stopped. */
@Timeout(120)
class ServeTest {
    private static final String TOKEN = "open-sesame";

    @TempDir
    Path folder;

    private final List<Process> started = new ArrayList<>();

    @AfterEach
    void stop() {
        started.forEach(process -> process.destroyForcibly().onExit().join());
    }

    @Test
    void keepsFilesInTheUsersDataFolder() throws Exception {
        URI address = URI.create(serve("--port", "0").inputReader().readLine());
        assertThat(post(address.resolve("api/validate"), new byte[] {'x'}, TOKEN)
                        .statusCode())
                .isEqualTo(200);
        assertThat(folder).isEmptyDirectory();
        assertThat(post(address.resolve("api/files?name=a.txt"), new byte[] {'x'}, TOKEN)
                        .statusCode())
                .isEqualTo(201);

        URI second = URI.create(serve("--port", "0").inputReader().readLine());
        assertThat(post(second.resolve("api/files?name=b.txt"), new byte[] {'y'}, TOKEN)
                        .statusCode())
                .isEqualTo(201);
        assertThat(folder.resolve("weft/workbench").toFile().list())
                .containsExactlyInAnyOrder("format", "desk-1", "desk-2");
    }

    @Test
    void withoutDataItLeavesNoFileEvenWhenKilled() throws Exception {
        Process server = serve("--port", "0", "--data", "none");
        URI address = URI.create(server.inputReader().readLine());
        assertThat(address.getHost()).isEqualTo("127.0.0.1");
        byte[] document = Files.readAllBytes(Path.of("../examples/orchard.docx"));
        assertThat(post(address.resolve("api/validate"), document, "wrong").statusCode())
                .isEqualTo(401);
        byte[] xliff = post(address.resolve("api/extract?name=a.docx&source-lang=en"), document, TOKEN)
                .body();
        assertThat(post(address.resolve("api/merge?keep"), xliff, TOKEN).statusCode())
                .isEqualTo(201);

        Process second = serve("--port", Integer.toString(address.getPort()));
        assertThat(second.errorReader().readLine()).contains("cannot listen on port " + address.getPort());
        assertThat(second.waitFor()).isEqualTo(1);

        server.destroyForcibly().waitFor();
        assertThat(folder).isEmptyDirectory();
    }

    /** The folder is the working one, and that for temporary files and for data. */
    private Process serve(String... options) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "serve"));
        command.addAll(List.of(options));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS"));
        builder.environment().put("WEFT_TOKEN", TOKEN);
        builder.environment().put("XDG_DATA_HOME", folder.toString());
        started.add(builder.start());
        return started.get(started.size() - 1);
    }

    private static HttpResponse<byte[]> post(URI address, byte[] body, String token) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(address)
                .header("Authorization", "Bearer " + token)
                .POST(HttpRequest.BodyPublishers.ofByteArray(body))
                .build();
        return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofByteArray());
    }
}
