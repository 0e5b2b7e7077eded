package dev.weft.xliff.validate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.problem.Severity;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private final StringWriter out = new StringWriter();

    @Test
    void caretStandsUnderThePlaceAlsoAfterWideCharacters(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("a.xlf"), "<a>\n\t<b>茶<c/></b>\n</a>");
        Report report = Report.textWithCarets(out, folder);
        report.add("a.xlf", List.of(Problem.error("own-rule", new Position(2, 6), "wrong")));
        report.add("absent.xlf", List.of(Problem.warning("own-rule", new Position(1, 1), "odd")));
        report.finish();
        assertThat(out).hasToString("""
                a.xlf:2:6: error: wrong [own-rule]
                    <b>茶<c/></b>
                         ^
                absent.xlf:1:1: warning: odd [own-rule]
                """);
    }

    @Test
    void sarifTakesTheRulesOfAnyCheck() {
        Report report = Report.sarif(out, List.of(new Rule("own-rule", Severity.ERROR, "Style guide", "Be brief.")));
        report.add("de/my app.xlf", List.of(Problem.error("own-rule", Position.NONE, "too \"long\"")));
        report.finish();
        assertThat(out.toString())
                .contains("\"de/my%20app.xlf\"", "Be brief. (Style guide)", "too \\\"long\\\"")
                .contains("\"startLine\": 1", "shortDescription", "help");
    }
}
