package dev.weft.web.internal.files;

import dev.weft.web.internal.http.Rejection;
import dev.weft.web.internal.store.Store;
import dev.weft.web.internal.store.StoredItem;
import dev.weft.workflow.Repetitions;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The kept files, those of jobs among them. Thread-safe. */
public final class Workspace {
    private static final int MOST_FILES = 1000;
    private static final int MOST_IN_JOBS = 50_000;

    /** A file that is open takes many times its size, so only those that were used last stay open. */
    private static final int MOST_OPEN = 3;

    private final Map<String, KeptFile> files = new LinkedHashMap<>();
    private final Deque<KeptFile> open = new ArrayDeque<>();
    private final References references = new References(this);
    private final Store store;
    private final long capacity;
    private long lastOrder;

    /** A workspace for files of that many bytes in all. */
    public Workspace(Store store, long capacity) {
        this.store = store;
        this.capacity = capacity;
    }

    public static Rejection notSaved(IOException cause) {
        return new Rejection(507, "not-saved", "the server cannot write to its disk: " + cause.getMessage());
    }

    static Rejection noSuchFile() {
        return new Rejection(404, "no-such-file", "the server does not have this file; it may have been closed");
    }

    public boolean isDurable() {
        return store.isDurable();
    }

    public References references() {
        return references;
    }

    /** Takes up a file that is stored already. */
    public synchronized KeptFile restore(StoredItem item, About about) {
        KeptFile file = new KeptFile(item, about, references::terms);
        files.put(item.id(), file);
        lastOrder = Math.max(lastOrder, about.order());
        return file;
    }

    public KeptFile add(About about, byte[] content) {
        About placed = about.at(makeRoom(about, content.length));
        KeptFile kept = write(item -> KeptFile.create(item, placed, content, references::terms));
        synchronized (this) {
            files.put(kept.id(), kept);
        }
        return kept;
    }

    /** Fills a new item of the store. One that cannot be finished does not stay. */
    public <T> T write(KeptFile.Work<StoredItem, T> fill) {
        try {
            StoredItem item = store.create();
            try {
                return fill.on(item);
            } catch (IOException | Rejection e) {
                item.delete();
                throw e;
            }
        } catch (IOException e) {
            throw notSaved(e);
        }
    }

    /** A number above all earlier ones, also of other servers. */
    public synchronized long nextOrder() {
        lastOrder = Math.max(lastOrder + 1, System.currentTimeMillis());
        return lastOrder;
    }

    /** The files of a job, oldest first; for the empty id, those on their own. */
    public synchronized List<KeptFile> of(String job) {
        return files.values().stream()
                .filter(file -> file.about().job().equals(job))
                .sorted(Comparator.comparingLong(file -> file.about().order()))
                .toList();
    }

    public synchronized KeptFile get(String id) {
        KeptFile file = files.get(id);
        if (file == null) {
            throw noSuchFile();
        }
        return file;
    }

    public void remove(KeptFile file) throws IOException {
        file.delete();
        forget(file);
    }

    /** Drops a file from the list, and leaves its item alone. */
    public void forget(KeptFile file) {
        synchronized (this) {
            open.remove(file);
            files.remove(file.id());
        }
        references.forget(file);
    }

    /** A file whose segments are about to be used. */
    public KeptFile open(String id) {
        KeptFile file;
        KeptFile oldest;
        synchronized (this) {
            file = get(id);
            open.remove(file);
            open.addFirst(file);
            oldest = open.size() > MOST_OPEN ? open.removeLast() : null;
        }
        if (oldest != null) {
            oldest.shelve();
        }
        return file;
    }

    /** Fills the repetitions in the other files of a file's job and language, and gives their number. */
    public int repeatBeside(KeptFile file, Repetitions repetitions) throws IOException {
        int filled = 0;
        for (KeptFile other : file.about().job().isEmpty() ? List.<KeptFile>of() : beside(file)) {
            filled += other.digests().stream().anyMatch(digest -> digest.awaits(repetitions))
                    ? other.rewrite(repetitions::fill).size()
                    : 0;
        }
        return filled;
    }

    /** The other XLIFF files of a file's job and language, or the other ones on their own. */
    List<KeptFile> beside(KeptFile file) {
        return of(file.about().job()).stream()
                .filter(other -> !other.equals(file)
                        && other.about().kind() == About.Kind.XLIFF
                        && other.about().language().equals(file.about().language()))
                .toList();
    }

    private synchronized long makeRoom(About about, long size) {
        boolean isAlone = about.job().isEmpty();
        long used = files.values().stream().mapToLong(KeptFile::storedSize).sum();
        long count = files.values().stream()
                .filter(file -> file.about().job().isEmpty() == isAlone)
                .count();
        if (count >= (isAlone ? MOST_FILES : MOST_IN_JOBS) || used + size > capacity) {
            throw new Rejection(507, "workspace-full", "the server has no room for another file; close some first");
        }
        return nextOrder();
    }
}
