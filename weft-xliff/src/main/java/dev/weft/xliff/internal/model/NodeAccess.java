package dev.weft.xliff.internal.model;

import static java.util.Objects.requireNonNull;

import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffNode;
import dev.weft.xliff.XliffVersion;
import org.jspecify.annotations.Nullable;

/**
 * The state of a node that reading, writing and converting need, and that is no part of the API. The model's package is
 * exported, so it cannot make that state public; it hands one implementation of this class over instead.
 */
public abstract class NodeAccess {
    private static @Nullable NodeAccess offered;

    /** A class of its own, so that the implementation is a constant by the time it is used. */
    private static final class Holder {
        static final NodeAccess ACCESS = load();

        private static NodeAccess load() {
            try {
                Class.forName(XliffNode.class.getName());
            } catch (ClassNotFoundException e) {
                throw new LinkageError("The model cannot be loaded", e);
            }
            return requireNonNull(offered);
        }
    }

    /** {@link XliffNode} calls this when it is loaded. */
    public static void offer(NodeAccess access) {
        offered = access;
    }

    public static NodeAccess get() {
        return Holder.ACCESS;
    }

    public abstract @Nullable Provenance provenance(XliffNode node);

    public abstract void setProvenance(XliffNode node, Provenance provenance);

    /** Gives a node of a stream its parent, which does not hold it. */
    public abstract void setParent(XliffNode node, XliffNode parent);

    /** Whether a node has changed since it was read. For a container, its units and groups do not count. */
    public abstract boolean isChanged(XliffNode node);

    public abstract void setChanged(XliffNode node, boolean changed);

    public abstract IdSource idSource(XliffNode node);

    public abstract void setIdSource(XliffNode node, IdSource source);

    public abstract void setVersion(XliffDocument document, XliffVersion version);

    public abstract void undeclare(XliffDocument document, String namespace);
}
