package dev.weft.xliff.module;

import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.Unit;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.internal.dialect.Attributes;
import dev.weft.xliff.internal.dialect.Dialect;
import dev.weft.xliff.internal.model.Elements;
import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlElement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The {@code <alt-trans>} of XLIFF 1, as a match or as a revision. */
final class AltTrans {
    private static final String TYPE = "alttranstype";
    private static final String PREVIOUS = "previous-version";

    private AltTrans() {}

    static boolean isPreviousVersion(XmlElement element) {
        return Elements.isCore(element, "alt-trans") && PREVIOUS.equals(element.attribute(TYPE));
    }

    /** The id by which to refer to a segment. The only segment of an XLIFF 1 unit needs none. */
    static Optional<String> idOf(Host host, Unit unit, Part segment) {
        boolean whole = host.version().isVersion1() && unit.parts().equals(List.of(segment));
        return whole ? segment.id() : Optional.of(unit.edit().idOf(segment));
    }

    static Match toMatch(XmlElement alt, Unit unit) {
        Unit read = read(alt);
        XmlAttributes attributes = XmlAttributes.NONE;
        for (XmlAttribute attribute : alt.attributes()) {
            if (attribute.namespace().equals(Xliff.VERSION_2_ATTRIBUTES)) {
                attributes = attributes.with(attribute.localName(), attribute.value());
            } else if (!attribute.namespace().isEmpty()) {
                attributes = attributes.with(attribute);
            }
        }
        String language = read.parts().get(0).attributes(Side.TARGET).get(Xml.LANG);
        boolean reference = "reference".equals(alt.attribute(TYPE));
        attributes = attributes
                .with("ref", Xml.get(alt, "mid").map(mid -> "#" + mid).orElse(null))
                .with("similarity", alt.attribute("match-quality"))
                .with("origin", alt.attribute("origin"))
                .with("reference", reference ? "yes" : attributes.get("reference"))
                .with(Xml.LANG, language);

        return new Match(
                Xml.children(alt, "source").isEmpty()
                        ? Xml.get(alt, "mid")
                                .flatMap(unit::part)
                                .map(Part::source)
                                .orElseGet(unit::source)
                        : read.source(),
                read.target(),
                attributes,
                alt.elements().stream()
                        .filter(e -> !Elements.isCoreNamespace(e.namespace()))
                        .toList());
    }

    /** What a version has no attribute for is carried in Weft's namespace, as elsewhere in XLIFF 1. */
    static XmlElement fromMatch(Host host, XmlAttributes match, List<XmlElement> content, List<XmlElement> extensions) {
        XmlElement alt = host.dialect().element("alt-trans");
        for (XmlAttribute attribute : match) {
            String value = attribute.value();
            String name = attribute.qualifiedName();
            if (name.equals("ref")) {
                alt = alt.withAttribute("mid", value.substring(1));
            } else if (name.equals("similarity") || name.equals("origin")) {
                alt = alt.withAttribute(name.equals("origin") ? name : "match-quality", value);
            } else if (name.equals("reference") && value.equals("yes") && host.version() == XliffVersion.V1_2) {
                alt = alt.withAttribute(TYPE, "reference");
            } else {
                host.requireExtensible();
                alt = alt.withAttribute(
                        attribute.namespace().isEmpty() ? Attributes.version2(name) : attribute.name(), value);
            }
        }
        Stream<XmlElement> stateless = content.stream()
                .map(e -> e.withAttribute("state", null).withAttribute(Attributes.version2("state"), null));
        return alt.withElements(Stream.concat(stateless, extensions.stream()).toList());
    }

    static Revision toRevision(XmlElement alt) {
        Unit read = read(alt);
        Part part = read.parts().get(0);
        Map<String, String> items = new LinkedHashMap<>();
        items.put("state", part.state().toString());
        part.subState().ifPresent(subState -> items.put("subState", subState));
        return new Revision(
                "target",
                Xml.get(alt, "mid"),
                Xml.get(alt, "origin"),
                Optional.ofNullable(alt.attributes().get(Attributes.version2("datetime"))),
                Optional.empty(),
                Optional.of(read.target()),
                items);
    }

    static XmlElement previousVersion(Host host, Part before, Optional<String> mid, XmlAttributes who) {
        Part part = new Part(
                true, before.attributes().filter(ChangeTrack::isState), before.source(), before.content(Side.TARGET));
        List<XmlElement> content = host.dialect()
                .writeUnit(new Unit(XmlAttributes.NONE, List.of(part)))
                .elements();
        return host.dialect()
                .element("alt-trans")
                .withAttribute(TYPE, PREVIOUS)
                .withAttribute("mid", mid.orElse(null))
                .withAttribute("origin", who.get("author"))
                .withAttribute(Attributes.version2("datetime"), who.get("datetime"))
                .withElements(content.stream()
                        .filter(e -> e.localName().equals("target"))
                        .toList());
    }

    private static Unit read(XmlElement alt) {
        return Dialect.of(XmlElement.of(alt.namespace(), "xliff").withAttribute("version", "1.2"))
                .readUnit(alt);
    }
}
