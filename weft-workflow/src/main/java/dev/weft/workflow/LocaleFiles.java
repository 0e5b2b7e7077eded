package dev.weft.workflow;

import static java.util.Objects.requireNonNull;

import dev.weft.formats.Extraction;
import dev.weft.formats.Extractor;
import dev.weft.formats.shared.LanguageInPath;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Checks locale files as they are, each against its source. The languages are those that the files state or their paths
 * name, unless they are given.
 *
 * <pre>{@code
 * LocaleFiles locales = new LocaleFiles(Path.of("values/strings.xml"), null, null);
 * List<Problem> problems = locales.check(Path.of("values-pl/strings.xml"), Checker.builder().build());
 * }</pre>
 *
 * @param source the file that they translate, or a folder with the same tree; null for files that hold their source
 */
public record LocaleFiles(
        @Nullable Path source,
        @Nullable String sourceLanguage,
        @Nullable String targetLanguage) {
    /** Whether a file in a folder is one to check. */
    public boolean isTranslation(Path file) {
        String name = String.valueOf(file.getFileName());
        if (source == null) {
            return name.matches(".*\\.(?:po|xcstrings)")
                    || (name.endsWith(".ts") && languageOf(file).isPresent());
        }
        String own = String.valueOf(source.getFileName());
        return Files.isDirectory(source)
                || (name.endsWith(own.substring(Math.max(0, own.lastIndexOf('.'))))
                        && languageOf(file).isPresent()
                        && !file.toAbsolutePath()
                                .normalize()
                                .equals(source.toAbsolutePath().normalize()));
    }

    /** The problems of a file, with positions in it. */
    public List<Problem> check(Path file, Checker checker) throws IOException {
        return check(file, requireNonNull(file.getFileName()), Extractor::from, checker);
    }

    /**
     * The same, for a file that has this place below its folder.
     *
     * @param extractors starts an extractor for a source language, with the options that the files need
     */
    public List<Problem> check(
            Path file, Path relative, Function<String, Extractor.Builder> extractors, Checker checker)
            throws IOException {
        Path original = source == null ? file : Files.isDirectory(source) ? source.resolve(relative) : source;
        Extractor.Builder builder = extractors.apply(
                sourceLanguage != null
                        ? sourceLanguage
                        : source == null ? "en" : languageOf(original).orElse("en"));
        Optional<String> language = Optional.ofNullable(targetLanguage).or(() -> languageOf(file));
        if (source != null) {
            builder.to(language.orElseThrow(() -> new InputException(
                            "no-language",
                            Position.NONE,
                            "the path names no language, so the target language must be given")))
                    .translations(file);
        } else if (targetLanguage != null) {
            builder.to(targetLanguage);
        }
        Extraction extraction = builder.build().extract(original);
        if (source == null && extraction.document().targetLanguage().isEmpty()) {
            extraction = language.isEmpty()
                    ? extraction
                    : builder.to(language.get()).build().extract(original);
        }
        if (source == null
                && (!extraction.isBilingual()
                        || extraction.document().targetLanguage().isEmpty())) {
            throw new InputException(
                    extraction.isBilingual() ? "no-language" : hasKeys(extraction) ? "no-source" : "not-xliff",
                    Position.NONE,
                    extraction.isBilingual()
                            ? "the file states no target language, so one must be given"
                            : "this is not XLIFF, and it holds no source texts; name the file that it translates as its source");
        }
        List<Problem> problems = new ArrayList<>(checker.check(extraction));
        boolean namesInvalidIcu =
                problems.stream().anyMatch(problem -> problem.rule().equals(Check.ICU_SYNTAX.toString()));
        // The positions of the extraction's own warnings are in the source.
        extraction.problems().stream()
                .filter(problem ->
                        source == null || problem.rule().matches("unused-translation|list-length|bad-message"))
                .filter(problem -> !(namesInvalidIcu && problem.rule().equals("bad-message")))
                .forEach(problem -> problems.add(
                        source == null
                                ? problem
                                : new Problem(problem.rule(), problem.severity(), Position.NONE, problem.message())));
        return problems;
    }

    /** A folder far above a file says nothing of its language. */
    private static Optional<String> languageOf(Path file) {
        Path whole = file.toAbsolutePath().normalize();
        return LanguageInPath.of(whole.subpath(Math.max(0, whole.getNameCount() - 3), whole.getNameCount())
                        .toString()
                        .replace(File.separatorChar, '/'))
                .map(LanguageInPath::language);
    }

    private static boolean hasKeys(Extraction extraction) {
        return extraction.document().units().stream()
                .anyMatch(unit -> unit.name().isPresent());
    }
}
