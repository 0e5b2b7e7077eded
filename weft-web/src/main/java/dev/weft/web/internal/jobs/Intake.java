package dev.weft.web.internal.jobs;

import dev.weft.formats.Extraction;
import dev.weft.formats.Extractor;
import dev.weft.formats.Formats;
import dev.weft.formats.OutputNames;
import dev.weft.text.LanguageMatch;
import dev.weft.web.internal.files.About;
import dev.weft.web.internal.files.KeptFile;
import dev.weft.web.internal.files.NamedFile;
import dev.weft.web.internal.files.References;
import dev.weft.web.internal.files.Workspace;
import dev.weft.web.internal.jobs.Outcome.Action;
import dev.weft.workflow.FileRole;
import dev.weft.workflow.Leverager;
import dev.weft.workflow.Updater;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One drop onto a job, or one change of its languages or options. */
final class Intake {

    private final KeptJob job;
    private final Workspace workspace;
    private final Formats formats;
    private final Returns returns;
    private final NewVersions versions;
    private final List<Outcome> outcomes = new ArrayList<>();
    private @Nullable Leverager leverager;

    Intake(KeptJob job, Formats formats, boolean returnedWins) {
        this.job = job;
        this.formats = formats;
        workspace = job.workspace();
        returns = new Returns(job, returnedWins);
        versions = new NewVersions(job);
    }

    /** Documents come last: memories fill them, and an update would make returns stale. */
    List<Outcome> take(NamedFile dropped, @Nullable FileRole given) throws IOException {
        Set<String> paths = Stream.concat(
                        job.files(About.Kind.DOCUMENT).stream(), job.files(About.Kind.ATTACHMENT).stream())
                .map(file -> file.about().path())
                .collect(Collectors.toSet());
        List<NamedFile> files = given == null && Bundle.isZip(dropped.name())
                ? Bundle.unpack(dropped, paths, true)
                : List.of(new NamedFile(Bundle.checked(dropped.name()), dropped.content()));
        boolean haveNoFolders = files.stream().noneMatch(file -> file.name().contains("/"));
        List<NamedFile> documents = new ArrayList<>();
        for (NamedFile file : files) {
            FileRole role = given == null ? file.role() : given;
            NamedFile placed = haveNoFolders ? atKnownPath(file, paths) : file;
            // A table that only looks like a glossary is known for a document once it has been added as one.
            boolean isDocument = role == FileRole.XLIFF
                    ? returns.isSource(file)
                    : given == null && role == FileRole.GLOSSARY && paths.contains(placed.name());
            switch (isDocument ? FileRole.DOCUMENT : role) {
                case MEMORY, GLOSSARY -> attempt(file, each -> reference(each, About.Kind.of(role)));
                case REVIEW_TABLE -> attempt(file, returns::table);
                case XLIFF -> attempt(file, returns::xliff);
                case DOCUMENT -> {
                    Optional<Problem> mistake = given == null ? mistakenForANewVersion(placed) : Optional.empty();
                    mistake.ifPresentOrElse(
                            problem -> outcomes.add(new Outcome(file.name(), Action.REFUSED, 0, List.of(problem))),
                            () -> documents.add(placed));
                }
            }
        }
        List<String> changed = new ArrayList<>();
        for (NamedFile document : documents) {
            if (versions.isNew(document)) {
                changed.add(document.name());
            }
        }
        versions.keepTranslationsOf(changed);
        for (NamedFile document : documents) {
            attempt(document, each -> document(each, false));
        }
        return outcomes;
    }

    /** Extracts the job's documents for each language that lacks them, or {@code afresh} for all. */
    List<Outcome> extractKept(boolean afresh) throws IOException {
        List<KeptFile> documents = job.files(About.Kind.DOCUMENT);
        if (afresh) {
            versions.keepTranslationsOf(
                    documents.stream().map(kept -> kept.about().path()).toList());
        }
        for (KeptFile kept : documents) {
            attempt(new NamedFile(kept.about().path(), kept.current().content()), each -> document(each, afresh));
        }
        return outcomes;
    }

    /** A translated document has the name of its source, and would take its place. */
    private Optional<Problem> mistakenForANewVersion(NamedFile document) throws IOException {
        try {
            return versions.isNew(document)
                    ? versions.translatedAs(
                                    document.name(),
                                    extraction(
                                            document, job.settings().languages().get(0)))
                            .map(
                                    language -> Problem.error(
                                            "translated-document",
                                            Position.NONE,
                                            "this is the translation into " + language
                                                    + ", and no new version of the source; hand in its XLIFF or its review table"))
                    : Optional.empty();
        } catch (InputException reportedWhenItIsTaken) {
            return Optional.empty();
        }
    }

    private Extraction extraction(NamedFile document, String language) throws IOException {
        return job.settings().extractor(formats, language).extract(document.name(), document.content());
    }

