package dev.weft.web.internal.jobs;

import dev.weft.web.internal.files.About;
import dev.weft.web.internal.files.KeptFile;
import dev.weft.web.internal.files.Workspace;
import dev.weft.web.internal.http.Rejection;
import dev.weft.web.internal.store.StoredItem;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Documents, each with an XLIFF file for each language. Changes to what it consists of are made under its lock. */
public final class Job {
    /** The value of {@code kind} in what is stored about a job. */
    static final String KIND = "job";

    private final StoredItem item;
    private final long order;
    private final Workspace workspace;
    private volatile JobSettings settings;

    Job(StoredItem item, long order, JobSettings settings, Workspace workspace) {
        this.item = item;
        this.order = order;
        this.settings = settings;
        this.workspace = workspace;
    }

    public String id() {
        return item.id();
    }

    public JobSettings settings() {
        return settings;
    }

    /** Its documents, XLIFF files, memories, glossaries and attachments. */
    public List<KeptFile> files() {
        return workspace.of(id());
    }

    public List<KeptFile> files(About.Kind kind) {
        return files().stream().filter(file -> file.about().kind() == kind).toList();
    }

    /** Its XLIFF files in some languages, by language and path. */
    public List<KeptFile> translations(List<String> languages) {
        return files(About.Kind.XLIFF).stream()
                .filter(file -> languages.contains(file.about().language()))
                .sorted(Comparator.comparingInt((KeptFile file) ->
                                languages.indexOf(file.about().language()))
                        .thenComparing(file -> file.about().path()))
                .toList();
    }

    Optional<KeptFile> find(About.Kind kind, String path, String language) {
        return files(kind).stream()
                .filter(file -> file.about().path().equals(path)
                        && file.about().language().equals(language))
                .findFirst();
    }

    /** Removes a file. A document takes its translations with it. */
    public synchronized void remove(KeptFile file) throws IOException {
        if (file.about().kind() == About.Kind.XLIFF) {
            throw new Rejection(409, "part-of-job", "this file belongs to a job; remove its document from the job");
        }
        for (KeptFile translation : files(About.Kind.XLIFF)) {
            if (file.about().kind() == About.Kind.DOCUMENT
                    && translation.about().path().equals(file.about().path())) {
                workspace.remove(translation);
            }
        }
        workspace.remove(file);
    }

    long order() {
        return order;
    }

    Workspace workspace() {
        return workspace;
    }

    void save(JobSettings changed) throws IOException {
        item.write(
                StoredItem.ABOUT,
                changed.json().with("kind", KIND).with("order", order).bytes());
        settings = changed;
    }

    /** The job goes last, so that a kill leaves no file without it. */
    synchronized void delete() throws IOException {
        for (KeptFile file : files()) {
            workspace.remove(file);
        }
        item.delete();
    }
}
