package dev.weft.xliff.module;

import dev.weft.xliff.Content;
import dev.weft.xliff.XliffModule;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A translation candidate, such as one from a translation memory.
 *
 * @param attributes those of {@code <mtc:match>}; {@code xml:lang} is that of the target
 * @param extensions its metadata and extension elements
 */
public record Match(Content source, Content target, XmlAttributes attributes, List<XmlElement> extensions) {
    /** How a candidate came about. */
    public enum Type {
        ASSEMBLED("am"),
        MACHINE_TRANSLATION("mt"),
        IN_CONTEXT("icm"),
        ID_BASED("idm"),
        TERM_BASE("tb"),
        TRANSLATION_MEMORY("tm"),
        OTHER("other");

        private final String word;

        Type(String word) {
            this.word = word;
        }

        /** The type as XLIFF 2 spells it. */
        @Override
        public String toString() {
            return word;
        }
    }

    public Match {
        extensions = List.copyOf(extensions);
    }

    public static Match of(String source, String target) {
        return of(Content.of(source), Content.of(target));
    }

    public static Match of(Content source, Content target) {
        return new Match(source, target, XmlAttributes.NONE, List.of());
    }

    public Optional<String> id() {
        return get("id");
    }

    /** The span that this is a candidate for. In XLIFF 1, one for a whole unit has none. */
    public Optional<String> ref() {
        return get("ref");
    }

    public Type type() {
        return Xml.find(Type.values(), attributes.get("type")).orElse(Type.TRANSLATION_MEMORY);
    }

    public Optional<String> subType() {
        return get("subType");
    }

    /** The tool or memory that this came from. */
    public Optional<String> origin() {
        return get("origin");
    }

    /** How like the unit's source this one is, in percent; {@code match-quality} in XLIFF 1. */
    public OptionalDouble similarity() {
        return Xml.number(attributes.get("similarity"));
    }

    /** How good the translation is, in percent. */
    public OptionalDouble quality() {
        return Xml.number(attributes.get("matchQuality"));
    }

    /** How well the candidate suits, all in all, in percent. */
    public OptionalDouble suitability() {
        return Xml.number(attributes.get("matchSuitability"));
    }

    /** Whether this is only for reference, and may be in a third language. */
    public boolean isReference() {
        return "yes".equals(attributes.get("reference"));
    }

    /** The language of the target, if it states one. */
    public Optional<String> language() {
        return Optional.ofNullable(attributes.get(Xml.LANG));
    }

    public List<MetaGroup> metadata() {
        return extensions.stream()
                .filter(e -> e.is(XliffModule.METADATA.namespace(), "metadata"))
                .flatMap(e -> Xml.children(e, "metaGroup").stream())
                .map(MetaGroup::new)
                .toList();
    }

    public Match withId(String id) {
        return with("id", Xml.token(id));
    }

    public Match withType(Type type) {
        return with("type", type.word).with("subType", null);
    }

    /** Sets the type and a sub-type of the form {@code prefix:value}. */
    public Match withType(Type type, String subType) {
        Xml.require(subType.matches("[^\\s:]+:[^\\s:]+"), "A sub-type has the form prefix:value");
        return withType(type).with("subType", Xml.text(subType));
    }

    public Match withOrigin(String origin) {
        return with("origin", Xml.text(origin));
    }

    public Match withSimilarity(double percent) {
        return with("similarity", Xml.decimal(percent, 100));
    }

    public Match withQuality(double percent) {
        return with("matchQuality", Xml.decimal(percent, 100));
    }

    public Match withSuitability(double percent) {
        return with("matchSuitability", Xml.decimal(percent, 100));
    }

    /** Makes this a reference translation into another language. */
    public Match asReference(String language) {
        return new Match(
                source, target, attributes.with("reference", "yes").with(Xml.LANG, Xml.language(language)), extensions);
    }

    /** Adds a group of metadata. */
    public Match withMetadata(MetaGroup group) {
        List<XmlElement> all = new ArrayList<>(extensions);
        all.removeIf(e -> e.is(XliffModule.METADATA.namespace(), "metadata"));
        all.add(
                0,
                Xml.element(XliffModule.METADATA, "metadata")
                        .withElements(Stream.concat(metadata().stream(), Stream.of(group))
                                .map(MetaGroup::element)
                                .toList()));
        return new Match(source, target, attributes, all);
    }

    Match with(String name, @Nullable String value) {
        return new Match(source, target, attributes.with(name, value), extensions);
    }

    private Optional<String> get(String name) {
        return Optional.ofNullable(attributes.get(name));
    }
}
