package dev.weft.project;

import dev.weft.project.internal.run.StatusReports;
import java.util.List;
import java.util.Map;

/**
 * How far each language has come.
 *
 * @param languages in the order of {@code weft.yaml}
 * @param files those that could be read
 * @param problems what went wrong on the way; a file that could not be read is not counted
 */
public record ProjectStatus(
        Map<String, Progress> languages, Map<ProjectFile, Progress> files, List<FileProblem> problems) {
    /** A table with bars, for a terminal. */
    public String toText() {
        return StatusReports.text(languages);
    }

    /** {@code {"languages": [{"language", "total", "translated", "stale", "missing", "machine", "openWords"}]}}. */
    public String toJson() {
        return StatusReports.json(languages);
    }

    /** A table for a pull request. */
    public String toMarkdown() {
        return StatusReports.markdown(languages);
    }

    /** A page that needs no other file. */
    public String toHtml() {
        return StatusReports.html(languages);
    }
}
