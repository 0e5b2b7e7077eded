package dev.weft.workflow;

import dev.weft.formats.Extraction;
import dev.weft.formats.Extractor;
import dev.weft.workflow.internal.TargetLanguage;
import dev.weft.workflow.internal.align.DocumentPair;
import dev.weft.workflow.internal.check.Termbase;
import dev.weft.xliff.Content;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Fills the targets of a document from its translation, where the two have no keys to go by. Immutable and thread-safe.
 *
 * <pre>{@code
 * Extractor extractor = Extractor.from("en").to("de").build();
 * Aligner.Result result = Aligner.create().align(extractor, Path.of("en/guide.md"), Path.of("de/guide.md"));
 * if (result.alignment().isTranslation()) {
 *     result.extraction().write(Path.of("guide.md.xlf"));
 * }
 * }</pre>
 *
 * <p>It goes by the documents' structure, the sentences' lengths, their numbers, names and codes, and the words that it
 * learns from the two. A sure pair is translated, and a doubtful one is fuzzy, with a note that says why.
 */
public final class Aligner {
    /**
     * The XLIFF of a source document with its targets filled, and how that went.
     *
     * @param isByKey whether all its texts have keys, so that nothing had to be guessed
     */
    public record Result(Extraction extraction, Alignment alignment, boolean isByKey) {}

    private final @Nullable TranslationMemory memory;
    private final Termbase terms;
    private final int minConfidence;

    private Aligner(Builder builder) {
        memory = builder.memory;
        terms = new Termbase(builder.terms.files());
        minConfidence = builder.minConfidence;
    }

    /** An aligner with the usual settings. */
    public static Aligner create() {
        return builder().build();
    }

    public static Builder builder() {
        return new Builder();
    }

    /**
     * Fills the targets of {@code source} in place. Segments that share a translation are joined, a segment that has a
     * translation keeps it, and units that have keys are paired by those.
     *
     * @param translation extracted from the translated document with the same options, and with the target language as
     *     its source language, as {@link Extractor#reversed()} does. It is not changed.
     */
    public Alignment align(XliffDocument source, XliffDocument translation) {
        String language = source.targetLanguage().orElse(translation.sourceLanguage());
        List<String> languages = List.of(source.sourceLanguage(), language);
        List<Map.Entry<Content, Content>> known =
                new ArrayList<>(terms.translations(source.sourceLanguage(), language));
        if (memory != null) {
            memory.store()
                    .between(languages.get(0), language)
                    .entries()
                    .forEach(entry -> known.add(Map.entry(entry.source(), entry.target())));
        }
        if (source.targetLanguage().isEmpty()) {
            source.setTargetLanguage(language);
            source.files().forEach(file -> TargetLanguage.supply(file, language));
        }
        return new Alignment(
                new DocumentPair(source, translation, languages).align(known, minConfidence / 100.0), languages);
    }

    /** Extracts a file and its translation, and aligns them. Files that they link to must lie in their folders. */
    public Result align(Extractor extractor, Path source, Path translation) throws IOException {
        return align(extractor, source, folderOf(source), translation, folderOf(translation));
    }

    /**
     * The same, with the folders below which linked files may lie. Strings that have keys are taken as
     * {@link Extractor.Builder#translations(Path)} takes them, with all their plural forms.
     *
     * @throws IllegalArgumentException if the extractor has no target language
     */
    public Result align(Extractor extractor, Path source, Path sourceRoot, Path translation, Path translationRoot)
            throws IOException {
        Extractor reversed = extractor.reversed();
        Extraction extraction = extractor.extract(source, sourceRoot);
        List<Unit> units = extraction.document().units();
        boolean hasProse =
                !extraction.isBilingual() && (units.isEmpty() || !units.stream().allMatch(DocumentPair::hasKey));
        if (!hasProse || units.stream().anyMatch(DocumentPair::hasKey)) {
            extraction = extractor.withTranslations(translation).extract(source, sourceRoot);
        }
        XliffDocument document = extraction.document();
        XliffDocument translated = hasProse
                ? extract(reversed, translation, translationRoot)
                : new XliffDocument(document.version(), document.sourceLanguage());
        return new Result(extraction, align(document, translated), !hasProse);
    }

    /** A fault in the translation must not pass for one in the source. */
    private static XliffDocument extract(Extractor extractor, Path translation, Path root) throws IOException {
        try {
            return extractor.extract(translation, root).document();
        } catch (InputException e) {
            Problem problem = e.problem();
            String place = problem.position().equals(Position.NONE) ? "" : ":" + problem.position();
            String rule = problem.rule().equals(Extractor.UNKNOWN_FORMAT) ? "unreadable-translation" : problem.rule();
            throw new InputException(
                    Problem.error(
                            rule, Position.NONE, "the translation " + translation + place + ": " + problem.message()),
                    e);
        }
    }

    private static Path folderOf(Path file) {
        return Objects.requireNonNull(file.toAbsolutePath().getParent());
    }

    /** The settings of an {@link Aligner}. */
    public static final class Builder {
        private Terminology terms = Terminology.NONE;
        private @Nullable TranslationMemory memory;
        private int minConfidence = 90;

        private Builder() {}

        /** Learns words from these translations too, and knows their sentences again. */
        public Builder memory(TranslationMemory known) {
            memory = known;
            return this;
        }

        /** Takes the words of these terms for translations of each other. */
        public Builder terms(Terminology known) {
            terms = known;
            return this;
        }

        /** The confidence from which a pair is sure; 90 by default, and 101 makes every pair fuzzy. */
        public Builder minConfidence(int percent) {
            if (percent < 0 || percent > 101) {
                throw new IllegalArgumentException("The least confidence is from 0 to 101, not " + percent);
            }
            minConfidence = percent;
            return this;
        }

        public Aligner build() {
            return new Aligner(this);
        }
    }
}
