package dev.weft.formats.internal.extract;

import static java.util.Objects.requireNonNull;

import dev.weft.formats.ExtractedXliff;
import dev.weft.formats.spi.Forms;
import dev.weft.xliff.Container;
import dev.weft.xliff.Group;
import dev.weft.xliff.Note;
import dev.weft.xliff.Part;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlChars;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The groups and units of one {@code <file>}. */
final class UnitTree {
    private static final String PGS = "urn:oasis:names:tc:xliff:pgs:1.0";
    private static final String SLR = "urn:oasis:names:tc:xliff:sizerestriction:2.0";
    private static final XmlAttribute LOCKED = plain("translate", "no");
    private static final XmlAttribute WHOLE = plain("canResegment", "no");
    private static final XmlAttribute PRESERVE_SPACE =
            new XmlAttribute(XMLConstants.XML_NS_URI, XMLConstants.XML_NS_PREFIX, "space", "preserve");

    /**
     * Where a slot's text goes.
     *
     * @param key the same for the same slot in a translated file
     */
    record Address(String unitId, String segmentId, int firstCode, String key) {}

    /** The forms of one message: a unit in XLIFF 2.2, and a group before that. */
    private static final class Message {
        final String id;
        final List<Part> segments = new ArrayList<>();
        final Description first;
        int codes;

        Message(String id, Description first) {
            this.id = id;
            this.first = first;
        }
    }

    private final XliffVersion version;
    private final XliffFile file = new XliffFile("f");
    private final UnitIds ids = new UnitIds();
    private final UnitIds groupIds = new UnitIds();
    private final Map<Forms, Message> messages = new HashMap<>();
    private final Map<String, Unit> segmented = new HashMap<>();
    private final Map<Forms, Group> formGroups = new HashMap<>();

    /** A message is made last, when all its forms are known. What comes after it waits here too, in order. */
    private final List<Runnable> steps = new ArrayList<>();

    private @Nullable Group group;
    private @Nullable String groupName;
    private int groupCount;
    private boolean hasTargets;
    private boolean hasLimits;

    UnitTree(XliffVersion version) {
        this.version = version;
    }

    /** The text with a replacement for each character that an XML attribute or a note cannot hold. */
    static String holdable(String text) {
        if (XmlChars.indexOfForbidden(text, 0) < 0) {
            return text;
        }
        StringBuilder holdable = new StringBuilder();
        text.codePoints().forEach(c -> holdable.appendCodePoint(XmlChars.isAllowed(c) ? c : 0xFFFD));
        return holdable.toString();
    }

    boolean hasTargets() {
        return hasTargets;
    }

    Address address(Description slot) {
        if (slot.forms == null) {
            String id = ids.next(slot.key);
            return new Address(id, "", 1, id);
        }
        Message message = messages.computeIfAbsent(slot.forms, forms -> new Message(ids.next(slot.key), slot));
        String form = slot.cases.stream().map(UnitIds::spell).collect(Collectors.joining("."));
        String key = ids.unique(message.id + "." + form);
        return hasModule()
                ? new Address(message.id, "s" + key.substring(message.id.length()), message.codes + 1, key)
                : new Address(key, "", 1, key);
    }

    void add(Address address, Description slot, List<Part> parts, int codes) {
        hasTargets |= parts.get(0).target().isPresent();
        Container parent = parent(slot.group);
        Forms forms = slot.forms;
        if (forms == null) {
            Unit unit = limited(unit(address.unitId(), slot, parts), slot);
            if (parts.size() > 1) {
                segmented.put(unit.id(), unit);
            }
            inTurn(() -> parent.add(unit));
        } else if (hasModule()) {
            addSegment(parent, requireNonNull(messages.get(forms)), address, slot, parts.get(0), codes);
        } else {
            Unit unit = limited(unit(address.unitId(), slot, parts), slot);
            unit.setAttribute(ExtractedXliff.CASE, holdable(String.join(" ", slot.cases)));
            unit.addNote(Note.of(holdable(describeForm(forms, slot.cases))).withCategory("form"));
            formGroups
                    .computeIfAbsent(forms, same -> formGroup(parent, forms, slot))
                    .add(unit);
        }
    }

    /** Makes one segment of a unit's sentences. */
    void join(String unitId) {
        Unit unit = segmented.remove(unitId);
        if (unit != null) {
            unit.setParts(List.of(Part.segment(unit.source())));
        }
    }

