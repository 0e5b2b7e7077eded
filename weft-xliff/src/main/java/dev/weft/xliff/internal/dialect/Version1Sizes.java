package dev.weft.xliff.internal.dialect;

import static java.util.Objects.requireNonNullElse;

import dev.weft.xliff.Xliff;
import dev.weft.xliff.xml.XmlAttributes;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.namespace.QName;

/**
 * Maps a unit's limits in characters and bytes to the size restriction module, on attributes in the model's names.
 * Limits in other units, such as pixels, have no standard profile there and stay XLIFF 1 attributes.
 */
public final class Version1Sizes {
    public static final String MODULE = "urn:oasis:names:tc:xliff:sizerestriction:2.0";
    public static final QName SIZE = new QName(MODULE, "sizeRestriction", "slr");
    public static final QName STORAGE = new QName(MODULE, "storageRestriction", "slr");

    private static final QName UNIT = Attributes.version1("size-unit");
    private static final Pattern RANGE = Pattern.compile("(?:([0-9]+),)?([0-9]+|(?<=,)\\*)");
    private static final Spelling WIDTH =
            new Spelling(SIZE, Attributes.version1("minwidth"), Attributes.version1("maxwidth"));
    private static final Spelling BYTES =
            new Spelling(STORAGE, Attributes.version1("minbytes"), Attributes.version1("maxbytes"));

    private record Spelling(QName range, QName min, QName max) {
        XmlAttributes toModel(XmlAttributes attributes) {
            String least = attributes.get(min);
            String most = attributes.get(max);
            if ((least == null && most == null) || attributes.get(range) != null) {
                return attributes;
            }
            String value = (least == null ? "" : least + ",") + requireNonNullElse(most, "*");
            return RANGE.matcher(value).matches()
                    ? attributes.with(min, null).with(max, null).with(range, value)
                    : attributes;
        }

        XmlAttributes toXml(XmlAttributes attributes) {
            String value = attributes.get(range);
            Matcher limits = value == null ? null : RANGE.matcher(value);
            if (limits == null || !limits.matches()) {
                return attributes;
            }
            String most = "*".equals(limits.group(2)) ? null : limits.group(2);
            return attributes.with(range, null).with(min, limits.group(1)).with(max, most);
        }
    }

    private Version1Sizes() {}

    static XmlAttributes toModel(XmlAttributes attributes) {
        XmlAttributes mapped = BYTES.toModel(attributes);
        XmlAttributes wide = "char".equals(mapped.get(UNIT)) ? WIDTH.toModel(mapped) : mapped;
        boolean hasHeight = wide.get(Xliff.VERSION_1_ATTRIBUTES, "maxheight") != null
                || wide.get(Xliff.VERSION_1_ATTRIBUTES, "minheight") != null;
        return wide.equals(mapped) || hasHeight ? wide : wide.with(UNIT, null);
    }

    static XmlAttributes toXml(XmlAttributes attributes) {
        XmlAttributes mapped = BYTES.toXml(attributes);
        XmlAttributes wide = requireNonNullElse(mapped.get(UNIT), "char").equals("char") ? WIDTH.toXml(mapped) : mapped;
        return wide.equals(mapped) ? mapped : wide.with(UNIT, "char");
    }
}
