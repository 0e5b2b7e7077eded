package dev.weft.xliff.module;

import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffModule;
import dev.weft.xliff.XliffNode;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.internal.model.Elements;
import dev.weft.xliff.xml.XmlElement;
import java.util.Optional;

/**
 * The metadata of a file, group or unit, or of a document in XLIFF 2.2. The {@code <context-group>} and
 * {@code <prop-group>} elements of XLIFF 1 are among the groups, with their name as the category.
 */
public final class Metadata extends Items<MetaGroup> {
    private Metadata(XliffNode node) {
        super(node, XliffModule.METADATA, "metadata", "metaGroup");
    }

    public static Metadata of(XliffNode node) {
        return new Metadata(node);
    }

    /** The first outermost group of a category. */
    public Optional<MetaGroup> group(String category) {
        return all().stream()
                .filter(group -> group.category().equals(Optional.of(category)))
                .findFirst();
    }

    /** The first value of a type, in any group. */
    public Optional<String> value(String type) {
        return all().stream().flatMap(group -> group.value(type).stream()).findFirst();
    }

    public void add(MetaGroup group) {
        if (host.node() instanceof XliffDocument && host.version() != XliffVersion.V2_2) {
            throw new IllegalStateException("XLIFF " + host.version() + " has metadata on files, not on the document");
        }
        append(group.element());
    }

    @Override
    MetaGroup read(XmlElement element) {
        return new MetaGroup(element);
    }

    @Override
    Optional<MetaGroup> ofVersion1(XmlElement element) {
        if (!Elements.isCore(element, "context-group") && !Elements.isCore(element, "prop-group")) {
            return Optional.empty();
        }
        XmlElement group = MetaGroup.empty().element().withAttribute("category", element.attribute("name"));
        return Optional.of(new MetaGroup(group.withElements(element.elements().stream()
                .map(item -> Xml.element(XliffModule.METADATA, "meta")
                        .withAttribute("type", item.attribute(item.localName() + "-type"))
                        .withText(item.text()))
                .toList())));
    }
}
