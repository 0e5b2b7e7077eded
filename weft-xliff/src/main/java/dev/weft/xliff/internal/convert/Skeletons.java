package dev.weft.xliff.internal.convert;

import dev.weft.xliff.Skeleton;
import dev.weft.xliff.internal.dialect.Attributes;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlText;
import java.util.List;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** An embedded skeleton holds only text in XLIFF 1, so one with elements travels there as the text of its XML. */
final class Skeletons {
    private static final QName FORM = Attributes.version1("form");
    private static final String XML = "x-xliff2-skeleton";

    private Skeletons() {}

    static Skeleton toVersion1(Skeleton skeleton, CarriedAttributes carried) {
        XmlAttributes attributes = carried.restore("skeleton", "", skeleton.attributes());
        if (skeleton.content().stream().noneMatch(XmlElement.class::isInstance)) {
            return new Skeleton(skeleton.href().isPresent() ? List.of() : skeleton.content(), attributes);
        }
        String xml =
                XmlElement.of("", "skeleton").withChildren(skeleton.content()).toString();
        return new Skeleton(List.of(XmlText.of(xml)), attributes.with(FORM, XML));
    }

    /** Gives null for a skeleton with nothing in it, which XLIFF 2 does not allow. */
    static @Nullable Skeleton fromVersion1(Skeleton skeleton, CarriedAttributes carried) {
        if (XML.equals(skeleton.attributes().get(FORM))) {
            return new Skeleton(XmlElement.parse(skeleton.text()).children(), XmlAttributes.NONE);
        }
        XmlAttributes attributes = carried.keep(
                "skeleton", "", skeleton.attributes(), a -> a.qualifiedName().equals("href"));
        if (skeleton.href().isPresent()) {
            return new Skeleton(List.of(), attributes);
        }
        return skeleton.content().isEmpty() ? null : new Skeleton(skeleton.content(), attributes);
    }
}
