package dev.weft.xliff.validate;

import dev.weft.xliff.internal.validate.report.JsonReport;
import dev.weft.xliff.internal.validate.report.SarifReport;
import dev.weft.xliff.internal.validate.report.TextReport;
import dev.weft.xliff.problem.Problem;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;

/**
 * Writes the problems of some files, each file as it is added. Any {@link Problem}s will do, not only a validator's.
 * A failing writer gives an {@link UncheckedIOException}.
 *
 * <pre>{@code
 * Report report = Report.json(out);
 * report.add("app.xlf", validator.validate(Path.of("app.xlf")).problems());
 * report.finish();
 * }</pre>
 */
public interface Report {
    /** One line for each problem: {@code path:line:column: severity: message [rule]}. */
    static Report text(Writer out) {
        return new TextReport(out, null, false);
    }

    /** Like {@link #text}, with the offending line and a caret under each problem, where the path names a file.
     *
     * @param folder what relative paths start from
     */
    static Report textWithCarets(Writer out, Path folder) {
        return new TextReport(out, folder, false);
    }

    /** Like {@link #textWithCarets}, with the severities in colour, for a terminal. */
    static Report textInColour(Writer out, Path folder) {
        return new TextReport(out, folder, true);
    }

    /** {@code {"files": [{"path", "valid", "problems": [{"rule", "severity", "line", "column", "message"}]}]}}. */
    static Report json(Writer out) {
        return new JsonReport(out);
    }

    /** SARIF 2.1.0, which code scanning services read. It describes the validator's rules that were broken. */
    static Report sarif(Writer out) {
        return sarif(out, Rule.all());
    }

    /** SARIF 2.1.0 with descriptions from the given rules. Problems of other rules are listed without one. */
    static Report sarif(Writer out, List<Rule> rules) {
        return new SarifReport(out, rules);
    }

    /** Adds a file, whether it has problems or not. */
    void add(String path, List<Problem> problems);

    /** Ends the report and flushes the writer, which stays open. */
    void finish();
}
