package dev.weft.xliff;

import dev.weft.xliff.internal.model.IdSource;
import dev.weft.xliff.xml.XmlAttributes;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What was extracted from one original document. */
public final class XliffFile extends Container {
    private @Nullable Skeleton skeleton;

    public XliffFile(String id) {
        this(XmlAttributes.NONE.with("id", Values.nmtoken(id, "id")));
        idSource = IdSource.CALLER;
    }

    /** A file with attributes as a document has them. They are not checked. */
    public XliffFile(XmlAttributes attributes) {
        super(attributes);
    }

    /** The name of the original document. */
    public Optional<String> original() {
        return get("original");
    }

    public void setOriginal(@Nullable String original) {
        set("original", original);
    }

    public Optional<Skeleton> skeleton() {
        return Optional.ofNullable(skeleton);
    }

    public void setSkeleton(@Nullable Skeleton replacement) {
        skeleton = replacement;
        changed = true;
    }

    /** A deep copy that has no parent. */
    public XliffFile copy() {
        XliffFile copy = copyChildrenInto(copyInto(new XliffFile(attributes())));
        copy.skeleton = skeleton;
        return copy;
    }
}
