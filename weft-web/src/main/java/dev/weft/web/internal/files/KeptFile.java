package dev.weft.web.internal.files;

import static java.util.Objects.requireNonNull;

import dev.weft.workflow.SegmentEdit;
import dev.weft.xliff.problem.InputException;
import java.io.IOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A file that stays between requests. Edits go to its model, and become bytes when those are asked for. */
public final class KeptFile {
    private final String id;
    private final boolean isXliff;

    // These two are read without the lock, so that a list of files waits for no work on one of them.
    private volatile NamedFile file;
    private volatile boolean isUnsaved;

    private @Nullable Bitext bitext;
    private boolean isFileBehind;

    KeptFile(String id, NamedFile file) throws IOException {
        this.id = id;
        this.file = file;
        isXliff = file.isXliff();
    }

    public String id() {
        return id;
    }

    public String name() {
        return file.name();
    }

    public long size() {
        return file.content().length;
    }

    public boolean isXliff() {
        return isXliff;
    }

    /** Whether it has been edited since it was last downloaded. */
    public boolean isUnsaved() {
        return isUnsaved;
    }

    /** The file with all edits. */
    public synchronized NamedFile current() throws IOException {
        if (isFileBehind) {
            file = new NamedFile(file.name(), requireNonNull(bitext).bytes());
            isFileBehind = false;
        }
        return file;
    }

    public synchronized NamedFile download() throws IOException {
        NamedFile current = current();
        isUnsaved = false;
        return current;
    }

    /** Looks at the segments, which nothing changes meanwhile. */
    public synchronized <T> T read(Function<Bitext, T> look) throws IOException {
        return look.apply(bitext());
    }

    /** Changes a segment, and then looks at the segments. */
    public synchronized <T> T edit(int number, SegmentEdit edit, Function<Bitext, T> look) throws IOException {
        bitext().edit(number, edit);
        isFileBehind = true;
        isUnsaved = true;
        return read(look);
    }

    /** The problems of the file as it is now. Edits move lines, so an edited file is read afresh. */
    public synchronized Review review() throws IOException {
        if (bitext != null && bitext.isEdited()) {
            shelve();
        }
        try {
            return bitext().review();
        } catch (InputException unreadable) {
            return Review.ofUnreadable(file, unreadable.problem());
        }
    }

    /** Lets go of the model. */
    synchronized void shelve() throws IOException {
        file = current();
        bitext = null;
    }

    private Bitext bitext() throws IOException {
        if (bitext == null) {
            bitext = new Bitext(file);
        }
        return bitext;
    }
}
