package dev.weft.xliff.module;

import dev.weft.xliff.Code;
import dev.weft.xliff.Marker;
import dev.weft.xliff.Tag;
import dev.weft.xliff.XliffModule;
import dev.weft.xliff.xml.XmlAttributes;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a size restriction counts. Its file's profile says how. */
public enum Measure {
    /** The size that a reader sees; with the standard profile, code points. */
    SIZE("general", "sizeRestriction", "sizeInfo", "xliff:codepoints"),

    /** The room that the text takes; with the standard profiles, bytes of UTF-8, UTF-16 or UTF-32. */
    STORAGE("storage", "storageRestriction", "equivStorage", "xliff:utf8");

    final String word;
    final String usualProfile;
    private final String restriction;
    private final String weight;

    Measure(String word, String restriction, String weight, String usualProfile) {
        this.word = word;
        this.restriction = restriction;
        this.weight = weight;
        this.usualProfile = usualProfile;
    }

    /** The limit of the span that a code or marker starts. */
    public Optional<SizeLimit> limitOf(Tag start) {
        return limitIn(start.attributes());
    }

    /** A start code whose span has a limit. */
    public Code limit(Code start, SizeLimit limit) {
        return start.withAttributes(with(start.attributes(), limit));
    }

    /** A start marker whose span has a limit. */
    public Marker limit(Marker start, SizeLimit limit) {
        return start.withAttributes(with(start.attributes(), limit));
    }

    /** What a code counts for; nothing, unless it says so. */
    public long weightOf(Code code) {
        return weightIn(code.attributes());
    }

    /** A standalone or start code that counts for so much. */
    public Code weigh(Code code, int amount) {
        return code.withAttributes(
                code.attributes().with(Xml.name(XliffModule.SIZE_RESTRICTION, weight), Integer.toString(amount)));
    }

    long weightIn(XmlAttributes attributes) {
        return (long) Xml.number(attributes.get(XliffModule.SIZE_RESTRICTION.namespace(), weight))
                .orElse(0);
    }

    Optional<SizeLimit> limitIn(XmlAttributes attributes) {
        return SizeLimit.parse(attributes.get(XliffModule.SIZE_RESTRICTION.namespace(), restriction));
    }

    XmlAttributes with(XmlAttributes attributes, @Nullable SizeLimit limit) {
        return attributes.with(
                Xml.name(XliffModule.SIZE_RESTRICTION, restriction), limit == null ? null : limit.toString());
    }
}
