package dev.weft.formats;

import javax.xml.namespace.QName;

/** The names by which an extraction says in XLIFF what the standard has no word for. */
public final class ExtractedXliff {
    /** The namespace of the attributes. Its prefix is {@code weft}. */
    public static final String NAMESPACE = "urn:weft:extract:1";

    /** On a {@code <file>}: the checksum of the skeleton that goes with it. */
    public static final QName SKELETON = attribute("skeleton");

    /** On the group of a message's forms, before XLIFF 2.2: its selectors, such as {@code plural:count}. */
    public static final QName SWITCH = attribute("switch");

    /** On the unit of a form, before XLIFF 2.2: its case for each selector. */
    public static final QName CASE = attribute("case");

    /** Beside the selectors: {@link #CLDR_RULE} or {@link #OWN_RULE}. */
    public static final QName RULE = attribute("rule");

    /** The platform picks a form by CLDR's rule for the language. */
    public static final String CLDR_RULE = "cldr";

    /** The platform or the file has a plural rule of its own, which the extraction has followed. */
    public static final String OWN_RULE = "own";

    /** The sub-type of a code that is a field of a date pattern. Fields may move, go and come. */
    public static final String DATE_FIELD = "weft:date";

    /** The sub-type of a code for a sign in an existing translation that its platform cannot read there. */
    public static final String STRAY_SIGN = "weft:stray";

    private ExtractedXliff() {}

    private static QName attribute(String name) {
        return new QName(NAMESPACE, name, "weft");
    }
}
