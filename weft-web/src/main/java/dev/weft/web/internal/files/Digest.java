package dev.weft.web.internal.files;

import dev.weft.workflow.Repetitions;
import dev.weft.workflow.TranslationMemory;
import dev.weft.xliff.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What other files need of one while it is not open: its translations, and the repetitions that it waits for. It is made
 * in blocks, so that an edit costs one block and not the file.
 */
record Digest(List<Block> blocks) {
    private static final int UNITS = 1000;

    record Block(TranslationMemory memory, Set<Long> awaited) {}

    static Digest of(String origin, List<Unit> units) {
        return new Digest(List.of()).renewed(origin, units, unit -> true);
    }

    Digest renewed(String origin, List<Unit> units, Predicate<Unit> hasChanged) {
        List<Block> renewed = new ArrayList<>();
        for (int from = 0; from < units.size(); from += UNITS) {
            List<Unit> own = units.subList(from, Math.min(units.size(), from + UNITS));
            renewed.add(
                    own.stream().anyMatch(hasChanged)
                            ? new Block(TranslationMemory.of(origin, own), Repetitions.awaitedBy(own))
                            : blocks.get(from / UNITS));
        }
        return new Digest(renewed);
    }

    boolean awaits(Repetitions repetitions) {
        return blocks.stream().anyMatch(block -> block.awaited().contains(repetitions.key()));
    }
}
