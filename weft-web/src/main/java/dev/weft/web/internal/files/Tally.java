package dev.weft.web.internal.files;

import dev.weft.workflow.SegmentMark;
import dev.weft.xliff.Part;
import dev.weft.xliff.State;
import dev.weft.xliff.Unit;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * How many of a file's segments are in each state, and have each mark. Locked ones are in no count.
 *
 * @param segments those that have something to translate
 */
public record Tally(int segments, Map<State, Integer> states, Map<SegmentMark, Integer> marks) {
    static Blocks<Tally> inBlocks(List<Unit> units) {
        return Blocks.of(units, Tally::of);
    }

    static Tally sum(Blocks<Tally> blocks) {
        Tally sum = of(List.of());
        int segments = 0;
        for (Tally block : blocks.values()) {
            segments += block.segments;
            block.states.forEach((state, count) -> sum.states.merge(state, count, Integer::sum));
            block.marks.forEach((mark, count) -> sum.marks.merge(mark, count, Integer::sum));
        }
        return new Tally(segments, sum.states, sum.marks);
    }

    private static Tally of(List<Unit> units) {
        Map<State, Integer> states = new EnumMap<>(State.class);
        Map<SegmentMark, Integer> marks = new EnumMap<>(SegmentMark.class);
        Stream.of(State.values()).forEach(state -> states.put(state, 0));
        Stream.of(SegmentMark.values()).forEach(mark -> marks.put(mark, 0));
        int segments = 0;
        for (Unit unit : units) {
            for (Part segment : unit.translate() ? unit.segments() : List.<Part>of()) {
                states.merge(segment.state(), 1, Integer::sum);
                SegmentMark.of(unit, segment).forEach(mark -> marks.merge(mark, 1, Integer::sum));
                segments +=
                        segment.source().isPlain() && segment.source().text().isBlank() ? 0 : 1;
            }
        }
        return new Tally(segments, states, marks);
    }
}
