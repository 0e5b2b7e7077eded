package dev.weft.xliff.module;

import dev.weft.xliff.FragmentId;
import dev.weft.xliff.Marker;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.Tag;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffModule;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.edit.Range;
import dev.weft.xliff.internal.dialect.Dialect;
import dev.weft.xliff.internal.model.Elements;
import dev.weft.xliff.internal.model.LenientReferences;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The translation candidates of a unit. In XLIFF 1 they are its {@code <alt-trans>} elements, previous versions aside.
 *
 * <pre>{@code
 * Matches.of(unit).add(segment, Match.of("Open it", "Öffnen").withSimilarity(85));
 * List<Match> good = Matches.of(unit).atLeast(75);
 * }</pre>
 */
public final class Matches extends Items<Match> {
    private final Unit unit;

    private Matches(Unit unit) {
        super(unit, XliffModule.MATCHES, "matches", "match");
        this.unit = unit;
    }

    public static Matches of(Unit unit) {
        return new Matches(unit);
    }

    /** Those with a similarity of 100. */
    public List<Match> exact() {
        return atLeast(100);
    }

    /** Those with at least that similarity, the most similar first. */
    public List<Match> atLeast(double similarity) {
        return between(similarity, Double.MAX_VALUE);
    }

    /** Those with a similarity from one bound to the other, the most similar first. Reference matches are left out. */
    public List<Match> between(double least, double most) {
        return all().stream()
                .filter(match ->
                        !match.isReference() && match.similarity().stream().anyMatch(s -> s >= least && s <= most))
                .sorted(Comparator.comparingDouble(match -> -match.similarity().orElseThrow()))
                .toList();
    }

    /** Those for a segment, for a span that starts in it, or for the whole unit. */
    public List<Match> forSegment(Part segment) {
        return bySegment().getOrDefault(segment, List.of());
    }

    /** What {@link #forSegment} gives for each part that has any, in one pass. */
    public Map<Part, List<Match>> bySegment() {
        Map<String, Part> holders = new HashMap<>();
        for (Part part : unit.parts()) {
            part.id().ifPresent(id -> holders.put("=" + id, part));
            for (Side side : Side.values()) {
                part.content(side).tags().stream()
                        .filter(tag -> tag.kind() != Tag.Kind.END)
                        .forEach(tag -> holders.putIfAbsent((side == Side.SOURCE ? "=" : "t=") + tag.id(), part));
            }
        }
        Map<Part, List<Match>> found = new LinkedHashMap<>();
        for (Match match : all()) {
            List<Part> parts = match.ref().isEmpty()
                    ? unit.parts()
                    : spanOf(match).map(span -> holders.get(span.prefix() + "=" + span.id())).stream()
                            .toList();
            parts.forEach(part ->
                    found.computeIfAbsent(part, any -> new ArrayList<>()).add(match));
        }
        found.replaceAll((part, matches) -> List.copyOf(matches));
        return Collections.unmodifiableMap(found);
    }

    /** Those for the span that a fragment identifier such as {@code #m1} selects, however they spell it. */
    public List<Match> forRef(String fragment) {
        FragmentId wanted = FragmentId.parse(fragment);
        return all().stream()
                .filter(match -> spanOf(match).stream()
                        .anyMatch(span ->
                                span.prefix().equals(wanted.prefix()) && Objects.equals(span.id(), wanted.id())))
                .toList();
    }

    /** Those that are only for reference. */
    public List<Match> references() {
        return all().stream().filter(Match::isReference).toList();
    }

    /** Adds a candidate for a segment, which gets an id if it needs one. The unit must be in a document. */
    public void add(Part segment, Match match) {
        addAll(Map.of(segment, List.of(match)));
    }

