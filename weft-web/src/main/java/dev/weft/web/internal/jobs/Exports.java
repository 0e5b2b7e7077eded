package dev.weft.web.internal.jobs;

import dev.weft.formats.Formats;
import dev.weft.formats.Merge;
import dev.weft.formats.MergedDocument;
import dev.weft.formats.Merger;
import dev.weft.formats.OutputNames;
import dev.weft.web.internal.files.About;
import dev.weft.web.internal.files.KeptFile;
import dev.weft.web.internal.files.NamedFile;
import dev.weft.web.internal.files.References;
import dev.weft.workflow.Analyzer;
import dev.weft.workflow.Exchange;
import dev.weft.workflow.MatchBand;
import dev.weft.workflow.Quote;
import dev.weft.xliff.State;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffReader;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What is made of a whole job, in some of its languages. */
public record Exports(Job job, List<String> languages, Formats formats) {
    /** A file, and the problems met on the way. Each of those names the file and the language that it is about. */
    public record Export(NamedFile file, List<Problem> problems, Optional<Merge.Counts> counts) {
        Export(NamedFile file) {
            this(file, List.of(), Optional.empty());
        }
    }

    public Quote quote() throws IOException {
        JobSettings settings = job.settings();
        Analyzer analyzer = Analyzer.create()
                .withMemory(References.asOne(job.workspace().references().handedIn(job.id())));
        for (Map.Entry<MatchBand, BigDecimal> rate : settings.rates().entrySet()) {
            analyzer = analyzer.withRate(rate.getKey(), rate.getValue().doubleValue());
        }
        List<Analyzer.Counted> counts = new ArrayList<>();
        for (KeptFile file : job.translations(languages)) {
            counts.add(
                    analyzer.count(placeOf(file), XliffReader.of(file.current().open())));
        }
        Quote quote = analyzer.quote(counts);
        return settings.prices().isEmpty()
                ? quote
                : quote.priced(
                        language -> settings.prices().getOrDefault(language, BigDecimal.ZERO), settings.currency());
    }

    public Export xliff() throws IOException {
        List<NamedFile> files = new ArrayList<>();
        for (KeptFile file : job.translations(languages)) {
            files.add(new NamedFile(
                    OutputNames.xliffOf(placeOf(file)), file.download().content()));
        }
        return new Export(NamedFile.zip(name("xliff.zip"), files));
    }

    public Export memory() throws IOException {
        List<XliffDocument> documents = new ArrayList<>();
        for (KeptFile file : job.translations(languages)) {
            documents.add(file.document());
        }
        ByteArrayOutputStream tmx = new ByteArrayOutputStream();
        Exchange.exportMemory(documents, tmx, null);
        return new Export(new NamedFile(name("tmx"), tmx.toByteArray()));
    }

    public Export tables(Exchange form) throws IOException {
        List<NamedFile> files = new ArrayList<>();
        for (KeptFile file : job.translations(languages)) {
            ByteArrayOutputStream table = new ByteArrayOutputStream();
            form.export(file.document(), table, null);
            files.add(new NamedFile(placeOf(file) + "." + form, table.toByteArray()));
        }
        return new Export(NamedFile.zip(name(form + ".zip"), files));
    }

    /** A folder for each language, with the translated documents and the attachments. */
    public Export documents(Optional<State> minState) throws IOException {
        Merger.Builder builder = Merger.builder().formats(formats);
        minState.ifPresent(builder::minState);
        Merger merger = builder.build();
        List<NamedFile> files = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        Merge.Counts sum = new Merge.Counts(0, 0, 0, 0);
        for (KeptFile file : job.translations(languages)) {
            try {
                Merge merge = merger.merge(file.current().open());
                String folder = file.about().language() + "/";
                for (MergedDocument document : merge.documents()) {
                    files.add(new NamedFile(
                            merge.documents().size() == 1 ? placeOf(file) : folder + document.name(),
                            document.bytes()));
                }
                merge.problems().forEach(problem -> problems.add(about(file, problem)));
                sum = plus(sum, merge.counts());
            } catch (InputException e) {
                problems.add(about(file, e.problem()));
            }
        }
        for (KeptFile attachment : job.files(About.Kind.ATTACHMENT)) {
            byte[] content = attachment.current().content();
            languages.forEach(language ->
                    files.add(new NamedFile(language + "/" + attachment.about().path(), content)));
        }
        return new Export(NamedFile.zip(name("zip"), files), problems, Optional.of(sum));
    }

    private String name(String ending) {
        return job.settings().name().replaceAll("[/\\\\\\p{Cc}]", "-") + "."
                + (languages.size() == 1 ? languages.get(0) : "all") + "." + ending;
    }

    private static String placeOf(KeptFile file) {
        return file.about().language() + "/" + file.about().path();
    }

    private static Problem about(KeptFile file, Problem problem) {
        return new Problem(problem.rule(), problem.severity(), Position.NONE, placeOf(file) + ": " + problem.message());
    }

    private static Merge.Counts plus(Merge.Counts one, Merge.Counts other) {
        return new Merge.Counts(
                one.merged() + other.merged(),
                one.untranslated() + other.untranslated(),
                one.heldBack() + other.heldBack(),
                one.refused() + other.refused());
    }
}
