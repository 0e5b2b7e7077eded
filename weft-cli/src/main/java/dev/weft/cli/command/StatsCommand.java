package dev.weft.cli.command;

import dev.weft.cli.shell.Batch;
import dev.weft.cli.shell.Console;
import dev.weft.cli.shell.FileKinds;
import dev.weft.cli.shell.Job;
import dev.weft.cli.shell.SingleOutput;
import dev.weft.cli.shell.UsageException;
import dev.weft.cli.shell.WeftCommand;
import dev.weft.formats.Extractor;
import dev.weft.workflow.Analyzer;
import dev.weft.workflow.MatchBand;
import dev.weft.workflow.Quote;
import dev.weft.workflow.TranslationMemory;
import dev.weft.xliff.XliffReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code weft stats}. */
@Command(
        description = "Count segments, words and characters, by state, repetition and match.",
        footer = {
            "  weft stats sent/",
            "  weft stats guide.docx --target-lang de,fr --price 0.12 --currency EUR",
            "  weft stats sent/ --memory de.tmx --rates 100=30,repetition=30 -o quote.html"
        })
public final class StatsCommand implements WeftCommand {
    /** How the counts are shown. */
    enum Layout {
        TEXT,
        JSON,
        CSV,
        HTML
    }

    @Parameters(paramLabel = "PATH", arity = "1..*", description = "XLIFF files or documents, or folders of them.")
    private List<String> paths = new ArrayList<>();

    @Option(
            names = "--memory",
            paramLabel = "FILE",
            arity = "1..*",
            description = "TMX or XLIFF files in which to look for matches.")
    private List<Path> memories = new ArrayList<>();

    @Option(
            names = "--rates",
            paramLabel = "BAND=PERCENT",
            split = ",",
            description =
                    "What a word costs in a band: in-context, 100, repetition, 95-99, 85-94, 75-84, 50-74 or new.")
    private Map<MatchBand, Double> rates = new LinkedHashMap<>();

    @Option(names = "--report", paramLabel = "FORMAT", description = "text (the default), json, csv or html.")
    private @Nullable Layout format;

    @Option(
            names = "--price",
            paramLabel = "[L=]AMOUNT",
            split = ",",
            description = "What a weighted word costs, in all languages or in one.")
    private List<String> prices = new ArrayList<>();

    @Option(names = "--currency", paramLabel = "NAME", description = "What is shown after a price.")
    private String currency = "";

    @Option(names = "--source-lang", paramLabel = "L", description = "The language of a document (default: en).")
    private String sourceLanguage = "en";

    @Option(
            names = "--target-lang",
            paramLabel = "L",
            split = ",",
            description = "The languages that a document is counted for.")
    private List<String> targetLanguages = new ArrayList<>();

    @Mixin
    private DocumentOptions documents = new DocumentOptions();

    @Mixin
    private SingleOutput output = new SingleOutput();

    @Override
    public int run(Console console) throws IOException {
        TranslationMemory memory = memories.isEmpty() ? null : ExtraInputs.memory(memories);
        Analyzer analyzer = UsageException.check(() -> analyzer(memory));
        WordPrices wordPrices = new WordPrices(prices);
        // The documents in a folder count only where it holds no XLIFF, which would be of the same text.
        Predicate<Path> wanted =
                FileKinds.anyFolderHoldsXliff(console, paths) ? FileKinds::isXliff : FileKinds::mayBeDocument;
        List<Batch.Outcome<List<Analyzer.Counted>>> outcomes =
                new Batch(console, paths, wanted).read(job -> count(job, analyzer));
        Quote counts = analyzer.quote(outcomes.stream()
                .flatMap(outcome -> outcome.value().orElse(List.of()).stream())
                .toList());
        Quote quote = prices.isEmpty() ? counts : counts.priced(wordPrices::of, currency);
        String report = switch (output.format(format, Layout.TEXT)) {
            case TEXT -> quote.analysis().files().isEmpty() ? "" : quote.toText();
            case JSON -> quote.toJson();
            case CSV -> quote.analysis().toCsv();
            case HTML -> quote.toHtml();
        };
        output.write(
                console,
                Stream.concat(Batch.inputs(outcomes).stream(), memories.stream())
                        .toList(),
                report);
        return Batch.status(outcomes);
    }

    private List<Analyzer.Counted> count(Job job, Analyzer analyzer) throws IOException {
        if (!documents.isDocument(job)) {
            try (InputStream in = job.open()) {
                return List.of(analyzer.count(job.name(), XliffReader.of(in)));
            }
        }
        List<Analyzer.Counted> counts = new ArrayList<>();
        // Each language has its own plural forms, so each gets an extraction.
        for (String language : targetLanguages.isEmpty() ? List.of("") : targetLanguages) {
            Extractor extractor = UsageException.check(() -> {
                Extractor.Builder builder = documents.extractor(sourceLanguage);
                return (language.isEmpty() ? builder : builder.to(language)).build();
            });
            String name = targetLanguages.size() > 1 ? job.name() + " (" + language + ")" : job.name();
            documents
                    .extract(extractor, job)
                    .ifPresent(extraction -> counts.add(analyzer.count(name, extraction.document())));
        }
        return counts;
    }

    private Analyzer analyzer(@Nullable TranslationMemory memory) {
        Analyzer analyzer =
                memory == null ? Analyzer.create() : Analyzer.create().withMemory(memory);
        for (Map.Entry<MatchBand, Double> rate : rates.entrySet()) {
            analyzer = analyzer.withRate(rate.getKey(), rate.getValue());
        }
        return analyzer;
    }
}
