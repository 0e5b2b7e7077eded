package dev.weft.xliff.internal.convert;

import dev.weft.xliff.Marker;
import dev.weft.xliff.Note;
import dev.weft.xliff.Part;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffModule;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.internal.dialect.Attributes;
import dev.weft.xliff.internal.dialect.Dialect;
import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Carries what XLIFF 2 says and an earlier version cannot, and restores it. */
final class Version2Details {
    private static final QName DOCUMENT = Attributes.version2("document");
    private static final QName NOTE = Attributes.version2("note");
    private static final QName RESOURCE_NOTES = Attributes.version2("notes");
    /** On a unit: the parts that had no id before XLIFF 1 numbered them. */
    private static final QName UNNAMED = new QName("unnamed");
    /** On a unit: the ignorables that had no target before XLIFF 1 repeated their source. */
    private static final QName UNTRANSLATED = new QName("untranslated");

    private static final Set<String> NOTE_NAMES = Set.of("category", "priority", "appliesTo", "xml:lang");

    private static final String LONE_TARGET = "ignorable-target";
    private static final Dialect VERSION_2 = Dialect.of(XliffVersion.V2_0);

    private Version2Details() {}

    /** Only 2.2 has notes and metadata on the document. Elsewhere they travel with the first file. */
    static void carry(Draft document, Draft firstFile) {
        List<XmlElement> head = new ArrayList<>(document.extensions);
        document.notes.forEach(note ->
                head.add(XmlElement.of(NOTE).withAttributes(note.attributes()).withText(note.text())));
        document.extensions.clear();
        document.notes.clear();
        if (!head.isEmpty()) {
            // They travel as text, because a module may not stand in an extension, and its ids would count in the file.
            String xml = ElementTrees.of(DOCUMENT, XmlAttributes.NONE, head).toString();
            firstFile.extensions.add(XmlElement.of(DOCUMENT).withText(xml));
        }
    }

    static void restore(Draft document, Draft firstFile) {
        XmlElement carrier = firstFile.takeExtension(DOCUMENT);
        for (XmlElement element : carrier == null
                ? List.<XmlElement>of()
                : XmlElement.parse(carrier.text()).elements()) {
            if (ElementTrees.is(element, NOTE)) {
                document.notes.add(new Note(element.text(), element.attributes()));
            } else {
                document.extensions.add(element);
            }
        }
    }

    static void carry(Draft draft, XliffVersion target) {
        CarriedAttributes carried = CarriedAttributes.ofVersion2(null);
        for (int i = 0; i < draft.pieces.size(); i++) {
            Draft.Piece piece = draft.pieces.get(i);
            piece.attributes = carried.keep("segment", place(i), piece.attributes, a -> fits(a, piece, target));
        }
        if (target.isVersion1()) {
            for (int i = 0; i < draft.notes.size(); i++) {
                Note note = draft.notes.get(i);
                carried.keep(
                        "note",
                        place(i),
                        note.attributes(),
                        a -> NOTE_NAMES.contains(a.qualifiedName())
                                || a.namespace().equals(ElementTrees.X1));
            }
            carrySides(draft, carried);
            if (draft.isSegmented()) {
                name(draft);
            }
            CodeData.carry(draft, carried);
        } else {
            draft.extensions.replaceAll(
                    extension -> ElementTrees.map(extension, element -> inVersion(element, target)));
        }
        carried.addTo(draft);
    }

    static void restore(Draft draft, boolean fromVersion1) {
        CarriedAttributes carried = CarriedAttributes.ofVersion2(draft);
        for (int i = 0; i < draft.notes.size(); i++) {
            Note note = draft.notes.get(i);
            draft.notes.set(i, new Note(note.text(), carried.restore("note", place(i), note.attributes())));
        }
        Set<String> unnamed = places(draft.take(UNNAMED));
        Set<String> untranslated = places(draft.take(UNTRANSLATED));
        for (int i = 0; i < draft.pieces.size(); i++) {
            Draft.Piece piece = draft.pieces.get(i);
            XmlAttributes own = unnamed.contains(place(i)) ? piece.attributes.with("id", null) : piece.attributes;
            // The state was carried because the segment had no target. If it has got one since, that state is out of
            // date.
            piece.attributes = piece.target == null
                    ? carried.restore("segment", place(i), own)
                    : carried.restore("segment", place(i), own)
                            .with("state", own.get("state"))
                            .with("subState", own.get("subState"));
            if (!piece.segment && piece.source.equals(piece.target) && untranslated.contains(place(i))) {
                piece.target = null;
                piece.targetAttributes = XmlAttributes.NONE;
            }
            XmlElement lone = carried.entry(LONE_TARGET, place(i));
            if (lone != null && !piece.segment && piece.target == null) {
                piece.target = VERSION_2.readUnit(XmlElement.parse(lone.text())).source();
                piece.targetAttributes = lone.attributes();
            }
            XmlElement source = carried.entry("source", place(i));
            XmlElement target = carried.entry("target", place(i));
            piece.sourceAttributes = source == null ? piece.sourceAttributes : source.attributes();
            if (target != null && piece.target != null) {
                piece.targetAttributes = target.attributes().with("order", piece.targetAttributes.get("order"));
            }
        }
        if (fromVersion1) {
            CodeData.restore(draft, carried);
        }
    }

