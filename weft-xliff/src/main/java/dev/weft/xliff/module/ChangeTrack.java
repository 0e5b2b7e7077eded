package dev.weft.xliff.module;

import dev.weft.xliff.Content;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.State;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffModule;
import dev.weft.xliff.XliffNode;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlElement;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The revisions of a file, group or unit: the change tracking module of XLIFF 2.0, which later versions keep as an
 * extension. In XLIFF 1.2, each is an {@code <alt-trans>} with the previous version of a target.
 *
 * <pre>{@code
 * ChangeTrack track = ChangeTrack.of(unit);
 * track.record("Ada", () -> segment.setTarget("Speichern"));
 * track.restore(track.revisions().get(0));
 * }</pre>
 */
public final class ChangeTrack {
    private static final String WRAPPER = "changeTrack";
    private static final String CONTENT = "content";

    private final Host host;

    private ChangeTrack(XliffNode node) {
        host = new Host(node);
    }

    public static ChangeTrack of(XliffNode node) {
        return new ChangeTrack(node);
    }

    /** All revisions. Those that Weft records for one element are in order, the oldest first. */
    public List<Revision> revisions() {
        List<Revision> all = new ArrayList<>();
        for (XmlElement track : host.elements(XliffModule.CHANGE_TRACKING, WRAPPER)) {
            for (XmlElement subject : Xml.children(track, "revisions")) {
                Xml.children(subject, "revision").forEach(revision -> all.add(read(subject, revision)));
            }
        }
        host.coreElements("alt-trans").stream()
                .filter(AltTrans::isPreviousVersion)
                .forEach(alt -> all.add(AltTrans.toRevision(alt)));
        return List.copyOf(all);
    }

    /** Makes changes to a unit as one checked edit, and records the sources, targets and states that they replace. */
    public void record(String author, Runnable changes) {
        record(XmlAttributes.NONE.with("author", Xml.text(author)), changes);
    }

    /** The same, with the time of the changes. */
    public void record(String author, OffsetDateTime when, Runnable changes) {
        String time = DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(when);
        record(XmlAttributes.NONE.with("author", Xml.text(author)).with("datetime", time), changes);
    }

    /** Brings back the source, target or state of a segment. An empty target is restored as none. */
    public void restore(Revision revision) {
        Unit unit = unit();
        Part part = revision.ref()
                .map(unit::part)
                .orElseGet(() -> unit.segments().size() == 1 ? Optional.of(unit.segment(0)) : Optional.empty())
                .filter(found -> Set.of("source", "target", "segment").contains(revision.appliesTo()))
                .orElseThrow(() -> new IllegalArgumentException("The revision is not one of a segment of this unit"));
        host.edit(() -> {
            Content content = revision.content().orElse(null);
            if (content != null && revision.appliesTo().equals("source")) {
                part.setSource(content);
            } else if (content != null && content.isEmpty()) {
                unit.edit().removeTargets(part::equals);
            } else if (content != null) {
                part.setTarget(content);
            }
            String subState = revision.attributes().get("subState");
            State.of(revision.attributes().get("state")).ifPresent(state -> {
                if (subState == null) {
                    part.setState(state);
                } else {
                    part.setState(state, subState);
                }
            });
        });
    }

    static boolean isState(XmlAttribute attribute) {
        return attribute.qualifiedName().equals("state")
                || attribute.qualifiedName().equals("subState");
    }

    private void record(XmlAttributes who, Runnable changes) {
        Unit unit = unit();
        if (host.version().compareTo(XliffVersion.V1_2) < 0) {
            throw new IllegalStateException("XLIFF " + host.version() + " cannot hold revisions; convert it to 1.2");
        }
        Map<Part, Part> before = new LinkedHashMap<>();
        unit.segments().forEach(segment -> before.put(segment, segment.copy()));
        host.edit(() -> {
            changes.run();
            before.keySet().retainAll(unit.parts());
            before.forEach((segment, old) -> record(who, segment, old));
        });
    }

    private void record(XmlAttributes who, Part segment, Part old) {
        Unit unit = unit();
        boolean restated = segment.state() != old.state() || !segment.subState().equals(old.subState());
        if (host.version().isVersion1()) {
            if (restated || !segment.content(Side.TARGET).equals(old.content(Side.TARGET))) {
                unit.addExtension(AltTrans.previousVersion(host, old, AltTrans.idOf(host, unit, segment), who));
            }
            return;
        }
        for (Side side : Side.values()) {
            if (!segment.content(side).equals(old.content(side))) {
                String text = RevisedContent.write(RevisedContent.keepData(old.content(side), unit));
                // A target that is gone can have no revisions, so its segment keeps them.
                boolean gone = side == Side.TARGET && segment.target().isEmpty();
                append(
                        gone ? "segment" : side.toString(),
                        unit.edit().idOf(segment),
                        who,
                        List.of(item(CONTENT, text)));
            }
        }
        if (restated) {
            List<XmlElement> items =
                    new ArrayList<>(List.of(item("state", old.state().toString())));
            old.subState().ifPresent(subState -> items.add(item("subState", subState)));
            append("segment", unit.edit().idOf(segment), who, items);
        }
    }

    private void append(String appliesTo, String ref, XmlAttributes who, List<XmlElement> items) {
        XmlElement revision = Xml.element(XliffModule.CHANGE_TRACKING, "revision")
                .withAttributes(who)
                .withElements(items);
        host.change(XliffModule.CHANGE_TRACKING, WRAPPER, track -> {
            List<XmlElement> subjects = new ArrayList<>(track.elements());
            int at = 0;
            while (at < subjects.size()
                    && !(appliesTo.equals(subjects.get(at).attribute("appliesTo"))
                            && ref.equals(subjects.get(at).attribute("ref")))) {
                at++;
            }
            if (at == subjects.size()) {
                subjects.add(Xml.element(XliffModule.CHANGE_TRACKING, "revisions")
                        .withAttribute("appliesTo", appliesTo)
                        .withAttribute("ref", ref));
            }
            // What stands in the unit now is none of the listed versions.
            subjects.set(at, Xml.add(subjects.get(at).withAttribute("currentVersion", null), revision));
            return track.withElements(subjects);
        });
    }

    private static XmlElement item(String property, String value) {
        return Xml.element(XliffModule.CHANGE_TRACKING, "item")
                .withAttribute("property", property)
                .withText(value);
    }

    private Revision read(XmlElement subject, XmlElement revision) {
        Map<String, String> items = new LinkedHashMap<>();
        Xml.children(revision, "item")
                .forEach(item -> items.put(Xml.get(item, "property").orElse(CONTENT), item.text()));
        Optional<Content> content =
                Optional.ofNullable(items.remove(CONTENT)).map(text -> RevisedContent.read(text, host.node()));
        return new Revision(
                Xml.get(subject, "appliesTo").orElse(""),
                Xml.get(subject, "ref"),
                Xml.get(revision, "author"),
                Xml.get(revision, "datetime"),
                Xml.get(revision, "version"),
                content,
                items);
    }

    private Unit unit() {
        if (host.node() instanceof Unit unit) {
            return unit;
        }
        throw new IllegalStateException("Changes are recorded and restored in units");
    }
}
