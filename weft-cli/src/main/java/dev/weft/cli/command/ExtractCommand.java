package dev.weft.cli.command;

import dev.weft.cli.shell.Batch;
import dev.weft.cli.shell.Console;
import dev.weft.cli.shell.ExitStatus;
import dev.weft.cli.shell.FileKinds;
import dev.weft.cli.shell.Job;
import dev.weft.cli.shell.OutputOptions;
import dev.weft.cli.shell.UsageException;
import dev.weft.cli.shell.WeftCommand;
import dev.weft.formats.Extraction;
import dev.weft.formats.Extractor;
import dev.weft.formats.OutputNames;
import dev.weft.formats.PathTemplate;
import dev.weft.formats.Segmentation;
import dev.weft.text.SrxRules;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffVersion;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code weft extract}. */
@Command(
        description = {"Take the text of documents into XLIFF.", "Without -o, b.docx gives b.docx.xlf beside it."},
        footer = {
            "  weft extract guide.docx --source-lang en --target-lang de",
            "  weft extract site/ --source-lang en --target-lang de --target-lang fr -o 'out/{lang}/'",
            "  weft extract en.json --source-lang en --target-lang de --translations de.json --xliff 1.2"
        })
public final class ExtractCommand implements WeftCommand {

    private static final long LARGE_SKELETON = 10 << 20;

    /** Where the skeleton goes. */
    enum SkeletonPlace {
        EMBED,
        EXTERNAL
    }

    @Parameters(paramLabel = "PATH", arity = "1..*", description = "Documents, or folders of them.")
    private List<String> paths = new ArrayList<>();

    @Option(names = "--source-lang", paramLabel = "L", required = true, description = "The documents' language.")
    private String sourceLanguage = "";

    @Option(
            names = "--target-lang",
            paramLabel = "L",
            split = ",",
            description = "The language to translate into. Several need {lang} in OUT.")
    private List<String> targetLanguages = new ArrayList<>();

    @Option(names = "--xliff", paramLabel = "VERSION", description = "1.2, 2.0 (the default), 2.1 or 2.2.")
    private XliffVersion version = XliffVersion.V2_0;

    @Option(names = "--segment", paramLabel = "UNIT", description = "sentence (the default) or paragraph.")
    private Segmentation segmentation = Segmentation.SENTENCE;

    @Option(names = "--srx", paramLabel = "FILE", description = "Find sentences by these SRX 2.0 rules.")
    private @Nullable Path srx;

    @Option(
            names = "--skeleton",
            paramLabel = "PLACE",
            description = "embed (the default), or external: in a .skl file beside the XLIFF.")
    private SkeletonPlace skeleton = SkeletonPlace.EMBED;

    @Option(
            names = "--translations",
            paramLabel = "PATH",
            description = "Fill the targets by key from this translated file, or folder. It may hold what OUT may.")
    private @Nullable String translations;

    @Option(names = "--build", paramLabel = "ID", description = "Stamp the source's build number into the file.")
    private @Nullable String buildId;

    @Mixin
    private DocumentOptions documents = new DocumentOptions();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Override
    public int run(Console console) throws IOException {
        if (targetLanguages.size() > 1 && !output.hasLanguage()) {
            throw new UsageException("several target languages need {lang} in OUT, as in -o 'out/{lang}/'.");
        }
        if (targetLanguages.isEmpty() && (output.hasLanguage() || translations != null)) {
            throw new UsageException((translations == null ? "{lang}" : "--translations") + " needs --target-lang.");
        }
        int status = ExitStatus.DONE;
        for (String language : targetLanguages.isEmpty() ? List.of("") : targetLanguages) {
            status = Math.max(status, run(console, language));
        }
        return status;
    }

    private int run(Console console, String language) throws IOException {
        SrxRules rules = readRules();
        Extractor common = UsageException.check(() -> builder(language, rules).build());
        Optional<PathTemplate> template = output.template(translations);
        boolean isPerDocument = template.filter(PathTemplate::hasDocument).isPresent();
        Path known = translations == null || isPerDocument
                ? null
                : console.resolve(
                        template.map(path -> path.expand(language, "")).orElse(translations));
        return new Batch(console, paths, FileKinds::mayBeDocument)
                .alsoReading(known)
                .alsoReading(srx)
                .derive(output.inLanguage(language), OutputNames::xliffOf, job -> {
                    Path own = isPerDocument
                            ? console.resolve(template.orElseThrow()
                                    .expand(language, job.relative().toString().replace(File.separatorChar, '/')))
                            : known == null ? null : ExtraInputs.of(job, known);
                    // Among several languages or files, some are new.
                    boolean isNew =
                            own != null && Files.notExists(own) && (!own.equals(known) || targetLanguages.size() > 1);
                    if (isNew) {
                        job.say("there are no translations in " + own + " yet");
                    }
                    extract(
                            own == null || isNew
                                    ? common
                                    : builder(language, rules).translations(own).build(),
                            job);
                });
    }

    private @Nullable SrxRules readRules() throws IOException {
        try {
            return srx == null ? null : SrxRules.read(srx);
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }

    private Extractor.Builder builder(String language, @Nullable SrxRules rules) {
        Extractor.Builder builder =
                documents.extractor(sourceLanguage).version(version).segmentation(segmentation);
        if (!language.isEmpty()) {
            builder.to(language);
        }
        if (rules != null) {
            builder.srx(rules);
        }
        return buildId == null ? builder : builder.buildId(buildId);
    }

    private void extract(Extractor extractor, Job job) throws IOException {
        Path file = job.output().orElse(null);
        if (file == null && skeleton == SkeletonPlace.EXTERNAL) {
            throw new UsageException("an external skeleton needs a file to lie beside; give -o FILE.");
        }
        Extraction extraction = documents.extract(extractor, job).orElse(null);
        if (extraction == null) {
            return;
        }
        if (file != null && skeleton == SkeletonPlace.EXTERNAL) {
            job.claim(file);
            job.overwrites().check(file, extraction.document());
            extraction.writeWithExternalSkeleton(file);
            return;
        }
        job.write(out -> Xliff.write(extraction.document(), out));
        if (extraction.skeletonSize() > LARGE_SKELETON) {
            job.say("the skeleton takes " + (extraction.skeletonSize() >> 20)
                    + " MB; --skeleton external keeps it out of the XLIFF");
        }
    }
}
