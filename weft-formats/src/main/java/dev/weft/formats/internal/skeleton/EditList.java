package dev.weft.formats.internal.skeleton;

import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.When;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import java.util.stream.IntStream;

/**
 * The edits of a part. Nearly all are what {@link TextPart#place} reports: a translation over its own range. Such an edit
 * is six objects, which every garbage collection would copy, so it is kept as three numbers and its syntax.
 */
public final class EditList extends AbstractList<PartEntry.Edit> implements RandomAccess {
    private static final int START = 0;
    private static final int END = 1;
    /** The index of a slot, or the complement of an embedded part's. */
    private static final int HANDLE = 2;

    private static final int FIELDS = 3;

    private int[] numbers = new int[FIELDS];

    /** For each edit, the syntax of a plain place, or else the edit itself. */
    private final List<Object> rest = new ArrayList<>(1);

    private boolean isInOrder = true;

    @Override
    public boolean add(PartEntry.Edit edit) {
        int at = FIELDS * size();
        if (at == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * at);
        }

        numbers[at + START] = edit.start();
        numbers[at + END] = edit.end();
        isInOrder &= isEmpty() || compare(size() - 1, size()) <= 0;
        if (edit.replacement() instanceof Template.Translated place && isPlain(edit, place)) {
            numbers[at + HANDLE] = place.handle().embedded()
                    ? ~place.handle().index()
                    : place.handle().index();
            return rest.add(place.syntax());
        }
        return rest.add(edit);
    }

    @Override
    public PartEntry.Edit get(int index) {
        if (!(rest.get(index) instanceof Syntax syntax)) {
            return (PartEntry.Edit) rest.get(index);
        }
        int number = numbers[FIELDS * index + HANDLE];
        Handle handle = new Handle(number < 0, number < 0 ? ~number : number);
        Template place = Template.translation(handle, syntax, Template.copy(start(index), end(index)));
        return new PartEntry.Edit(start(index), end(index), When.changed(handle), place);
    }

    @Override
    public int size() {
        return rest.size();
    }

    public int start(int index) {
        return numbers[FIELDS * index + START];
    }

    public int end(int index) {
        return numbers[FIELDS * index + END];
    }

    /** The same edits by start. An insertion comes before a range that starts at its place, and a range before those inside it. */
    public EditList inOrder() {
        if (isInOrder) {
            return this;
        }
        EditList sorted = new EditList();

        sorted.numbers = new int[FIELDS * size()];
        IntStream.range(0, size()).boxed().sorted(this::compare).forEachOrdered(index -> {
            System.arraycopy(numbers, FIELDS * index, sorted.numbers, FIELDS * sorted.size(), FIELDS);
            sorted.rest.add(rest.get(index));
        });
        return sorted;
    }

    private int compare(int one, int other) {
        return start(one) != start(other)
                ? Integer.compare(start(one), start(other))
                : Integer.compareUnsigned(end(other) - start(other) - 1, end(one) - start(one) - 1);
    }

    private static boolean isPlain(PartEntry.Edit edit, Template.Translated place) {
        return place.original() instanceof Template.Copy original
                && original.start() == edit.start()
                && original.end() == edit.end()
                && edit.condition() instanceof When.Changed changed
                && changed.handles().size() == 1
                && changed.handles().get(0).index() == place.handle().index()
                && changed.handles().get(0).embedded() == place.handle().embedded();
    }
}
