package dev.weft.workflow;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.xliff.Code;
import dev.weft.xliff.Content;
import dev.weft.xliff.Part;
import dev.weft.xliff.State;
import dev.weft.xliff.Text;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.edit.EditException;
import dev.weft.xliff.problem.Problem;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class SegmentEditTest {
    private static final Code BOLD = Code.start("1").withType(Code.Type.FORMAT, "xlf:b");

    private final Unit unit = new XliffDocument(XliffVersion.V2_0, "en", "de")
            .add(new XliffFile("f"))
            .add(new Unit("u"));
    private final Part segment =
            unit.addSegment(Content.builder().span(BOLD, "Pay").text(" now").build());

    @Test
    void tagsOnlyNameThoseOfTheUnit() {
        Content named =
                Content.builder().text("Jetzt ").span(Code.start("1"), "zahlen").build();
        SegmentEdit.create().withTarget(named).withState(State.REVIEWED).applyTo(segment);
        assertThat(unit.target().codes()).isEqualTo(unit.source().codes());
        assertThat(unit.target().text()).isEqualTo("Jetzt zahlen");
        assertThat(segment.state()).isEqualTo(State.REVIEWED);

        SegmentEdit.create().withTarget(Content.EMPTY).applyTo(segment);
        assertThat(segment.target()).isEmpty();
    }

    @Test
    void refusesWhatADocumentCouldNotTake() {
        SegmentEdit edit = SegmentEdit.create();
        assertRefused(edit.withTarget(Content.of(List.of(Code.standalone("9")))), "code-added");
        assertRefused(edit.withTarget(Content.of(List.of(BOLD, BOLD, BOLD.end()))), "code-repeated");
        assertRefused(edit.withTarget(Content.of(List.of(BOLD, new Text("x")))), "unpaired-code");
        assertRefused(edit.withState(State.FINAL), "missing-target");
        unit.setTranslate(false);
        assertRefused(edit.withTarget(Content.of("x")), "locked-unit");
    }

    @Test
    void aLaterEditIsNotOverwritten() {
        SegmentEdit edit = SegmentEdit.create().ifRevision(SegmentEdit.revisionOf(segment));
        edit.withTarget(Content.of("Zahlen")).applyTo(segment);
        assertRefused(edit.withTarget(Content.of("Kaufen")), SegmentEdit.EDITED_ELSEWHERE);
    }

    @Test
    void version2NeedsATargetLanguage() {
        Unit bare = Fixtures.unitOf(XliffVersion.V2_0, "Pay");
        SegmentEdit edit = SegmentEdit.create().withTarget(Content.of("Zahlen"));
        assertThatThrownBy(() -> edit.applyTo(bare.segment(0))).isInstanceOf(EditException.class);
        edit.withTargetLanguage("de").applyTo(bare.segment(0));
        assertThat(bare.targetLanguage()).contains("de");
    }

    @Test
    void aFinalUnitOfVersion1IsApproved() throws IOException {
        Unit old = Fixtures.unitOf(XliffVersion.V1_2, "Pay");
        SegmentEdit.create()
                .withTarget(Content.of("Zahlen"))
                .withState(State.FINAL)
                .applyTo(old.segment(0));
        assertThat(new String(Fixtures.bytes(Fixtures.documentOf(old)), UTF_8)).contains("approved=\"yes\"");
    }

    private void assertRefused(SegmentEdit edit, String rule) {
        String before = segment.toString();
        assertThatThrownBy(() -> edit.applyTo(segment))
                .isInstanceOfSatisfying(
                        EditException.class,
                        e -> assertThat(e.problems()).extracting(Problem::rule).containsExactly(rule));
        assertThat(segment).hasToString(before);
    }
}
