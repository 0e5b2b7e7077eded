package dev.weft.maven;

import dev.weft.formats.Extraction;
import dev.weft.formats.Extractor;
import dev.weft.formats.OutputNames;
import dev.weft.formats.PathTemplate;
import dev.weft.workflow.Updater;
import dev.weft.xliff.LanguageTags;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.validate.Validator;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that works on each source document in each target language. */
abstract class SourcesMojo extends WeftMojo {
    static final String OUT_OF_DATE = "out-of-date";
    static final String BUNDLE = "{dir}{name}_{locale}{ext}";

    /** The folder of the source documents. */
    @Parameter(property = "weft.sourceDirectory", defaultValue = "${project.basedir}/src/main/resources")
    File sourceDirectory = new File("src/main/resources");

    /** Ant patterns for the source documents. By default, all properties files. */
    @Parameter(property = "weft.includes")
    List<String> includes = List.of();

    /** Ant patterns for the files to leave out. */
    @Parameter(property = "weft.excludes")
    List<String> excludes = List.of();

    /** The language of the source documents. */
    @Parameter(property = "weft.sourceLanguage", defaultValue = "en")
    String sourceLanguage = "en";

    /** The languages to translate into. */
    @Parameter(property = "weft.targetLanguages", required = true)
    List<String> targetLanguages = List.of();

    /** The XLIFF version of new files: 1.2, 2.0, 2.1 or 2.2. */
    @Parameter(property = "weft.xliffVersion", defaultValue = "2.0")
    String xliffVersion = "2.0";

    /** The format of the source documents, in place of the detected one. */
    @Parameter(property = "weft.format")
    @Nullable
    String format;

    /** Options of the formats, as "weft formats" lists them. */
    @Parameter
    Map<String, String> options = Map.of();

    /** The path of a translated document, with {path}, {dir}, {name}, {ext}, and {lang}, {locale} or {android}. */
    @Parameter(property = "weft.outputName", defaultValue = BUNDLE)
    String outputName = BUNDLE;

    /** The names that some languages have in outputName, by their tags. */
    @Parameter
    Map<String, String> languageNames = Map.of();

    abstract void run(Pair pair) throws IOException;

    @Override
    void run() throws IOException {
        for (Pair pair : pairs()) {
            attempt(pair.xliff(), () -> run(pair));
        }
    }

    /** Extracts the source as it is now. Its warnings are for the goals that write XLIFF. */
    final Extraction extract(Pair pair) throws IOException {
        return extract(pair, extractor(pair));
    }

    /** Extracts the source for a new XLIFF file, with the targets of a translated document among the sources. */
    final Extraction extractAnew(Pair pair) throws IOException {
        Path translated = sourceDirectory.toPath().resolve(pair.output());
        Extractor.Builder builder = extractor(pair);
        Extraction extraction =
                extract(pair, Files.isRegularFile(translated) ? builder.translations(translated) : builder);
        extraction.problems().forEach(problem -> report(pair.source(), problem));
        return extraction;
    }

    /** Brings a document in memory up to date with its source, and says whether its units were out of date. */
    final boolean refresh(XliffDocument translated, Pair pair) throws IOException {
        Updater.Result result =
                Updater.create().update(translated, extract(pair).document());
        return result.changed() + result.added() + result.vanished() > 0;
    }

    private Extraction extract(Pair pair, Extractor.Builder builder) throws IOException {
        try {
            return builder.build().extract(pair.source(), sourceDirectory.toPath());
        } catch (InputException e) {
            Problem problem = e.problem();
            String place = pair.source() + (problem.position().line() == 0 ? "" : ":" + problem.position());
            throw new InputException(
                    Problem.error(problem.rule(), Position.NONE, "in " + place + ", " + problem.message()), e);
        }
    }

    private Extractor.Builder extractor(Pair pair) {
        XliffVersion version = Stream.of(XliffVersion.values())
                .filter(known -> known.toString().equals(xliffVersion))
                .findFirst()
                .orElseThrow(() ->
                        new IllegalArgumentException("xliffVersion is 1.2, 2.0, 2.1 or 2.2, not " + xliffVersion));
        Extractor.Builder builder =
                Extractor.from(sourceLanguage).to(pair.language()).version(version);
        options.forEach((key, value) -> builder.option(key, Objects.requireNonNullElse(value, "")));
        return format == null ? builder : builder.format(format);
    }

    final PathTemplate naming() {
        PathTemplate naming = PathTemplate.of(outputName).withNames(languageNames);
        if (!naming.hasLanguage()) {
            throw new IllegalArgumentException("outputName needs {lang} or {locale}, or {android}");
        }
        return naming;
    }

    private List<Pair> pairs() {
        List<String> languages = languages();
        PathTemplate naming = naming();
        List<String> found =
                scan(sourceDirectory, includes.isEmpty() ? List.of("**/*.properties") : includes, excludes);
        Set<String> sources = new LinkedHashSet<>(found);
        // A translated document among the sources is no source itself.
        found.forEach(source -> languages.forEach(language -> sources.remove(naming.expand(language, source))));
        if (sources.isEmpty()) {
            getLog().warn("There are no source documents in " + sourceDirectory);
        }
        Map<String, Pair> byOutput = new LinkedHashMap<>();
        for (String source : sources) {
            for (String language : languages) {
                Path xliff = xliffDirectory.toPath().resolve(language).resolve(OutputNames.xliffOf(source));
                Pair pair = new Pair(
                        sourceDirectory.toPath().resolve(source),
                        source,
                        language,
                        xliff,
                        naming.expand(language, source));
                if (byOutput.put(pair.output(), pair) != null) {
                    throw new IllegalArgumentException("outputName gives several documents the name " + pair.output());
                }
            }
        }
        return List.copyOf(byOutput.values());
    }

    private List<String> languages() {
        List<String> languages = targetLanguages.stream()
                .map(tag -> LanguageTags.normalize(
                        Objects.requireNonNullElse(tag, "").strip()))
                .distinct()
                .toList();
        if (languages.isEmpty() || !languages.stream().allMatch(LanguageTags::isWellFormed)) {
            throw new IllegalArgumentException(
                    "targetLanguages takes language tags such as de or pt-BR, not " + targetLanguages);
        }
        languages.forEach(tag ->
                Validator.checkLanguage(tag).ifPresent(problem -> getLog().warn(problem.format("targetLanguages"))));
        return languages;
    }
}
