package dev.weft.xliff.module;

import dev.weft.xliff.Side;
import dev.weft.xliff.XliffModule;
import dev.weft.xliff.xml.XmlElement;
import java.util.List;
import java.util.Optional;

/** A file that goes with the text, such as a screenshot, or a picture that is itself to be localized. */
public record Resource(XmlElement element) {
    private static final String[] ORDER = {"notes", "source", "target", "reference"};

    /** A resource in a file of its own. It is context only, until {@link #toBeLocalized()} says otherwise. */
    public static Resource external(String mimeType, String href) {
        XmlElement item =
                Xml.element(XliffModule.RESOURCE_DATA, "resourceItem").withAttribute("mimeType", Xml.text(mimeType));
        return new Resource(Xml.add(item, link("source", href)));
    }

    /** A resource that is XML of another namespace. */
    public static Resource embedded(XmlElement content) {
        return new Resource(Xml.add(Xml.element(XliffModule.RESOURCE_DATA, "resourceItem"), holder("source", content)));
    }

    public Optional<String> id() {
        return Xml.get(element, "id");
    }

    public Optional<String> mimeType() {
        return Xml.get(element, "mimeType");
    }

    /** Whether this is only there to help the translator. */
    public boolean isContext() {
        return !"no".equals(element.attribute("context"));
    }

    /** Where the source or target is, if it is not embedded. */
    public Optional<String> href(Side side) {
        return Xml.children(element, side.toString()).stream().findFirst().flatMap(e -> Xml.get(e, "href"));
    }

    /** The embedded source or target. */
    public List<XmlElement> content(Side side) {
        return Xml.children(element, side.toString()).stream()
                .flatMap(e -> e.elements().stream())
                .toList();
    }

    /** Where further material about this resource is. */
    public List<String> references() {
        return Xml.children(element, "reference").stream()
                .flatMap(e -> Xml.get(e, "href").stream())
                .toList();
    }

    public Resource withId(String id) {
        return new Resource(element.withAttribute("id", Xml.token(id)));
    }

    public Resource toBeLocalized() {
        return new Resource(element.withAttribute("context", "no"));
    }

    public Resource withTarget(String href) {
        return new Resource(Xml.put(element, link("target", href), ORDER));
    }

    public Resource withTarget(XmlElement content) {
        return new Resource(Xml.put(element, holder("target", content), ORDER));
    }

    /** Adds a reference. */
    public Resource withReference(String href) {
        return new Resource(Xml.add(element, link("reference", href), ORDER));
    }

    private static XmlElement link(String name, String href) {
        return Xml.element(XliffModule.RESOURCE_DATA, name).withAttribute("href", Xml.text(href));
    }

    private static XmlElement holder(String name, XmlElement content) {
        Xml.require(
                !content.namespace().isEmpty() && !content.namespace().equals(XliffModule.RESOURCE_DATA.namespace()),
                "An embedded resource needs a namespace of its own");
        return Xml.add(Xml.element(XliffModule.RESOURCE_DATA, name), content);
    }
}
