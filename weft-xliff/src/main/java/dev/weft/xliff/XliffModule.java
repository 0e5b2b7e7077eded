package dev.weft.xliff;

import java.util.List;
import java.util.Optional;

/**
 * The modules of XLIFF 2.
 *
 * <pre>{@code
 * boolean isExtension = XliffModule.of(element.namespace()).isEmpty();
 * Removal.moduleFrom(unit, XliffModule.GLOSSARY);
 * }</pre>
 */
public enum XliffModule {
    MATCHES("mtc", "urn:oasis:names:tc:xliff:matches:2.0", XliffVersion.V2_0),
    GLOSSARY("gls", "urn:oasis:names:tc:xliff:glossary:2.0", XliffVersion.V2_0),
    FORMAT_STYLE("fs", "urn:oasis:names:tc:xliff:fs:2.0", XliffVersion.V2_0),
    METADATA("mda", "urn:oasis:names:tc:xliff:metadata:2.0", XliffVersion.V2_0),
    RESOURCE_DATA("res", "urn:oasis:names:tc:xliff:resourcedata:2.0", XliffVersion.V2_0),
    CHANGE_TRACKING("ctr", "urn:oasis:names:tc:xliff:changetracking:2.0", XliffVersion.V2_0),
    SIZE_RESTRICTION("slr", "urn:oasis:names:tc:xliff:sizerestriction:2.0", XliffVersion.V2_0),
    VALIDATION("val", "urn:oasis:names:tc:xliff:validation:2.0", XliffVersion.V2_0),
    ITS("its", "http://www.w3.org/2005/11/its", XliffVersion.V2_1),
    /** The attributes that the ITS module needs and that ITS itself does not have. */
    ITS_EXTRAS("itsm", "urn:oasis:names:tc:xliff:itsm:2.1", XliffVersion.V2_1),
    PLURAL_GENDER_SELECT("pgs", "urn:oasis:names:tc:xliff:pgs:1.0", XliffVersion.V2_2);

    private static final List<XliffModule> ALL = List.of(values());

    private final String prefix;
    private final String namespace;
    private final XliffVersion since;

    XliffModule(String prefix, String namespace, XliffVersion since) {
        this.prefix = prefix;
        this.namespace = namespace;
        this.since = since;
    }

    /** The module that has this namespace in some version. */
    public static Optional<XliffModule> of(String namespace) {
        return of(namespace, XliffVersion.V2_2);
    }

    /** The module that has this namespace. In a version that lacks the module, its namespace is an extension's. */
    public static Optional<XliffModule> of(String namespace, XliffVersion version) {
        for (XliffModule module : ALL) {
            if (module.namespace.equals(namespace)) {
                return version.compareTo(module.since) >= 0 ? Optional.of(module) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    /** The module whose {@link #prefix()} this is. */
    public static Optional<XliffModule> withPrefix(String prefix) {
        return ALL.stream().filter(module -> module.prefix.equals(prefix)).findFirst();
    }

    /** The prefix that files usually give its namespace, and that fragment identifiers select it by. */
    public String prefix() {
        return prefix;
    }

    public String namespace() {
        return namespace;
    }
}
