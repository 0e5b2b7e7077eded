package dev.weft.xliff.edit;

import static java.util.Objects.requireNonNull;

import dev.weft.xliff.Content;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Splits a part by the rules of XLIFF 2.2 §3.8.3. */
final class Splitting {
    private Splitting() {}

    /** Gives the pieces of each part. */
    static Map<Part, List<Part>> split(Unit unit, Map<Part, List<Cut>> cuts) {
        Joining.requireSentences(unit);
        List<Part> targetOrder = unit.partsInTargetOrder();
        Map<Part, List<Part>> split = new LinkedHashMap<>();
        unit.parts().stream()
                .filter(cuts::containsKey)
                .forEach(part -> split.put(part, pieces(unit, part, requireNonNull(cuts.get(part)))));
        Parts.arrange(unit, inPieces(unit.parts(), split), inPieces(targetOrder, split));
        List<List<Part>> named = split.values().stream()
                .filter(pieces -> pieces.size() > 1 && pieces.get(0).id().isPresent())
                .toList();
        Parts.name(
                unit, named.stream().flatMap(pieces -> pieces.stream().skip(1)).toList());
        SpanReferences.pinMatches(unit, named);
        return Collections.unmodifiableMap(split);
    }

    private static List<Part> inPieces(List<Part> parts, Map<Part, List<Part>> split) {
        return parts.stream()
                .flatMap(part -> split.getOrDefault(part, List.of(part)).stream())
                .toList();
    }

    /** Makes the part its own first piece. The others are in no unit yet. */
    private static List<Part> pieces(Unit unit, Part part, List<Cut> cuts) {
        if (!part.canResegment()) {
            throw new EditException(unit, Joining.REFUSED, "a part says canResegment=\"no\"");
        }
        if (cuts.stream()
                .anyMatch(cut -> cut.target().isPresent() != part.target().isPresent())) {
            throw new IllegalArgumentException("A cut has an offset in the target if, and only if, the part has one");
        }
        List<Part> pieces = new ArrayList<>();
        List<Cut> bounds = new ArrayList<>(List.of(Cut.at(0, 0)));
        bounds.addAll(cuts);
        bounds.add(Cut.at(part.source().length(), part.content(Side.TARGET).length()));
        for (int i = 1; i < bounds.size(); i++) {
            if (bounds.get(i - 1).source() >= bounds.get(i).source()) {
                throw new IllegalArgumentException("Cuts must ascend, and lie inside the source");
            }
        }
        List<Content> sources =
                slices(part.source(), bounds.stream().map(Cut::source).toList());
        List<Content> targets = part.target()
                .map(target -> slices(
                        target,
                        bounds.stream().map(cut -> cut.target().orElseThrow()).toList()))
                .orElse(List.of());
        for (int i = 0; i < sources.size(); i++) {
            Part piece = part.copy();
            piece.setSource(sources.get(i));
            if (!targets.isEmpty()) {
                Parts.put(piece, Side.TARGET, targets.get(i));
            }
            pieces.add(piece);
        }
        Parts.assign(part, pieces.set(0, part));
        List<Part> further = pieces.subList(1, pieces.size());
        further.forEach(piece -> piece.setAttributes(piece.attributes().with("id", null)));
        return List.copyOf(pieces);
    }

    /** What lies between each bound and the next. The content is cut in halves, and those again, so that thousands of
     * cuts do not each copy the whole. */
    private static List<Content> slices(Content content, List<Integer> bounds) {
        if (bounds.size() == 2) {
            return List.of(content);
        }
        int start = bounds.get(0);
        int middle = bounds.size() / 2;
        int cut = bounds.get(middle) - start;
        List<Content> slices = new ArrayList<>(slices(content.slice(0, cut), bounds.subList(0, middle + 1)));
        slices.addAll(slices(content.slice(cut, content.length()), bounds.subList(middle, bounds.size())));
        return slices;
    }
}
