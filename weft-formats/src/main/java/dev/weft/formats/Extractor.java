package dev.weft.formats;

import static java.util.Objects.requireNonNull;

import dev.weft.formats.internal.Catalog;
import dev.weft.formats.internal.extract.Inclusions;
import dev.weft.formats.internal.extract.LocaleFile;
import dev.weft.formats.internal.extract.OptionValues;
import dev.weft.formats.internal.extract.Run;
import dev.weft.formats.internal.extract.Settings;
import dev.weft.formats.internal.skeleton.Bytes;
import dev.weft.formats.spi.Format;
import dev.weft.formats.spi.Option;
import dev.weft.text.RunawayPatternException;
import dev.weft.text.SentenceSplitter;
import dev.weft.text.SrxRules;
import dev.weft.xliff.LanguageTags;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.xml.XmlChars;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Turns documents into XLIFF. Immutable and thread-safe.
 *
 * <pre>{@code
 * Extractor extractor = Extractor.from("en").to("de").version(XliffVersion.V1_2).build();
 * extractor.extract(Path.of("index.html")).write(Path.of("index.html.xlf"));
 * }</pre>
 *
 * <p>A file that is not of its format gives an {@link InputException}.
 */
public final class Extractor {
    /** The rule id of a file whose format is not known. */
    public static final String UNKNOWN_FORMAT = "unknown-format";

    private final Settings settings;

    private Extractor(Settings settings) {
        this.settings = settings;
    }

    /** Starts an extractor for documents in that language. */
    public static Builder from(String sourceLanguage) {
        return new Builder(language(sourceLanguage));
    }

    /** Extracts a file. Files that it links to must lie in its folder, or below. */
    public Extraction extract(Path document) throws IOException {
        return extract(document, requireNonNull(document.toAbsolutePath().getParent()));
    }

