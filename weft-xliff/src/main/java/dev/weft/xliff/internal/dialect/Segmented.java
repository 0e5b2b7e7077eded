package dev.weft.xliff.internal.dialect;

import dev.weft.xliff.Content;
import dev.weft.xliff.Inline;
import dev.weft.xliff.Marker;
import dev.weft.xliff.internal.model.Spans;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * XLIFF 1 content, cut at its segment markers.
 *
 * @param gaps what stands before, between and after the segments: one more than there are markers
 */
record Segmented(List<Marker> markers, List<Content> segments, List<Content> gaps) {
    static Segmented of(Content content) {
        Segmented cut = new Segmented(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        List<Inline> inlines = content.inlines();
        int[] partners = Spans.partners(inlines);
        int gapStart = 0;
        for (int i = 0; i < inlines.size(); i++) {
            if (i >= gapStart && partners[i] > i && Version1Names.isPartStart(inlines.get(i))) {
                cut.gaps.add(Content.of(inlines.subList(gapStart, i)));
                cut.markers.add((Marker) inlines.get(i));
                cut.segments.add(Content.of(inlines.subList(i + 1, partners[i])));
                gapStart = partners[i] + 1;
            }
        }
        cut.gaps.add(Content.of(inlines.subList(gapStart, inlines.size())));
        return cut;
    }

    int size() {
        return markers.size();
    }

    /** For each of these segments, the index of the source's segment with its id; null if one has none. */
    int @Nullable [] indexesIn(Segmented source) {
        Map<String, Integer> unclaimed = new HashMap<>();
        for (int i = 0; i < source.size(); i++) {
            unclaimed.put(source.markers.get(i).id(), i);
        }
        int[] indexes = new int[size()];
        for (int i = 0; i < size(); i++) {
            Integer index = unclaimed.remove(markers.get(i).id());
            if (index == null) {
                return null;
            }
            indexes[i] = index;
        }
        return indexes;
    }

    /** The content without its segment markers. */
    Content joined() {
        Content.Builder joined = Content.builder().addAll(gaps.get(0));
        for (int i = 0; i < size(); i++) {
            joined.addAll(segments.get(i)).addAll(gaps.get(i + 1));
        }
        return joined.build();
    }
}
