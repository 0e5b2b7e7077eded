package dev.weft.xliff.internal.dialect;

import dev.weft.xliff.Code;
import dev.weft.xliff.Tag;
import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlAttributes;
import java.util.ArrayList;
import java.util.List;

/** Converts between a start and an end code, and the attributes of one element that stands for both. */
public final class PairedCode {
    private static final String CAN_OVERLAP = "canOverlap";
    private static final XmlAttribute NESTED = new XmlAttribute("", "", CAN_OVERLAP, "no");
    private static final XmlAttribute OVERLAPPING = new XmlAttribute("", "", CAN_OVERLAP, "yes");

    private PairedCode() {}

    /** The start and the end for the attributes of a {@code <pc>}, without its id. */
    public static List<Code> split(String id, XmlAttributes paired) {
        List<XmlAttribute> start = new ArrayList<>();
        XmlAttributes ownToEnd = XmlAttributes.NONE;
        for (int i = 0; i < paired.size(); i++) {
            XmlAttribute attribute = paired.at(i);
            String name = attribute.namespace().isEmpty() ? attribute.localName() : "";
            if (name.endsWith("Start")) {
                start.add(renamed(attribute, name.substring(0, name.length() - "Start".length())));
            } else if (name.endsWith("End")) {
                ownToEnd = ownToEnd.with(renamed(attribute, name.substring(0, name.length() - "End".length())));
            } else if (!name.equals(CAN_OVERLAP)) {
                start.add(attribute);
            }
        }
        if (!"yes".equals(paired.get(CAN_OVERLAP))) {
            start.add(NESTED);
        }
        Code first = new Code(Tag.Kind.START, id, XmlAttributes.of(start), null);
        Code last = first.end();
        return List.of(
                first, ownToEnd.isEmpty() ? last : last.withAttributes(Attributes.join(last.attributes(), ownToEnd)));
    }

    /** Whether one element can say all that the two codes do. */
    static boolean canFuse(Code start, Code end) {
        XmlAttributes implied = start.end().attributes();
        int shared = 0;
        for (int i = 0; i < end.attributes().size(); i++) {
            XmlAttribute attribute = end.attributes().at(i);
            if (attribute.value().equals(implied.get(attribute.namespace(), attribute.localName()))) {
                shared++;
            } else if (!isPerEnd(attribute)) {
                return false;
            }
        }
        return shared == implied.size();
    }

    static XmlAttributes fuse(XmlAttributes start, XmlAttributes end) {
        List<XmlAttribute> paired = new ArrayList<>(start.size() + 1);
        boolean isNested = false;
        for (int i = 0; i < start.size(); i++) {
            XmlAttribute attribute = start.at(i);
            if (attribute.localName().equals(CAN_OVERLAP)
                    && attribute.namespace().isEmpty()) {
                isNested = attribute.value().equals("no");
            } else {
                paired.add(
                        isPerEnd(attribute)
                                ? renamed(attribute, attribute.localName().concat("Start"))
                                : attribute);
            }
        }
        for (int i = 0; i < end.size(); i++) {
            if (isPerEnd(end.at(i))) {
                paired.add(renamed(end.at(i), end.at(i).localName().concat("End")));
            }
        }
        if (!isNested) {
            paired.add(OVERLAPPING);
        }
        return XmlAttributes.of(paired);
    }

    /** An end takes from its start what files may leave out on it. */
    static XmlAttributes inherit(XmlAttributes end, Code start, List<String> names) {
        XmlAttributes implied = start.end().attributes();
        XmlAttributes filled = end;
        for (String name : names) {
            filled = end.get(name) == null ? filled.with(name, implied.get(name)) : filled;
        }
        return filled;
    }

    private static boolean isPerEnd(XmlAttribute attribute) {
        return switch (attribute.localName()) {
            case "disp", "equiv", "subFlows", "dataRef" -> attribute.namespace().isEmpty();
            default -> false;
        };
    }

    private static XmlAttribute renamed(XmlAttribute attribute, String name) {
        return new XmlAttribute("", "", name, attribute.value());
    }
}
