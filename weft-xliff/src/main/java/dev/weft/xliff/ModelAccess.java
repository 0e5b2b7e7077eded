package dev.weft.xliff;

import dev.weft.xliff.internal.model.IdSource;
import dev.weft.xliff.internal.model.NodeAccess;
import dev.weft.xliff.internal.model.Provenance;
import org.jspecify.annotations.Nullable;

/** Opens the nodes to the rest of this module. */
final class ModelAccess extends NodeAccess {
    @Override
    public @Nullable Provenance provenance(XliffNode node) {
        return node.provenance;
    }

    @Override
    public void setProvenance(XliffNode node, Provenance provenance) {
        node.provenance = provenance;
    }

    @Override
    public void setParent(XliffNode node, XliffNode parent) {
        node.parent = parent;
    }

    @Override
    public boolean isChanged(XliffNode node) {
        return node.changed;
    }

    @Override
    public void setChanged(XliffNode node, boolean changed) {
        node.changed = changed;
    }

    @Override
    public IdSource idSource(XliffNode node) {
        return node.idSource;
    }

    @Override
    public void setIdSource(XliffNode node, IdSource source) {
        node.idSource = source;
    }

    @Override
    public void setVersion(XliffDocument document, XliffVersion version) {
        document.setVersion(version);
    }

    @Override
    public void undeclare(XliffDocument document, String namespace) {
        document.undeclare(namespace);
    }
}
