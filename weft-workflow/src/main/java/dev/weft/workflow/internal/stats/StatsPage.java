package dev.weft.workflow.internal.stats;

import dev.weft.workflow.Analysis;
import dev.weft.workflow.Count;
import dev.weft.workflow.MatchBand;
import dev.weft.workflow.Quote;
import dev.weft.workflow.Statistics;
import dev.weft.workflow.html.Html;
import dev.weft.xliff.State;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** An analysis as a page for a client. Its charts are plain elements, so that it prints and needs no script. */
public final class StatsPage {
    private final Quote quote;
    private final Analysis analysis;
    private final Statistics total;
    private final StringBuilder html = new StringBuilder();

    private StatsPage(Quote quote) {
        this.quote = quote;
        analysis = quote.analysis();
        total = analysis.total();
    }

    public static String of(Quote quote) {
        StatsPage page = new StatsPage(quote);
        page.figures();
        page.languages();
        page.bands();
        page.states();
        page.files();
        page.html.append(
                "<p class=\"method\">Words and characters are those of the source, without spaces. Chinese, Japanese and Thai are divided by dictionary. "
                        + "A repetition is a segment whose source came earlier for the same languages. Locked text is not in the totals."
                        + (quote.totalWithoutLetters().segments() == 0
                                ? ""
                                : " Segments without a letter, which are in them: "
                                        + number(quote.totalWithoutLetters().segments()) + ".")
                        + "</p>\n");
        return Html.page("Translation analysis", page.html);
    }

    private void figures() {
        html.append("<dl class=\"figures\">\n");
        quote.price().ifPresent(price -> figure("Price", money(price)));
        figure("Words", number(total.translatable().words()));
        figure("Weighted words", StatsText.number(total.weightedWords()));
        figure("Segments", number(total.translatable().segments()));
        figure("Characters", number(total.translatable().characters()));
        figure("Repeated", percent(total.repeated().words(), total));
        figure("Translated", percent(translated(total), total));
        html.append("</dl>\n");
    }

    private void figure(String name, String value) {
        html.append("<div><dt>").append(name).append("</dt><dd>").append(value).append("</dd></div>\n");
    }

    private void languages() {
        if (quote.languages().isEmpty()) {
            return;
        }
        List<String> columns =
                List.of("Languages", "Matches", "Segments", "Words", "Repeated", "Weighted", "Per word", "Price");
        head(
                "Languages",
                columns.subList(0, columns.size() - (quote.price().isPresent() ? 0 : 2))
                        .toArray(String[]::new));
        quote.languages().forEach(language -> language(language.counts(), language.wordPrice(), language.price()));
        html.append("</tbody>\n<tfoot>\n");
        language(total, Optional.empty(), quote.price());
        html.append("</tfoot>\n</table>\n");
    }

    private void language(Statistics counts, Optional<BigDecimal> wordPrice, Optional<BigDecimal> price) {
        List<String> cells = new ArrayList<>(List.of(
                bar(counts.byBand(), counts),
                number(counts.translatable().segments()),
                number(counts.translatable().words()),
                number(counts.repeated().words()),
                StatsText.number(counts.weightedWords())));
        price.ifPresent(
                amount -> cells.addAll(List.of(wordPrice.map(this::money).orElse(""), money(amount))));
        row(counts.path(), cells.toArray(String[]::new));
    }

    private String money(BigDecimal amount) {
        return Html.escape(StatsText.money(amount, quote)).replace(" ", "&nbsp;");
    }

    private void bands() {
        head("Words by match", "Match", "", "Segments", "Words", "Share", "Rate", "Weighted");
        total.byBand().forEach((band, count) -> {
            double rate = analysis.rates().getOrDefault(band, 100.0);
            row(
                    name(band),
                    bar(Map.of(band, count), total),
                    number(count.segments()),
                    number(count.words()),
                    percent(count.words(), total),
                    StatsText.number(rate) + "%",
                    StatsText.number(count.words() * rate / 100));
        });
        html.append("</tbody>\n<tfoot>\n");
        row(
                "Total",
                bar(total.byBand(), total),
                number(total.translatable().segments()),
                number(total.translatable().words()),
                "",
                "",
                StatsText.number(total.weightedWords()));
        html.append("</tfoot>\n</table>\n");
    }

    private static String name(MatchBand band) {
        return switch (band) {
            case IN_CONTEXT -> "In context";
            case REPETITION -> "Repetition";
            case NEW -> "New";
            default -> band.toString().replace('-', '–') + "%";
        };
    }

    private void states() {
        head("Progress", "State", "", "Segments", "Words", "Share");
        total.byState()
                .forEach((state, count) -> row(
                        state == State.INITIAL
                                ? "To translate"
                                : state.name().charAt(0) + state.toString().substring(1),
                        bar(Map.of(state, count), total),
                        number(count.segments()),
                        number(count.words()),
                        percent(count.words(), total)));
        html.append("</tbody>\n</table>\n");
    }

    private void files() {
        head("Files", "File", "Matches", "Segments", "Words", "Repeated", "Locked", "Translated", "Weighted");
        for (Statistics file : analysis.files()) {
            row(
                    file.path(),
                    bar(file.byBand(), file),
                    number(file.translatable().segments()),
                    number(file.translatable().words()),
                    number(file.repeated().words()),
                    number(file.untranslatable().words()),
                    percent(translated(file), file),
                    StatsText.number(file.weightedWords()));
        }
        html.append("</tbody>\n</table>\n<p class=\"legend\">");
        total.byBand()
                .forEach((band, count) -> html.append(
                        count.words() == 0 ? "" : "<span><i class=\"is-" + band + "\"></i>" + name(band) + "</span>"));
        html.append("</p>\n");
    }

    private void head(String title, String... columns) {
        html.append("<h2>").append(title).append("</h2>\n<table class=\"counts\">\n<thead><tr>");
        Stream.of(columns)
                .forEach(column ->
                        html.append("<th scope=\"col\">").append(column).append("</th>"));
        html.append("</tr></thead>\n<tbody>\n");
    }

    private void row(String name, String... cells) {
        html.append("<tr><th scope=\"row\">").append(Html.escape(name)).append("</th>");
        Stream.of(cells).forEach(cell -> html.append("<td>").append(cell).append("</td>"));
        html.append("</tr>\n");
    }

    private static String bar(Map<?, Count> parts, Statistics whole) {
        StringBuilder bar = new StringBuilder("<div class=\"bar\" aria-hidden=\"true\">");
        parts.forEach((kind, count) -> bar.append(
                count.words() == 0
                        ? ""
                        : String.format(
                                Locale.ROOT,
                                "<i class=\"is-%s\" style=\"width:%.2f%%\" title=\"%s\"></i>",
                                kind,
                                100.0 * count.words() / whole.translatable().words(),
                                kind)));
        return bar + "</div>";
    }

    private static long translated(Statistics file) {
        return file.translatable().words()
                - file.byState().getOrDefault(State.INITIAL, Count.NONE).words();
    }

    private static String percent(long words, Statistics whole) {
        return Math.round(100.0 * words / Math.max(1, whole.translatable().words())) + "%";
    }

    private static String number(long value) {
        return StatsText.number((double) value);
    }
}
