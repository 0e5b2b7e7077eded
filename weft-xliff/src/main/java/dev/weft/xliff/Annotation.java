package dev.weft.xliff;

import dev.weft.xliff.internal.model.Spans;
import java.util.ArrayList;
import java.util.List;

/**
 * An annotated span.
 *
 * @param content what lies between the start and the end, across segments
 */
public record Annotation(Marker marker, Content content) {
    /** The span's text, without codes and markers. */
    public String text() {
        return content.text();
    }

    /** A start that has no end reaches to the end of the content. */
    static List<Annotation> in(Content content) {
        List<Inline> inlines = content.inlines();
        int[] partners = Spans.partners(inlines);
        List<Annotation> found = new ArrayList<>();
        for (int i = 0; i < inlines.size(); i++) {
            if (inlines.get(i) instanceof Marker marker && marker.kind() == Tag.Kind.START) {
                int end = partners[i] < 0 ? inlines.size() : partners[i];
                found.add(new Annotation(marker, Content.of(inlines.subList(i + 1, end))));
            }
        }
        return List.copyOf(found);
    }
}
