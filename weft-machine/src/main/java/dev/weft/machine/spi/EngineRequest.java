package dev.weft.machine.spi;

import java.util.List;
import java.util.Optional;

/** A batch of passages between two languages, which are BCP 47 tags. */
public record EngineRequest(String sourceLanguage, String targetLanguage, List<Passage> passages) {
    /**
     * A text with numbered tags.
     *
     * @param background empty unless the engine is a language model
     */
    public record Passage(String text, Optional<Background> background) {}

    public EngineRequest {
        passages = List.copyOf(passages);
    }

    /** The texts of the passages. */
    public List<String> texts() {
        return passages.stream().map(Passage::text).toList();
    }
}
