package dev.weft.workflow.internal.table;

import dev.weft.workflow.internal.Texts;
import dev.weft.xliff.Content;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffEvent;
import dev.weft.xliff.XliffFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Gives each segment that may be translated its address, and makes a row of it. */
public final class Rows {
    /** Takes a segment. */
    interface Visitor {
        void visit(String id, Unit unit, Part segment);
    }

    private Rows() {}

    public static int export(Consumer<Consumer<XliffEvent>> events, Predicate<Part> wanted, RowWriter writer)
            throws IOException {
        int[] count = {0};
        walk(events, (id, unit, segment) -> {
            if (Texts.isTranslatable(unit, segment) && wanted.test(segment)) {
                count[0]++;
                try {
                    writer.write(row(id, unit, segment));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        });
        writer.finish();
        return count[0];
    }

    /** Where units share an id, the numbers of their segments count on, so that no address repeats. */
    static void walk(Consumer<Consumer<XliffEvent>> events, Visitor visitor) {
        Map<Long, Integer> counts = new HashMap<>();
        String[] file = {""};
        events.accept(event -> {
            if (event instanceof XliffFile next) {
                file[0] = Texts.nameOf(next).replace('|', '_');
            } else if (event instanceof Unit unit) {
                String address = file[0] + "|" + unit.id() + "|";
                unit.segments()
                        .forEach(segment -> visitor.visit(
                                address + counts.merge(Texts.hash(address), 1, Integer::sum), unit, segment));
            }
        });
    }

    /** Whether a row left with the target that a segment has, and was fuzzy only if that is. */
    public static boolean leftWith(Row row, Part segment) {
        Content target = segment.content(Side.TARGET);
        return row.sent() != null
                && row.sent().had(new Spelling(segment.source(), target).spell(target))
                && row.sent().state().equals(Row.FUZZY) == segment.isStale();
    }

    static Row row(String id, Unit unit, Part segment) {
        Content target = segment.content(Side.TARGET);
        Spelling spelling = new Spelling(segment.source(), target);
        String notes = unit.notes().stream()
                .map(note -> note.text().strip())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n"));
        String text = spelling.spell(target);
        String state = segment.isStale() ? Row.FUZZY : segment.state().toString();
        return new Row(
                0,
                id,
                spelling.spell(segment.source()),
                text,
                state,
                notes,
                spelling.legend(),
                Sent.of(unit, text, state));
    }
}
