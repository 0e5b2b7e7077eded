package dev.weft.project;

import dev.weft.text.Words;
import dev.weft.workflow.MachineMark;
import dev.weft.workflow.shared.Standing;
import dev.weft.xliff.Part;
import dev.weft.xliff.Unit;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * How far a language or a file has come, in segments. Each plural form that the language needs is one.
 *
 * @param machine how many of the translated ones are a machine's
 * @param openWords the source words of the stale and missing ones
 */
public record Progress(int translated, int stale, int missing, int machine, int openWords) {
    public static final Progress NONE = new Progress(0, 0, 0, 0, 0);

    /** That of a document's units. */
    public static Progress of(List<Unit> units) {
        Map<Standing, Integer> counts = new EnumMap<>(Standing.class);
        int machine = 0;
        int words = 0;
        for (Unit unit : units) {
            for (Part segment : unit.segments()) {
                Standing standing = Standing.of(unit, segment);
                counts.merge(standing, 1, Integer::sum);
                machine += standing == Standing.TRANSLATED && MachineMark.isOn(segment) ? 1 : 0;
                words += standing.isOpen() ? Words.count(segment.source().text()) : 0;
            }
        }
        return new Progress(
                counts.getOrDefault(Standing.TRANSLATED, 0),
                counts.getOrDefault(Standing.STALE, 0),
                counts.getOrDefault(Standing.MISSING, 0),
                machine,
                words);
    }

    public int total() {
        return translated + stale + missing;
    }

    /** The translated share, rounded down, so that 100 means complete. */
    public int percent() {
        return total() == 0 ? 100 : (int) (100L * translated / total());
    }

    public Progress plus(Progress other) {
        return new Progress(
                translated + other.translated,
                stale + other.stale,
                missing + other.missing,
                machine + other.machine,
                openWords + other.openWords);
    }
}
