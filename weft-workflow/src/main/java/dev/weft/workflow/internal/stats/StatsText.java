package dev.weft.workflow.internal.stats;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.weft.workflow.Analysis;
import dev.weft.workflow.Count;
import dev.weft.workflow.Quote;
import dev.weft.workflow.Statistics;
import dev.weft.workflow.internal.JsonText;
import dev.weft.workflow.internal.table.CsvTable;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** An analysis as tables, JSON and CSV. */
public final class StatsText {
    private StatsText() {}

    public static String tables(Quote quote) {
        Analysis analysis = quote.analysis();
        List<List<String>> files = new ArrayList<>(
                List.of(List.of("File", "Segments", "Words", "Characters", "Repeated", "Locked", "Weighted")));
        for (Statistics file : analysis.files().size() == 1 ? analysis.files() : withTotal(analysis)) {
            files.add(Stream.concat(
                            row(file.path(), file.translatable()).stream(),
                            Stream.of(
                                    number(file.repeated().words()),
                                    number(file.untranslatable().words()),
                                    number(file.weightedWords())))
                    .toList());
        }
        List<List<String>> states = new ArrayList<>(List.of(List.of("State", "Segments", "Words", "Characters")));
        analysis.total().byState().forEach((state, count) -> states.add(row(state.toString(), count)));
        List<List<String>> bands = new ArrayList<>(List.of(List.of("Match", "Segments", "Words", "Characters")));
        analysis.total().byBand().forEach((band, count) -> bands.add(row(band.toString(), count)));
        Count letterless = quote.totalWithoutLetters();
        return table(files) + "\n" + languages(quote) + table(states) + "\n" + table(bands)
                + (letterless.segments() == 0
                        ? ""
                        : "\n"
                                + table(List.of(
                                        List.of("Of these", "Segments", "Words", "Characters"),
                                        row("without a letter", letterless))));
    }

