package dev.weft.web.internal.files;

import dev.weft.workflow.Repetitions;
import dev.weft.workflow.TranslationMemory;
import dev.weft.xliff.Unit;
import java.util.List;
import java.util.Set;

/** What other files need of some units while their file is not open: their translations, and the repetitions that they wait for. */
record Digest(TranslationMemory memory, Set<Long> awaited) {
    static Blocks<Digest> of(String origin, List<Unit> units) {
        return Blocks.of(units, own -> new Digest(TranslationMemory.of(origin, own), Repetitions.awaitedBy(own)));
    }

    boolean awaits(Repetitions repetitions) {
        return awaited.contains(repetitions.key());
    }
}
