package dev.weft.xliff.module;

import dev.weft.xliff.XliffModule;
import dev.weft.xliff.xml.XmlElement;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Metadata that belongs together: values by type, and further groups. A group is never empty. */
public record MetaGroup(XmlElement element) {
    /** One value. */
    public record Meta(String type, String value) {}

    /** What a group is about. */
    public enum Subject {
        SOURCE,
        TARGET,
        IGNORABLE;

        /** The subject as XLIFF 2 spells it. */
        @Override
        public String toString() {
            return Xml.word(this);
        }
    }

    /** A group with one value. */
    public static MetaGroup of(String type, String value) {
        return empty().with(type, value);
    }

    /** A group with one group in it. */
    public static MetaGroup of(MetaGroup inner) {
        return empty().with(inner);
    }

    public Optional<String> id() {
        return Xml.get(element, "id");
    }

    public Optional<String> category() {
        return Xml.get(element, "category");
    }

    public Optional<Subject> appliesTo() {
        return Xml.find(Subject.values(), element.attribute("appliesTo"));
    }

    /** The values directly in this group. */
    public List<Meta> values() {
        return Xml.children(element, "meta").stream()
                .map(meta -> new Meta(Xml.get(meta, "type").orElse(""), meta.text()))
                .toList();
    }

    public List<MetaGroup> groups() {
        return Xml.children(element, "metaGroup").stream().map(MetaGroup::new).toList();
    }

    /** The first value of a type, in this group or else in one below it. */
    public Optional<String> value(String type) {
        return Stream.concat(
                        values().stream()
                                .filter(meta -> meta.type().equals(type))
                                .map(Meta::value),
                        groups().stream().flatMap(group -> group.value(type).stream()))
                .findFirst();
    }

    /** Adds a value. */
    public MetaGroup with(String type, String value) {
        XmlElement meta = Xml.element(XliffModule.METADATA, "meta").withAttribute("type", Xml.text(type));
        return new MetaGroup(Xml.add(element, meta.withText(Xml.text(value))));
    }

    /** Adds a group. */
    public MetaGroup with(MetaGroup inner) {
        return new MetaGroup(Xml.add(element, inner.element));
    }

    public MetaGroup withId(String id) {
        return new MetaGroup(element.withAttribute("id", Xml.token(id)));
    }

    public MetaGroup withCategory(String category) {
        return new MetaGroup(element.withAttribute("category", Xml.text(category)));
    }

    public MetaGroup withAppliesTo(Subject subject) {
        return new MetaGroup(element.withAttribute("appliesTo", subject.toString()));
    }

    static MetaGroup empty() {
        return new MetaGroup(Xml.element(XliffModule.METADATA, "metaGroup"));
    }
}
