package dev.weft.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.testing.Shared;
import dev.weft.xliff.Note;
import dev.weft.xliff.Unit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a release has stored of a project must open in every later one. The folders in {@code released} are never rewritten. */
class StoredStateTest {
    private static Repository copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                new Repository(to).write(from.relativize(file).toString(), Files.readString(file));
            }
        }
        return new Repository(to);
    }

    @ParameterizedTest
    @ValueSource(strings = "format-1")
    void stillSaysWhatItSaid(String release, @TempDir Path folder) throws IOException {
        Repository repository = copy(Path.of("src/test/resources/released", release), folder);
        assertThat(repository.project().status().toJson()).isEqualTo(repository.read("status.json"));
        assertThat(repository.project().check()).isEmpty();
        assertThat(repository.sync()).isEmpty();
        assertThat(repository.send("de").document().units())
                .flatMap(Unit::notes)
                .extracting(Note::text)
                .contains("Go to the checkout", "Most seeds come up within 14 days.");
        repository
                .replace("docs/de/sowing.md", "feucht", "nass")
                .replace("docs/en/sowing.md", "# Sowing\n", "# Sowing\n\n---\n")
                .sync();
        assertThat(repository.read("docs/de/sowing.md")).contains("---", "nass");
    }

    @Test
    void theExampleIsUpToDate() throws IOException {
        Project example = Project.find(Shared.projectRoot().resolve("examples/seed-shop"));
        assertThat(example.sync(SyncOption.DRY_RUN).changes()).isEmpty();
        assertThat(example.check()).isEmpty();
    }
}
