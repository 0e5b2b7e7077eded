package dev.weft.xliff.internal.convert;

import dev.weft.xliff.Marker;
import dev.weft.xliff.XliffModule;
import dev.weft.xliff.internal.dialect.Attributes;
import dev.weft.xliff.xml.XmlAttributes;
import java.util.List;
import javax.xml.XMLConstants;

/** ITS annotations are extensions in XLIFF 1, and a module with rules of its own in XLIFF 2. */
final class ItsMapping {
    private static final String NAMESPACE = XliffModule.ITS.namespace();
    private static final String VERSION_1_TYPE = "xliff1:";
    private static final String SELECTOR = "#its=";
    private static final String CARRIED = "its.";
    private static final List<String> REFERENCES = List.of("locQualityIssuesRef", "provenanceRecordsRef");

    private ItsMapping() {}

    /** A reference to stand-off data outside the unit has no spelling in XLIFF 2, and is carried. */
    static void fromVersion1(Draft unit) {
        unit.mapTags((side, tag) -> {
            if (!(tag instanceof Marker marker) || !hasIts(marker.attributes())) {
                return tag;
            }
            XmlAttributes attributes = marker.attributes();
            for (String name : REFERENCES) {
                String ref = attributes.get(NAMESPACE, name);
                if (ref != null && !ref.contains("its=")) {
                    boolean isHere = unit.extensions.stream()
                            .anyMatch(e -> ref.equals("#" + e.attribute(XMLConstants.XML_NS_URI, "id")));
                    attributes = attributes
                            .with(ElementTrees.name(XliffModule.ITS, name), isHere ? SELECTOR + ref.substring(1) : null)
                            .with(Attributes.version1(CARRIED + name), ref);
                }
            }
            if (marker.type().startsWith(VERSION_1_TYPE) && hasIts(attributes)) {
                attributes = attributes
                        .with("type", "its:generic")
                        .with(Attributes.version1("mtype"), marker.type().substring(VERSION_1_TYPE.length()));
            }
            return marker.withAttributes(attributes);
        });
    }

    static void toVersion1(Draft unit) {
        unit.mapTags((side, tag) -> {
            XmlAttributes attributes = tag.attributes();
            for (String name : tag instanceof Marker ? REFERENCES : List.<String>of()) {
                String ref = attributes.get(ElementTrees.X1, CARRIED + name);
                attributes = ref == null
                        ? attributes
                        : attributes
                                .with(Attributes.version1(CARRIED + name), null)
                                .with(ElementTrees.name(XliffModule.ITS, name), ref);
            }
            return tag.withAttributes(attributes);
        });
    }

    private static boolean hasIts(XmlAttributes attributes) {
        return !attributes
                .filter(attribute -> attribute.namespace().equals(NAMESPACE))
                .isEmpty();
    }
}
