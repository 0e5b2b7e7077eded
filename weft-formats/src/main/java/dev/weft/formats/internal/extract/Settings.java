package dev.weft.formats.internal.extract;

import dev.weft.formats.Limits;
import dev.weft.formats.internal.Catalog;
import dev.weft.formats.internal.skeleton.Bytes;
import dev.weft.formats.spi.Format;
import dev.weft.text.SentenceSplitter;
import dev.weft.xliff.XliffVersion;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the user chose for an extraction.
 *
 * @param splitters the splitter for a language; null keeps paragraphs whole
 * @param readsTranslation whether the document is a translation, into which problems may point
 */
public record Settings(
        String sourceLanguage,
        @Nullable String targetLanguage,
        XliffVersion version,
        Catalog catalog,
        @Nullable Format format,
        @Nullable Charset encoding,
        @Nullable Function<String, SentenceSplitter> splitters,
        boolean locksLetterless,
        OptionValues options,
        @Nullable String buildId,
        @Nullable TranslatedFile translations,
        Limits limits,
        boolean readsTranslation) {

    /** A file of existing translations: on disk, or in memory where it has {@code content}.
     *
     * @param renamed the key that it has for a key of the source, where the two differ
     */
    public record TranslatedFile(
            Path path, @Nullable Bytes content, boolean givesOnlyShapes, Map<String, String> renamed) {}

    /** For reading a merged document, or the locale file that it goes into, with no options. */
    public static Settings plain(
            String sourceLanguage, @Nullable String targetLanguage, Catalog catalog, String format, Limits limits) {
        return new Settings(
                sourceLanguage,
                targetLanguage,
                XliffVersion.V2_0,
                catalog,
                catalog.named(format).orElse(null),
                null,
                null,
                false,
                OptionValues.none(catalog.formats()),
                null,
                null,
                limits,
                false);
    }

    /** Whether the file of translations gives messages their forms, but no targets. */
    boolean takesOnlyShapes() {
        return translations != null && translations.givesOnlyShapes();
    }

    /** The same options for other languages, and another file of translations or none. */
    public Settings between(String source, String target, @Nullable TranslatedFile translated) {
        return new Settings(
                source,
                target,
                version,
                catalog,
                format,
                encoding,
                splitters,
                locksLetterless,
                options,
                buildId,
                translated,
                limits,
                !source.equals(sourceLanguage));
    }

    Settings withFormat(Format chosen) {
        return new Settings(
                sourceLanguage,
                targetLanguage,
                version,
                catalog,
                chosen,
                encoding,
                splitters,
                locksLetterless,
                options,
                buildId,
                translations,
                limits,
                readsTranslation);
    }

    /** For reading a file of existing translations, which is in the target language. */
    Settings forTranslations(Format sameFormat, String language) {
        return new Settings(
                language,
                language,
                version,
                catalog,
                sameFormat,
                encoding,
                null,
                false,
                options,
                null,
                null,
                limits,
                false);
    }
}
