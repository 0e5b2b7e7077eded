package dev.weft.workflow;

import dev.weft.workflow.internal.diff.DiffReports;
import dev.weft.workflow.internal.diff.Differences;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffVersion;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The comparison of two files or two trees, with what a reader needs beside the changes: the names of the two sides,
 * and the source of each changed unit.
 *
 * <pre>{@code
 * String page = ChangeReport.of(Map.of("", sent), Map.of("", returned)).toHtml("sent.xlf", "returned.xlf");
 * }</pre>
 */
public final class ChangeReport {
    private final List<Comparison.Change> changes = new ArrayList<>();
    private final Map<List<String>, String> sources = new HashMap<>();

    private ChangeReport() {}

    /** Compares the documents that have the same path. That comes before the names of their files, unless it is empty. */
    public static ChangeReport of(Map<String, XliffDocument> before, Map<String, XliffDocument> after) {
        ChangeReport report = new ChangeReport();
        XliffDocument none = new XliffDocument(XliffVersion.V2_0, "und");
        Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .sorted()
                .forEach(path -> report.add(
                        path.isEmpty() ? "" : path + ": ",
                        before.getOrDefault(path, none),
                        after.getOrDefault(path, none)));
        return report;
    }

    public Comparison comparison() {
        return new Comparison(changes);
    }

    /** One page that needs no other file, under the names of the two sides. */
    public String toHtml(String before, String after) {
        return DiffReports.html(changes, sources, "from " + before + " to " + after);
    }

    private void add(String prefix, XliffDocument before, XliffDocument after) {
        Differences differences = new Differences();
        for (Comparison.Change change : differences.between(before, after)) {
            changes.add(new Comparison.Change(
                    prefix + change.file(), change.unit(), change.kind(), change.before(), change.after()));
        }
        differences
                .sources()
                .forEach((unit, source) -> sources.put(List.of(prefix + unit.get(0), unit.get(1)), source));
    }
}
