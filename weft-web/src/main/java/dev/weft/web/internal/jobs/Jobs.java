package dev.weft.web.internal.jobs;

import dev.weft.formats.Formats;
import dev.weft.web.internal.files.About;
import dev.weft.web.internal.files.NamedFile;
import dev.weft.web.internal.files.Workspace;
import dev.weft.web.internal.http.Json;
import dev.weft.web.internal.http.Rejection;
import dev.weft.web.internal.store.StoredItem;
import dev.weft.workflow.FileRole;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The jobs of a server. Thread-safe. */
public final class Jobs {
    private static final int MOST_JOBS = 1000;

    private final Map<String, Job> jobs = new ConcurrentHashMap<>();
    private final Workspace workspace;
    private final Formats formats;

    public Jobs(Workspace workspace, Formats formats) {
        this.workspace = workspace;
        this.formats = formats;
    }

    /** Takes up what earlier servers have left. An item that cannot be read is reported, and stays where it is. */
    public void restore(List<StoredItem> items, Consumer<Throwable> faults) {
        for (StoredItem item : items) {
            try {
                Map<?, ?> about = Json.parse(item.read(StoredItem.ABOUT));
                if (Job.KIND.equals(about.get("kind"))) {
                    long order = about.get("order") instanceof Number number ? number.longValue() : 0;
                    jobs.put(item.id(), new Job(item, order, JobSettings.NONE.with(about), workspace));
                } else {
                    workspace.restore(item, About.read(about));
                }
            } catch (IOException | Rejection e) {
                faults.accept(new IOException(
                        item + " is left out, since its " + StoredItem.ABOUT + " cannot be read: " + e.getMessage(),
                        e));
            }
        }
    }

    /** Oldest first. */
    public List<Job> all() {
        return jobs.values().stream()
                .sorted(Comparator.comparingLong(Job::order))
                .toList();
    }

    public Job get(String id) {
        Job job = jobs.get(id);
        if (job == null) {
            throw new Rejection(404, "no-such-job", "the server does not have this job; it may have been closed");
        }
        return job;
    }

    public Job create(JobSettings settings) {
        if (jobs.size() >= MOST_JOBS) {
            throw new Rejection(507, "workspace-full", "the server has no room for another job; close some first");
        }
        Job job = workspace.write(item -> {
            Job made = new Job(item, workspace.nextOrder(), settings, workspace);
            made.save(settings);
            return made;
        });
        jobs.put(job.id(), job);
        return job;
    }

    /** Changes the settings, and extracts the documents for each new language. */
    public List<Intake.Outcome> change(Job job, Map<?, ?> fields) throws IOException {
        synchronized (job) {
            JobSettings before = job.settings();
            JobSettings after = before.with(fields);
            if (!after.languages().containsAll(before.languages())
                    || !after.sourceLanguage().equals(before.sourceLanguage())
                    || after.version() != before.version()
                    || after.segmentation() != before.segmentation()) {
                throw Rejection.badRequest(
                        "a job keeps its source language, its way of extracting, and each language that it has");
            }
            job.save(after);
            return fields.containsKey("languages") ? new Intake(job, formats, false).completeLanguages() : List.of();
        }
    }

    /** Takes dropped files, each for what it is, or all for the one thing that is given. */
    public List<Intake.Outcome> take(Job job, NamedFile dropped, @Nullable FileRole role, boolean returnedWins)
            throws IOException {
        synchronized (job) {
            return new Intake(get(job.id()), formats, returnedWins).take(dropped, role);
        }
    }

    public void remove(Job job) throws IOException {
        synchronized (job) {
            job.delete();
            jobs.remove(job.id());
        }
    }

    public Formats formats() {
        return formats;
    }
}
