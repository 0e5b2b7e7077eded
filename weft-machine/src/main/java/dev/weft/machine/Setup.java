package dev.weft.machine;

import dev.weft.machine.spi.Engine;
import dev.weft.machine.spi.EngineTraits;
import dev.weft.workflow.Terminology;
import dev.weft.workflow.TranslationMemory;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a translator, as a run needs them.
 *
 * @param connection null in a dry run
 */
record Setup(
        String engine,
        EngineTraits traits,
        Engine.@Nullable Connection connection,
        Gate gate,
        Terminology terms,
        @Nullable TranslationMemory memory,
        @Nullable String targetLanguage,
        long maxCharacters,
        int parallel,
        boolean replacesStale,
        Consumer<MachineProgress> progress) {
    boolean isDryRun() {
        return connection == null;
    }

    Setup with(TranslationMemory earlier, Terminology glossaries) {
        return new Setup(
                engine,
                traits,
                connection,
                new Gate(glossaries),
                glossaries,
                earlier,
                targetLanguage,
                maxCharacters,
                parallel,
                replacesStale,
                progress);
    }

    Setup limitedTo(long characters, Consumer<MachineProgress> listener) {
        return new Setup(
                engine,
                traits,
                connection,
                gate,
                terms,
                memory,
                targetLanguage,
                characters,
                parallel,
                replacesStale,
                listener);
    }
}
