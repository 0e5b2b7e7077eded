package dev.weft.xliff.internal.model;

import dev.weft.xliff.OriginalData;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.Unit;
import dev.weft.xliff.xml.XmlElement;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** Walks and rebuilds the elements of modules and extensions. */
public final class Elements {
    /** The namespace of each version of the core is this and the version's number. */
    public static final String CORE_STEM = "urn:oasis:names:tc:xliff:document:";

    private Elements() {}

    /** Whether a namespace is that of the XLIFF core, in any version. */
    public static boolean isCoreNamespace(String namespace) {
        return namespace.isEmpty() || namespace.startsWith(CORE_STEM);
    }

    /** The element and all below it. */
    public static Stream<XmlElement> subtree(XmlElement root) {
        return Stream.concat(Stream.of(root), root.elements().stream().flatMap(Elements::subtree));
    }

    /** Changes an element and all below it, innermost first. */
    public static XmlElement map(XmlElement root, UnaryOperator<XmlElement> change) {
        return change.apply(root.withChildren(root.children().stream()
                .map(node -> node instanceof XmlElement child ? map(child, change) : node)
                .toList()));
    }

    /** The element without some of its child elements. */
    public static XmlElement without(XmlElement parent, Predicate<XmlElement> unwanted) {
        List<XmlElement> kept =
                parent.elements().stream().filter(unwanted.negate()).toList();
        return kept.size() == parent.elements().size() ? parent : parent.withElements(kept);
    }

    public static @Nullable String idOf(XmlElement element) {
        String id = element.attribute("id");
        return id == null ? element.attribute(XMLConstants.XML_NS_URI, "id") : id;
    }

    /** Whether this is the XLIFF element of that name, in any version. */
    public static boolean isCore(XmlElement element, String name) {
        return element.localName().equals(name) && isCoreNamespace(element.namespace());
    }

    /** The ids of the parts of a unit, and of its codes and markers on both sides. */
    public static Set<String> idsOf(Unit unit) {
        Set<String> ids = new HashSet<>();
        for (Part part : unit.parts()) {
            part.id().ifPresent(ids::add);
            part.source().tags().forEach(tag -> ids.add(tag.id()));
            part.content(Side.TARGET).tags().forEach(tag -> ids.add(tag.id()));
        }
        return ids;
    }

    /** All original data of a unit, used or not. */
    public static Stream<OriginalData> dataOf(Unit unit) {
        return Stream.concat(
                Stream.concat(unit.source().codes().stream(), unit.target().codes().stream())
                        .flatMap(code -> Stream.ofNullable(code.data())),
                unit.unusedData().stream());
    }
}
