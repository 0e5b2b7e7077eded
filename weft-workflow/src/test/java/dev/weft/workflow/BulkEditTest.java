package dev.weft.workflow;

import static dev.weft.workflow.Files12.read;
import static dev.weft.workflow.Files12.text;
import static dev.weft.workflow.Files12.unit;
import static dev.weft.workflow.Files12.written;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.xliff.Content;
import dev.weft.xliff.State;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffReader;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.edit.Removal;
import dev.weft.xliff.module.ChangeTrack;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Problem;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class BulkEditTest {
    private static final String XLIFF = text(
            "de",
            unit("a", "Open", "Auf").replace("</target>", "</target><note>A verb</note>"),
            "<group id=\"g\">" + unit("b", "Close", "Zu") + unit("c", "Save", null) + "</group>");

    private static List<String> after(BulkEdit.Builder edit) throws IOException {
        XliffDocument document = read(XLIFF);
        assertThat(edit.build().apply(document)).isEmpty();
        return read(written(document)).units().stream()
                .map(unit -> unit.target().text() + " " + unit.segment(0).state())
                .toList();
    }

    @Test
    void approvesOnlyWhatIsTranslated() throws IOException {
        assertThat(after(BulkEdit.builder().approve())).containsExactly("Auf final", "Zu final", " initial");
    }

    @Test
    void copiesSourcesIntoTheGapsAlone() throws IOException {
        assertThat(after(BulkEdit.builder().copySource()))
                .containsExactly("Auf translated", "Zu translated", "Save initial");
    }

    @Test
    void aGroupsIdChoosesItsUnits() throws IOException {
        assertThat(after(BulkEdit.builder().remove(Removal.TARGETS).onlyId("g")))
                .containsExactly("Auf translated", " initial", " initial");
    }

    @Test
    void aStateChoosesSegments() throws IOException {
        assertThat(after(BulkEdit.builder().setState(State.FINAL).onlyState(State.REVIEWED)))
                .containsExactly("Auf translated", "Zu translated", " initial");
    }

    @Test
    void warnsOfAnIdThatIsNotThere() {
        assertThat(BulkEdit.builder().approve().onlyId("x").build().apply(read(XLIFF)))
                .extracting(Problem::rule)
                .containsExactly("unknown-id");
    }

    @Test
    void tracksWhatItRemoves() {
        XliffDocument document = read(XLIFF);
        BulkEdit.builder()
                .remove(Removal.TARGETS)
                .onlyId("a")
                .track("Ada")
                .build()
                .apply(document);
        assertThat(ChangeTrack.of(document.units().get(0)).revisions()).anySatisfy(revision -> {
            assertThat(revision.author()).contains("Ada");
            assertThat(revision.content()).map(Content::text).contains("Auf");
        });
    }

    @Test
    void aStreamChangesOnlyWhatIsAskedFor() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        BulkEdit.builder()
                .remove(Removal.NOTES)
                .build()
                .apply(XliffReader.of(new ByteArrayInputStream(XLIFF.getBytes(UTF_8))), out);
        assertThat(out.toString(UTF_8)).isEqualTo(XLIFF.replace("<note>A verb</note>", ""));
    }

    @Test
    void version2NeedsALanguageToCopySources() {
        XliffDocument document = Fixtures.documentOf(Fixtures.unitOf(XliffVersion.V2_0, "Open"));
        assertThatThrownBy(() -> BulkEdit.builder().copySource().build().apply(document))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("missing-target-language");
        BulkEdit.builder().copySource().targetLanguage("fr").build().apply(document);
        assertThat(document.targetLanguage()).contains("fr");
    }
}
