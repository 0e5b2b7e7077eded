package dev.weft.xliff.internal.convert;

import dev.weft.xliff.internal.dialect.Attributes;
import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * Attributes of things that take no extensions, such as codes and segments, kept in one extension element of the unit
 * or file around them. Each entry is named for its kind of thing, and says in {@code of} which one it means.
 */
final class CarriedAttributes {
    private static final String KEY = "of";

    private final QName name;
    private final Map<String, XmlElement> entries = new LinkedHashMap<>();

    private CarriedAttributes(QName name, @Nullable Draft holder) {
        this.name = name;
        XmlElement carrier = holder == null ? null : holder.takeExtension(name);
        for (XmlElement entry : carrier == null ? List.<XmlElement>of() : carrier.elements()) {
            entries.put(entry.localName() + " " + Objects.requireNonNullElse(entry.attribute(KEY), ""), entry);
        }
    }

    /** What belongs to XLIFF 1: taken out of a holder, or nothing yet. */
    static CarriedAttributes ofVersion1(@Nullable Draft holder) {
        return new CarriedAttributes(Attributes.version1("carried"), holder);
    }

    /** What belongs to XLIFF 2: taken out of a holder, or nothing yet. */
    static CarriedAttributes ofVersion2(@Nullable Draft holder) {
        return new CarriedAttributes(Attributes.version2("carried"), holder);
    }

    void put(String kind, String key, XmlAttributes attributes, List<XmlNode> content) {
        XmlAttributes address = XmlAttributes.NONE.with(KEY, key.isEmpty() ? null : key);
        entries.put(
                kind + " " + key,
                XmlElement.of(new QName(name.getNamespaceURI(), kind, name.getPrefix()))
                        .withAttributes(Attributes.join(address, attributes))
                        .withChildren(content));
    }

    /** Carries the attributes that fail the test, and gives the others. */
    XmlAttributes keep(String kind, String key, XmlAttributes attributes, Predicate<XmlAttribute> allowed) {
        XmlAttributes kept = attributes.filter(allowed);
        if (kept.size() < attributes.size()) {
            put(kind, key, attributes.filter(allowed.negate()), List.of());
        }
        return kept;
    }

    @Nullable
    XmlElement entry(String kind, String key) {
        XmlElement entry = entries.isEmpty() ? null : entries.get(kind + " " + key);
        return entry == null ? null : entry.withAttribute(KEY, null);
    }

    /** The attributes with those that were carried for them. What has been set since then wins. */
    XmlAttributes restore(String kind, String key, XmlAttributes attributes) {
        XmlElement entry = entry(kind, key);
        return entry == null ? attributes : Attributes.join(entry.attributes(), attributes);
    }

    List<XmlElement> entries(String kind) {
        return entries.values().stream()
                .filter(entry -> entry.localName().equals(kind))
                .toList();
    }

    void addTo(Draft holder) {
        if (!entries.isEmpty()) {
            holder.extensions.add(ElementTrees.of(name, XmlAttributes.NONE, List.copyOf(entries.values())));
        }
    }
}
