package dev.weft.project.internal.state;

import dev.weft.xliff.Unit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The texts that a source file had at the last sync. A hash tells that a source has changed, but a translator wants to
 * see how.
 */
public final class SourceTexts {
    private final List<List<String>> rows;
    private @Nullable Map<String, String> byPrint;

    public SourceTexts(String path, byte @Nullable [] file) {
        rows = StateTable.read(path, file, 2);
    }

    /** The text that has a hash; empty if it is not known. */
    public synchronized String text(String print) {
        if (byPrint == null) {
            byPrint = rows.stream()
                    .map(row -> row.get(1))
                    .collect(Collectors.toMap(Prints::ofSource, text -> text, (one, other) -> one));
        }
        return byPrint.getOrDefault(print, "");
    }

    /** The text of each key, in a map of the caller's own. */
    public Map<String, String> byKey() {
        return rows.stream()
                .collect(Collectors.toMap(row -> row.get(0), row -> row.get(1), (one, other) -> one, HashMap::new));
    }

    /** The hashes of the texts that these keys had. */
    public Map<String, String> printsOf(Set<String> keys) {
        return rows.stream()
                .filter(row -> keys.contains(row.get(0)))
                .collect(Collectors.toMap(row -> row.get(0), row -> Prints.ofSource(row.get(1)), (one, other) -> one));
    }

    /**
     * The file for a source's units.
     *
     * @param keepsFormer whether a language has yet to see what has changed
     */
    public byte[] updated(List<Unit> units, boolean keepsFormer) {
        return StateTable.write(Stream.concat(
                keepsFormer ? rows.stream() : Stream.empty(),
                units.stream().filter(Unit::translate).map(unit -> List.of(unit.id(), Cores.spelled(unit.source())))));
    }
}
