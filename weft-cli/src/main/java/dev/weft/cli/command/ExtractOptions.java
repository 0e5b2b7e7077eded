package dev.weft.cli.command;

import dev.weft.cli.shell.Job;
import dev.weft.cli.shell.UsageException;
import dev.weft.formats.Extraction;
import dev.weft.formats.Extractor;
import dev.weft.formats.Segmentation;
import dev.weft.text.SrxRules;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffVersion;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What XLIFF a command makes of documents. */
final class ExtractOptions {
    private static final long LARGE_SKELETON = 10 << 20;

    /** Where the skeleton goes. */
    enum SkeletonPlace {
        EMBED,
        EXTERNAL
    }

    @Option(names = "--xliff", paramLabel = "VERSION", description = "1.2, 2.0 (the default), 2.1 or 2.2.")
    private XliffVersion version = XliffVersion.V2_0;

    @Option(names = "--segment", paramLabel = "UNIT", description = "sentence (the default) or paragraph.")
    private Segmentation segmentation = Segmentation.SENTENCE;

    @Option(names = "--srx", paramLabel = "FILE", description = "Find sentences by these SRX 2.0 rules.")
    @Nullable
    Path srx;

    @Option(
            names = "--skeleton",
            paramLabel = "PLACE",
            description = "embed (the default), or external: in a .skl file beside the XLIFF.")
    private SkeletonPlace skeleton = SkeletonPlace.EMBED;

    @Option(names = "--build", paramLabel = "ID", description = "Stamp the source's build number into the file.")
    private @Nullable String buildId;

    /** The target language may be empty. */
    Extractor extractor(DocumentOptions documents, String sourceLanguage, String targetLanguage) throws IOException {
        SrxRules rules = readRules();
        return UsageException.check(() -> {
            Extractor.Builder builder =
                    documents.extractor(sourceLanguage).version(version).segmentation(segmentation);
            if (!targetLanguage.isEmpty()) {
                builder.to(targetLanguage);
            }
            if (rules != null) {
                builder.srx(rules);
            }
            return (buildId == null ? builder : builder.buildId(buildId)).build();
        });
    }

    private @Nullable SrxRules readRules() throws IOException {
        try {
            return srx == null ? null : SrxRules.read(srx);
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }

    void write(Extraction extraction, Job job) throws IOException {
        if (skeleton == SkeletonPlace.EXTERNAL) {
            Path file = job.output()
                    .orElseThrow(
                            () -> new UsageException("an external skeleton needs a file to lie beside; give -o FILE."));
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
