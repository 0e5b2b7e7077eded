package dev.weft.xliff.internal.validate.v2;

import static java.util.Objects.requireNonNullElse;

import dev.weft.xliff.internal.validate.common.Trees;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** The root, a file, a group or a unit, with what its descendants inherit or refer to. */
final class Scope {
    /** The prefix under which the ids of all extensions are recorded. No fragment identifier can have it. */
    static final String EXTENSION = "**";

    final @Nullable Scope parent;
    final XmlElement tag;

    /** The innermost element, this one included, that has an {@code xml:lang}. */
    final @Nullable XmlElement languageHolder;

    /** Its notes, modules and extensions. */
    List<XmlElement> head = List.of();

    /** The validation rules in force. */
    List<XmlElement> rules;

    /** The file's size profiles. */
    @Nullable
    SizeCheck sizes;

    /** The size of the targets read so far, where a restriction asks for it. */
    @Nullable
    MeasuredSize size;

    /** A unit's text and codes. */
    @Nullable
    CheckedContent content;

    private Set<String> leaves = Set.of();

    Scope(@Nullable Scope parent, XmlElement tag) {
        this.parent = parent;
        this.tag = tag;
        XmlElement inherited = parent == null ? null : parent.languageHolder;
        languageHolder = tag.attribute(XMLConstants.XML_NS_URI, "lang") == null ? inherited : tag;
        rules = parent == null ? List.of() : parent.rules;
        sizes = parent == null ? null : parent.sizes;
    }

    boolean is(String name) {
        return tag.localName().equals(name);
    }

    String id() {
        return requireNonNullElse(Trees.token(tag, "id"), "");
    }

    /** This scope or the nearest one around it of that name. */
    @Nullable
    Scope enclosing(String name) {
        return is(name) ? this : parent == null ? null : parent.enclosing(name);
    }

    void addToHead(XmlElement element) {
        if (head.isEmpty()) {
            head = new ArrayList<>();
        }
        head.add(element);
    }

    /** Records what a fragment identifier can select here. False means that it was recorded before. */
    boolean addLeaf(String prefix, String id) {
        if (leaves.isEmpty()) {
            leaves = new HashSet<>();
        }
        return leaves.add(selector(prefix, id));
    }

    boolean hasLeaf(String prefix, String id) {
        return (content != null && prefix.length() < 2 && !prefix.equals("n"))
                ? content.has(prefix, id)
                : leaves.contains(selector(prefix, id));
    }

    Set<String> leaves() {
        return leaves;
    }

    /** The prefix under which the ids of one kind of module element are recorded as well. */
    static String kind(String localName) {
        return "<".concat(localName);
    }

    static String selector(String prefix, String id) {
        return prefix.concat("=").concat(id);
    }
}
