package dev.weft.xliff.module;

import dev.weft.xliff.Side;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.XliffModule;
import dev.weft.xliff.XliffNode;
import dev.weft.xliff.internal.dialect.Attributes;
import dev.weft.xliff.xml.XmlElement;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The resource data of a file or unit. The one resource of an XLIFF 1 {@code <bin-unit>} can be read here too. */
public final class Resources extends Items<Resource> {
    private static final String[] ORDER = {"resourceItemRef", "resourceItem"};
    private static final String WRAPPER = "resourceData";

    private Resources(XliffNode node) {
        super(node, XliffModule.RESOURCE_DATA, WRAPPER, "resourceItem");
    }

    public static Resources of(XliffFile file) {
        return new Resources(file);
    }

    public static Resources of(Unit unit) {
        return new Resources(unit);
    }

    @Override
    public List<Resource> all() {
        return host.node() instanceof Unit unit && unit.isBinary() ? List.of(binary(unit)) : super.all();
    }

    public Optional<Resource> resource(String id) {
        return all().stream()
                .filter(resource -> resource.id().equals(Optional.of(id)))
                .findFirst();
    }

    /** The resources of the file that this unit refers to. */
    public List<Resource> referred() {
        return host.elements(XliffModule.RESOURCE_DATA, WRAPPER).stream()
                .flatMap(data -> Xml.children(data, "resourceItemRef").stream())
                .flatMap(ref -> Xml.get(ref, "ref").flatMap(this::ofFile).stream())
                .toList();
    }

    public void add(Resource resource) {
        append(resource.element(), ORDER);
    }

    /** Makes this unit refer to a resource of its file. */
    public void refer(String id) {
        Xml.require(host.node() instanceof Unit && ofFile(id).isPresent(), "The unit's file has no resource " + id);
        append(Xml.element(XliffModule.RESOURCE_DATA, "resourceItemRef").withAttribute("ref", id), ORDER);
    }

    /** Removes resources, and with those of a file, its units' references to them. */
    @Override
    public void removeIf(Predicate<? super Resource> unwanted) {
        List<String> ids = all().stream()
                .filter(unwanted)
                .flatMap(resource -> resource.id().stream())
                .toList();
        super.removeIf(unwanted);
        for (Unit unit : host.node() instanceof XliffFile file ? file.units() : List.<Unit>of()) {
            new Host(unit)
                    .remove(
                            XliffModule.RESOURCE_DATA,
                            WRAPPER,
                            e -> Xml.get(e, "ref").filter(ids::contains).isPresent());
        }
    }

    @Override
    Resource read(XmlElement element) {
        return new Resource(element);
    }

    private Optional<Resource> ofFile(String id) {
        return host.file().flatMap(file -> of(file).resource(id));
    }

    /** The {@code <internal-file>} of a binary unit is its embedded content. */
    private Resource binary(Unit unit) {
        XmlElement item = Xml.element(XliffModule.RESOURCE_DATA, "resourceItem")
                .withAttribute("mimeType", unit.attributes().get(Attributes.version1("mime-type")))
                .withAttribute("context", unit.translate() ? "no" : null);
        for (Side side : Side.values()) {
            for (XmlElement holder : host.coreElements("bin-" + side)) {
                String href = Xml.children(holder, "external-file").stream()
                        .flatMap(file -> Xml.get(file, "href").stream())
                        .findFirst()
                        .orElse(null);
                item = Xml.add(
                        item,
                        Xml.element(XliffModule.RESOURCE_DATA, side.toString())
                                .withAttribute("href", href)
                                .withElements(Xml.children(holder, "internal-file")));
            }
        }
        return new Resource(item);
    }
}
