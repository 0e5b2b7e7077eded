package dev.weft.workflow;

import dev.weft.workflow.internal.stats.StatsText;
import java.util.List;
import java.util.Map;

/**
 * The counts of some files, and their reports.
 *
 * @param rates those that the user set, in percent; any other band counts in full
 */
public record Analysis(List<Statistics> files, Statistics total, Map<MatchBand, Double> rates) {
    public Analysis {
        files = List.copyOf(files);
        rates = Map.copyOf(rates);
    }

    /** Tables for a terminal. */
    public String toText() {
        return bare().toText();
    }

    public String toJson() {
        return bare().toJson();
    }

    /** A row for each file, and one for the total. */
    public String toCsv() {
        return StatsText.csv(this);
    }

    /** One page with charts, which needs no other file. */
    public String toHtml() {
        return bare().toHtml();
    }

    private Quote bare() {
        return new Quote(this, List.of(), List.of(), "");
    }
}
