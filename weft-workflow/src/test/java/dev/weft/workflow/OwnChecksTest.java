package dev.weft.workflow;

import static dev.weft.workflow.Files12.read;
import static dev.weft.workflow.Files12.text;
import static dev.weft.workflow.Files12.unit;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.formats.Extractor;
import dev.weft.xliff.Side;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.edit.Removal;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.problem.Severity;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a program can add to a checker: rules, and glossaries from streams. */
class OwnChecksTest {
    private static final SegmentRule INFORMAL = (unit, segment) ->
            segment.content(Side.TARGET).text().contains(" du ") ? Optional.of("says du") : Optional.empty();

    @Test
    void asksARuleAboutEachTargetThatWouldBeMerged() {
        XliffDocument document = read(text(
                "de",
                unit("a", "Are you there", "Bist du da"),
                unit("b", "Are you here", "Sind Sie hier"),
                unit("c", "Are you gone", "Bist du weg").replace("<target>", "<target state='needs-translation'>")));
        Checker checker = Checker.builder()
                .ignore(Check.STALE_TARGET)
                .rule("informal", Severity.ERROR, INFORMAL)
                .build();
        assertThat(checker.check(document))
                .map(Problem::toString)
                .containsExactly("4:4: error: in unit \"a\", the target says du [informal]");
        assertThat(checker.check(document.units().get(0))).hasSize(1);
        assertThat(checker.against(document).check(document)).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {" ", "numbers", "informal"})
    void aRuleNeedsAnIdOfItsOwn(String id) {
        Checker.Builder builder = Checker.builder().rule("informal", Severity.ERROR, INFORMAL);
        assertThatIllegalArgumentException().isThrownBy(() -> builder.rule(id, Severity.ERROR, INFORMAL));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1250"})
    void readsAGlossaryFromAStream(String charset) throws IOException {
        byte[] csv = "en,cs\nclose,zavřít".getBytes(charset);
        XliffDocument document = read(text("cs", unit("a", "Close it", "Konec")));
        assertThat(Checker.builder()
                        .terms("terms.csv", new ByteArrayInputStream(csv))
                        .build()
                        .check(document))
                .map(Problem::message)
                .containsExactly("in unit \"a\", the target should have \"zavřít\" for \"close\"");
        Unit unit = document.units().get(0);
        assertThat(Terminology.of("terms.csv", new ByteArrayInputStream(csv)).in(unit, unit.segment(0)))
                .containsExactly(new Terminology.Term("close", List.of("zavřít")));
    }

    @Test
    void aFaultyGlossaryIsNamed() {
        assertThatThrownBy(() -> Checker.builder().terms("upload", new ByteArrayInputStream("<tmx/>".getBytes(UTF_8))))
                .isInstanceOf(IOException.class)
                .hasMessageStartingWith("upload:1:1")
                .hasMessageContaining("not TBX");
    }

    @ParameterizedTest
    @EnumSource(names = {"V1_2", "V2_0", "V2_2"})
    void aPluralByItsOwnRuleIsRightWithoutItsNotes(XliffVersion version) {
        String po = """
                msgid ""
                msgstr "Language: he\\nPlural-Forms: nplurals=2; plural=(n != 1);\\n"

                msgid "A file"
                msgid_plural "Files"
                msgstr[0] "קובץ"
                msgstr[1] "קבצים"
                """;
        XliffDocument document = Extractor.from("en")
                .version(version)
                .build()
                .extract("he.po", po.getBytes(UTF_8))
                .document();
        Removal.NOTES.throughout(document);
        assertThat(Checker.builder().build().check(document)).isEmpty();
    }
}
