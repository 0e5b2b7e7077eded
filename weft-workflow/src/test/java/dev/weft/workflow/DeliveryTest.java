package dev.weft.workflow;

import static dev.weft.workflow.EditorToolsTest.html;
import static dev.weft.workflow.EditorToolsTest.reread;
import static dev.weft.workflow.EditorToolsTest.segments;
import static dev.weft.workflow.EditorToolsTest.targets;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.xliff.Content;
import dev.weft.xliff.Converter;
import dev.weft.xliff.Note;
import dev.weft.xliff.Part;
import dev.weft.xliff.State;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.problem.Problem;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DeliveryTest {
    private static final String PAGE = "<p>Sow the peas.</p><p>Water them daily.</p><p>Pick the pods. Eat them.</p>";

    private final XliffDocument document = html(XliffVersion.V2_0, PAGE);

    private static XliffDocument translate(XliffDocument document, String... targets) {
        IntStream.range(0, targets.length)
                .filter(i -> !targets[i].isEmpty())
                .forEach(i -> segments(document).get(i).setTarget(targets[i]));
        return document;
    }

    @Test
    void takesWhatOnlyTheOtherSideHasChanged() throws IOException {
        XliffDocument sent = translate(document, "Alt", "Alt", "Alt").copy();
        XliffDocument returned = translate(
                Converter.to(XliffVersion.V1_2).convert(sent.copy()).documents().get(0), "Ihres", "", "Ihres", "Neu");
        returned.units().get(0).addNote(Note.of("Which peas?"));
        translate(document, "", "Meines", "Meines");
        Delivery delivery = Delivery.of(reread(returned)).against(List.of(sent));

        Importer.Result result = delivery.takeInto(document);
        assertThat(targets(reread(document))).containsExactly("Ihres", "Meines", "Meines", "Neu");
        assertThat(result.changed()).isEqualTo(2);
        assertThat(result.problems())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("\"Meines\" stays, though \"Ihres\"");

        delivery.preferringReturned().takeInto(document);
        assertThat(targets(document)).containsExactly("Ihres", "Meines", "Ihres", "Neu");
        assertThat(document.units().get(0).notes()).extracting(Note::text).containsExactly("Which peas?");
    }

    @Test
    void aReturnOfAnOlderCopyUndoesNoLaterEdit() {
        XliffDocument first = translate(document, "Alt").copy();
        XliffDocument second = translate(document, "Meines").copy();
        Importer.Result result = Delivery.of(translate(first.copy(), "", "Gießen"))
                .against(List.of(first, second))
                .takeInto(document);
        assertThat(result.problems()).singleElement().asString().contains("warning", "\"Meines\" stays, since \"Alt\"");
        assertThat(targets(document)).containsExactly("Meines", "Gießen", "", "");
    }

    @Test
    void anApprovalCountsOnlyForTheTextThatWasApproved() {
        XliffDocument sent = translate(document, "Säen", "Gießen").copy();
        XliffDocument returned = sent.copy();
        segments(returned).subList(0, 2).forEach(segment -> segment.setState(State.FINAL));
        translate(document, "", "Wässern");
        assertThat(Delivery.of(returned)
                        .against(List.of(sent))
                        .takeInto(document)
                        .problems())
                .isEmpty();
        assertThat(segments(document)).extracting(Part::state).startsWith(State.FINAL, State.TRANSLATED);
    }

    @Test
    void theTranslationOfAChangedSourceArrivesStale() {
        XliffDocument sent = document.copy();
        Updater.create().update(document, html(XliffVersion.V2_0, "<h1>New</h1>" + PAGE.replace("daily", "weekly")));
        Delivery.of(translate(sent.copy(), "Säen", "Täglich gießen"))
                .against(List.of(sent))
                .takeInto(document);
        assertThat(targets(document)).startsWith("", "Säen", "Täglich gießen");
        assertThat(segments(document)).extracting(Part::isStale).startsWith(false, false, true);
    }

    @Test
    void takesOtherBoundsButNoOtherSource() throws IOException {
        XliffDocument sent = document.copy();
        XliffDocument returned = sent.copy();
        returned.units().get(2).edit().joinAll();
        segments(returned).get(0).setSource(Content.of("Sow the beans."));
        Importer.Result result = Delivery.of(translate(returned, "Bohnen", "", "Pflücken und essen."))
                .against(List.of(sent))
                .takeInto(document);
        assertThat(result.problems()).extracting(Problem::rule).containsExactly("sent-source");
        assertThat(targets(reread(document))).containsExactly("Bohnen", "", "Pflücken und essen.");
        assertThat(segments(document).get(0).source().text()).isEqualTo("Sow the peas.");
        assertThat(segments(document).get(0).isStale()).isTrue();
    }

    @Test
    void refusesAnotherLanguage() {
        XliffDocument returned = document.copy();
        returned.setTargetLanguage("fr");
        assertThatThrownBy(() -> Delivery.of(returned).takeInto(document)).hasMessageContaining("in fr, not in de");
    }

    @Test
    void quotesTheTranslationOfTextThatHasGone() {
        XliffDocument sent = translate(document, "Säen").copy();
        Updater.create().update(document, html(XliffVersion.V2_0, "<p>Pick the pods. Eat them.</p>"));

        Importer.Result result = Delivery.of(translate(sent.copy(), "", "Gießen", "Pflücken"))
                .against(List.of(sent))
                .takeInto(document);

        assertThat(targets(document)).containsExactly("Pflücken", "");
        assertThat(result.problems())
                .singleElement()
                .asString()
                .contains("\"Gießen\" is not taken", "Water them daily.");
    }

    @Test
    void whatWasWrittenMeanwhileStaysThoughItIsStaleOrSplit() {
        XliffDocument sent = document.copy();
        translate(document, "Mein Säen", "Mein Gießen");
        Updater.create().update(document, html(XliffVersion.V2_0, PAGE.replace("daily", "weekly")));
        SegmentBounds.split(document.units().get(0), segments(document).get(0), 4);

        Importer.Result result = Delivery.of(translate(sent.copy(), "Ihr Säen", "Ihr Gießen"))
                .against(List.of(sent))
                .takeInto(document);

        assertThat(targets(document)).startsWith("Mein Säen", "", "Mein Gießen");
        assertThat(result.problems())
                .extracting(Problem::rule)
                .containsExactly("returned-conflict", "returned-conflict");
    }

    @Test
    void aRewrittenRepetitionNoLongerFollowsTheOthers() {
        segments(translate(document, "Säen")).get(0).setState(State.TRANSLATED, Repetitions.SUB_STATE);
        XliffDocument returned = translate(document.copy(), "Aussäen");
        segments(returned).get(0).setState(State.TRANSLATED, Repetitions.SUB_STATE);

        Delivery.of(returned).against(List.of(document.copy())).takeInto(document);

        assertThat(targets(document)).startsWith("Aussäen");
        assertThat(segments(document).get(0).subState()).isEmpty();
    }
}
