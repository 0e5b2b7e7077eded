package dev.weft.xliff.internal.convert;

import dev.weft.xliff.internal.validate.grammar.Xliff1Values;
import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes XLIFF 1 output fit 1.2, which lists values that 1.0 left open, and wants names to be unique in a file. */
public final class Version12Values implements UnaryOperator<XmlElement> {
    private static final Map<String, Set<String>> LISTED = Map.of(
            "datatype", values(Xliff1Values.DATATYPES),
            "restype", values(Xliff1Values.RESTYPES),
            "state", values(Xliff1Values.STATES),
            "state-qualifier", values(Xliff1Values.QUALIFIERS),
            "mtype", values(Xliff1Values.MARKER_TYPES + "|seg"),
            "context-type", values(Xliff1Values.CONTEXTS),
            "size-unit", values(Xliff1Values.SIZE_UNITS),
            "unit", values(Xliff1Values.UNITS),
            "count-type",
                    values(String.join(
                            "|",
                            "num-usages|repetition|total",
                            Xliff1Values.RESTYPES,
                            Xliff1Values.DATATYPES,
                            Xliff1Values.STATES,
                            Xliff1Values.QUALIFIERS)));
    private static final Set<String> STANDALONE_TYPES = values("image|pb|lb");
    private static final Set<String> PAIRED_TYPES = values("bold|italic|underlined|link");

    private final Map<String, Ids> names = new HashMap<>();

    @Override
    public XmlElement apply(XmlElement element) {
        if (!element.namespace().equals(ElementTrees.CORE_1)) {
            return element;
        }
        String name = element.localName();
        if (name.equals("file")) {
            names.clear();
        }
        XmlAttributes attributes = element.attributes();
        for (XmlAttribute attribute : element.attributes()) {
            Set<String> listed = attribute.namespace().isEmpty() ? listed(name, attribute.localName()) : null;
            if (listed != null
                    && !listed.contains(attribute.value())
                    && !attribute.value().startsWith("x-")) {
                attributes = attributes.with(
                        attribute.localName(), "x-" + attribute.value().replaceAll("\\s", "-"));
            }
        }
        String groupName = name.equals("context-group") || name.equals("count-group") ? attributes.get("name") : null;
        if (groupName != null) {
            attributes = attributes.with(
                    "name", names.computeIfAbsent(name, key -> new Ids()).unique(groupName));
        }
        List<XmlNode> children = new ArrayList<>(element.children());
        children.replaceAll(node -> node instanceof XmlElement child ? apply(child) : node);
        return element.withAttributes(attributes).withChildren(children);
    }

    private static @Nullable Set<String> listed(String element, String attribute) {
        if (attribute.equals("ctype")) {
            return element.equals("x") || element.equals("ph") ? STANDALONE_TYPES : PAIRED_TYPES;
        }
        return LISTED.get(attribute);
    }

    private static Set<String> values(String list) {
        return Set.copyOf(Arrays.asList(list.split("\\|", -1)));
    }
}
