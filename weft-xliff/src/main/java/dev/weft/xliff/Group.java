package dev.weft.xliff;

import dev.weft.xliff.internal.model.IdSource;
import dev.weft.xliff.xml.XmlAttributes;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Units and groups that belong together. */
public final class Group extends Container {
    public Group(String id) {
        this(XmlAttributes.NONE.with("id", Values.nmtoken(id, "id")));
        idSource = IdSource.CALLER;
    }

    /** A group with attributes as a file has them. They are not checked. */
    public Group(XmlAttributes attributes) {
        super(attributes);
    }

    /** The name of the resource; {@code resname} in XLIFF 1. */
    public Optional<String> name() {
        return get("name");
    }

    public void setName(@Nullable String name) {
        set("name", name);
    }

    public Optional<String> type() {
        return get("type");
    }

    /** Sets a type of the form {@code prefix:value}. */
    public void setType(@Nullable String type) {
        set("type", type == null ? null : Values.prefixed(type, "type"));
    }

    /** A deep copy that has no parent. */
    public Group copy() {
        return copyChildrenInto(copyInto(new Group(attributes())));
    }
}
