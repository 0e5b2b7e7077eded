package dev.weft.workflow.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlainSyntaxTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Save %1$s now | Save ____ now
            A <b>bee</b> &amp; I | A ___bee____ _____ I
            See https://a.example/x now | See ___________________ now
            1 < 2 and 3 > 2 | 1 < 2 and 3 > 2
            {n, plural, one {# egg} other {eggs}} | __________________ egg_________eggs__
            """)
    void marksWhatAProgramReads(String text, String expected) {
        StringBuilder marked = new StringBuilder(text);
        PlainSyntax.in(text).stream().forEach(at -> marked.setCharAt(at, '_'));
        assertThat(marked).hasToString(expected);
    }
}
