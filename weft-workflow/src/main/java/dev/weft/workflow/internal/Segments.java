package dev.weft.workflow.internal;

import dev.weft.xliff.Part;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffEvent;
import dev.weft.xliff.XliffFile;
import java.util.List;
import java.util.function.Consumer;

/** Walks the segments that are to be translated. */
public final class Segments {
    /** Takes a segment. */
    public interface Visitor {
        void visit(Unit unit, Part segment, Neighbours.Context context);
    }

    private Segments() {}

    /** Visits each segment once the next has been read. */
    public static void withContext(Consumer<Consumer<XliffEvent>> events, Visitor visitor) {
        Neighbours neighbours = new Neighbours();
        events.accept(event -> {
            if (event instanceof XliffEvent.End end && end.container() instanceof XliffFile) {
                neighbours.end();
            } else if (event instanceof Unit unit) {
                visit(unit, neighbours, visitor);
            }
        });
    }

    /** Visits the segments of some units, which are taken for neighbours. */
    public static void withContext(List<Unit> units, Visitor visitor) {
        Neighbours neighbours = new Neighbours();
        units.forEach(unit -> visit(unit, neighbours, visitor));
        neighbours.end();
    }

    private static void visit(Unit unit, Neighbours neighbours, Visitor visitor) {
        unit.segments().stream()
                .filter(segment -> Texts.isTranslatable(unit, segment))
                .forEach(segment -> neighbours.next(
                        Texts.key(segment.source()),
                        Neighbours.keyOf(unit, segment),
                        context -> visitor.visit(unit, segment, context)));
    }
}
