package dev.weft.xliff.internal.convert;

import dev.weft.xliff.XliffModule;
import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.xml.namespace.QName;

/**
 * XLIFF 1's groups of properties, contexts, counts and phases, and its tools, as the metadata module. A property group
 * is a plain group of that category. Any other element is a group of the category {@code xliff1:NAME}, in which
 * {@code @NAME} is an attribute and {@code #text} the text.
 */
final class MetadataMapping {
    static final Set<String> KINDS = Set.of("prop-group", "context-group", "count-group", "phase-group", "tool");
    static final QName METADATA = ElementTrees.name(XliffModule.METADATA, "metadata");

    private static final QName GROUP = ElementTrees.name(XliffModule.METADATA, "metaGroup");
    private static final QName META = ElementTrees.name(XliffModule.METADATA, "meta");
    private static final String PREFIX = "xliff1:";
    private static final String TEXT = "#text";

    private MetadataMapping() {}

    static void fromVersion1(Draft draft) {
        List<XmlElement> groups = new ArrayList<>();
        for (Iterator<XmlElement> all = draft.extensions.iterator(); all.hasNext(); ) {
            XmlElement element = all.next();
            if (KINDS.contains(element.localName()) && fits(element)) {
                groups.add(group(element));
                all.remove();
            }
        }
        if (!groups.isEmpty()) {
            XmlElement metadata = Objects.requireNonNullElse(draft.takeExtension(METADATA), XmlElement.of(METADATA));
            groups.addAll(0, metadata.elements());
            draft.extensions.add(ElementTrees.of(METADATA, metadata.attributes(), groups));
        }
    }

    /** Groups that XLIFF 1 has no shape for stay metadata. */
    static void toVersion1(Draft draft) {
        XmlElement metadata = draft.takeExtension(METADATA);
        if (metadata == null) {
            return;
        }
        List<XmlElement> rest = new ArrayList<>();
        for (XmlElement group : metadata.elements()) {
            String kind = kindOf(group);
            if (KINDS.contains(kind) || (kind.isEmpty() && metadata.attributes().isEmpty() && isFlat(group))) {
                draft.extensions.add(element(group));
            } else {
                rest.add(group);
            }
        }
        if (!rest.isEmpty()) {
            draft.extensions.add(ElementTrees.of(METADATA, metadata.attributes(), rest));
        }
    }

    private static boolean fits(XmlElement element) {
        XmlAttributes plain = element.attributes().with(ElementTrees.LANG, null);
        return element.namespace().equals(ElementTrees.CORE_1)
                && plain.filter(attribute -> !attribute.namespace().isEmpty()).isEmpty()
                && !(element.attributes().isEmpty()
                        && element.elements().isEmpty()
                        && element.text().isEmpty())
                && element.elements().stream().allMatch(MetadataMapping::fits);
    }

    private static XmlElement group(XmlElement element) {
        List<XmlElement> items = new ArrayList<>();
        for (XmlElement child : element.elements()) {
            String key = child.attributes().size() == 1 ? child.attribute(child.localName() + "-type") : null;
            items.add(key == null || key.startsWith("@") || key.equals(TEXT) ? group(child) : meta(key, child.text()));
        }
        String name = Objects.requireNonNullElse(element.attribute("name"), "");
        if (element.localName().equals("prop-group")
                && !name.startsWith(PREFIX)
                && !items.isEmpty()
                && items.stream().allMatch(item -> ElementTrees.is(item, META))) {
            return ElementTrees.of(GROUP, XmlAttributes.NONE.with("category", element.attribute("name")), items);
        }
        if (items.isEmpty() && !element.text().isEmpty()) {
            items.add(meta(TEXT, element.text()));
        }
        int at = 0;
        for (XmlAttribute attribute : element.attributes()) {
            items.add(at++, meta("@" + attribute.qualifiedName(), attribute.value()));
        }
        return ElementTrees.of(GROUP, XmlAttributes.NONE.with("category", PREFIX + element.localName()), items);
    }

    private static XmlElement element(XmlElement group) {
        String kind = kindOf(group);
        XmlElement element = kind.isEmpty()
                ? XmlElement.of(ElementTrees.CORE_1, "prop-group").withAttribute("name", group.attribute("category"))
                : XmlElement.of(ElementTrees.CORE_1, kind);
        String leaf = element.localName().replace("-group", "");
        List<XmlElement> children = new ArrayList<>();
        for (XmlElement item : group.elements()) {
            String type = Objects.requireNonNullElse(item.attribute("type"), "");
            if (ElementTrees.is(item, GROUP)) {
                children.add(element(item));
            } else if (!kind.isEmpty() && type.equals("@xml:lang")) {
                element = element.withAttribute(ElementTrees.LANG, item.text());
            } else if (!kind.isEmpty() && type.startsWith("@") && isName(type.substring(1))) {
                element = element.withAttribute(type.substring(1), item.text());
            } else if (!kind.isEmpty() && type.equals(TEXT)) {
                element = element.withText(item.text());
            } else {
                children.add(XmlElement.of(ElementTrees.CORE_1, leaf)
                        .withAttribute(leaf + "-type", type)
                        .withText(item.text()));
            }
        }
        return children.isEmpty() ? element : element.withElements(children);
    }

    private static String kindOf(XmlElement group) {
        String category = Objects.requireNonNullElse(group.attribute("category"), "");
        String kind = category.startsWith(PREFIX) ? category.substring(PREFIX.length()) : "";
        return isName(kind) ? kind : "";
    }

    private static boolean isName(String text) {
        return text.matches("[a-z][a-z-]*");
    }

    private static boolean isFlat(XmlElement group) {
        return group.attributes().with("category", null).isEmpty()
                && group.elements().stream().allMatch(item -> ElementTrees.is(item, META));
    }

    private static XmlElement meta(String type, String text) {
        return XmlElement.of(META).withAttribute("type", type).withText(text);
    }
}