    XliffFile finish(XliffDocument document, String id) {
        steps.forEach(Runnable::run);
        file.setAttributes(file.attributes().with("id", id));
        if (hasModule() && !messages.isEmpty()) {
            document.declare("pgs", PGS);
        }
        if (hasLimits && !version.isVersion1()) {
            document.declare("slr", SLR);
            file.addExtension(XmlElement.of(new QName(SLR, "profiles", "slr"))
                    .withAttribute("generalProfile", "xliff:codepoints")
                    .withAttribute("storageProfile", "xliff:utf8"));
        }
        return document.add(file);
    }

    private void inTurn(Runnable step) {
        if (steps.isEmpty()) {
            step.run();
        } else {
            steps.add(step);
        }
    }

    private boolean hasModule() {
        return version.compareTo(XliffVersion.V2_2) >= 0;
    }

    private Container parent(@Nullable String name) {
        if (!Objects.equals(name, groupName)) {
            groupName = name;
            group = null;
            if (name != null) {
                Group opened = new Group(groupIds.unique("g" + ++groupCount));
                opened.setName(holdable(name));
                inTurn(() -> file.add(opened));
                group = opened;
            }
        }
        return group == null ? file : group;
    }

    private Group formGroup(Container parent, Forms forms, Description slot) {
        Group made = new Group(groupIds.unique(requireNonNull(messages.get(forms)).id));
        made.setName(name(slot));
        made.setAttribute(ExtractedXliff.SWITCH, holdable(String.join(" ", forms.selectors())));
        made.setAttribute(ExtractedXliff.RULE, rule(forms));
        inTurn(() -> parent.add(made));
        return made;
    }

    /** A limit would hold for all forms together, so that it can only be told in a note. */
    private void addSegment(
            Container parent, Message message, Address address, Description slot, Part segment, int codes) {
        if (message.segments.isEmpty()) {
            steps.add(() -> {
                Unit unit = unit(message.id, message.first, message.segments);
                unit.setAttribute(
                        new QName(PGS, "switch", "pgs"),
                        holdable(String.join(" ", requireNonNull(slot.forms).selectors())));
                unit.setAttribute(ExtractedXliff.RULE, rule(slot.forms));
                parent.add(unit);
            });
        }
        segment.setAttributes(segment.attributes()
                .with("id", address.segmentId())
                .with(new QName(PGS, "case", "pgs"), holdable(String.join(" ", slot.cases))));
        message.segments.add(segment);
        message.codes += codes;
        slot.notes.forEach(message.first::addNote);
        if (slot.maxLength >= 0) {
            message.first.addNote(Note.of("Each form may have " + slot.maxLength + " characters."));
        }
    }

    private static Unit unit(String id, Description slot, List<Part> parts) {
        List<XmlAttribute> attributes = new ArrayList<>(6);
        attributes.add(plain("id", id));
        String name = name(slot);
        if (name != null) {
            attributes.add(plain("name", name));
        }
        if (slot.type != null) {
            attributes.add(plain("type", "weft:" + UnitIds.spell(slot.type).replace(':', '-')));
        }
        if (slot.locked) {
            attributes.add(LOCKED);
        }
        if (!slot.prose || slot.forms != null) {
            attributes.add(WHOLE);
        }
        attributes.add(PRESERVE_SPACE);
        Unit unit = new Unit(XmlAttributes.of(attributes), parts);
        unit.setNotes(slot.notes);
        return unit;
    }

    private Unit limited(Unit unit, Description slot) {
        if (slot.maxLength >= 0) {
            unit.setAttribute(new QName(SLR, "sizeRestriction", "slr"), Integer.toString(slot.maxLength));
        }
        if (slot.maxBytes >= 0) {
            unit.setAttribute(new QName(SLR, "storageRestriction", "slr"), Integer.toString(slot.maxBytes));
        }
        hasLimits |= slot.maxLength >= 0 || slot.maxBytes >= 0;
        return unit;
    }

    private static @Nullable String name(Description slot) {
        String name = slot.name == null ? slot.key : slot.name;
        return name == null || name.isEmpty() ? null : holdable(name);
    }

    private static String describeForm(Forms forms, List<String> cases) {
        StringJoiner text = new StringJoiner(", ");
        for (int i = 0; i < cases.size(); i++) {
            text.add(forms.selectors().get(i).replaceFirst(":(.*)", " ($1)") + ": " + cases.get(i));
        }
        return text.toString();
    }

    private static XmlAttribute plain(String name, String value) {
        return new XmlAttribute("", "", name, value);
    }

    private static String rule(Forms forms) {
        return forms.hasOwnRule() ? ExtractedXliff.OWN_RULE : ExtractedXliff.CLDR_RULE;
    }
}
