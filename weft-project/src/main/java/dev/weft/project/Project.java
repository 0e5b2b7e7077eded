package dev.weft.project;

import dev.weft.machine.MachineResult;
import dev.weft.project.internal.bitext.Bitext;
import dev.weft.project.internal.config.Assignment;
import dev.weft.project.internal.config.Config;
import dev.weft.project.internal.config.ConfigReader;
import dev.weft.project.internal.disk.Places;
import dev.weft.project.internal.exchange.Arrival;
import dev.weft.project.internal.exchange.Inbox;
import dev.weft.project.internal.exchange.Intake;
import dev.weft.project.internal.exchange.Outbox;
import dev.weft.project.internal.run.Acceptance;
import dev.weft.project.internal.run.Pass;
import dev.weft.project.internal.run.ProjectGate;
import dev.weft.project.internal.run.Sync;
import dev.weft.workflow.Checker;
import dev.weft.workflow.Terminology;
import dev.weft.workflow.TranslationMemory;
import dev.weft.xliff.LanguageTags;
import dev.weft.xliff.Part;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A repository with a {@code weft.yaml}. Immutable and thread-safe; runs that write take turns, also among processes.
 *
 * <pre>{@code
 * Project project = Project.find(Path.of("."));
 * ProjectUpdate update = project.sync();
 * update.status().problems().forEach(System.err::println);
 * System.out.print(update.status().toText());
 * }</pre>
 *
 * <p>A file that cannot be read or written is a problem in the result, and the others go on. A fault in {@code weft.yaml}
 * gives a {@link ProjectException}.
 */
public final class Project {
    private static final Set<SyncOption> READING = Set.of(SyncOption.DRY_RUN);

    private final Path root;
    private final Config config;
    private final List<String> languages;

    private Project(Path root, Config config, List<String> languages) {
        this.root = root;
        this.config = config;
        this.languages = languages;
    }

    /** The folder that has a {@code weft.yaml}: this one, or the nearest above it. */
    public static Optional<Path> folderAround(Path start) {
        return Stream.iterate(start.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent)
                .filter(folder -> Files.isRegularFile(folder.resolve(Places.CONFIG)))
                .findFirst();
    }

    /** The project that a folder is in. */
    public static Project find(Path start) throws IOException {
        Path root = folderAround(start)
                .orElseThrow(() -> new ProjectException(List.of(new FileProblem(
                        Places.CONFIG,
                        Problem.error(
                                "no-project",
                                Position.NONE,
                                "there is no such file in this folder or above it; \"weft init\" writes one")))))
                .toRealPath();
        Config config = ConfigReader.read(Files.readAllBytes(root.resolve(Places.CONFIG)));
        return new Project(root, config, config.languages());
    }

    /**
     * The same project, whose commands work on some of its languages.
     *
     * @throws IllegalArgumentException if one is not the project's
     */
    public Project only(List<String> wanted) {
        List<String> tags = wanted.stream().map(LanguageTags::normalize).toList();
        tags.stream()
                .filter(tag -> !config.languages().contains(tag))
                .findFirst()
                .ifPresent(tag -> {
                    throw new IllegalArgumentException(
                            "The project has no language " + tag + "; it has " + String.join(", ", config.languages()));
                });
        return new Project(
                root, config, config.languages().stream().filter(tags::contains).toList());
    }

    /** The folder of {@code weft.yaml}. */
    public Path folder() {
        return root;
    }

    public String sourceLanguage() {
        return config.source();
    }

    public List<String> targetLanguages() {
        return languages;
    }

    public MachineChoice machineChoice() {
        return config.machine();
    }

    /** Each source in each language, by language. */
    public List<ProjectFile> files() throws IOException {
        return with(
                READING,
                pass -> pass.assignments().stream().map(Assignment::file).toList());
    }

    /** The memory that {@code weft.yaml} names. */
    public TranslationMemory memory() throws IOException {
        return with(READING, pass -> pass.surroundings().memory());
    }

    /** The glossaries that it names. */
    public Terminology terms() throws IOException {
        return with(READING, pass -> Terminology.of(pass.surroundings().terms()));
    }

    /** Brings every language up to date with the sources. A second run changes nothing. */
    public ProjectUpdate sync(SyncOption... options) throws IOException {
        return with(Set.copyOf(List.of(options)), pass -> new Sync(pass).run());
    }

    /** How far each language has come. It writes nothing. */
    public ProjectStatus status() throws IOException {
        return with(READING, pass -> new Sync(pass).status());
    }

    /** The faults of all translations that the baseline does not accept, and each language that is below {@code min-complete}. */
    public List<FileProblem> check() throws IOException {
        return check(Checker.builder());
    }

    /** The same, with further settings to which those of {@code weft.yaml} are added. */
    public List<FileProblem> check(Checker.Builder settings) throws IOException {
        return with(READING, pass -> new ProjectGate(pass).check(settings));
    }

    /** Accepts today's problems, so that {@link #check} gives only new ones. It returns their number. */
    public int writeBaseline(Checker.Builder settings) throws IOException {
        return with(Set.of(), pass -> new ProjectGate(pass).writeBaseline(settings));
    }

    /**
     * What is missing or stale, as one parcel for each language that has any. It writes nothing.
     *
     * @param withMachine whether to add what a machine has translated, for a reviewer
     * @param problems is told of the files that cannot be read
     */
    public List<Parcel> send(boolean withMachine, Consumer<FileProblem> problems) throws IOException {
        return with(READING, pass -> {
            List<Parcel> parcels = new Outbox(pass, withMachine).parcels();
            pass.problems().forEach(problems);
            return parcels;
        });
    }

