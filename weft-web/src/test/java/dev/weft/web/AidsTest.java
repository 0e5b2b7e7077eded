package dev.weft.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.machine.MachineTranslator;
import java.io.IOException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class AidsTest {
    @AutoClose
    private final Server server = new Server(Workbench.builder()
            .engine(MachineTranslator.using(new Shouting()).maxCharacters(40).build()));

    private final String id = server.post("/api/extract?keep&name=a.md&source-lang=en&target-lang=de", Garden.CARE)
            .json()
            .text("file.id");
    private final String file = "/api/files/" + id;

    AidsTest() throws IOException {}

    @Test
    void theEngineSuggestsAndFillsWithinOneLimit() throws IOException {
        assertThat(server.post(file + "/segments/4/suggestion", "").json().text("target.0"))
                .isEqualTo("READ MORE");
        server.translate(id, 1, "Pflege");
        Data result = server.post(file + "/pretranslate?engine", "").json();
        assertThat(result.each("problems", "rule")).containsExactly("character-limit");
        assertThat(server.targets(id)).containsExactly("Pflege", "SOW THE BEANS IN MARCH.", "", "");
        assertThat(server.get(file + "/segments?mark=machine").json().each("segments", "number"))
                .containsExactly("2");
        assertThat(server.get(file + "/concordance?search=beans")
                        .json()
                        .at("matches")
                        .items())
                .isEmpty();
        assertThat(server.post(file + "/segments/4/suggestion", "").json().text("target"))
                .isNull();
    }

    @Test
    void aDroppedMemoryIsUsedAndABrokenOneIsNot() throws IOException {
        assertThat(server.post("/api/files?name=bad.tmx", "<tmx><body>").json().text("failure.message"))
                .contains("bad.tmx");
        assertThat(server.post("/api/files?name=a.tmx", Garden.MEMORY.replace("The kitchen garden", "Care"))
                        .json()
                        .text("role"))
                .isEqualTo("memory");
        assertThat(server.post(file + "/pretranslate", "").json().text("fromMemory"))
                .isEqualTo("1");
        assertThat(server.get(file + "/preview").json().text("html"))
                .contains("<h1>Der Küchengarten</h1>", "<li>Sow the beans");
    }

    @Test
    void replacesAfterAPreviewAndUndoesOnce() throws IOException {
        server.translate(id, 2, "Säe die Bohnen.");
        String replacement = file + "/replacement?find=bohnen&with=Erbsen";
        assertThat(server.get(replacement).json().each("changes.0.difference", "kind"))
                .containsExactly("same", "removed", "added", "same");
        assertThat(server.post(replacement, "").json().text("changed")).isEqualTo("1");
        assertThat(server.targets(id)).contains("Säe die Erbsen.");
        server.call("DELETE", file + "/replacement", "");
        assertThat(server.targets(id)).contains("Säe die Bohnen.");
        assertThat(server.call("DELETE", file + "/replacement", "").verdict()).isEqualTo("409 nothing-to-undo");
    }

    @Test
    void anEditFromBeforeASplitCannotLandInAnotherSegment() throws IOException {
        String revision = server.get(file + "/glance?from=3&limit=1").json().text("segments.0.revision");
        server.translate(id, 2, "Säe die Bohnen im März.");
        assertThat(server.post(file + "/segments/2/split?at=14", "").json().each("segments", "joinable"))
                .containsExactly("true", "false");
        assertThat(server.get(file + "/segments?mark=fuzzy").json().each("segments", "number"))
                .containsExactly("2");
        assertThat(server.call(
                                "PATCH",
                                file + "/segments/3",
                                "{\"target\": [\"Gießen\"], \"revision\": \"" + revision + "\"}")
                        .verdict())
                .isEqualTo("409 edited-elsewhere");
        assertThat(server.post(file + "/segments/3/join", "").verdict()).isEqualTo("422 cannot-resegment");
        assertThat(server.post(file + "/segments/2/join", "").json().text("summary.segments"))
                .isEqualTo("4");
    }

    @Test
    void keepsAndDeletesANote() throws IOException {
        server.post(file + "/segments/1/notes", "{\"text\": \"Of plants?\"}");
        assertThat(server.get(file).text()).contains("<note category=\"translator\">Of plants?</note>");
        assertThat(server.call("DELETE", file + "/segments/1/notes?text=Other", "")
                        .verdict())
                .isEqualTo("404 no-such-note");
        server.call("DELETE", file + "/segments/1/notes?text=Of+plants%3F", "");
        assertThat(server.get(file).text()).doesNotContain("<note");
    }
}
