package dev.weft.workflow;

import dev.weft.workflow.internal.diff.DiffReports;
import dev.weft.workflow.internal.diff.Differences;
import dev.weft.xliff.XliffDocument;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What differs between two documents in meaning. Layout, versions, the spelling and ids of codes, skeletons, and white
 * space that is not preserved make no difference.
 *
 * <pre>{@code
 * Comparison.of(Xliff.read(sent), Xliff.read(returned)).changes().forEach(System.out::println);
 * }</pre>
 */
public record Comparison(List<Change> changes) {
    /** What has changed. */
    public enum Kind {
        /** A unit that only the second document has. */
        ADDED,
        REMOVED,
        LANGUAGE,
        SOURCE,
        TARGET,
        /** What the codes stand for. */
        CODES,
        STATE,
        /** The number of segments. */
        SEGMENTS,
        NOTES,
        TRANSLATE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One difference. Codes are spelled {@code <1>}, {@code </1>} and {@code <2/>}.
     *
     * @param unit empty for a change of the whole file
     */
    public record Change(String file, String unit, Kind kind, String before, String after) {}

    public Comparison {
        changes = List.copyOf(changes);
    }

    public static Comparison of(XliffDocument before, XliffDocument after) {
        return new Comparison(new Differences().between(before, after));
    }

    /** For each change a line that names it, and one for each side. */
    public String toText() {
        return DiffReports.text(changes);
    }

    public String toJson() {
        return DiffReports.json(changes);
    }

    /** One page that needs no other file, with the changes marked by word. {@link ChangeReport} adds the sources. */
    public String toHtml() {
        return DiffReports.html(changes, Map.of(), "");
    }
}
