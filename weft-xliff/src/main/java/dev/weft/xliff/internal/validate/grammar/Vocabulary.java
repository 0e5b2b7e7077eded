package dev.weft.xliff.internal.validate.grammar;

import dev.weft.xliff.internal.validate.common.Trees;
import java.util.HashMap;
import java.util.Map;

/** The elements and attributes of one namespace. It is filled once, and then only read. */
final class Vocabulary {
    /** The prefix by which other vocabularies name this one. */
    final String prefix;

    /** Its elements, by local name. */
    final Map<String, ElementRule> elements = new HashMap<>();

    /** The attributes that it lends to the elements of other namespaces. */
    final Map<String, ValueType> attributes = new HashMap<>();

    private final Map<String, ValueType> types = new HashMap<>();

    Vocabulary(String prefix) {
        this.prefix = prefix;
    }

    /**
     * Declares elements.
     *
     * @param names one name, or several that share the rule
     * @param content steps in their order, such as {@code notes? unit|group+}; {@code #text} admits text, and the names
     *     {@code #other} and {@code #any} stand for elements of other namespaces and of all
     * @param attributeList items such as {@code optional}, {@code !required} and {@code typed=URI} (see {@link ValueType});
     *     {@code @fs} admits a module's attributes, {@code @other} those of other namespaces, {@code @noxml} takes
     *     XML's own from these, and {@code @any} admits all
     */
    Vocabulary element(String names, String content, String attributeList) {
        ElementRule rule = new ElementRule(this, content, attributeList);
        for (String name : Trees.words(names)) {
            elements.put(name.intern(), rule);
        }
        return this;
    }

    Vocabulary lend(String attributeList) {
        attributes.putAll(new ElementRule(this, "", attributeList).attributes);
        return this;
    }

    ValueType type(String notation) {
        ValueType type = types.get(notation);
        if (type == null) {
            type = new ValueType(notation);
            types.put(notation, type);
        }
        return type;
    }
}
