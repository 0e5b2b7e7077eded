package dev.weft.xliff.edit;

import dev.weft.xliff.Content;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffModule;
import dev.weft.xliff.internal.dialect.Attributes;
import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlAttributes;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.XMLConstants;

/** Joins parts by the rules of XLIFF 2.2 §3.8.3. */
final class Joining {
    static final String REFUSED = "cannot-resegment";

    private final Unit unit;
    private final List<JoinOption> options;

    Joining(Unit unit, JoinOption... options) {
        this.unit = unit;
        this.options = List.of(options);
    }

    static void requireSentences(Unit unit) {
        if (holdsAlternatives(unit)) {
            throw new EditException(unit, REFUSED, "the segments are the cases of a switch");
        }
    }

    Part join(List<Part> run) {
        requireSentences(unit);
        if (!run.stream().allMatch(this::mayJoin)) {
            throw new EditException(unit, REFUSED, "a part says canResegment=\"no\"");
        }
        if (!areNeighbours(run, unit.partsInTargetOrder())) {
            throw new EditException(unit, REFUSED, "the targets to join are not neighbours");
        }
        List<Part> segments = run.stream().filter(Part::isSegment).toList();
        if (!options.contains(JoinOption.SEGMENTS_TAKE_SOURCE)
                && segments.stream().anyMatch(part -> part.target().isPresent())
                && segments.stream()
                        .anyMatch(part ->
                                part.target().isEmpty() && !part.source().isEmpty())) {
            throw new EditException(unit, REFUSED, "only some of the segments to join have a target");
        }
        return fuse(run);
    }

    /** Joins the longest runs that may be joined. A run starts and ends with a segment. */
    void joinAll() {
        for (int start = 0; start < unit.parts().size() && !holdsAlternatives(unit); start++) {
            List<Part> parts = unit.parts();
            List<Part> targetOrder = unit.partsInTargetOrder();
            int end = parts.get(start).isSegment() ? reach(start) : start;
            while (end > start + 1
                    && !(parts.get(end - 1).isSegment() && areNeighbours(parts.subList(start, end), targetOrder))) {
                end--;
            }
            if (end > start + 1) {
                fuse(List.copyOf(parts.subList(start, end)));
            }
        }
    }

    /** A half-translated segment would pass for a translated one, so a run is translated throughout or not at all. */
    private int reach(int start) {
        List<Part> parts = unit.parts();
        Set<Boolean> translated = new HashSet<>();
        int end = start;
        for (; end < parts.size() && mayJoin(parts.get(end)); end++) {
            Part part = parts.get(end);
            if (part.isSegment() && (part.hasTranslation() || !part.source().isEmpty())) {
                translated.add(part.hasTranslation());
            }
            if (translated.size() > 1 && !options.contains(JoinOption.SEGMENTS_TAKE_SOURCE)) {
                break;
            }
        }
        return end;
    }

    private Part fuse(List<Part> run) {
        List<Part> targetOrder = unit.partsInTargetOrder();
        List<Part> targets = targetOrder.stream().filter(run::contains).toList();
        List<Part> sources = options.contains(JoinOption.SOURCES_FOLLOW_TARGETS) ? targets : run;
        List<Part> segments = sources.stream().filter(Part::isSegment).toList();
        List<Part> leading = segments.isEmpty() ? sources : segments;
        Part joined = leading.get(0);
        if (run.size() == 1) {
            return joined;
        }
        Content.Builder target = Content.builder();
        targets.forEach(part -> target.addAll(targetOf(part)));
        boolean translated = leading.stream().anyMatch(part -> part.target().isPresent())
                || run.stream()
                        .anyMatch(part -> !part.target().orElse(part.source()).equals(part.source()));
        SpanReferences.pinMatches(unit, run.stream().map(List::of).toList());
        Content.Builder source = Content.builder();
        sources.forEach(part -> source.addAll(part.source()));

        Part result = new Part(
                joined.isSegment(), attributes(leading, run), source.build(), translated ? target.build() : null);
        result.setAttributes(Side.SOURCE, attributes(run, Side.SOURCE));
        result.setAttributes(Side.TARGET, translated ? attributes(run, Side.TARGET) : XmlAttributes.NONE);
        Set<String> ids = run.stream().flatMap(part -> part.id().stream()).collect(Collectors.toSet());
        Parts.assign(joined, result);
        Parts.replace(unit, targetOrder, run, List.of(joined));
        SpanReferences.redirect(unit, (side, id) -> joined.id().filter(own -> side == Side.SOURCE && ids.contains(id)));
        return joined;
    }

    private Content targetOf(Part part) {
        if (part.isSegment()) {
            boolean takesSource = !part.hasTranslation() && options.contains(JoinOption.SEGMENTS_TAKE_SOURCE);
            return takesSource ? part.source() : part.content(Side.TARGET);
        }
        return part.target()
                .orElse(
                        options.contains(JoinOption.IGNORABLES_TAKE_SOURCE)
                                ? part.source()
                                : Content.of(part.source().tags()));
    }

    /** All attributes are carried over. The state is the earliest, and a stale target makes the whole stale. */
    private static XmlAttributes attributes(List<Part> leading, List<Part> run) {
        Part earliest = leading.stream()
                .min(Comparator.comparing(Part::state).thenComparing(part -> !part.isStale()))
                .orElseThrow();
        XmlAttributes all = union(Stream.concat(leading.stream(), run.stream()).map(Part::attributes));
        boolean locked = run.stream().anyMatch(part -> part.isSegment() && !part.canResegment());
        return all.with("state", earliest.attributes().get("state"))
                .with("subState", earliest.attributes().get("subState"))
                .with("canResegment", locked && all.get("canResegment") != null ? "no" : all.get("canResegment"));
    }

    private static XmlAttributes attributes(List<Part> run, Side side) {
        XmlAttributes all = union(run.stream().map(part -> part.attributes(side)));
        boolean differ = run.stream().map(Part::preservesSpace).distinct().count() > 1;
        return differ ? all.with(new XmlAttribute(XMLConstants.XML_NS_URI, "xml", "space", "preserve")) : all;
    }

    private static XmlAttributes union(Stream<XmlAttributes> sets) {
        return sets.reduce(
                XmlAttributes.NONE, (all, more) -> Attributes.join(all, more.filter(a -> all.get(a.name()) == null)));
    }

    private boolean mayJoin(Part part) {
        return part.canResegment() || options.contains(JoinOption.AS_MERGER);
    }

    private static boolean areNeighbours(List<Part> run, List<Part> targetOrder) {
        var places = run.stream().mapToInt(targetOrder::indexOf).summaryStatistics();
        return places.getMax() - places.getMin() == run.size() - 1;
    }

    private static boolean holdsAlternatives(Unit unit) {
        return unit.attributes().get(XliffModule.PLURAL_GENDER_SELECT.namespace(), "switch") != null;
    }
}
