package dev.weft.cli.command;

import dev.weft.cli.shell.Batch;
import dev.weft.cli.shell.Console;
import dev.weft.cli.shell.FileKinds;
import dev.weft.cli.shell.SingleOutput;
import dev.weft.cli.shell.UsageException;
import dev.weft.cli.shell.WeftCommand;
import dev.weft.workflow.Analysis;
import dev.weft.workflow.Analyzer;
import dev.weft.workflow.MatchBand;
import dev.weft.workflow.TranslationMemory;
import dev.weft.xliff.XliffReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
            "  weft stats sent/ --memory de.tmx --rates 100=30,repetition=30 --report html -o quote.html"
        })
public final class StatsCommand implements WeftCommand {
    /** How the counts are shown. */
    enum Format {
        TEXT,
        JSON,
        CSV,
        HTML
    }

    @Parameters(paramLabel = "PATH", arity = "1..*", description = "XLIFF files, or folders of them.")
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
    private @Nullable Format format;

    @Mixin
    private SingleOutput output = new SingleOutput();

    @Override
    public int run(Console console) throws IOException {
        TranslationMemory memory = memories.isEmpty() ? null : Companions.memory(memories);
        Analyzer analyzer = UsageException.check(() -> analyzer(memory));
        List<Batch.Outcome<Analyzer.Counted>> outcomes = new Batch(console, paths, FileKinds::isXliff).read(job -> {
            try (InputStream in = job.open()) {
                return analyzer.count(job.name(), XliffReader.of(in));
            }
        });
        Analysis analysis = analyzer.sum(
                outcomes.stream().flatMap(outcome -> outcome.value().stream()).toList());
        String report = switch (output.format(format, Format.TEXT)) {
            case TEXT -> analysis.files().isEmpty() ? "" : analysis.toText();
            case JSON -> analysis.toJson();
            case CSV -> analysis.toCsv();
            case HTML -> analysis.toHtml();
        };
        output.write(
                console,
                Stream.concat(Batch.inputs(outcomes).stream(), memories.stream())
                        .toList(),
                report);
        return Batch.status(outcomes);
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
