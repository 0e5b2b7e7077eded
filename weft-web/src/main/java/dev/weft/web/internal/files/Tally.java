package dev.weft.web.internal.files;

import dev.weft.workflow.SegmentMark;
import dev.weft.xliff.Part;
import dev.weft.xliff.State;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffDocument;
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
    static Tally of(XliffDocument document) {
        Map<State, Integer> states = new EnumMap<>(State.class);
        Map<SegmentMark, Integer> marks = new EnumMap<>(SegmentMark.class);
        Stream.of(State.values()).forEach(state -> states.put(state, 0));
        Stream.of(SegmentMark.values()).forEach(mark -> marks.put(mark, 0));
        int segments = 0;
        for (Unit unit : document.units()) {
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
