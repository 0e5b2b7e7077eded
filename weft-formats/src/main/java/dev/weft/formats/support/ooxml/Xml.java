package dev.weft.formats.support.ooxml;

import dev.weft.formats.spi.TextPart;
import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlChars;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import dev.weft.xliff.xml.XmlReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads elements by their local names, which transitional and strict files have in common. */
public final class Xml {
    private Xml() {}

    /** The first child of that name, or null, as it is if there is no parent. */
    public static @Nullable XmlElement child(@Nullable XmlElement parent, String name) {
        List<XmlNode> children = parent == null ? List.of() : parent.children();
        for (int i = 0; i < children.size(); i++) {
            if (children.get(i) instanceof XmlElement child && child.localName().equals(name)) {
                return child;
            }
        }
        return null;
    }

    /** The elements of that name below an element, but not those inside each other. */
    public static List<XmlElement> descendants(XmlElement element, String name) {
        List<XmlElement> found = new ArrayList<>();
        for (XmlElement child : element.elements()) {
            found.addAll(child.localName().equals(name) ? List.of(child) : descendants(child, name));
        }
        return found;
    }

    /** The attribute of that name in any namespace, or null. */
    public static @Nullable XmlAttribute attribute(XmlElement element, String name) {
        for (int i = 0; i < element.attributes().size(); i++) {
            if (element.attributes().at(i).localName().equals(name)) {
                return element.attributes().at(i);
            }
        }
        return null;
    }

    /** The value of an attribute in any namespace; empty if it or the element is missing. */
    public static String value(@Nullable XmlElement element, String name) {
        XmlAttribute attribute = element == null ? null : attribute(element, name);
        return attribute == null ? "" : attribute.value();
    }

    /** The value of an attribute as a number that is not negative, or else the fallback. */
    public static int number(XmlElement element, String name, int fallback) {
        return number(value(element, name), fallback);
    }

    public static int number(String text, int fallback) {
        try {
            int number = text.isEmpty() ? -1 : Integer.parseInt(text.strip());
            return number < 0 ? fallback : number;
        } catch (NumberFormatException e) {
            return fallback;
        }
    }

    public static boolean isTrue(String value) {
        return value.equals("1") || value.equals("true") || value.equals("on");
    }

    public static boolean isFalse(String value) {
        return value.equals("0") || value.equals("false") || value.equals("off");
    }

    /** The element's prefix with its colon, to spell others of its namespace. */
    public static String prefix(XmlElement element) {
        return switch (element.prefix()) {
            case "" -> "";
            case "w" -> "w:";
            default -> element.prefix() + ":";
        };
    }

    /** An attribute as it stands in a tag, with the space before it. */
    public static String spell(String name, String value) {
        StringBuilder out = new StringBuilder(" ").append(name).append("=\"");
        XmlChars.appendAttribute(out, value, '"');
        return out.append('"').toString();
    }

    /** The namespace declarations on these elements, as they stand in a tag. */
    public static String declarations(XmlElement outer, @Nullable XmlElement inner) {
        Map<String, String> declared = new LinkedHashMap<>(outer.declarations());
        if (inner != null) {
            declared.putAll(inner.declarations());
        }
        StringBuilder out = new StringBuilder();
        declared.forEach((prefix, uri) -> out.append(spell(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, uri)));
        return out.toString();
    }

    /** Attributes and children in a form that does not depend on how they are spelled. */
    public static String essence(XmlElement element, Set<String> ignoredAttributes) {
        Set<String> attributes = new TreeSet<>();
        for (XmlAttribute attribute : element.attributes()) {
            if (!ignoredAttributes.contains(attribute.localName())) {
                attributes.add(spell(attribute.localName(), attribute.value()));
            }
        }
        StringBuilder essence = new StringBuilder(String.join("", attributes));
        for (XmlElement child : element.elements()) {
            essence.append('<').append(child.localName()).append(essence(child, ignoredAttributes));
            essence.append('>');
        }
        return essence.toString();
    }

    /** Reads a part piece by piece: it enters the containers, and hands over each other element whole. */
    public static void stream(
            TextPart part, Set<String> containers, Consumer<XmlElement> entered, Consumer<XmlElement> read) {
        part.readXml(reader -> {
            reader.next();
            entered.accept(reader.enter());
            for (XmlReader.Event event = reader.next();
                    event != XmlReader.Event.END_OF_DOCUMENT;
                    event = reader.next()) {
                if (event == XmlReader.Event.START && containers.contains(reader.localName())) {
                    entered.accept(reader.enter());
                } else if (event == XmlReader.Event.START) {
                    read.accept(reader.element());
                }
            }
        });
    }
}