    /** Adds candidates for several segments in one edit, in the order of the map. */
    public void addAll(Map<Part, List<Match>> bySegment) {
        host.edit(() -> {
            if (bySegment.size() > 1) {
                unit.edit().giveIds(bySegment.keySet());
            }
            List<Match> placed = new ArrayList<>();
            bySegment.forEach((segment, matches) -> {
                String ref =
                        AltTrans.idOf(host, unit, segment).map(id -> "#" + id).orElse(null);
                matches.forEach(match -> placed.add(match.with("ref", ref)));
            });
            write(placed);
        });
    }

    /** Adds a candidate for a span, which gets a marker. XLIFF 1 has candidates only for whole segments. */
    public void add(Range span, Match match) {
        if (host.version().isVersion1()) {
            throw new IllegalStateException("XLIFF " + host.version() + " has candidates only for whole segments");
        }
        host.edit(() -> {
            String id = unit.freshId("m");
            unit.edit().annotate(span, Marker.custom(id, "mtc:match"));
            write(List.of(match.with("ref", (span.side() == Side.SOURCE ? "#" : "#t=") + id)));
        });
    }

    @Override
    Match read(XmlElement element) {
        List<XmlElement> core = element.elements().stream()
                .filter(e -> Elements.isCoreNamespace(e.namespace()))
                .toList();
        String namespace =
                core.isEmpty() ? XliffVersion.V2_0.namespace() : core.get(0).namespace();
        Dialect dialect = Dialect.of(XmlElement.of(namespace, "xliff").withAttribute("version", "2.0"));
        List<XmlElement> children = new ArrayList<>(element.elements(namespace, "originalData"));
        children.add(dialect.element("segment").withElements(core));
        Part part = dialect.readUnit(dialect.element("unit").withElements(children))
                .parts()
                .get(0);
        return new Match(
                part.source(),
                part.content(Side.TARGET),
                element.attributes().with(Xml.LANG, part.attributes(Side.TARGET).get(Xml.LANG)),
                element.elements().stream()
                        .filter(e -> !Elements.isCoreNamespace(e.namespace()))
                        .toList());
    }

    @Override
    Optional<Match> ofVersion1(XmlElement element) {
        return Elements.isCore(element, "alt-trans") && !AltTrans.isPreviousVersion(element)
                ? Optional.of(AltTrans.toMatch(element, unit))
                : Optional.empty();
    }

    private void write(List<Match> matches) {
        List<XmlElement> elements = matches.stream().map(this::element).toList();
        if (host.version().isVersion1()) {
            unit.setExtensions(
                    Stream.concat(unit.extensions().stream(), elements.stream()).toList());
        } else if (!elements.isEmpty()) {
            host.change(
                    XliffModule.MATCHES,
                    "matches",
                    parent -> parent.withElements(Stream.concat(parent.elements().stream(), elements.stream())
                            .toList()));
        }
    }

    private XmlElement element(Match match) {
        Part part = new Part(true, XmlAttributes.NONE, match.source(), match.target());
        part.setAttributes(
                Side.TARGET, XmlAttributes.NONE.with(Xml.LANG, match.language().orElse(null)));
        XmlAttributes attributes = match.attributes().with(Xml.LANG, null);
        List<XmlElement> written = host.dialect()
                .writeUnit(new Unit(XmlAttributes.NONE, List.of(part)))
                .elements();
        if (host.version().isVersion1()) {
            return AltTrans.fromMatch(host, attributes, written, match.extensions());
        }
        List<XmlElement> children = new ArrayList<>();
        written.forEach(e -> children.addAll(e.localName().equals("segment") ? e.elements() : List.of(e)));
        for (XmlElement extension : match.extensions()) {
            children.add(extension.is(XliffModule.METADATA.namespace(), "metadata") ? 0 : children.size(), extension);
        }
        return Xml.element(XliffModule.MATCHES, "match")
                .withAttributes(attributes)
                .withElements(children);
    }

    private static Optional<FragmentId> spanOf(Match match) {
        return match.ref().flatMap(LenientReferences::parse);
    }
}
