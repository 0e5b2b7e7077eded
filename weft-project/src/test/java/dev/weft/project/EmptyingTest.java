package dev.weft.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.xliff.Content;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class EmptyingTest {
    @TempDir
    Path folder;

    static Stream<Arguments> files() {
        String plural =
                "<resources><plurals name=\"a\"><item quantity=\"one\">X</item><item quantity=\"other\">Xs</item></plurals></resources>";
        String po = "msgid \"A\"\nmsgstr \"X\"\n";
        return Stream.of(
                Arguments.of("json", "{\"a\": {\"b\": \"X\", \"c\": \"Xs\"}}", "{\"a\": {\"c\": \"Zs\"}}"),
                Arguments.of("yml", "LL:\n  a: X\n  b: Xs\n", "de:\n  b: Zs\n"),
                Arguments.of("properties", "a=X\nb=Xs\n", "b=Zs\n"),
                Arguments.of("xml", plural, null),
                Arguments.of("strings", "\"a\" = \"X\";\n", null),
                Arguments.of("po", po, null));
    }

    /** Where nothing is expected, the entry cannot go on its own. */
    @ParameterizedTest
    @MethodSource("files")
    void takesAnEntryOutOrSaysThatItStays(String extension, String text, String expected) throws IOException {
        Files.writeString(
                folder.resolve("weft.yaml"),
                "source: en\ntargets: [de]\nfiles: [{from: en.%s, to: '{lang}.%1$s'}]\n".formatted(extension));
        Files.writeString(
                folder.resolve("en." + extension), text.replace("LL", "en").replace("msgstr \"X", "msgstr \""));
        String before = text.replace("LL", "de").replace("X", "Z");
        Path german = Files.writeString(folder.resolve("de." + extension), before);
        Project project = Project.find(folder);
        ProjectDraft draft = project.draft(project.files().get(0));

        draft.document().units().get(0).segment(0).setTarget(Content.EMPTY);

        assertThat(project.save(List.of(draft)).hasErrors()).isEqualTo(expected == null);
        assertThat(german).content(UTF_8).isEqualTo(expected == null ? before : expected);
    }
}
