package dev.weft.machine;

import dev.weft.machine.spi.Engine;
import dev.weft.machine.spi.EngineSettings;
import dev.weft.workflow.Checker;
import dev.weft.workflow.Leverager;
import dev.weft.workflow.MachineMark;
import dev.weft.workflow.Terminology;
import dev.weft.workflow.TranslationMemory;
import dev.weft.workflow.shared.Meanwhile;
import dev.weft.xliff.LanguageTags;
import dev.weft.xliff.Part;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffDocument;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Fills open segments from a memory and then from an engine. An answer becomes a target only if it passes the checks
 * of {@link Checker}, and then has the {@link MachineMark}. Immutable and thread-safe.
 *
 * <pre>{@code
 * XliffDocument document = Xliff.read(file);
 * MachineResult result = MachineTranslator.using("deepl").maxCharacters(100_000).build().translate(document);
 * Xliff.write(document, file);
 * }</pre>
 *
 * <p>A run that the engine, the limit or an interrupt ends throws nothing. It returns with {@link MachineResult#stop},
 * and the documents hold every answer that has passed. An interrupted thread stays interrupted, so call {@link
 * Thread#interrupted} before writing them.
 */
public final class MachineTranslator {
    private final Setup setup;

    private MachineTranslator(Setup setup) {
        this.setup = setup;
    }

    /** The names of the installed engines, sorted. */
    public static List<String> engines() {
        return installed().map(Engine::name).sorted().toList();
    }

    /**
     * Starts the settings for an installed engine.
     *
     * @throws IllegalArgumentException if there is none of that name
     */
    public static Builder using(String engine) {
        return using(installed()
                .filter(known -> known.name().equals(engine))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "There is no engine \"" + engine + "\"; there are " + String.join(", ", engines()))));
    }

    /** Starts the settings for an engine of the caller's own. */
    public static Builder using(Engine engine) {
        return new Builder(engine);
    }

    /** The same engine with this memory and these terms, in place of the builder's. */
    public MachineTranslator with(TranslationMemory memory, Terminology terms) {
        return new MachineTranslator(setup.with(memory, terms));
    }

    /** The same with another limit of characters for each run, and another listener to its progress. */
    public MachineTranslator limitedTo(long characters, Consumer<MachineProgress> progress) {
        return new MachineTranslator(setup.limitedTo(Math.max(0, characters), progress));
    }

    /** The name of the engine. */
    public String engine() {
        return setup.engine();
    }

    /** The most characters that one run sends. */
    public long maxCharacters() {
        return setup.maxCharacters();
    }

    /** Changes a document in memory. */
    public MachineResult translate(XliffDocument document) {
        return translate(List.of(document));
    }

    /** Changes documents in memory, of any languages. They share the batches, the repeated texts and the limit. */
    public MachineResult translate(List<XliffDocument> documents) {
        return new MachineRun(setup).translate(documents);
    }

    /** Translates XLIFF files in place. Those that have gained a target are written, also if the run stops early. Edits made meanwhile stay. */
    public MachineResult translateFiles(List<Path> files) throws IOException {
        List<XliffDocument> documents = new ArrayList<>();
        List<Meanwhile> asRead = new ArrayList<>();
        for (Path file : files) {
            asRead.add(Meanwhile.from(file));
            documents.add(Xliff.read(file));
        }
        MachineResult result = translate(documents);
        boolean wasInterrupted = Thread.interrupted();
        try {
            for (int i = 0; i < files.size() && !setup.isDryRun(); i++) {
                MachineResult.Outcome outcome = result.documents().get(i);
                if (outcome.fromMemory() + outcome.translated() > 0) {
                    Xliff.write(asRead.get(i).keepingEdits(documents.get(i)), files.get(i));
                }
            }
        } finally {
            if (wasInterrupted) {
                Thread.currentThread().interrupt();
            }
        }
        return result;
    }

    /**
     * Asks the engine for one segment, whatever target it has, and changes nothing.
     *
     * @throws IllegalArgumentException if the segment is in no document
     */
    public MachineSuggestion suggest(Part segment) {
        return new MachineRun(setup).suggest(segment);
    }

    private static Stream<Engine> installed() {
        return ServiceLoader.load(Engine.class).stream().map(ServiceLoader.Provider::get);
    }

    /** The settings of a {@link MachineTranslator}. */
    public static final class Builder {
        private final Engine engine;
        private final List<Path> terms = new ArrayList<>();
        private @Nullable String model;
        private @Nullable URI address;
        private String instructions = "";
        private Duration timeout = Duration.ofMinutes(2);
        private Function<String, @Nullable String> environment = System::getenv;
        private @Nullable TranslationMemory memory;
        private @Nullable String targetLanguage;
        private long maxCharacters = Long.MAX_VALUE;
        private int parallel;
        private boolean replacesStale;
        private boolean isDryRun;
        private Consumer<MachineProgress> progress = step -> {};

        private Builder(Engine engine) {
            this.engine = engine;
            parallel = engine.traits().parallel();
        }

        /** The language model; for Azure a custom category, and for Apertium an installed pair. */
        public Builder model(String name) {
            model = name;
            return this;
        }

        /**
         * Where the engine is, in place of {@code WEFT_<ENGINE>_URL} or its usual address. The key is sent there, so
         * this must come from the user, and never from a file of a repository.
         */
        public Builder address(String url) {
            address = checked(url);
            return this;
        }

        /** What a language model is to observe, such as tone and audience. Other engines take none. */
        public Builder instructions(String text) {
            instructions = text;
            return this;
        }

        /** Fills what it has exactly, as {@link Leverager} does. A language model sees its other matches. */
        public Builder memory(TranslationMemory earlier) {
            memory = earlier;
            return this;
        }

        /** Adds a glossary, as {@link Checker.Builder#terms} does. */
        public Builder terms(Path file) {
            terms.add(file);
            return this;
        }

        /** The language of a document that states none. */
        public Builder targetLanguage(String tag) {
            targetLanguage = LanguageTags.normalize(tag);
            require(LanguageTags.isWellFormed(targetLanguage), "\"" + tag + "\" is not a language tag, such as de");
            return this;
        }

        /** The most {@link MachineResult#characters} of one run. */
        public Builder maxCharacters(long most) {
            require(most >= 0, "The limit of characters cannot be negative");
            maxCharacters = most;
            return this;
        }

        /** How long one call may take; two minutes by default. */
        public Builder timeout(Duration limit) {
            require(limit.toMillis() > 0 && limit.toHours() < 24, "The time limit is above zero and below a day");
            timeout = limit;
            return this;
        }

        /** How many calls run side by side, in place of the engine's usual number. */
        public Builder parallel(int calls) {
            require(calls >= 1 && calls <= 64, "The number of calls side by side is from 1 to 64");
            parallel = calls;
            return this;
        }

        /**
         * Whether a stale or fuzzy target is replaced; by default it stays, since it is a person's work. Its text is
         * then kept in a note of the category {@code former-translation}.
         */
        public Builder replaceStale(boolean replace) {
            replacesStale = replace;
            return this;
        }

        /** Whether a run only counts. It then needs no key, sends nothing and changes nothing. */
        public Builder dryRun(boolean onlyCount) {
            isDryRun = onlyCount;
            return this;
        }

        /** Is told of each step, on the thread that runs. The documents are whole then, so it may save them. */
        public Builder progress(Consumer<MachineProgress> listener) {
            progress = listener;
            return this;
        }

        /** Where variables are looked up, in place of the environment of the process. */
        public Builder environment(Function<String, @Nullable String> variables) {
            environment = variables;
            return this;
        }

        /**
         * Reads the glossaries, and sends nothing yet.
         *
         * @throws IllegalArgumentException if the engine lacks its key or its model
         */
        public MachineTranslator build() throws IOException {
            String url = environment.apply("WEFT_" + engine.name().toUpperCase(Locale.ROOT) + "_URL");
            URI where = address != null || url == null || url.isBlank() ? address : checked(url);
            EngineSettings settings = new EngineSettings(
                    Optional.ofNullable(model), Optional.ofNullable(where), instructions, timeout, environment);
            Terminology glossaries = Terminology.of(terms);
            return new MachineTranslator(new Setup(
                    engine.name(),
                    engine.traits(),
                    isDryRun ? null : engine.connect(settings),
                    new Gate(glossaries),
                    glossaries,
                    memory,
                    targetLanguage,
                    maxCharacters,
                    parallel,
                    replacesStale,
                    progress));
        }

        /** The address is not quoted, because a wrong one may hold a password. */
        private static URI checked(String url) {
            String rule = "An engine's address starts with http:// or https://, and has no user, query or fragment";
            require(url.strip().matches("(?i)https?://[^@?#]+"), rule);
            try {
                URI address = new URI(url.strip().replaceFirst("/+$", ""));
                require(address.getHost() != null && address.getPort() <= 65_535, rule);
                return address;
            } catch (URISyntaxException e) {
                throw new IllegalArgumentException(rule);
            }
        }

        private static void require(boolean holds, String rule) {
            if (!holds) {
                throw new IllegalArgumentException(rule);
            }
        }
    }
}
