package dev.weft.web.internal.store;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** The items of one server. */
public interface Store extends Closeable {
    /** The items that earlier servers have left. */
    List<StoredItem> found();

    StoredItem create() throws IOException;

    /** Whether the items outlast the server. */
    boolean isDurable();
}
