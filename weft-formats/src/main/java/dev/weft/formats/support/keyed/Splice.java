package dev.weft.formats.support.keyed;

import dev.weft.xliff.xml.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A range of a text, and what replaces it. */
public record Splice(int start, int end, String text) {
    public static Splice insertion(int offset, String text) {
        return new Splice(offset, offset, text);
    }

    public static Splice of(Span range, String text) {
        return new Splice(range.start(), range.end(), text);
    }

    /** A text with splices that do not overlap. Insertions at one place keep their order. */
    public static String apply(String text, List<Splice> splices) {
        List<Splice> sorted = new ArrayList<>(splices);
        sorted.sort(Comparator.comparingInt(Splice::start).thenComparingInt(Splice::end));
        StringBuilder out = new StringBuilder(text.length() + 64 * splices.size());
        int done = 0;
        for (Splice splice : sorted) {
            out.append(text, done, Math.max(done, splice.start)).append(splice.text);
            done = Math.max(done, splice.end);
        }
        return out.append(text, done, text.length()).toString();
    }
}
