package dev.weft.workflow;

import dev.weft.workflow.internal.stats.StatsPage;
import dev.weft.workflow.internal.stats.StatsText;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * An analysis with the totals of each pair of languages, and perhaps their prices. Immutable.
 *
 * <pre>{@code
 * Quote quote = analyzer.quote(counted).priced(language -> new BigDecimal("0.12"), "EUR");
 * Files.writeString(Path.of("quote.html"), quote.toHtml());
 * }</pre>
 */
public final class Quote {
    /**
     * The work in one pair of languages.
     *
     * @param target empty for files that state none
     * @param wordPrice what a weighted word costs
     */
    public record Language(String source, String target, Statistics counts, Optional<BigDecimal> wordPrice) {
        /** The weighted words times their price, to two decimals. */
        public Optional<BigDecimal> price() {
            return wordPrice.map(each ->
                    each.multiply(BigDecimal.valueOf(counts.weightedWords())).setScale(2, RoundingMode.HALF_UP));
        }
    }

    private final Analysis analysis;
    private final List<Language> languages;
    private final List<Count> withoutLetters;
    private final String currency;

    Quote(Analysis analysis, List<Language> languages, List<Count> withoutLetters, String currency) {
        this.analysis = analysis;
        this.languages = List.copyOf(languages);
        this.withoutLetters = List.copyOf(withoutLetters);
        this.currency = currency;
    }

    /**
     * The same with prices.
     *
     * @param wordPrice what a weighted word costs in a target language
     * @param unit the currency as it is to be shown; it may be empty
     */
    public Quote priced(Function<String, BigDecimal> wordPrice, String unit) {
        List<Language> priced = languages.stream()
                .map(each -> new Language(
                        each.source(), each.target(), each.counts(), Optional.of(wordPrice.apply(each.target()))))
                .toList();
        return new Quote(analysis, priced, withoutLetters, unit);
    }

    public Analysis analysis() {
        return analysis;
    }

    public List<Language> languages() {
        return languages;
    }

    /** For each file of the analysis, its segments that have no letter. They are part of its other counts too. */
    public List<Count> withoutLetters() {
        return withoutLetters;
    }

    /** The segments without a letter in all files. */
    public Count totalWithoutLetters() {
        return withoutLetters.stream().reduce(Count.NONE, Count::plus);
    }

    /** The sum of the languages' prices. */
    public Optional<BigDecimal> price() {
        return languages.stream().flatMap(language -> language.price().stream()).reduce(BigDecimal::add);
    }

    public String currency() {
        return currency;
    }

    /** Tables for a terminal. */
    public String toText() {
        return StatsText.tables(this);
    }

    public String toJson() {
        return StatsText.json(this);
    }

    /** One page with charts, which needs no other file. */
    public String toHtml() {
        return StatsPage.of(this);
    }
}
