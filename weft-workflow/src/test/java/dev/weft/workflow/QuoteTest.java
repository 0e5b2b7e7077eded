package dev.weft.workflow;

import static dev.weft.workflow.Files12.read;
import static dev.weft.workflow.Files12.text;
import static dev.weft.workflow.Files12.unit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.xliff.XliffDocument;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class QuoteTest {
    private static final Analyzer ANALYZER = Analyzer.create().withRate(MatchBand.REPETITION, 50);

    private static XliffDocument document(String language) {
        return read(text(
                language,
                unit("a", "Sow the seeds", null),
                unit("b", "Sow the seeds", null),
                unit("c", "12:30", null)));
    }

    private static Quote quote() {
        return ANALYZER.quote(
                List.of(ANALYZER.count("de.xlf", document("de")), ANALYZER.count("ja.xlf", document("ja"))));
    }

    @Test
    void countsOneDocumentInOneCall() {
        Statistics counts = ANALYZER.statistics(document("de"));
        assertThat(counts.translatable()).isEqualTo(new Count(3, 7, 27));
        assertThat(counts.weightedWords()).isEqualTo(5.5);
    }

    @Test
    void anotherLanguageIsNoRepetition() {
        assertThat(quote().analysis().total().repeatedAcross()).isEqualTo(Count.NONE);
        assertThat(quote().languages()).extracting(Quote.Language::target).containsExactly("de", "ja");
        assertThat(quote().totalWithoutLetters().segments()).isEqualTo(2);
    }

    @Test
    void roundsEachLanguageBeforeItSums() {
        assertThat(quote().price()).isEmpty();
        Quote priced = quote().priced(language -> new BigDecimal(language.equals("de") ? "0.11" : "0.15"), "EUR");
        assertThat(priced.languages())
                .extracting(language -> language.price().orElseThrow().toString())
                .containsExactly("0.61", "0.83");
        assertThat(priced.price()).contains(new BigDecimal("1.44"));
        assertThat(List.of(priced.toText(), priced.toJson(), priced.toHtml()))
                .allSatisfy(report -> assertThat(report).contains("1.44", "EUR"));
    }
}
