package dev.weft.project.internal.bitext;

import dev.weft.formats.Extractor;
import dev.weft.project.internal.state.Cores;
import dev.weft.project.internal.state.SourceTexts;
import dev.weft.xliff.Unit;
import dev.weft.xliff.problem.InputException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A small change of a source with keys, as excerpts of the file before and after it.
 *
 * @param cut makes the same excerpt of a translation, given its language
 * @param ids those of the units in either excerpt
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record SourceChange(byte[] before, byte[] after, BiFunction<String, byte[], byte[]> cut, Set<String> ids) {
    /**
     * The change, if the excerpts tell all of it. They may not: a format guesses some things from the whole file, such as whether
     * its strings are ICU.
     *
     * @param units those of the whole source, as it is now
     */
    static Optional<SourceChange> between(
            Extractor extractor,
            String language,
            String name,
            byte[] earlier,
            byte[] source,
            List<Unit> units,
            SourceTexts texts) {
        try {
            BiFunction<String, byte[], byte[]> cut = extractor.changesBetween(name, earlier, source);
            byte[] before = cut.apply(language, earlier);
            byte[] after = cut.apply(language, source);
            Map<String, String> old =
                    textsOf(extractor.extract(name, before).document().units());
            Map<String, String> fresh =
                    textsOf(extractor.extract(name, after).document().units());
            Map<String, String> expected = texts.byKey();
            boolean fitsEarlier = expected.entrySet().containsAll(old.entrySet());
            expected.keySet().removeAll(old.keySet());
            expected.putAll(fresh);
            return fitsEarlier && expected.equals(textsOf(units)) && 2 * after.length < source.length
                    ? Optional.of(new SourceChange(
                            before,
                            after,
                            cut,
                            Stream.concat(old.keySet().stream(), fresh.keySet().stream())
                                    .collect(Collectors.toSet())))
                    : Optional.empty();
        } catch (InputException cannotBeCut) {
            return Optional.empty();
        }
    }

    private static Map<String, String> textsOf(List<Unit> units) {
        return units.stream()
                .filter(Unit::translate)
                .collect(Collectors.toMap(Unit::id, unit -> Cores.spelled(unit.source()), (one, other) -> one));
    }
}