    /** A file that is dropped without its folder is a new version of the only document of that name. */
    private static NamedFile atKnownPath(NamedFile file, Set<String> paths) {
        List<String> named = paths.stream()
                .filter(path -> ("/" + path).endsWith("/" + file.name()))
                .toList();
        return named.size() == 1 ? new NamedFile(named.get(0), file.content()) : file;
    }

    private void attempt(NamedFile file, KeptFile.Work<NamedFile, Outcome> step) throws IOException {
        outcomes.add(Outcome.attempt(file, step));
    }

    /** One of the same name stays, since it may hold what this one does not. */
    private Outcome reference(NamedFile file, About.Kind kind) throws IOException {
        References.requireSound(file, kind);
        for (KeptFile known : job.files(kind)) {
            if (Arrays.equals(known.current().content(), file.content())) {
                return Outcome.of(file.name(), Action.UNCHANGED);
            }
        }
        add(kind, file, "", file.baseName());
        return Outcome.of(file.name(), kind == About.Kind.MEMORY ? Action.MEMORY : Action.GLOSSARY);
    }

    /** The document itself is stored last, so that dropping it again finishes what a kill has cut short. */
    private Outcome document(NamedFile document, boolean afresh) throws IOException {
        String path = document.name();
        Optional<KeptFile> known = job.find(About.Kind.DOCUMENT, path, "");
        Action action =
                known.isEmpty() ? Action.ADDED : afresh || versions.isNew(document) ? Action.UPDATED : Action.UNCHANGED;
        Set<Problem> problems = new LinkedHashSet<>();
        int changed = 0;
        try {
            for (String language : job.settings().languages()) {
                if (action != Action.UNCHANGED
                        || job.find(About.Kind.XLIFF, path, language).isEmpty()) {
                    changed = Math.max(changed, extract(document, language, problems));
                }
            }
        } catch (InputException e) {
            if (known.isEmpty() && e.problem().rule().equals(Extractor.UNKNOWN_FORMAT)) {
                return attach(document);
            }
            throw e;
        }
        if (job.settings().languages().stream()
                .allMatch(language -> job.find(About.Kind.XLIFF, path, language).isEmpty())) {
            return new Outcome(path, Action.REFUSED, 0, List.copyOf(problems));
        }
        if (known.isEmpty()) {
            add(About.Kind.DOCUMENT, document, "", document.baseName());
        } else if (action == Action.UPDATED) {
            known.get().replaceWith(document.content());
        }
        return new Outcome(path, action, changed, List.copyOf(problems));
    }

    /** Makes or updates the document's XLIFF, and gives how many units an update has changed or added. */
    private int extract(NamedFile document, String language, Set<Problem> problems) throws IOException {
        Extraction extraction = extraction(document, language);
        String stated = extraction.document().targetLanguage().orElse(language);
        if (!LanguageMatch.serves(stated, language)) {
            problems.add(Problem.error(
                    "language-differs",
                    Position.NONE,
                    "this file holds its own translation into " + stated
                            + ", and cannot hold one into another language"));
            return 0;
        }
        problems.addAll(extraction.problems());
        KeptFile translation =
                job.find(About.Kind.XLIFF, document.name(), language).orElse(null);
        if (translation == null) {
            leverager().leverage(extraction.document());
            add(
                    About.Kind.XLIFF,
                    NamedFile.of(document.name(), extraction.document()),
                    language,
                    OutputNames.xliffOf(OutputNames.marked(document.baseName(), language)));
            return 0;
        }
        Optional<KeptFile> known = job.find(About.Kind.DOCUMENT, document.name(), "");
        List<XliffDocument> earlier = extraction.isBilingual() && known.isPresent()
                ? List.of(extraction(
                                new NamedFile(
                                        document.name(), known.get().current().content()),
                                language)
                        .document())
                : List.of();
        return translation.rewrite(xliff -> {
            Updater.Result result = Updater.create().update(xliff, extraction.document());
            if (extraction.isBilingual()) {
                problems.addAll(NewVersions.takeOwnTranslations(extraction, earlier, xliff));
            }
            leverager().leverage(xliff);
            problems.addAll(result.problems());
            return result.changed() + result.added();
        });
    }

    private Outcome attach(NamedFile file) throws IOException {
        Optional<KeptFile> known = job.find(About.Kind.ATTACHMENT, file.name(), "");
        if (known.isPresent()) {
            known.get().replaceWith(file.content());
        } else {
            add(About.Kind.ATTACHMENT, file, "", file.baseName());
        }
        return Outcome.of(file.name(), Action.ATTACHED);
    }

    private void add(About.Kind kind, NamedFile file, String language, String name) {
        workspace.add(About.of(name, kind).in(job.id(), file.name(), language), file.content());
    }

    private Leverager leverager() throws IOException {
        if (leverager == null) {
            leverager = Leverager.with(References.asOne(workspace.references().handedIn(job.id())))
                    .build();
        }
        return leverager;
    }
}
