package dev.weft.web.internal.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.formats.OutputNames;
import dev.weft.formats.Segmentation;
import dev.weft.project.Parcel;
import dev.weft.project.Progress;
import dev.weft.project.Project;
import dev.weft.project.ProjectFile;
import dev.weft.project.ProjectStatus;
import dev.weft.project.ProjectUpdate;
import dev.weft.web.internal.files.About;
import dev.weft.web.internal.files.KeptFile;
import dev.weft.web.internal.files.NamedFile;
import dev.weft.web.internal.files.References;
import dev.weft.web.internal.files.Tally;
import dev.weft.web.internal.files.Workspace;
import dev.weft.web.internal.http.Rejection;
import dev.weft.workflow.Analyzer;
import dev.weft.workflow.Exchange;
import dev.weft.workflow.FileRole;
import dev.weft.workflow.SegmentMark;
import dev.weft.workflow.shared.Standing;
import dev.weft.xliff.State;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A project as a job. Its files are those that {@code weft.yaml} names, and nothing that a request says becomes a path. */
public final class ProjectJob implements Job {
    private final Project project;
    private final Workspace workspace;
    private final String id;
    private final Map<ProjectFile, KeptFile> files = new LinkedHashMap<>();
    private volatile JobSettings settings;

    ProjectJob(Project project, Workspace workspace) throws IOException {
        this.project = project;
        this.workspace = workspace;
        id = idOf(project.folder().toString());
        settings = new JobSettings(
                Objects.toString(project.folder().getFileName(), "project"),
                project.sourceLanguage(),
                project.targetLanguages(),
                XliffVersion.V2_0,
                Segmentation.SENTENCE,
                Map.of(),
                Map.of(),
                Map.of(),
                "");
        workspace.references().provide(id, project.memory(), project.terms());
        listFiles();
    }

    static Rejection fixed() {
        return new Rejection(
                409, "part-of-project", "a project has the files, languages and options that weft.yaml names");
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public JobSettings settings() {
        return settings;
    }

    @Override
    public List<KeptFile> files() {
        return workspace.of(id);
    }

    @Override
    public List<Standing> standings() throws IOException {
        ProjectStatus status = project.status();
        List<Standing> standings = new ArrayList<>();
        listFiles().forEach((file, kept) -> {
            Optional<Tally> tally =
                    Optional.ofNullable(status.files().get(file)).map(ProjectJob::tally);
            Optional<Problem> failure = status.problems().stream()
                    .filter(found -> tally.isEmpty()
                            && found.problem().isError()
                            && List.of(file.source(), file.target()).contains(found.path()))
                    .map(found -> Export.about(found.path(), found.problem()))
                    .findFirst();
            standings.add(new Standing(kept, tally, failure));
        });
        return standings;
    }

    @Override
    public synchronized List<Outcome> change(Map<?, ?> fields) {
        JobSettings changed = settings.changedBy(fields);
        if (!changed.languages().equals(settings.languages())
                || !changed.options().isEmpty()) {
            throw fixed();
        }
        settings = changed;
        return List.of();
    }

    @Override
    public List<Outcome> take(NamedFile dropped, @Nullable FileRole given, boolean returnedWins) throws IOException {
        List<Outcome> outcomes = new ArrayList<>();
        for (NamedFile file : given == null && Bundle.isZip(dropped.name())
                ? Bundle.unpack(dropped, Set.of(), true)
                : List.of(dropped)) {
            FileRole role = given == null ? file.role() : given;
            outcomes.add(Outcome.attempt(file, each -> switch (role) {
                case MEMORY, GLOSSARY -> keep(each, role);
                case XLIFF, REVIEW_TABLE -> receive(each, returnedWins);
                case DOCUMENT ->
                    throw new InputException(
                            "part-of-project", Position.NONE, "a project has only the documents that weft.yaml names");
            }));
        }
        return outcomes;
    }

    @Override
    public List<Analyzer.Counted> count(Analyzer analyzer, List<String> languages) throws IOException {
        return project.only(languages).send(false, shownInTheGrid -> {}).stream()
                .map(parcel -> analyzer.count(parcel.language(), parcel.document()))
                .toList();
    }

    @Override
    public Export send(@Nullable Exchange form, List<String> languages) throws IOException {
        List<Problem> problems = new ArrayList<>();
        List<Parcel> parcels =
                project.only(languages).send(false, found -> problems.add(Export.about(found.path(), found.problem())));
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        Parcel.writeZip(parcels, form == null ? Parcel.Form.XLF : Parcel.Form.valueOf(form.name()), zip);
        return new Export(
                new NamedFile(
                        settings.downloadName(languages, (form == null ? "xliff" : form) + ".zip"), zip.toByteArray()),
                problems);
    }

    @Override
    public Export documents(Optional<State> minState, List<String> languages) {
        throw new Rejection(409, "part-of-project", "a project's translations are in its folder already");
    }

    @Override
    public void remove(KeptFile file) {
        throw fixed();
    }

    @Override
    public void delete() {
        throw fixed();
    }

    /** Sources come and go while the server runs. */
    private synchronized Map<ProjectFile, KeptFile> listFiles() throws IOException {
        Set<ProjectFile> named = new LinkedHashSet<>(project.files());
        files.forEach((file, kept) -> {
            if (!named.contains(file)) {
                workspace.forget(kept);
            }
        });
        files.keySet().retainAll(named);
        for (ProjectFile file : named) {
            files.computeIfAbsent(file, added -> {
                String name = new NamedFile(file.source(), new byte[0]).baseName();
                About about = About.of(OutputNames.xliffOf(OutputNames.marked(name, file.language())), About.Kind.XLIFF)
                        .in(id, file.source(), file.language());
                return workspace.restore(
                        new ProjectItem(idOf(id + file.language() + "/" + file.source()), project, file), about);
            });
        }
        return new LinkedHashMap<>(files);
    }

    /** It is kept on its own, since nothing is added to the project's folder. */
    private Outcome keep(NamedFile file, FileRole role) throws IOException {
        About.Kind kind = About.Kind.of(role);
        References.requireSound(file, kind);
        workspace.add(About.of(file.baseName(), kind), file.content());
        return Outcome.of(file.name(), role == FileRole.MEMORY ? Outcome.Action.MEMORY : Outcome.Action.GLOSSARY);
    }

    private Outcome receive(NamedFile file, boolean returnedWins) throws IOException {
        ProjectUpdate update = project.receive(file.name(), file.content(), returnedWins);
        List<Problem> problems = update.status().problems().stream()
                .map(found -> found.path().equals(file.name())
                        ? found.problem()
                        : Export.about(found.path(), found.problem()))
                .toList();
        return new Outcome(file.name(), Outcome.Action.RETURNED, update.taken(), problems);
    }

    /** A project's status does not count approvals. */
    private static Tally tally(Progress progress) {
        int open = progress.stale() + progress.missing();
        return new Tally(
                progress.total(),
                Map.of(State.INITIAL, open, State.TRANSLATED, progress.translated(), State.REVIEWED, 0, State.FINAL, 0),
                Map.of(
                        SegmentMark.OPEN,
                        open,
                        SegmentMark.STALE,
                        progress.stale(),
                        SegmentMark.FUZZY,
                        0,
                        SegmentMark.MACHINE,
                        progress.machine(),
                        SegmentMark.REPEATED,
                        0));
    }

    /** The same at each start, so that a page finds its place and its drafts again. */
    private static String idOf(String name) {
        return UUID.nameUUIDFromBytes(name.getBytes(UTF_8)).toString();
    }
}
