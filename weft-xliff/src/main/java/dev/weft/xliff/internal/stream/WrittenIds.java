package dev.weft.xliff.internal.stream;

import dev.weft.xliff.XliffNode;
import dev.weft.xliff.internal.model.IdIndex;
import dev.weft.xliff.internal.model.IdSource;
import dev.weft.xliff.internal.model.NodeAccess;

/**
 * The ids of one kind of node that have been written, to refuse a duplicate that the caller has made. As long as all
 * come from a file, they are only listed, which costs next to nothing.
 */
public final class WrittenIds {
    private static final char SEPARATOR = 0;

    private final String kind;
    private final String scope;
    private final StringBuilder listed = new StringBuilder();
    private final IdIndex fromFile = new IdIndex();
    private final IdIndex fromCaller = new IdIndex();

    /** The words are for the message, such as "unit" and "file". */
    public WrittenIds(String kind, String scope) {
        this.kind = kind;
        this.scope = scope;
    }

    /** Notes the id of a node that is about to be written, or throws {@link IllegalStateException}. */
    public void add(XliffNode node) {
        String id = node.attributes().get("id");
        IdSource source = NodeAccess.get().idSource(node);
        if (id == null || source == IdSource.REPEATED_IN_FILE) {
            return;
        }
        boolean isDuplicate;
        if (source == IdSource.CALLER) {
            indexListed();
            isDuplicate = fromCaller.add(id, 0) >= 0 || fromFile.contains(id);
        } else {
            listed.append(id).append(SEPARATOR);
            isDuplicate = !fromCaller.isEmpty() && fromCaller.contains(id);
        }
        if (isDuplicate) {
            throw new IllegalStateException(
                    "Two " + kind + "s of a " + scope + " have the id " + id + "; give one another with setId");
        }
    }

    private void indexListed() {
        int start = 0;
        for (int end = 0; end < listed.length(); end++) {
            if (listed.charAt(end) == SEPARATOR) {
                fromFile.add(listed.substring(start, end), 0);
                start = end + 1;
            }
        }
        listed.setLength(0);
    }
}