    private static String languages(Quote quote) {
        if (quote.languages().size() < 2 && quote.price().isEmpty()) {
            return "";
        }
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("Languages", "Words", "Repeated", "Weighted", "Price")));
        BiConsumer<Statistics, Optional<BigDecimal>> add = (counts, price) -> rows.add(List.of(
                counts.path(),
                number(counts.translatable().words()),
                number(counts.repeated().words()),
                number(counts.weightedWords()),
                price.map(amount -> money(amount, quote)).orElse("")));
        quote.languages().forEach(language -> add.accept(language.counts(), language.price()));
        add.accept(quote.analysis().total(), quote.price());
        return table(rows.stream()
                        .map(row -> quote.price().isEmpty() ? row.subList(0, row.size() - 1) : row)
                        .toList()) + "\n";
    }

    static String money(BigDecimal amount, Quote quote) {
        return String.format(Locale.ROOT, "%,." + Math.max(2, amount.scale()) + "f %s", amount, quote.currency())
                .strip();
    }

    public static String json(Quote quote) {
        Analysis analysis = quote.analysis();
        boolean isBare = quote.withoutLetters().size() != analysis.files().size();
        return JsonText.of(json -> {
            json.writeArrayFieldStart("files");
            for (int i = 0; i < analysis.files().size(); i++) {
                json.writeStartObject();
                json.writeStringField("path", analysis.files().get(i).path());
                write(json, analysis.files().get(i));
                if (!isBare) {
                    write(json, "withoutLetters", quote.withoutLetters().get(i));
                }
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeObjectFieldStart("total");
            write(json, analysis.total());
            if (!isBare) {
                write(json, "withoutLetters", quote.totalWithoutLetters());
            }
            writePrice(json, quote.price(), quote);
            json.writeEndObject();
            if (!isBare) {
                writeLanguages(json, quote);
            }
        });
    }

    private static void writeLanguages(JsonGenerator json, Quote quote) throws IOException {
        json.writeArrayFieldStart("languages");
        for (Quote.Language language : quote.languages()) {
            json.writeStartObject();
            json.writeStringField("source", language.source());
            json.writeStringField("target", language.target());
            write(json, language.counts());
            writePrice(json, language.price(), quote);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writePrice(JsonGenerator json, Optional<BigDecimal> price, Quote quote) throws IOException {
        if (price.isPresent()) {
            json.writeNumberField("price", price.get());
            json.writeStringField("currency", quote.currency());
        }
    }

    public static String csv(Analysis analysis) {
        List<String> header = new ArrayList<>(List.of(
                "file", "segments", "words", "characters", "untranslatable words", "repeated words", "weighted words"));
        analysis.total().byState().keySet().forEach(state -> header.add(state + " words"));
        analysis.total().byBand().keySet().forEach(band -> header.add(band + " words"));
        StringBuilder csv = new StringBuilder(CsvTable.line(header));
        for (Statistics file : withTotal(analysis)) {
            Count all = file.translatable();
            List<Object> cells = new ArrayList<>(List.of(
                    file.path(),
                    all.segments(),
                    all.words(),
                    all.characters(),
                    file.untranslatable().words(),
                    file.repeated().words(),
                    BigDecimal.valueOf(file.weightedWords()).toPlainString()));
            Stream.concat(file.byState().values().stream(), file.byBand().values().stream())
                    .forEach(count -> cells.add(count.words()));
            csv.append(CsvTable.line(cells.stream().map(Object::toString).toList()));
        }
        return csv.toString();
    }

    static String number(double value) {
        return String.format(Locale.ROOT, value == Math.rint(value) ? "%,.0f" : "%,.1f", value);
    }

    private static List<Statistics> withTotal(Analysis analysis) {
        return Stream.concat(analysis.files().stream(), Stream.of(analysis.total()))
                .toList();
    }

    private static String number(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    private static List<String> row(String name, Count count) {
        return List.of(name, number(count.segments()), number(count.words()), number(count.characters()));
    }

    private static String table(List<List<String>> rows) {
        int[] widths = new int[rows.get(0).size()];
        rows.forEach(row -> Arrays.setAll(
                widths, column -> Math.max(widths[column], row.get(column).length())));
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            text.append(row.get(0)).append(" ".repeat(widths[0] - row.get(0).length()));
            for (int column = 1; column < widths.length; column++) {
                text.append(" ".repeat(2 + widths[column] - row.get(column).length()))
                        .append(row.get(column));
            }
            text.append('\n');
        }
        return text.toString();
    }

    private static void write(JsonGenerator json, Statistics file) throws IOException {
        writeFields(json, file.translatable());
        json.writeNumberField("repeatedSegments", file.repeated().segments());
        json.writeNumberField("repeatedWords", file.repeated().words());
        json.writeNumberField("weightedWords", BigDecimal.valueOf(file.weightedWords()));
        write(json, "untranslatable", file.untranslatable());
        write(json, "repeatedWithinFiles", file.repeatedWithin());
        write(json, "repeatedAcrossFiles", file.repeatedAcross());
        writeAll(json, "states", file.byState());
        writeAll(json, "bands", file.byBand());
    }

    private static void writeAll(JsonGenerator json, String name, Map<?, Count> counts) throws IOException {
        json.writeObjectFieldStart(name);
        for (Map.Entry<?, Count> entry : counts.entrySet()) {
            write(json, entry.getKey().toString(), entry.getValue());
        }
        json.writeEndObject();
    }

    private static void write(JsonGenerator json, String name, Count count) throws IOException {
        json.writeObjectFieldStart(name);
        writeFields(json, count);
        json.writeEndObject();
    }

    private static void writeFields(JsonGenerator json, Count count) throws IOException {
        json.writeNumberField("segments", count.segments());
        json.writeNumberField("words", count.words());
        json.writeNumberField("characters", count.characters());
    }
}
