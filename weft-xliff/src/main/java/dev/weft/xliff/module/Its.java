package dev.weft.xliff.module;

import dev.weft.xliff.Container;
import dev.weft.xliff.Marker;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffModule;
import dev.weft.xliff.XliffNode;
import dev.weft.xliff.edit.Range;
import dev.weft.xliff.xml.XmlAttributes;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The ITS data of a file, group or unit, and of a unit's spans. Stand-off groups are followed when reading, and made
 * when a span has several issues or provenance records.
 *
 * <pre>{@code
 * Marker marker = Its.of(unit).annotate(range, QualityIssue.of(QualityIssue.Type.GRAMMAR).withSeverity(50));
 * List<QualityIssue> issues = Its.of(unit).items(marker, QualityIssue.class);
 * }</pre>
 */
public final class Its {
    private final Host host;

    private Its(XliffNode node) {
        host = new Host(node);
    }

    public static Its of(Container container) {
        return new Its(container);
    }

    public static Its of(Unit unit) {
        return new Its(unit);
    }

    /** The items that this node has itself. */
    public List<ItsItem> items() {
        return new ItsReader(host.node(), host.node().attributes().with("type", null)).items();
    }

    /** The items of a start marker of this unit. */
    public List<ItsItem> items(Marker marker) {
        return new ItsReader(host.node(), marker.attributes()).items();
    }

    /** The items of one kind that a start marker of this unit has. */
    public <T extends ItsItem> List<T> items(Marker marker, Class<T> kind) {
        return items(marker).stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** Sets the domain of this node. */
    public void setDomain(ItsItem.Domain domain) {
        set(host.node().attributes(), List.of(domain));
    }

    /** Sets the provenance of this node, in place of what it had. */
    public void setProvenance(ItsItem.Provenance... records) {
        Set<String> names = new HashSet<>(Set.of("provenanceRecordsRef"));
        for (ItsItem.Provenance.Agent agent : ItsItem.Provenance.Agent.values()) {
            names.addAll(List.of(agent.attribute, agent.attribute + "Ref"));
        }
        set(
                host.node()
                        .attributes()
                        .filter(a ->
                                !a.namespace().equals(XliffModule.ITS.namespace()) || !names.contains(a.localName())),
                List.of(records));
    }

    /** Annotates a span of this unit, and gives its start marker. Terminology needs an annotation of its own. */
    public Marker annotate(Range span, ItsItem... items) {
        if (!(host.node() instanceof Unit unit)) {
            throw new IllegalStateException("Only a unit has spans");
        }
        Xml.require(items.length > 0, "An annotation needs an item");
        Xml.require(
                items.length == 1 || Stream.of(items).noneMatch(ItsItem.Terminology.class::isInstance),
                "Terminology needs an annotation of its own");
        host.requireExtensible();
        Marker bare = Marker.custom(unit.freshId("m"), "its:generic");
        host.edit(() -> unit.edit()
                .annotate(span, bare.withAttributes(new ItsWriter(unit, bare.attributes()).write(List.of(items)))));
        return (Marker) unit.tag(span.side(), bare.id()).orElseThrow();
    }

    private void set(XmlAttributes others, List<ItsItem> items) {
        host.requireExtensible();
        host.edit(() -> host.node().setAttributes(new ItsWriter(host.node(), others).write(items)));
    }
}
