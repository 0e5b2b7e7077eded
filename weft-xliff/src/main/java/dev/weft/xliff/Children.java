package dev.weft.xliff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * What a document, file or group holds.
 */
final class Children<T extends XliffNode> {
    private List<T> nodes = new ArrayList<>();
    private boolean isGivenOut;

    List<T> view() {
        isGivenOut = true;
        return Collections.unmodifiableList(nodes);
    }

    void add(T node, XliffNode holder) {
        node.parent = holder;
        node.isHeld = true;
        nodes.add(node);
    }

    /** Leaves the lists that were given out as they are from now on, so that a loop over one may move its nodes. */
    void unshare() {
        if (isGivenOut) {
            nodes = new ArrayList<>(nodes);
            isGivenOut = false;
        }
    }

    void remove(XliffNode node) {
        nodes.remove(node);
        release(node);
    }

    List<T> clear() {
        List<T> removed = List.copyOf(nodes);
        nodes.clear();
        removed.forEach(Children::release);
        return removed;
    }

    private static void release(XliffNode node) {
        node.parent = null;
        node.isHeld = false;
    }
}
