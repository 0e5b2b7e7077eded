package dev.weft.formats.internal.extract;

import dev.weft.formats.spi.Mark;
import dev.weft.xliff.Code;
import dev.weft.xliff.Tag;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes each code once. A document has the same few in unit after unit, where they would be much of its memory. */
final class SharedCodes {
    private static final int PLACES = 1024;

    /** The start and the end of a span, or a standalone code twice. */
    record Ends(Code first, Code last) {
        static Ends of(Code first) {
            return new Ends(first, first.kind() == Tag.Kind.START ? first.end() : first);
        }
    }

    private record Known(Mark mark, int id, Tag.Kind kind, Code.Reorder reorder, Ends ends) {}

    /** A cache by hash, in which a new code replaces the one before it. */
    private final @Nullable Known[] known = new Known[PLACES];

    Ends of(Token.Markup markup, int id, Supplier<Code> make) {
        Mark mark = markup.code().mark;
        if (!mark.subFlows().isEmpty()) {
            return Ends.of(make.get());
        }
        int place = (31 * (31 * mark.display().hashCode() + mark.subType().hashCode()) + id) & (PLACES - 1);
        Known found = known[place];
        if (found == null
                || found.id != id
                || found.kind != markup.kind()
                || found.reorder != markup.code().reorder
                || !looksAlike(found.mark, mark)) {
            found = new Known(mark, id, markup.kind(), markup.code().reorder, Ends.of(make.get()));
            known[place] = found;
        }
        return found.ends;
    }

    private static boolean looksAlike(Mark one, Mark other) {
        return one.type() == other.type()
                && one.subType().equals(other.subType())
                && one.display().equals(other.display())
                && one.equivalent().equals(other.equivalent())
                && one.traits().equals(other.traits());
    }
}
