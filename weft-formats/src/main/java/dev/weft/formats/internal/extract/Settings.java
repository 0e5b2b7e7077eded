package dev.weft.formats.internal.extract;

import dev.weft.formats.Limits;
import dev.weft.formats.internal.Catalog;
import dev.weft.formats.spi.Format;
import dev.weft.text.SentenceSplitter;
import dev.weft.xliff.XliffVersion;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the user chose for an extraction.
 *
 * @param splitters the splitter for a language; null keeps paragraphs whole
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
        @Nullable Path translations,
        Limits limits) {

    /** For reading a file of existing translations, which is in the target language. */
    Settings forTranslations(Format sameFormat, String language) {
        return new Settings(
                language, language, version, catalog, sameFormat, encoding, null, false, options, null, null, limits);
    }
}
