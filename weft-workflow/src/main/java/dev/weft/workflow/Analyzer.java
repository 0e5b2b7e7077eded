package dev.weft.workflow;

import dev.weft.workflow.internal.stats.SegmentCounts;
import dev.weft.workflow.internal.stats.Totals;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffEvent;
import dev.weft.xliff.XliffReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Counts what there is to translate. Immutable and thread-safe.
 *
 * <pre>{@code
 * Analysis analysis = Analyzer.create().withRate(MatchBand.REPETITION, 25).analyze(List.of(path));
 * long words = analysis.total().translatable().words();
 * }</pre>
 *
 * <p>A segment's band comes from the memory if there is one, and from the match candidates in its unit.
 */
public final class Analyzer {
    /** What was counted in one file. Files can be counted side by side, and then {@linkplain #sum summed}. */
    public static final class Counted {
        private final SegmentCounts counts;

        private Counted(SegmentCounts counts) {
            this.counts = counts;
        }
    }

    private final Map<MatchBand, Double> rates;
    private final @Nullable TranslationMemory memory;

    private Analyzer(Map<MatchBand, Double> rates, @Nullable TranslationMemory memory) {
        this.rates = rates;
        this.memory = memory;
    }

    /** An analyzer without a memory, for which every word counts in full. */
    public static Analyzer create() {
        return new Analyzer(Map.of(), null);
    }

    /** Sets how many percent of a new word's price a word of that band costs. */
    public Analyzer withRate(MatchBand band, double percent) {
        if (!(percent >= 0 && percent <= 1000)) {
            throw new IllegalArgumentException("A rate is from 0 to 1000 percent, not " + percent);
        }
        Map<MatchBand, Double> changed = new HashMap<>(rates);
        changed.put(band, percent);
        return new Analyzer(changed, memory);
    }

    public Analyzer withMemory(TranslationMemory changed) {
        return new Analyzer(rates, changed);
    }

    public Analysis analyze(List<Path> files) throws IOException {
        List<Counted> all = new ArrayList<>();
        for (Path file : files) {
            try (XliffReader reader = XliffReader.open(file)) {
                all.add(count(file.toString(), reader));
            }
        }
        return sum(all);
    }

    /** The counts of one document in memory. Their path is empty. */
    public Statistics statistics(XliffDocument document) {
        return sum(List.of(count("", document))).files().get(0);
    }

    /** Counts a stream, under the name that the reports are to show. */
    public Counted count(String name, XliffReader reader) {
        return count(name, reader::walk);
    }

    /** Counts a document in memory. */
    public Counted count(String name, XliffDocument document) {
        return count(name, document::walk);
    }

    /** The analysis of some files. A source repeats if it came earlier in this order, for the same languages. */
    public Analysis sum(List<Counted> files) {
        return quote(files).analysis();
    }

    /** The same, with the totals of each pair of languages. */
    public Quote quote(List<Counted> files) {
        Totals totals = new Totals(rates);
        List<Statistics> each =
                files.stream().map(file -> totals.add(file.counts)).toList();
        List<Quote.Language> languages = new ArrayList<>();
        totals.byPair()
                .forEach((pair, counts) ->
                        languages.add(new Quote.Language(pair.source(), pair.target(), counts, Optional.empty())));
        return new Quote(new Analysis(each, totals.total(), rates), languages, totals.withoutLetters(), "");
    }

    private Counted count(String name, Consumer<Consumer<XliffEvent>> events) {
        SegmentCounts counts = new SegmentCounts(name, memory == null ? null : memory.store());
        events.accept(counts::accept);
        return new Counted(counts);
    }
}
