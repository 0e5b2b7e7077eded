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
import dev.weft.workflow.Exchange;
import dev.weft.workflow.FileRole;
import dev.weft.workflow.Leverager;
import dev.weft.workflow.Updater;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import java.io.ByteArrayOutputStream;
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

/** One drop onto a job.  */
final class Intake {
    private static final String EARLIER = "before-update-";

    private final KeptJob job;
    private final Workspace workspace;
    private final Formats formats;
    private final Returns returns;
    private final List<Outcome> outcomes = new ArrayList<>();
    private @Nullable Leverager leverager;

    Intake(KeptJob job, Formats formats, boolean returnedWins) {
        this.job = job;
        this.formats = formats;
        workspace = job.workspace();
        returns = new Returns(job, returnedWins);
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
                case DOCUMENT -> documents.add(placed);
            }
        }
        keepEarlierTranslations(documents);
        for (NamedFile document : documents) {
            attempt(document, this::document);
        }
        return outcomes;
    }

    List<Outcome> completeLanguages() throws IOException {
        for (KeptFile kept : job.files(About.Kind.DOCUMENT)) {
            attempt(new NamedFile(kept.about().path(), kept.current().content()), this::document);
        }
        return outcomes;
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

    /** An update drops the translations of text that has gone, and the sources of stale ones. They live on in a memory. */
    private void keepEarlierTranslations(List<NamedFile> documents) throws IOException {
        List<XliffDocument> earlier = new ArrayList<>();
        for (NamedFile document : documents) {
            for (KeptFile file : isNewVersion(document) ? job.files(About.Kind.XLIFF) : List.<KeptFile>of()) {
                if (file.about().path().equals(document.name())) {
                    earlier.add(file.document());
                }
            }
        }
        ByteArrayOutputStream tmx = new ByteArrayOutputStream();
        if (!earlier.isEmpty() && Exchange.exportMemory(earlier, tmx, null) > 0) {
            long before = job.files(About.Kind.MEMORY).stream()
                    .filter(file -> file.about().name().startsWith(EARLIER))
                    .count();
            String name = EARLIER + (before + 1) + ".tmx";
            add(About.Kind.MEMORY, new NamedFile(name, tmx.toByteArray()), "", name);
        }
    }

    private boolean isNewVersion(NamedFile document) throws IOException {
        KeptFile known = job.find(About.Kind.DOCUMENT, document.name(), "").orElse(null);
        return known != null && !Arrays.equals(known.current().content(), document.content());
    }

    /** The document itself is stored last, so that dropping it again finishes what a kill has cut short. */
    private Outcome document(NamedFile document) throws IOException {
        String path = document.name();
        Optional<KeptFile> known = job.find(About.Kind.DOCUMENT, path, "");
        Action action = known.isEmpty() ? Action.ADDED : isNewVersion(document) ? Action.UPDATED : Action.UNCHANGED;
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
        JobSettings settings = job.settings();
        Extraction extraction = Extractor.from(settings.sourceLanguage())
                .to(language)
                .formats(formats)
                .version(settings.version())
                .segmentation(settings.segmentation())
                .build()
                .extract(document.name(), document.content());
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
        return translation.rewrite(xliff -> {
            Updater.Result result = Updater.create().update(xliff, extraction.document());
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
