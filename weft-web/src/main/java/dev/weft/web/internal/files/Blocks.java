package dev.weft.web.internal.files;

import dev.weft.xliff.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Something that is worked out from a file's units, in blocks, so that an edit costs one block and not the file. */
record Blocks<T>(List<T> values, Function<List<Unit>, T> worker) {
    private static final int UNITS = 1000;

    static <T> Blocks<T> of(List<Unit> units, Function<List<Unit>, T> worker) {
        return new Blocks<>(List.of(), worker).renewed(units, unit -> true);
    }

    Blocks<T> renewed(List<Unit> units, Predicate<Unit> hasChanged) {
        List<T> renewed = new ArrayList<>();
        for (int from = 0; from < units.size(); from += UNITS) {
            List<Unit> own = block(units, from / UNITS);
            renewed.add(own.stream().anyMatch(hasChanged) ? worker.apply(own) : values.get(from / UNITS));
        }
        return new Blocks<>(renewed, worker);
    }

    /** The units of the blocks whose values pass a test. */
    List<Unit> where(List<Unit> units, Predicate<T> test) {
        return IntStream.range(0, values.size())
                .filter(index -> test.test(values.get(index)))
                .boxed()
                .flatMap(index -> block(units, index).stream())
                .toList();
    }

    private static List<Unit> block(List<Unit> units, int index) {
        return units.subList(index * UNITS, Math.min(units.size(), (index + 1) * UNITS));
    }
}