    /** Extracts a file. Files that it links to, as a DITA map does, may lie anywhere below {@code root}. */
    public Extraction extract(Path document, Path root) throws IOException {
        try {
            return finish(Run.ofFile(settings, document, root));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Extracts a document in memory. The name gives its format, and the merged document's name. */
    public Extraction extract(String name, byte[] content) {
        return finish(Run.ofBytes(settings, name, content));
    }

    /** The same for a stream, which is read to its end and left open. */
    public Extraction extract(String name, InputStream content) throws IOException {
        return extract(name, content.readAllBytes());
    }

    /**
     * The files that come along with a document in a folder, as topics do with their map, and so need no extraction of
     * their own. The paths are real ones.
     */
    public Set<Path> includedByOthers(Path folder, Path root) throws IOException {
        return Inclusions.below(folder, root, settings);
    }

    /**
     * An extractor with the same options for a document in the target language, such as an existing translation.
     *
     * @throws IllegalArgumentException if this one has no target language
     */
    public Extractor reversed() {
        return new Extractor(settings.between(targetLanguage(), settings.sourceLanguage(), null));
    }

    /** The same extractor with a file of translations, as {@link Builder#translations(Path)} gives it one. */
    public Extractor withTranslations(Path translated) {
        return new Extractor(settings.between(
                settings.sourceLanguage(),
                targetLanguage(),
                new Settings.TranslatedFile(translated, null, false, Map.of())));
    }

    private String targetLanguage() {
        String language = settings.targetLanguage();
        if (language == null) {
            throw new IllegalArgumentException("Existing translations need a target language");
        }
        return language;
    }

    /**
     * A locale file without the entries that its source no longer has. The forms of a plural stay, and so do settings and
     * whatever another entry refers to.
     *
     * @param goes is asked about the key of each such entry
     * @throws InputException if the format has no keys, or the file cannot do without those entries
     */
    public byte[] withoutVanished(String name, byte[] source, byte[] translated, Predicate<String> goes) {
        return keyed(name, source).prune(name, translated, goes);
    }

    /** The same without the entries of some keys, though the source has them. All forms of a plural go together. */
    public byte[] without(String name, byte[] source, byte[] translated, Set<String> keys) {
        return keyed(name, source).remove(name, translated, keys::contains);
    }

    /**
     * What cuts a source or a translation of it down to the entries in which two versions of the source differ. A small change of
     * a large catalogue can then be worked on in small files. The function takes a file's language and its bytes.
     * @throws InputException if the format has no keys
     */
    public BiFunction<String, byte[], byte[]> changesBetween(String name, byte[] earlier, byte[] source) {
        return keyed(name, source).changesSince(name, earlier);
    }

    private LocaleFile keyed(String name, byte[] content) {
        return LocaleFile.read(settings, name, content)
                .orElseThrow(() -> new InputException("no-keys", Position.NONE, name + " has no keys"));
    }

    private static Extraction finish(Run run) {
        try {
            Run.Result result = run.extract();
            return new Extraction(result);
        } catch (RunawayPatternException e) {
            throw new InputException(Problem.error("limit", Position.NONE, String.valueOf(e.getMessage())), e);
        }
    }

    private static String language(String tag) {
        String normal = LanguageTags.normalize(tag);
        if (!LanguageTags.isWellFormed(normal)) {
            throw new IllegalArgumentException("\"" + tag + "\" is not a language tag, such as en or pt-BR");
        }
        return normal;
    }

    /** The settings of an extractor. One that makes no sense gives an {@link IllegalArgumentException}. */
    public static final class Builder {
        private final String sourceLanguage;
        private final Map<String, String> spelledOptions = new LinkedHashMap<>();
        private final Map<Option<?>, Object> options = new HashMap<>();
        private @Nullable String targetLanguage;
        private XliffVersion version = XliffVersion.V2_0;
        private @Nullable Formats formats;
        private @Nullable String format;
        private @Nullable Charset encoding;
        private Segmentation segmentation = Segmentation.SENTENCE;
        private Function<String, SentenceSplitter> splitters = SentenceSplitter::forLanguage;
        private boolean locksLetterless;
        private @Nullable String buildId;
        private Settings.@Nullable TranslatedFile translations;
        private Limits limits = Limits.standard();

        private Builder(String sourceLanguage) {
            this.sourceLanguage = sourceLanguage;
        }

        /** The target language. It decides which plural forms there are. */
        public Builder to(String language) {
            targetLanguage = language(language);
            return this;
        }

        /** 1.2 or later; 2.0 by default. */
        public Builder version(XliffVersion wanted) {
            if (wanted.compareTo(XliffVersion.V1_2) < 0) {
                throw new IllegalArgumentException("Documents are extracted to XLIFF 1.2 or later, not " + wanted);
            }
            version = wanted;
            return this;
        }

        /** The formats to choose from, in place of the installed ones. */
        public Builder formats(Formats known) {
            formats = known;
            return this;
        }

        /** The format of every document, in place of the detected one. */
        public Builder format(String name) {
            format = name;
            return this;
        }

        /** The encoding of text files that have no byte order mark, in place of the detected one. */
        public Builder encoding(Charset charset) {
            encoding = charset;
            return this;
        }

        /** Sentences by default. */
        public Builder segmentation(Segmentation wanted) {
            segmentation = wanted;
            return this;
        }

        /** Finds sentences by the user's own rules. */
        public Builder srx(SrxRules rules) {
            splitters = rules::splitterFor;
            return this;
        }

        /** Locks the segments that have no letter, such as numbers and dashes. Off by default: numbers are localised too. */
        public Builder lockLetterless(boolean lock) {
            locksLetterless = lock;
            return this;
        }

        /** Sets an option of a format. They are in the package {@code dev.weft.formats.options}. */
        public <T> Builder option(Option<T> option, T value) {
            options.put(option, value);
            return this;
        }

        /** Sets an option as a user spells it: {@code KEY} for every format that has it, or {@code FORMAT.KEY}. */
        public Builder option(String key, String value) {
            spelledOptions.put(key, value);
            return this;
        }

        /** Stamps the source's build number into each file. */
        public Builder buildId(String id) {
            if (id.isBlank() || XmlChars.indexOfForbidden(id, 0) >= 0) {
                throw new IllegalArgumentException("A build number must be text that is not blank");
            }
            buildId = id;
            return this;
        }

        /** Fills the targets from a translated file of the same format, by key. */
        public Builder translations(Path translated) {
            translations = new Settings.TranslatedFile(translated, null, false, Map.of());
            return this;
        }

        /** The same for a file in memory. Its name is for messages. */
        public Builder translations(String name, byte[] content) {
            return translations(name, content, Map.of());
        }

        /** The same for a file in which some keys still have their old names, which are given by their new ones. */
        public Builder translations(String name, byte[] content, Map<String, String> oldKeys) {
            translations = new Settings.TranslatedFile(Path.of(name), new Bytes(content), false, Map.copyOf(oldKeys));
            return this;
        }

        /** Gives messages the forms that they have in a file of translations, and takes nothing else from it. */
        Builder shapes(String name, byte[] content) {
            translations = new Settings.TranslatedFile(Path.of(name), new Bytes(content), true, Map.of());
            return this;
        }

        public Builder limits(Limits changed) {
            limits = changed;
            return this;
        }

        public Extractor build() {
            Formats known = formats == null ? Formats.installed() : formats;
            if (translations != null && targetLanguage == null) {
                throw new IllegalArgumentException("Existing translations need a target language");
            }
            Format chosen = format == null
                    ? null
                    : known.named(format)
                            .orElseThrow(() -> new IllegalArgumentException(
                                    "There is no format \"" + format + "\"; \"weft formats\" lists them"));
            return new Extractor(new Settings(
                    sourceLanguage,
                    targetLanguage,
                    version,
                    new Catalog(known),
                    chosen,
                    encoding,
                    segmentation == Segmentation.SENTENCE ? splitters : null,
                    locksLetterless,
                    new OptionValues(known, options, spelledOptions),
                    buildId,
                    translations,
                    limits,
                    false));
        }
    }
}
