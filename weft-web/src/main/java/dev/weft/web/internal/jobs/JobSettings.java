package dev.weft.web.internal.jobs;

import dev.weft.formats.Extractor;
import dev.weft.formats.Formats;
import dev.weft.formats.Segmentation;
import dev.weft.web.internal.http.Json;
import dev.weft.web.internal.http.Rejection;
import dev.weft.web.internal.http.Request;
import dev.weft.workflow.Analyzer;
import dev.weft.workflow.MatchBand;
import dev.weft.workflow.Quote;
import dev.weft.workflow.TranslationMemory;
import dev.weft.xliff.LanguageTags;
import dev.weft.xliff.XliffVersion;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a job is called, how its documents are extracted, and what its words cost. A value that makes no sense gives a
 * {@link Rejection}.
 *
 * @param options the formats' options, by {@code KEY} or {@code FORMAT.KEY}
 * @param prices what a weighted word costs, by language
 * @param rates how many percent of that a word of each band costs; 100 where it is not given
 */
public record JobSettings(
        String name,
        String sourceLanguage,
        List<String> languages,
        XliffVersion version,
        Segmentation segmentation,
        Map<String, String> options,
        Map<String, BigDecimal> prices,
        Map<MatchBand, BigDecimal> rates,
        String currency) {
    public static final JobSettings NONE = new JobSettings(
            "", "", List.of(), XliffVersion.V2_0, Segmentation.SENTENCE, Map.of(), Map.of(), Map.of(), "");

    public static final List<String> FIELDS = List.of(
            "name", "sourceLanguage", "languages", "xliff", "segment", "options", "prices", "rates", "currency");

    /** The versions that the server writes. */
    public static final List<XliffVersion> VERSIONS =
            List.of(XliffVersion.V1_2, XliffVersion.V2_0, XliffVersion.V2_1, XliffVersion.V2_2);

    private static final int MOST_LANGUAGES = 200;
    private static final int LONGEST_TEXT = 255;
    private static final int HIGHEST_PRICE = 1_000_000;

    /** These settings with the fields that some JSON has. */
    public JobSettings with(Map<?, ?> json) {
        JobSettings changed = new JobSettings(
                text(json, "name", name),
                tag(text(json, "sourceLanguage", sourceLanguage)),
                json.get("languages") == null ? languages : tags(json.get("languages")),
                Request.choose("xliff", text(json, "xliff", version.toString()), VERSIONS),
                Request.choose(
                        "segment", text(json, "segment", segmentation.toString()), List.of(Segmentation.values())),
                json.get("options") == null ? options : texts(json.get("options")),
                amounts(json.get("prices"), prices, HIGHEST_PRICE, JobSettings::tag),
                amounts(
                        json.get("rates"),
                        rates,
                        100,
                        band -> Request.choose("a band", band, List.of(MatchBand.values()))),
                text(json, "currency", currency));
        if (changed.name.isEmpty() || changed.languages.isEmpty()) {
            throw Rejection.badRequest("a job needs a \"name\", and at least one of \"languages\"");
        }
        return changed;
    }

    /** What extracts the job's documents for a language. It refuses options that the formats do not take. */
    Extractor extractor(Formats formats, String language) {
        Extractor.Builder builder = Extractor.from(sourceLanguage)
                .to(language)
                .formats(formats)
                .version(version)
                .segmentation(segmentation);
        options.forEach((key, value) -> FormatOptions.set(builder, formats, key, value));
        return Rejection.check(builder::build);
    }

    /** Counts a job in some languages, and prices it. */
    public Quote quote(Job job, TranslationMemory memory, List<String> wanted) throws IOException {
        Analyzer analyzer = Analyzer.create().withMemory(memory);
        for (Map.Entry<MatchBand, BigDecimal> rate : rates.entrySet()) {
            analyzer = analyzer.withRate(rate.getKey(), rate.getValue().doubleValue());
        }
        Quote quote = analyzer.quote(job.count(analyzer, wanted));
        return prices.isEmpty()
                ? quote
                : quote.priced(language -> prices.getOrDefault(language, BigDecimal.ZERO), currency);
    }

    String downloadName(List<String> wanted, String ending) {
        return name.replaceAll("[/\\\\\\p{Cc}]", "-") + "." + (wanted.size() == 1 ? wanted.get(0) : "all") + "."
                + ending;
    }

    /** The same as {@link #with}, for a job that has files already. */
    JobSettings changedBy(Map<?, ?> json) {
        JobSettings after = with(json);
        if (!after.languages.containsAll(languages)
                || !after.sourceLanguage.equals(sourceLanguage)
                || after.version != version
                || after.segmentation != segmentation) {
            throw Rejection.badRequest(
                    "a job keeps its source language, its XLIFF version, its way of segmenting, and each language that it has");
        }
        return after;
    }

    public Json json() {
        return Json.object()
                .with("name", name)
                .with("sourceLanguage", sourceLanguage)
                .with("languages", languages)
                .with("xliff", version)
                .with("segment", segmentation)
                .with("options", Json.of(options))
                .with("prices", Json.of(prices))
                .with("rates", Json.of(rates))
                .with("currency", currency);
    }

    private static String text(Map<?, ?> json, String field, String otherwise) {
        Object value = json.get(field);
        if (value == null) {
            return otherwise;
        }
        if (!(value instanceof String text) || text.length() > LONGEST_TEXT) {
            throw Rejection.badRequest("\"" + field + "\" is a text of at most " + LONGEST_TEXT + " characters");
        }
        return text.strip();
    }

    private static Map<String, String> texts(@Nullable Object json) {
        if (!(json instanceof Map<?, ?> given) || !given.values().stream().allMatch(String.class::isInstance)) {
            throw Rejection.badRequest("\"options\" is an object of texts");
        }
        Map<String, String> texts = new LinkedHashMap<>();
        given.forEach((key, value) -> texts.put(String.valueOf(key), String.valueOf(value)));
        return texts;
    }

    private static List<String> tags(@Nullable Object json) {
        if (!(json instanceof List<?> items) || items.size() > MOST_LANGUAGES) {
            throw Rejection.badRequest("\"languages\" is a list of at most " + MOST_LANGUAGES + " tags");
        }
        return items.stream().map(item -> tag(String.valueOf(item))).distinct().toList();
    }

    private static String tag(String given) {
        String tag = LanguageTags.normalize(given);
        if (!LanguageTags.isWellFormed(tag)) {
            throw Rejection.badRequest("\"" + given + "\" is not a language tag, such as de or pt-BR");
        }
        return tag;
    }

    private static <K> Map<K, BigDecimal> amounts(
            @Nullable Object json, Map<K, BigDecimal> otherwise, int most, Function<String, K> key) {
        if (json == null) {
            return otherwise;
        }
        if (!(json instanceof Map<?, ?> given)) {
            throw Rejection.badRequest("\"prices\" and \"rates\" are objects of numbers");
        }
        Map<K, BigDecimal> amounts = new LinkedHashMap<>();
        given.forEach((name, value) -> {
            if (!(value instanceof Number number && number.doubleValue() >= 0 && number.doubleValue() <= most)) {
                throw Rejection.badRequest("the amount for \"" + name + "\" is a number from 0 to " + most);
            }
            amounts.put(key.apply(String.valueOf(name)), new BigDecimal(number.toString()));
        });
        return amounts;
    }
}
