package dev.weft.cli.command;

import dev.weft.cli.shell.Batch;
import dev.weft.cli.shell.FileKinds;
import dev.weft.cli.shell.Job;
import dev.weft.cli.shell.UsageException;
import dev.weft.formats.Extraction;
import dev.weft.formats.Extractor;
import dev.weft.formats.options.DitaOptions;
import dev.weft.formats.options.XmlOptions;
import dev.weft.text.Encodings;
import dev.weft.workflow.Aligner;
import dev.weft.xliff.XliffReader;
import dev.weft.xliff.problem.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a command reads documents. */
final class DocumentOptions {
    @Option(names = "--format", paramLabel = "NAME", description = "The format, in place of the detected one.")
    private @Nullable String format;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The encoding, in place of the detected one.")
    private @Nullable String encoding;

    @Option(
            names = "--option",
            paramLabel = "KEY=VALUE",
            description = "An option of a format; \"weft formats\" lists them.")
    private Map<String, String> options = new LinkedHashMap<>();

    @Option(
            names = "--root",
            paramLabel = "FOLDER",
            description = "The folder in which linked files may lie (default: the one given, or the file's).")
    private @Nullable Path root;

    @Option(names = "--rules", paramLabel = "FILE", description = "ITS rules that say what to translate in XML.")
    private @Nullable Path rules;

    @Option(names = "--catalog", paramLabel = "FILE", description = "An XML catalog that leads to the DTDs.")
    private @Nullable Path catalog;

    @Option(names = "--ditaval", paramLabel = "FILE", description = "Leave out what this DITAVAL file excludes.")
    private @Nullable Path ditaval;

    @Option(names = "--lock-letterless", description = "Lock the segments that have no letter, such as numbers.")
    private boolean lockLetterless;

    private final Map<Path, Set<Path>> includedByFolder = new HashMap<>();

    /** For a command that takes XLIFF too, whether an input is a document. */
    boolean isDocument(Job job) throws IOException {
        Path path = job.path().filter(Files::isRegularFile).orElse(null);
        if (format != null || path == null || FileKinds.isXliff(path)) {
            return format != null;
        }
        try {
            XliffReader.open(path).close();
            return false;
        } catch (InputException notXliff) {
            return true;
        }
    }

    Extractor.Builder extractor(String sourceLanguage) {
        Extractor.Builder builder = Extractor.from(sourceLanguage).lockLetterless(lockLetterless);
        options.forEach(builder::option);
        name(builder, XmlOptions.RULES, rules);
        name(builder, XmlOptions.CATALOG, catalog);
        name(builder, DitaOptions.DITAVAL, ditaval);
        if (format != null) {
            builder.format(format);
        }
        if (encoding != null) {
            builder.encoding(Encodings.forName(encoding)
                    .orElseThrow(() -> new IllegalArgumentException("There is no encoding \"" + encoding + "\"")));
        }
        return builder;
    }

    /** Extracts a job's input and reports its problems. A file in a folder that is no document is only mentioned. */
    Optional<Extraction> extract(Extractor extractor, Job job) throws IOException {
        return attempt(extractor, job, same -> read(extractor, job), Function.identity());
    }

    /** The same for an input that is a file, with its targets filled from its translation. */
    Optional<Aligner.Result> align(Aligner aligner, Extractor extractor, Path translation, Job job) throws IOException {
        Path source =
                job.path().orElseThrow(() -> new UsageException("standard input cannot be aligned; give a file."));
        Path translationRoot = root == null ? above(translation, job.relative().getNameCount()) : root;
        Path sourceRoot = root == null ? job.folder().orElse(above(source, 1)) : root;
        return attempt(
                extractor,
                job,
                same -> aligner.align(extractor, source, sourceRoot, translation, translationRoot),
                Aligner.Result::extraction);
    }

    private static Path above(Path file, int levels) {
        Path parent = file.toAbsolutePath().getParent();
        return levels == 0 || parent == null ? file : above(parent, levels - 1);
    }

    private <R> Optional<R> attempt(
            Extractor extractor, Job job, Batch.Reading<R> work, Function<R, Extraction> extractionOf)
            throws IOException {
        if (isIncludedByAnother(extractor, job)) {
            return Optional.empty();
        }
        try {
            R result = work.apply(job);
            extractionOf.apply(result).problems().forEach(job::report);
            return Optional.of(result);
        } catch (InputException e) {
            if (job.folder().isEmpty() || !e.problem().rule().equals(Extractor.UNKNOWN_FORMAT)) {
                throw e;
            }
            job.say("skipped: not a format that Weft knows");
            return Optional.empty();
        }
    }

    private static void name(
            Extractor.Builder builder, dev.weft.formats.spi.Option<Optional<Path>> option, @Nullable Path file) {
        if (file != null) {
            builder.option(option, option.parser().apply(file.toString()));
        }
    }

    /** A topic in a folder is in the XLIFF of its map. */
    private boolean isIncludedByAnother(Extractor extractor, Job job) throws IOException {
        if (job.folder().isEmpty() || job.path().isEmpty()) {
            return false;
        }
        Set<Path> included = includedIn(job.folder().get(), extractor);
        return !included.isEmpty() && included.contains(job.path().get().toRealPath());
    }

    private synchronized Set<Path> includedIn(Path folder, Extractor extractor) throws IOException {
        Set<Path> included = includedByFolder.get(folder);
        if (included == null) {
            included = extractor.includedByOthers(folder, root == null ? folder : root);
            includedByFolder.put(folder, included);
        }
        return included;
    }

    private Extraction read(Extractor extractor, Job job) throws IOException {
        Path path = job.path().orElse(null);
        if (path == null) {
            return extractor.extract("document", job.open().readAllBytes());
        }
        Path folder = root == null ? job.folder().orElse(null) : root;
        return folder == null ? extractor.extract(path) : extractor.extract(path, folder);
    }
}
