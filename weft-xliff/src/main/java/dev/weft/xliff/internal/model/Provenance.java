package dev.weft.xliff.internal.model;

import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.problem.Position;

/** What the model knows of the text that a node was read from. The reader and the writer know more. */
public interface Provenance {
    Position position();

    /** The namespace that the core's elements have when the node is written in that version. */
    String namespaceIn(XliffVersion version);

    boolean isJliff();
}
