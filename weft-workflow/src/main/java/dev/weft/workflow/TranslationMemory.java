package dev.weft.workflow;

import dev.weft.workflow.internal.NamedInput;
import dev.weft.workflow.internal.Neighbours;
import dev.weft.workflow.internal.memory.MemoryStore;
import dev.weft.xliff.Content;
import dev.weft.xliff.Unit;
import dev.weft.xliff.module.Match;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/**
 * Earlier translations, from TMX and XLIFF files. Thread-safe.
 *
 * <p>The files are read and indexed when a pair of languages is first asked for. Of an XLIFF file, the targets count
 * that are not stale, fuzzy or a machine's. Among equal matches, a copy of the source comes last. Then the higher state
 * wins, then the later date, then the earlier file.
 */
public final class TranslationMemory {
    private final MemoryStore store;

    private TranslationMemory(MemoryStore store) {
        this.store = store;
    }

    /**
     * A memory of these files.
     *
     * @throws NoSuchFileException if one is not there
     */
    public static TranslationMemory of(List<Path> files) throws IOException {
        for (Path file : files) {
            if (!Files.isRegularFile(file)) {
                throw new NoSuchFileException(file.toString());
            }
        }
        return new TranslationMemory(
                MemoryStore.of(files.stream().map(NamedInput::of).toList()));
    }

    /**
     * A memory of the TMX or XLIFF in a stream, which is read to its end and left open.
     *
     * @param name the origin of its matches, and what messages call it
     */
    public static TranslationMemory of(String name, InputStream in) throws IOException {
        return new TranslationMemory(MemoryStore.of(List.of(NamedInput.of(name, in))));
    }

    /**
     * A memory of the translations that some units have now.
     *
     * @param name the origin of its matches
     */
    public static TranslationMemory of(String name, List<Unit> units) {
        return new TranslationMemory(MemoryStore.of(name, units));
    }

    /** A memory of this one's translations and another's. Among equal matches, this one's win. */
    public TranslationMemory plus(TranslationMemory other) {
        return new TranslationMemory(store.plus(other.store));
    }

    /** The best matches with at least that similarity, from 1 to 100. Their targets have the codes of this source. */
    public List<Match> find(Content source, String sourceLanguage, String targetLanguage, int similarity, int most) {
        return store.between(sourceLanguage, targetLanguage)
                .find(source, new Neighbours.Context("", 0), "", similarity, most);
    }

    /** How many translations there are between two languages. */
    public int size(String sourceLanguage, String targetLanguage) {
        return store.between(sourceLanguage, targetLanguage).size();
    }

    MemoryStore store() {
        return store;
    }
}
