package dev.weft.web.internal.store;

import dev.weft.xliff.io.AtomicFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;

/** A kept file or a job, as named parts. A part is replaced in one step, so it can be read while it is written. */
public interface StoredItem {
    /** The part that says what the item is. It is written last and deleted first, so an item without it is none. */
    String ABOUT = "about.json";

    int PIECE = 1 << 16;

    /** Bytes as content. They go in pieces, because a file's stream keeps a native buffer as large as its largest write. */
    static AtomicFile.Body body(byte[] content) {
        return out -> {
            for (int from = 0; from < content.length; from += PIECE) {
                out.write(content, from, Math.min(PIECE, content.length - from));
            }
        };
    }

    String id();

    byte[] read(String part) throws IOException;

    /** The part is safe when this returns. */
    void write(String part, byte[] content) throws IOException;

    /** The same for content that need not be held in memory. */
    default void write(String part, AtomicFile.Body content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        content.writeTo(bytes);
        write(part, bytes.toByteArray());
    }

    /** How many bytes all parts take. */
    long size();

    long size(String part);

    /** A number that is another when somebody else has changed the item. */
    default long outsideVersion() {
        return 0;
    }

    /** Whether it stands for files of the user's, and so has no part but its content. */
    default boolean isBorrowed() {
        return false;
    }

    void delete() throws IOException;
}
