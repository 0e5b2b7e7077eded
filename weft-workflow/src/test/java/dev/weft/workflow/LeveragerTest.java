package dev.weft.workflow;

import static dev.weft.workflow.Files12.read;
import static dev.weft.workflow.Files12.text;
import static dev.weft.workflow.Files12.unit;
import static dev.weft.workflow.Files12.written;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.weft.xliff.Content;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.module.Matches;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class LeveragerTest {
    private static final String OLD = "Put the seeds in the box";
    private static final String NEW = "Put the seeds in the bag";

    private static TranslationMemory memory(String language, String... units) throws IOException {
        return TranslationMemory.of(
                "old.xlf", new ByteArrayInputStream(text(language, units).getBytes(UTF_8)));
    }

    @Test
    void aFuzzyMatchIsOnlyACandidateByDefault() throws IOException {
        XliffDocument document = read(text("de", unit("a", NEW, null)));
        Leverager.Result result = Leverager.with(memory("de", unit("x", OLD, "In die Kiste")))
                .build()
                .leverage(document);
        assertThat(result.filled()).isZero();
        assertThat(result.byBand()).containsEntry(MatchBand.FROM_75, 1);
        assertThat(Matches.of(document.units().get(0)).all())
                .extracting(match -> match.target().text())
                .containsExactly("In die Kiste");
    }

    @Test
    void aFilledFuzzyMatchIsHeldBackAndASecondRunChangesNothing() throws IOException {
        XliffDocument document = read(text("de", unit("a", NEW, null)));
        Leverager leverager = Leverager.with(memory("de", unit("x", OLD, "In die Kiste")))
                .fillFrom(80)
                .build();
        leverager.leverage(document);
        String once = written(document);
        assertThat(read(once).units().get(0).segment(0).isStale()).isTrue();
        leverager.leverage(document);
        assertThat(written(document)).isEqualTo(once);
    }

    @Test
    void neverReplacesATranslation() throws IOException {
        XliffDocument document = read(text("de", unit("a", OLD, "Meins")));
        Leverager.with(memory("de", unit("x", OLD, "Anders"))).build().leverage(document);
        assertThat(document.units().get(0).target().text()).isEqualTo("Meins");
    }

    @Test
    void aMatchGetsTheCodesOfTheNewSource() throws IOException {
        XliffDocument document = read(text("de", unit("a", "Press <g id=\"7\">Stop</g>", null)));
        Leverager.with(memory("de", unit("x", "Press <g id=\"1\">Stop</g>", "<g id=\"1\">Halt</g> drücken")))
                .build()
                .leverage(document);
        assertThat(document.units().get(0).target()).hasToString("<7>Halt</7> drücken");
    }

    @Test
    void anotherLanguageIsOnlyAReference() throws IOException {
        XliffDocument document = read(text("de", unit("a", OLD, null)));
        TranslationMemory french = memory("fr", unit("x", OLD, "Dans la boîte"));
        assertThat(Leverager.with(french)
                        .reference(french)
                        .build()
                        .leverage(document)
                        .filled())
                .isZero();
        assertThat(Matches.of(document.units().get(0)).references())
                .singleElement()
                .satisfies(match -> assertThat(match.language()).contains("fr"));
    }

    @Test
    void theFirstOfTwoMemoriesWins() throws IOException {
        TranslationMemory both = memory("de", unit("x", OLD, "Erste")).plus(memory("de", unit("x", OLD, "Zweite")));
        assertThat(both.find(Content.of(OLD), "en", "de", 100, 2))
                .extracting(match -> match.target().text())
                .containsExactly("Erste", "Zweite");
        assertThat(both.size("en", "fr")).isZero();
    }

    @Test
    void refusesSettingsThatMakeNoSense() throws IOException {
        Leverager.Builder builder = Leverager.with(memory("de", unit("x", OLD, "Kiste")));
        assertThatIllegalArgumentException().isThrownBy(() -> builder.minSimilarity(0));
        assertThatIllegalArgumentException().isThrownBy(() -> builder.fillFrom(102));
    }
}
