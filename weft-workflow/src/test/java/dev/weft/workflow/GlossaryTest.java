package dev.weft.workflow;

import static dev.weft.workflow.Files12.read;
import static dev.weft.workflow.Files12.text;
import static dev.weft.workflow.Files12.unit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.xliff.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GlossaryTest {
    private static final String XLIFF = text("cs", unit("a", "Close it", "Konec"), unit("b", "Go", "Jdi"));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Domain,en,cs\nComputing,close,zavřít",
                "sep=;\nID;en-US;cs_CZ\n1;close;zavřít",
                "Glossary, 2026\n\n;;English;Czech;Note\n;;close;zavřít;verb",
                "Note, Term (en), Term (cs)\nverb, close, zavřít",
                "Domain,Source,Target\nComputing,close,zavřít",
                "close,zavřít"
            })
    void readsGlossariesAsPeopleSaveThem(String csv) throws IOException {
        for (String charset : List.of("UTF-8", "windows-1250")) {
            assertThat(messages(Files.write(folder.resolve("t.csv"), csv.getBytes(charset))))
                    .containsExactly("in unit \"a\", the target should have \"zavřít\" for \"close\"");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"en,fr\nclose,fermer", "", "<tbx/>"})
    void saysOnceThatAGlossaryIsOfNoUse(String glossary) throws IOException {
        assertThat(messages(Files.writeString(folder.resolve("terms"), glossary)))
                .singleElement()
                .asString()
                .endsWith("terms, which gives no term from en to cs");
    }

    private static List<String> messages(Path terms) throws IOException {
        return Checker.builder().terms(terms).build().check(read(XLIFF)).stream()
                .map(Problem::message)
                .toList();
    }
}
