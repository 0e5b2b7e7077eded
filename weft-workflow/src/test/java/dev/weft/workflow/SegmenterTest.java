package dev.weft.workflow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.xliff.Side;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffVersion;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SegmenterTest {
    private static Unit unit(XliffVersion version, String source, String target) {
        Unit unit = Fixtures.unitOf(version, source);
        Fixtures.documentOf(unit).setTargetLanguage("de");
        if (target != null) {
            unit.segment(0).setTarget(target);
        }
        return unit;
    }

    private static List<String> sources(Unit unit) {
        return unit.segments().stream()
                .map(segment -> segment.source().text().strip())
                .toList();
    }

    @ParameterizedTest
    @EnumSource(names = {"V1_2", "V2_0", "V2_2"})
    void splitsBothSidesAndJoinsThemAgain(XliffVersion version) throws IOException {
        Unit unit = unit(version, "Ask Dr. Lee. Then wait.", "Frag Dr. Lee. Dann warte.");
        assertThat(Segmenter.sentences().apply(Fixtures.documentOf(unit))).isEmpty();
        byte[] split = Fixtures.bytes(Fixtures.documentOf(unit));
        assertThat(Fixtures.errors(split)).isEmpty();

        XliffDocument document = Fixtures.read(split);
        Unit read = document.units().get(0);
        assertThat(sources(read)).containsExactly("Ask Dr. Lee.", "Then wait.");
        assertThat(read.segment(1).content(Side.TARGET).text()).isEqualTo("Dann warte.");

        Segmenter.joining().apply(document);
        assertThat(sources(read)).containsExactly("Ask Dr. Lee. Then wait.");
        assertThat(read.target().text()).isEqualTo("Frag Dr. Lee. Dann warte.");
    }

    @Test
    void leavesATargetWithOtherSentencesWholeAndSaysSo() {
        Unit unit = unit(XliffVersion.V2_0, "Stir. Wait.", "Rühren und warten.");
        assertThat(Segmenter.sentences().apply(Fixtures.documentOf(unit)))
                .singleElement()
                .matches(problem -> !problem.isError());
        assertThat(sources(unit)).containsExactly("Stir. Wait.");
    }

    @Test
    void respectsCanResegment() {
        Unit unit = unit(XliffVersion.V2_0, "Stir. Wait.", null);
        unit.setCanResegment(false);
        Segmenter.sentences().apply(Fixtures.documentOf(unit));
        assertThat(sources(unit)).containsExactly("Stir. Wait.");
    }
}
