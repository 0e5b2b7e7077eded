package dev.weft.cli.command;

import dev.weft.cli.shell.Console;
import dev.weft.cli.shell.UsageException;
import dev.weft.machine.MachineTranslator;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The engine of machine translation, and how it is called. A command takes these options as a {@code @Mixin}. */
final class EngineOptions {
    @Option(
            names = "--engine",
            paramLabel = "NAME",
            description = "openai, anthropic, deepl, google, azure, libretranslate or apertium.")
    private @Nullable String engine;

    @Option(names = "--model", paramLabel = "NAME", description = "The language model.")
    private @Nullable String model;

    @Option(
            names = "--url",
            paramLabel = "URL",
            description = "Where the engine is, such as http://localhost:11434/v1 for Ollama.")
    private @Nullable String url;

    @Option(names = "--instructions", paramLabel = "TEXT", description = "What a language model is to observe.")
    private @Nullable String instructions;

    @Option(names = "--max-characters", paramLabel = "N", description = "Send no more than this.")
    private long maxCharacters = Long.MAX_VALUE;

    @Option(names = "--replace-stale", description = "Also replace translations that are marked as stale or fuzzy.")
    private boolean replaceStale;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "How long one call may take (default: 120).")
    private @Nullable Integer timeout;

    @Option(names = "--parallel", paramLabel = "N", description = "How many calls run side by side.")
    private @Nullable Integer parallel;

    /** The settings, if the user has named an engine. */
    Optional<MachineTranslator.Builder> translator() {
        return translator(null, null, null);
    }

    /** The same, with a project's choices where the command line makes none. Its model goes only with its engine. */
    Optional<MachineTranslator.Builder> translator(
            @Nullable String usualEngine, @Nullable String usualModel, @Nullable String usualInstructions) {
        String name = engine == null ? usualEngine : engine;
        if (name == null) {
            return Optional.empty();
        }
        return Optional.of(UsageException.check(() -> {
            MachineTranslator.Builder builder =
                    MachineTranslator.using(name).maxCharacters(maxCharacters).replaceStale(replaceStale);
            Optional.ofNullable(model == null && name.equals(usualEngine) ? usualModel : model)
                    .ifPresent(builder::model);
            Optional.ofNullable(instructions == null ? usualInstructions : instructions)
                    .ifPresent(builder::instructions);
            Optional.ofNullable(url).ifPresent(builder::address);
            Optional.ofNullable(timeout).map(Duration::ofSeconds).ifPresent(builder::timeout);
            Optional.ofNullable(parallel).ifPresent(builder::parallel);
            return builder;
        }));
    }

    /** Builds a translator that shows its progress. A missing key or model is wrong usage. */
    static MachineTranslator build(MachineTranslator.Builder builder, Console console) throws IOException {
        try {
            return builder.progress(step -> console.progressBar(
                            step.done(),
                            step.total(),
                            step.waiting().isZero()
                                    ? "texts"
                                    : "texts, waiting " + (step.waiting().toSeconds() + 1) + " s"))
                    .build();
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }
}