    private static boolean fits(XmlAttribute attribute, Draft.Piece piece, XliffVersion target) {
        if (attribute.namespace().equals(XliffModule.PLURAL_GENDER_SELECT.namespace())) {
            return target == XliffVersion.V2_2 || target.isVersion1();
        }
        boolean isState =
                attribute.localName().equals("state") || attribute.localName().equals("subState");
        return !isState
                || piece.target != null
                || target == XliffVersion.V2_0
                || (!target.isVersion1() && "initial".equals(piece.attributes.get("state")));
    }

    /** XLIFF 1 has one source and one target for the whole unit. */
    private static void carrySides(Draft unit, CarriedAttributes carried) {
        XmlAttributes ofTarget = unit.pieces.stream()
                .filter(piece -> piece.segment && piece.target != null)
                .map(piece -> piece.targetAttributes.with("order", null))
                .findFirst()
                .orElse(null);
        StringJoiner untranslated = new StringJoiner(" ");

        for (int i = 0; i < unit.pieces.size(); i++) {
            Draft.Piece piece = unit.pieces.get(i);

            if (!piece.sourceAttributes.equals(unit.pieces.get(0).sourceAttributes)) {
                carried.put("source", place(i), piece.sourceAttributes, List.of());
            }
            XmlAttributes own = piece.targetAttributes.with("order", null);
            if (ofTarget != null && piece.target == null && !piece.segment) {
                untranslated.add(place(i));
            } else if (ofTarget != null && piece.target != null && !own.equals(ofTarget)) {
                carried.put("target", place(i), own, List.of());
            } else if (ofTarget == null && piece.target != null) {
                // A trans-unit that has no translation has no target to hold it.
                Unit alone = new Unit(XmlAttributes.NONE, List.of(Part.segment(piece.target)));
                carried.put(
                        LONE_TARGET,
                        place(i),
                        piece.targetAttributes,
                        List.of(XmlText.of(VERSION_2.writeUnit(alone).toString())));
            }
        }
        unit.attributes =
                unit.attributes.with(UNTRANSLATED, untranslated.length() == 0 ? null : untranslated.toString());
    }

    /** XLIFF 1 has an ignorable as plain text between two segments. It gets a marker only where its target would be lost without one. */
    private static void name(Draft unit) {
        boolean partial = unit.hasTranslatedSegment()
                && unit.pieces.stream().anyMatch(piece -> piece.segment && piece.target == null);
        boolean tangled = unit.pieces.stream()
                .anyMatch(piece -> piece.targetAttributes.get("order") != null
                        || (partial && !piece.segment && piece.target != null && !piece.target.equals(piece.source)));
        boolean marksGaps = tangled && !gapsStay(unit);
        Ids ids = new Ids();
        unit.pieces.forEach(piece -> ids.expect(Objects.requireNonNullElse(piece.attributes.get("id"), "")));
        unit.mapTags((side, tag) -> {
            if (tag instanceof Marker) {
                ids.expect(tag.id());
            }
            return tag;
        });
        StringJoiner unnamed = new StringJoiner(" ");
        for (int i = 0; i < unit.pieces.size(); i++) {
            Draft.Piece piece = unit.pieces.get(i);
            boolean isGap = !piece.segment
                    && (i == 0 || unit.pieces.get(i - 1).segment)
                    && (!piece.source.isEmpty() || (piece.target != null && !piece.target.isEmpty()));
            if (piece.attributes.get("id") == null && (!isGap || marksGaps)) {
                unnamed.add(place(i));
                piece.attributes = piece.attributes.with("id", ids.claim("", ""));
            }
        }
        unit.attributes = unit.attributes.with(UNNAMED, unnamed.length() == 0 ? null : unnamed.toString());
    }

    /** Gaps stay in their places while all segments are translated and only segments move. */
    private static boolean gapsStay(Draft unit) {
        return unit.pieces.stream()
                .allMatch(piece -> piece.segment
                        ? piece.target != null
                        : piece.attributes.isEmpty() && piece.targetAttributes.get("order") == null);
    }

    private static Set<String> places(@Nullable String list) {
        return list == null ? Set.of() : Set.copyOf(Arrays.asList(list.split(" ", -1)));
    }

    /** Modules hold core elements, and since 2.2 a resource item has notes. */
    private static XmlElement inVersion(XmlElement element, XliffVersion target) {
        if (ElementTrees.isCore2(element.namespace())) {
            return element.withName(new QName(target.namespace(), element.localName()));
        }
        if (!element.is(XliffModule.RESOURCE_DATA.namespace(), "resourceItem")) {
            return element;
        }
        List<XmlElement> children = element.elements();
        XmlElement notes = element.element(target.namespace(), "notes");
        String carried = element.attributes().get(RESOURCE_NOTES);
        if (notes != null && target != XliffVersion.V2_2) {
            children.remove(notes);
            return element.withElements(children).withAttribute(RESOURCE_NOTES, notes.toString());
        }
        if (carried != null && target == XliffVersion.V2_2) {
            children.add(0, ElementTrees.map(XmlElement.parse(carried), inner -> inVersion(inner, target)));
            return element.withElements(children).withAttribute(RESOURCE_NOTES, null);
        }
        return element;
    }

    private static String place(int index) {
        return Integer.toString(index + 1);
    }
}
