package dev.weft.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.formats.Extractor;
import dev.weft.web.internal.http.Route;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GuardsTest {
    private static final int MEGABYTE = 1 << 20;
    private static final String PRIVATE = "Words from a private file";

    @AutoClose
    private final Server server = new Server(Workbench.builder().maxUpload(1));

    GuardsTest() throws IOException {}

    @Test
    void listensOnLoopbackUnlessThereIsAToken() {
        assertThat(server.workbench.address().getHost()).isEqualTo("127.0.0.1");
        assertThatThrownBy(() -> Workbench.builder().host("0.0.0.0").start()).hasMessageContaining("needs a token");
        assertThatThrownBy(() -> Workbench.builder().allowHost("weft.test").start())
                .hasMessageContaining("needs a token");
    }

    @ParameterizedTest
    @CsvSource({
        "localhost:8080, 200",
        "LOCALHOST, 200",
        "[::1]:8080, 200",
        "other.test, 403 foreign-host",
        "localhost.other.test, 403 foreign-host",
        "127.0.0.1.other.test:80, 403 foreign-host",
        "other.test@localhost, 403 foreign-host",
        "192.0.2.1, 403 foreign-host",
        "'', 403 foreign-host"
    })
    void answersOnlyToItsOwnNames(String host, String verdict) throws IOException {
        assertThat(server.get("/", "Host: " + host).verdict()).isEqualTo(verdict);
        assertThat(server.get("/api/files", "Host: " + host).verdict()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Origin: http://other.test",
                "Origin: null",
                "Origin: http://127.0.0.1:1",
                "Sec-Fetch-Site: cross-site",
                "Sec-Fetch-Site: same-site"
            })
    void refusesThePagesOfOtherSites(String header) throws IOException {
        Server.Answer answer = server.post("/api/files?name=a.txt", "Hello", header);
        assertThat(answer.verdict()).isEqualTo("403 foreign-origin");
        assertThat(answer.header("Access-Control-Allow-Origin")).isNull();
        assertThat(server.get("/api/files", "Origin: http://" + server.authority())
                        .json()
                        .at("files")
                        .items())
                .isEmpty();
    }

    @Test
    void aTokenGuardsEveryRoute() throws IOException {
        try (Server guarded =
                new Server(Workbench.builder().token("open-sesame").allowHost("Weft.test"))) {
            for (Route route : Server.routes()) {
                assertThat(guarded.call(route.method(), route.path().replaceAll("\\{\\w+}", "1"), "")
                                .verdict())
                        .isEqualTo("401 wrong-token");
            }
            assertThat(guarded.get("/api/files", "Authorization: Bearer open").status())
                    .isEqualTo(401);
            String right = "Authorization: Bearer open-sesame";
            assertThat(guarded.get("/api/files", right, "Host: weft.test", "Origin: https://weft.test")
                            .status())
                    .isEqualTo(200);
            assertThat(guarded.get("/api/files", right, "Host: other.test").status())
                    .isEqualTo(403);
            assertThat(guarded.get("/").status()).isEqualTo(200);
        }
    }

    @Test
    void limitsAnUploadWhetherItStatesItsLengthOrNot() throws IOException {
        String over = "a".repeat(MEGABYTE + 1);
        String chunked = Integer.toHexString(over.length()) + "\r\n" + over + "\r\n0\r\n\r\n";
        assertThat(server.post("/api/validate", over).verdict()).isEqualTo("413 upload-too-large");
        assertThat(server.post("/api/validate", chunked, "Transfer-Encoding: chunked")
                        .verdict())
                .isEqualTo("413 upload-too-large");
        assertThat(server.post("/api/validate", over.substring(1)).verdict()).isEqualTo("200");
    }

    @Test
    void limitsWhatIsKeptUntilSomethingIsDeleted() throws IOException {
        String id = "";
        for (int i = 0; i < 4; i++) {
            id = server.keep("a.txt", "a".repeat(MEGABYTE));
        }
        assertThat(server.post("/api/files?name=b.txt", "b").verdict()).isEqualTo("507 workspace-full");
        assertThat(server.call("DELETE", "/api/files/" + id, "").verdict()).isEqualTo("204");
        assertThat(server.get("/api/files/" + id).verdict()).isEqualTo("404 no-such-file");
        assertThat(server.post("/api/files?name=b.txt", "b").verdict()).isEqualTo("201");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/app.js", "/api/files", "/nothing"})
    void everyAnswerHasThePolicy(String path) throws IOException {
        Server.Answer answer = server.get(path);
        assertThat(answer.header("Content-Security-Policy"))
                .contains(
                        "default-src 'none'",
                        "script-src 'self';",
                        "frame-ancestors 'none'",
                        "require-trusted-types-for")
                .doesNotContain("unsafe");
        assertThat(answer.header("X-Content-Type-Options")).isEqualTo("nosniff");
    }

    @Test
    void aKeptPageIsOnlyEverADownload() throws IOException {
        Server.Answer answer = server.get("/api/files/" + server.keep("../a\"\r\nb é.html", "<p>Hello</p>"));
        assertThat(answer.header("Content-Type")).isEqualTo("application/octet-stream");
        assertThat(answer.header("Content-Disposition"))
                .isEqualTo("attachment; filename=\"a_b _.html\"; filename*=UTF-8''a%22b%20%C3%A9.html");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/../page/app.js", "/%2e%2e/openapi.json", "/../Workbench.class", "/api/files/..%2Fopenapi.json"
            })
    void servesNothingBesideThePage(String path) throws IOException {
        assertThat(server.get(path).status()).isEqualTo(404);
    }

    @Test
    void readsNoPathInAParameter(@TempDir Path folder) throws IOException {
        String path = Server.encode(Files.writeString(folder.resolve("private.txt"), PRIVATE));
        assertThat(server.post("/api/validate?file=" + path, "").verdict()).isEqualTo("404 no-such-file");
        assertThat(server.post("/api/extract?source-lang=en&name=" + path, "Hello")
                        .text())
                .contains("original=\"private.txt\"", "Hello")
                .doesNotContain(PRIVATE, folder.toString());
        for (String key : List.of("rules", "xml.rules", "catalog", "ditaval")) {
            assertThat(server.post("/api/extract?source-lang=en&name=a.xml&option=" + key + "=" + path, "<a/>")
                            .text())
                    .contains("only the command line takes it");
        }
        assertThat(server.get("/api/formats").text()).contains("html-code").doesNotContain("\"ditaval\"");
    }

    @Test
    void readsNoPathInAFile(@TempDir Path folder) throws IOException {
        Path topic =
                Files.writeString(folder.resolve("a.dita"), "<topic id='t'><title>" + PRIVATE + "</title></topic>");
        String map = "<map><title>Map</title><topicref href='" + topic + "'/></map>";
        assertThat(server.post("/api/extract?source-lang=en&name=a.ditamap", map)
                        .text())
                .contains("Map")
                .doesNotContain(PRIVATE);
        String entity = "<!DOCTYPE a [<!ENTITY e SYSTEM '" + topic.toUri() + "'>]><a>Hello &e;</a>";
        assertThat(server.post("/api/extract?source-lang=en&name=a.xml", entity).text())
                .doesNotContain(PRIVATE);

        Path xliff = folder.resolve("a.xlf");
        Extractor.from("en").build().extract("a.txt", PRIVATE.getBytes(UTF_8)).writeWithExternalSkeleton(xliff);
        String linked = Files.readString(xliff).replace("a.xlf.skl", xliff + ".skl");
        assertThat(linked).contains(folder.toString());
        assertThat(server.post("/api/merge", linked).status()).isEqualTo(422);
    }

    @Test
    void cutsOffClientsThatStallSoThatOthersAreAnswered() throws IOException {
        List<Socket> stalled = new ArrayList<>();
        try (Server impatient = new Server(Workbench.builder().timeLimit(Duration.ofMillis(500)))) {
            String head = "POST /api/validate HTTP/1.1\r\nHost: " + impatient.authority() + "\r\nContent-Length: 9\r\n";
            for (int i = 0; i < 20; i++) {
                Socket socket = new Socket(
                        impatient.workbench.address().getHost(),
                        impatient.workbench.address().getPort());
                stalled.add(socket);
                socket.setSoTimeout(60_000);
                socket.getOutputStream().write((i % 2 == 0 ? head : head + "\r\n<x").getBytes(StandardCharsets.UTF_8));
            }
            for (Socket socket : stalled) {
                assertThat(socket.getInputStream().read()).isEqualTo(-1);
            }
            assertThat(impatient.get("/api/files").status()).isEqualTo(200);
        } finally {
            for (Socket socket : stalled) {
                socket.close();
            }
        }
    }

    @Test
    void onlyThePreviewsFrameMayBeFramedAndItRunsAndFetchesNothing() throws IOException {
        assertThat(server.get("/").header("Content-Security-Policy")).contains("frame-ancestors 'none'");
        assertThat(server.get("/frame.html").header("Content-Security-Policy"))
                .startsWith("sandbox allow-same-origin; default-src 'none';")
                .doesNotContain("script-src", "img-src");
    }
}
