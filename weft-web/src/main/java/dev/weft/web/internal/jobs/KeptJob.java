package dev.weft.web.internal.jobs;

import dev.weft.formats.Formats;
import dev.weft.formats.Merge;
import dev.weft.formats.MergedDocument;
import dev.weft.formats.Merger;
import dev.weft.formats.OutputNames;
import dev.weft.web.internal.files.About;
import dev.weft.web.internal.files.KeptFile;
import dev.weft.web.internal.files.NamedFile;
import dev.weft.web.internal.files.Workspace;
import dev.weft.web.internal.http.Rejection;
import dev.weft.web.internal.store.StoredItem;
import dev.weft.workflow.Analyzer;
import dev.weft.workflow.Exchange;
import dev.weft.workflow.FileRole;
import dev.weft.workflow.shared.Standing;
import dev.weft.xliff.State;
import dev.weft.xliff.XliffReader;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A job whose files are in the server's store. Changes to what it consists of are made under its lock. */
final class KeptJob implements Job {
    /** The value of {@code kind} in what is stored about a job. */
    static final String KIND = "job";

    private final StoredItem item;
    private final long order;
    private final Workspace workspace;
    private final Formats formats;
    private volatile JobSettings settings;
    private boolean isDeleted;

    KeptJob(StoredItem item, long order, JobSettings settings, Workspace workspace, Formats formats) {
        this.item = item;
        this.order = order;
        this.settings = settings;
        this.workspace = workspace;
        this.formats = formats;
    }

    @Override
    public String id() {
        return item.id();
    }

    @Override
    public JobSettings settings() {
        return settings;
    }

    @Override
    public List<KeptFile> files() {
        return workspace.of(id());
    }

    @Override
    public List<Standing> standings() throws IOException {
        List<Standing> standings = new ArrayList<>();
        for (KeptFile file : files()) {
            try {
                standings.add(
                        file.about().kind() == About.Kind.XLIFF
                                ? new Standing(file, Optional.of(file.tally()), Optional.empty())
                                : Standing.of(file));
            } catch (InputException e) {
                standings.add(new Standing(file, Optional.empty(), Optional.of(e.problem())));
            }
        }
        return standings;
    }

    @Override
    public synchronized List<Outcome> change(Map<?, ?> fields) throws IOException {
        Intake intake = intake(false);
        save(settings.changedBy(fields));
        boolean hasOptions = fields.containsKey("options");
        return hasOptions || fields.containsKey("languages") ? intake.extractKept(hasOptions) : List.of();
    }

    @Override
    public synchronized List<Outcome> take(NamedFile dropped, @Nullable FileRole role, boolean returnedWins)
            throws IOException {
        return intake(returnedWins).take(dropped, role);
    }

    @Override
    public List<Analyzer.Counted> count(Analyzer analyzer, List<String> languages) throws IOException {
        List<Analyzer.Counted> counts = new ArrayList<>();
        for (KeptFile file : translations(languages)) {
            counts.add(
                    analyzer.count(placeOf(file), XliffReader.of(file.current().open())));
        }
        return counts;
    }

    @Override
    public Export send(@Nullable Exchange form, List<String> languages) throws IOException {
        List<NamedFile> files = new ArrayList<>();
        for (KeptFile file : translations(languages)) {
            if (form == null) {
                files.add(new NamedFile(
                        OutputNames.xliffOf(placeOf(file)), file.download().content()));
            } else {
                ByteArrayOutputStream table = new ByteArrayOutputStream();
                form.export(file.document(), table, null);
                files.add(new NamedFile(placeOf(file) + "." + form, table.toByteArray()));
            }
        }
        return new Export(
                NamedFile.zip(settings.downloadName(languages, (form == null ? "xliff" : form) + ".zip"), files),
                List.of());
    }

    @Override
    public Export documents(Optional<State> minState, List<String> languages) throws IOException {
        Merger.Builder builder = Merger.builder().formats(formats);
        minState.ifPresent(builder::minState);
        Merger merger = builder.build();
        List<NamedFile> files = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        Merge.Counts sum = new Merge.Counts(0, 0, 0, 0);
        for (KeptFile file : translations(languages)) {
            try {
                Merge merge = merger.merge(file.current().open());
                String folder = file.about().language() + "/";
                for (MergedDocument document : merge.documents()) {
                    files.add(new NamedFile(
                            merge.documents().size() == 1 ? placeOf(file) : folder + document.name(),
                            document.bytes()));
                }
                merge.problems().forEach(problem -> problems.add(Export.about(placeOf(file), problem)));
                sum = plus(sum, merge.counts());
            } catch (InputException e) {
                problems.add(Export.about(placeOf(file), e.problem()));
            }
        }
        for (KeptFile attachment : files(About.Kind.ATTACHMENT)) {
            byte[] content = attachment.current().content();
            languages.forEach(language ->
                    files.add(new NamedFile(language + "/" + attachment.about().path(), content)));
        }
        return new Export(NamedFile.zip(settings.downloadName(languages, "zip"), files), problems, Optional.of(sum));
    }

    @Override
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

    /** The job goes last, so that a kill leaves no file without it. */
    @Override
    public synchronized void delete() throws IOException {
        for (KeptFile file : files()) {
            workspace.remove(file);
        }
        item.delete();
        isDeleted = true;
    }

    Optional<KeptFile> find(About.Kind kind, String path, String language) {
        return files(kind).stream()
                .filter(file -> file.about().path().equals(path)
                        && file.about().language().equals(language))
                .findFirst();
    }

    long order() {
        return order;
    }

    Workspace workspace() {
        return workspace;
    }

    void save(JobSettings changed) throws IOException {
        // No options are stored that the next drop would fail on.
        changed.extractor(formats, changed.languages().get(0));
        item.write(
                StoredItem.ABOUT,
                changed.json().with("kind", KIND).with("order", order).bytes());
        settings = changed;
    }

    private Intake intake(boolean returnedWins) {
        if (isDeleted) {
            throw Jobs.noSuchJob();
        }
        return new Intake(this, formats, returnedWins);
    }

    private static String placeOf(KeptFile file) {
        return file.about().language() + "/" + file.about().path();
    }

    private static Merge.Counts plus(Merge.Counts one, Merge.Counts other) {
        return new Merge.Counts(
                one.merged() + other.merged(),
                one.untranslated() + other.untranslated(),
                one.heldBack() + other.heldBack(),
                one.refused() + other.refused());
    }
}
