package dev.weft.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every release opens the data folders of all earlier ones. At a release, {@link #main} adds that release's. */
class ReleasedDataTest {
    private static final Path RELEASED = Path.of("src/test/resources/released");

    /** Takes the release's version, and runs in the module's folder. */
    public static void main(String[] arguments) throws IOException {
        try (Server server = new Server(Workbench.builder().data(RELEASED.resolve(arguments[0])))) {
            server.translate(server.keep("shop.xlf", Server.shop()), 4, "In den Korb");
            Garden job = Garden.in(server);
            server.call(
                    "PATCH",
                    job.route(),
                    "{\"prices\": {\"de\": 0.12}, \"rates\": {\"100\": 30}, \"currency\": \"EUR\"}");
            String care = job.file("guide/care.md", "de");
            server.translate(care, 1, "Fürsorge");
            server.get("/api/files/" + care);
            server.translate(care, 4, "Mehr lesen");
        }
    }

    static List<Path> releases() throws IOException {
        try (Stream<Path> all = Files.list(RELEASED)) {
            return all.toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void opensWhole(Path release, @TempDir Path data) throws IOException {
        try (Stream<Path> all = Files.walk(release)) {
            for (Path path : all.skip(1).toList()) {
                Files.copy(path, data.resolve(release.relativize(path)));
            }
        }
        try (Server server = new Server(Workbench.builder().data(data))) {
            assertThat(server.targets(server.get("/api/files").json().text("files.0.id")))
                    .contains("In den Korb");
            Data stored = server.get("/api/jobs").json().at("jobs.0");
            assertThat(List.of(stored.text("prices.de"), stored.text("rates.100"), stored.text("currency")))
                    .containsExactly("0.12", "30", "EUR");
            Garden job = new Garden(server, stored.text("id"));
            String care = job.file("guide/care.md", "de");
            assertThat(server.get("/api/files/" + care + "/segments/2/matches")
                            .json()
                            .each("matches", "origin"))
                    .containsExactly("old.tmx");
            assertThat(server.get("/api/files/" + care + "/segments").json().each("segments.2.terms", "source"))
                    .containsExactly("seedling");

            // Without the copy that went out, this would be a conflict.
            job.drop(
                    "back.xlf",
                    server.post("/api/convert?to=2.0&file=" + care, "").text().replace("Fürsorge", "Pflege"));
            Map<String, String> documents = job.export("documents");
            assertThat(documents)
                    .hasSize(8)
                    .containsEntry(
                            "de/guide/care.md",
                            Garden.CARE.replace("Care", "Pflege").replace("Read more", "Mehr lesen"));
            assertThat(job.drop("garden.zip", Garden.site()).each("outcomes", "action"))
                    .containsOnly("unchanged", "attached");
        }
    }
}