    /**
     * Takes parcels back: files of any of their forms, zips and folders. A translation whose source has changed meanwhile
     * arrives stale. One that a person has changed meanwhile is a conflict.
     *
     * @param arrivalWins whether a conflict is settled for what has come back, and not for the project's text
     */
    public ProjectUpdate receive(List<Path> returned, boolean arrivalWins) throws IOException {
        return with(Set.of(), pass -> {
            Inbox inbox = new Inbox(pass);
            for (Path path : returned) {
                inbox.read(path, path.toString());
            }
            return inbox.takeIn(arrivalWins);
        });
    }

    /** The same for one file or zip in memory. The name is for messages. */
    public ProjectUpdate receive(String name, byte[] returned, boolean arrivalWins) throws IOException {
        return with(Set.of(), pass -> {
            Inbox inbox = new Inbox(pass);
            inbox.read(name, returned);
            return inbox.takeIn(arrivalWins);
        });
    }

    /** A number that changes when a file's source, translation or state is written, so that an editor knows to read it again. */
    public long revisionOf(ProjectFile file) {
        long revision = 0;
        for (String path : List.of(file.source(), file.target(), Places.state(file), Places.document(file))) {
            File stored = root.resolve(path).toFile();
            revision = (revision * 31 + stored.lastModified()) * 1_000_003 + stored.length();
        }
        return revision;
    }

    /**
     * Says that stale translations are still right.
     *
     * @param keys keys of strings, texts of paragraphs, or paths of files; {@code *} stands for any text
     */
    public ProjectUpdate accept(List<String> keys) throws IOException {
        return with(Set.of(), pass -> Acceptance.run(pass, keys));
    }

    /**
     * Reads one of the {@link #files} for editing.
     *
     * @throws InputException if it cannot be read
     */
    public ProjectDraft draft(ProjectFile file) throws IOException {
        return only(List.of(file.language())).with(READING, pass -> {
            Assignment assignment = pass.assignments().stream()
                    .filter(one -> one.file().equals(file))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("The project has no source " + file.source()));
            return new ProjectDraft(
                    file, Bitext.load(pass.surroundings(), assignment).document());
        });
    }

    /** Saves the changed targets and states of drafts. One that somebody else has changed since it was read is a conflict. */
    public ProjectUpdate save(List<ProjectDraft> drafts) throws IOException {
        return save(drafts, List.of());
    }

    private ProjectUpdate save(List<ProjectDraft> drafts, List<FileProblem> earlier) throws IOException {
        Map<ProjectFile, List<Arrival>> changes = new HashMap<>();
        drafts.forEach(draft ->
                changes.computeIfAbsent(draft.file(), same -> new ArrayList<>()).addAll(draft.changes()));
        ProjectUpdate update = with(changes.values().stream().allMatch(List::isEmpty) ? READING : Set.of(), pass -> {
            earlier.forEach(pass::report);
            pass.forEach(assignment -> {
                List<Arrival> arrivals = changes.getOrDefault(assignment.file(), List.of());
                if (!arrivals.isEmpty()) {
                    pass.change(assignment, bitext -> new Intake(bitext, false, pass::report).takeEdits(arrivals));
                }
            });
            return pass.update();
        });
        if (!update.hasErrors()) {
            drafts.forEach(ProjectDraft::markSaved);
        }
        return update;
    }

    /**
     * Fills the open segments by machine, and saves the answers as a machine's. Its own translation of an earlier source counts as
     * missing, while a person's stays stale. The project is not locked while the engine works.
     *
     * <pre>{@code
     * MachineTranslator deepl = MachineTranslator.using("deepl").build().with(project.memory(), project.terms());
     * project.translate(deepl::translate);
     * }</pre>
     */
    public ProjectTranslation translate(Function<List<XliffDocument>, MachineResult> translator) throws IOException {
        List<ProjectDraft> drafts = with(READING, Project::openDrafts);
        MachineResult result =
                translator.apply(drafts.stream().map(ProjectDraft::document).toList());
        List<FileProblem> rejected = new ArrayList<>();
        for (int i = 0; i < drafts.size(); i++) {
            String path = drafts.get(i).file().target();
            result.documents().get(i).problems().stream()
                    .filter(problem ->
                            !config.memory().isEmpty() || !problem.rule().equals("empty-memory"))
                    .forEach(problem -> rejected.add(new FileProblem(path, problem)));
        }
        return new ProjectTranslation(result, save(drafts, rejected));
    }

    private static List<ProjectDraft> openDrafts(Pass pass) throws IOException {
        Map<ProjectFile, ProjectDraft> drafts = new ConcurrentHashMap<>();
        pass.forEach(assignment -> pass.read(assignment, bitext -> {
            Progress progress = Progress.of(bitext.document().units());
            if (progress.translated() < progress.total()) {
                drafts.put(bitext.file(), new ProjectDraft(bitext.file(), bitext.document()));
                bitext.staleOfMachines().forEach(Part::removeTarget);
            }
        }));
        return pass.assignments().stream()
                .map(one -> drafts.get(one.file()))
                .filter(Objects::nonNull)
                .toList();
    }

    private interface Command<R> {
        R run(Pass pass) throws IOException;
    }

    private <R> R with(Set<SyncOption> options, Command<R> command) throws IOException {
        try (Pass pass = new Pass(root, config, languages, options)) {
            return command.run(pass);
        }
    }
}
