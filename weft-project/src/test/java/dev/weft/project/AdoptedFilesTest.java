package dev.weft.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a project makes of locale files that other tools have written. */
class AdoptedFilesTest {
    @TempDir
    Path folder;

    @Test
    void followsAKeyThatTheTranslationSpellsWithDots() throws IOException {
        String rest = "\"rest\": \"" + "Much more text. ".repeat(20) + "\"";
        Repository repository = new Repository(folder).config("de", "en.json", "{lang}.json");
        repository
                .write("en.json", "{\"bed\": {\"sow\": \"Sow it\"}, " + rest + "}")
                .write("de.json", "{\"bed.sow\": \"Säen\"}")
                .sync();
        repository.replace("en.json", "Sow it", "Sow it now").sync();
        assertThat(repository.counts("de")).isEqualTo("0 translated, 1 stale, 1 missing");
    }

    @Test
    void countsANewCopyOfTheSourceAsMissing() throws IOException {
        String xliff =
                "<xliff version=\"1.2\"><file source-language=\"en\" datatype=\"plaintext\" original=\"a\"><body><trans-unit id=\"a\"><source>Sow</source>%s</trans-unit></body></file></xliff>";
        Repository repository = new Repository(folder).config("de", "messages.xlf", "messages.{lang}.xlf");
        repository
                .write("messages.xlf", xliff.formatted(""))
                .write("messages.de.xlf", xliff.formatted("<target state=\"new\">Sow</target>"))
                .sync();
        assertThat(repository.counts("de")).isEqualTo("0 translated, 0 stale, 1 missing");
    }

    @Test
    void receivesAKeyThatTheSourceRepeats() throws IOException {
        Repository repository = new Repository(folder).config("de", "en.properties", "{lang}.properties");
        repository
                .write("en.properties", "a=Sow\nb=Dig\na=Sow\n")
                .write("de.properties", "b=Graben\n")
                .sync();
        assertThat(repository
                        .receive(Repository.translate(repository.send("de"), "Saat", "Saat"))
                        .status()
                        .problems())
                .isEmpty();
        assertThat(repository.read("de.properties")).isEqualTo("b=Graben\na=Saat\n");
        assertThat(repository.counts("de")).isEqualTo("3 translated, 0 stale, 0 missing");
    }
}
