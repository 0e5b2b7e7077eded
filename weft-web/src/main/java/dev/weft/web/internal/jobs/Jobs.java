package dev.weft.web.internal.jobs;

import dev.weft.formats.Formats;
import dev.weft.project.Project;
import dev.weft.web.internal.files.About;
import dev.weft.web.internal.files.References;
import dev.weft.web.internal.files.Workspace;
import dev.weft.web.internal.http.Json;
import dev.weft.web.internal.http.Rejection;
import dev.weft.web.internal.store.StoredItem;
import dev.weft.workflow.Quote;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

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
                if (KeptJob.KIND.equals(about.get("kind"))) {
                    long order = about.get("order") instanceof Number number ? number.longValue() : 0;
                    jobs.put(item.id(), new KeptJob(item, order, JobSettings.NONE.with(about), workspace, formats));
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

    public void open(Project project) throws IOException {
        Job job = new ProjectJob(project, workspace);
        jobs.put(job.id(), job);
    }

    /** The project, and then the oldest first. */
    public List<Job> all() {
        return jobs.values().stream()
                .sorted(Comparator.comparingLong(job -> job instanceof KeptJob kept ? kept.order() : -1))
                .toList();
    }

    public Job get(String id) {
        Job job = jobs.get(id);
        if (job == null) {
            throw noSuchJob();
        }
        return job;
    }

    public Job create(JobSettings settings) {
        if (jobs.size() >= MOST_JOBS) {
            throw new Rejection(507, "workspace-full", "the server has no room for another job; close some first");
        }
        Job job = workspace.write(item -> {
            KeptJob made = new KeptJob(item, workspace.nextOrder(), settings, workspace, formats);
            made.save(settings);
            return made;
        });
        jobs.put(job.id(), job);
        return job;
    }

    public void remove(Job job) throws IOException {
        job.delete();
        jobs.remove(job.id());
    }

    public Quote quote(Job job, List<String> languages) throws IOException {
        return job.settings().quote(job, References.asOne(workspace.references().handedIn(job.id())), languages);
    }

    static Rejection noSuchJob() {
        return new Rejection(404, "no-such-job", "the server does not have this job; it may have been closed");
    }

    public Formats formats() {
        return formats;
    }
}
