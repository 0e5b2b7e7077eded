package dev.weft.xliff.internal.dialect;

import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * Puts a change of the model into the element that it was read from, and leaves the rest of that element as it was.
 *
 * <p>The model does not keep how a file was spelled, so writing a changed unit afresh would reformat it. Instead, the
 * unit is spelled twice, as it was read ({@code base}) and as it is now ({@code next}). Only the difference between
 * those two is applied to the text of the file ({@code asRead}). For a segment that has got a target:
 *
 * <pre>{@code
 * asRead  <segment id='s'><!-- x --><source><![CDATA[Tea]]></source></segment>
 * base    <segment id="s"><source>Tea</source></segment>
 * next    <segment id="s" state="translated"><source>Tea</source><target>Tee</target></segment>
 * result  <segment id='s' state='translated'><!-- x --><source><![CDATA[Tea]]></source><target>Tee</target></segment>
 * }</pre>
 *
 * <p>Attributes are compared by name. Children are compared within their rank in the schema's order, so notes with
 * notes and segments with segments, and each pair is patched in the same way.
 */
final class Patch {
    private static final Set<String> HOLD_ELEMENTS = Set.of(
            "xliff",
            "file",
            "header",
            "skl",
            "group",
            "unit",
            "trans-unit",
            "bin-unit",
            "notes",
            "originalData",
            "segment",
            "ignorable");
    private static final Set<String> HOLD_TEXT =
            Set.of("source", "seg-source", "target", "note", "data", "skeleton", "internal-file", "external-file");

    /**
     * A child of the result, with the key that sorts it among the others. The children that were read have the keys 1, 3,
     * 5 and so on. That leaves an even key for a new child that belongs before, between or after them.
     */
    private record Placed(int place, int rank, XmlElement element) {}

    private static final Comparator<Placed> BY_PLACE = Comparator.comparingInt(Placed::place);

    private final Dialect dialect;

    Patch(Dialect dialect) {
        this.dialect = dialect;
    }

    XmlElement apply(XmlElement asRead, XmlElement base, XmlElement next) {
        if (base.equals(next)) {
            return asRead;
        }
        String name = dialect.coreName(next);
        if (!name.equals(asRead.localName()) || !(HOLD_ELEMENTS.contains(name) || HOLD_TEXT.contains(name))) {
            return next;
        }
        XmlElement patched =
                asRead.withAttributes(attributes(asRead.attributes(), base.attributes(), next.attributes()));
        if (base.children().equals(next.children())) {
            return patched;
        }
        return HOLD_TEXT.contains(name)
                ? patched.withChildren(next.children())
                : patched.withElements(children(asRead, base, next));
    }

    private static XmlAttributes attributes(XmlAttributes asRead, XmlAttributes base, XmlAttributes next) {
        XmlAttributes patched = asRead;
        for (XmlAttribute old : base) {
            if (next.get(old.name()) == null) {
                patched = patched.with(old.name(), null);
            }
        }
        for (XmlAttribute now : next) {
            if (!now.value().equals(base.get(now.name()))) {
                patched = patched.with(now);
            }
        }
        return patched;
    }

    private List<XmlElement> children(XmlElement asRead, XmlElement base, XmlElement next) {
        List<Placed> read = placed(asRead);
        List<Placed> before = placed(base);
        List<Placed> after = placed(next);
        List<Placed> result = new ArrayList<>();
        int firstFree = 0;
        for (int rank = rankAbove(Integer.MIN_VALUE, read, after);
                rank < Integer.MAX_VALUE;
                rank = rankAbove(rank, read, after)) {
            List<Placed> kin = ofRank(rank, read);
            align(
                    kin,
                    ofRank(rank, before),
                    ofRank(rank, after),
                    kin.isEmpty() ? firstFree : kin.get(0).place() - 1,
                    result);
            firstFree = kin.isEmpty()
                    ? firstFree
                    : Math.max(firstFree, kin.get(kin.size() - 1).place() + 1);
        }
        result.sort(BY_PLACE);
        List<XmlElement> elements = new ArrayList<>(result.size());
        for (Placed child : result) {
            elements.add(child.element());
        }
        return elements;
    }

    /** Pairs old and new children from the end while they are equal, and the others from the start. */
    private void align(List<Placed> read, List<Placed> old, List<Placed> now, int start, List<Placed> result) {
        int sameAtEnd = 0;
        while (sameAtEnd < Math.min(old.size(), now.size())
                && old.get(old.size() - 1 - sameAtEnd)
                        .element()
                        .equals(now.get(now.size() - 1 - sameAtEnd).element())) {
            sameAtEnd++;
        }
        int place = start;
        int unmodelled = old.size();
        for (int i = 0; i < now.size(); i++) {
            int partner =
                    i >= now.size() - sameAtEnd ? i + old.size() - now.size() : i < old.size() - sameAtEnd ? i : -1;
            XmlElement element = now.get(i).element();
            if (partner >= 0 && partner < read.size()) {
                place = read.get(partner).place();
                element = apply(read.get(partner).element(), old.get(partner).element(), element);
            } else if (partner >= 0 && old.get(partner).element().equals(element)) {
                continue;
            } else if (unmodelled < read.size()) {
                // An element that said nothing, such as an empty target, is filled rather than doubled.
                Placed empty = read.get(unmodelled++);
                place = empty.place();
                element = apply(empty.element(), dialect.element(empty.element().localName()), element);
            }
            result.add(new Placed(place, now.get(i).rank(), element));
        }
        result.addAll(read.subList(Math.min(unmodelled, read.size()), read.size()));
    }

    private List<Placed> placed(XmlElement parent) {
        List<Placed> placed = new ArrayList<>(2);
        List<XmlNode> children = parent.children();
        for (int i = 0; i < children.size(); i++) {
            if (children.get(i) instanceof XmlElement child) {
                placed.add(new Placed(2 * placed.size() + 1, dialect.rank(parent, child), child));
            }
        }
        return placed;
    }

    private static List<Placed> ofRank(int rank, List<Placed> children) {
        List<Placed> kin = new ArrayList<>(1);
        for (int i = 0; i < children.size(); i++) {
            if (children.get(i).rank() == rank) {
                kin.add(children.get(i));
            }
        }
        return kin;
    }

    /** The next higher rank in either list, or the highest number if there is none. */
    private static int rankAbove(int rank, List<Placed> some, List<Placed> others) {
        return Math.min(rankAbove(rank, some), rankAbove(rank, others));
    }

    private static int rankAbove(int rank, List<Placed> children) {
        int next = Integer.MAX_VALUE;
        for (int i = 0; i < children.size(); i++) {
            next = children.get(i).rank() > rank
                    ? Math.min(next, children.get(i).rank())
                    : next;
        }
        return next;
    }
}
