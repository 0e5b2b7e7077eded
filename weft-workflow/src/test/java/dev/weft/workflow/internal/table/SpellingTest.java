package dev.weft.workflow.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.weft.xliff.Code;
import dev.weft.xliff.Content;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
    private static final Content SOURCE = Content.builder()
            .span(Code.start("b"), "Press")
            .text(" <1> ")
            .add(Code.standalone("x"))
            .build();

    @Test
    void numbersCodesAndEscapesTextThatLooksLikeOne() {
        Spelling spelling = new Spelling(SOURCE);
        assertThat(spelling.spell(SOURCE)).isEqualTo("<1>Press</1> <\\1> <2/>");
        assertThat(spelling.parse(spelling.spell(SOURCE))).isEqualTo(SOURCE);
        assertThat(spelling.parse("<2/> <1>drücken</1>")).hasToString("<x/> <b>drücken</b>");
    }

    @ParameterizedTest
    @CsvSource({"<3/>, there is no code <3/>", "<1/>, there is no code <1/>", "<2/><2/>, <2/> is there twice"})
    void refusesCodesThatTheSourceDoesNotAllow(String text, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Spelling(SOURCE).parse(text))
                .withMessage(message);
    }
}
