package dev.weft.project.internal.exchange;

import static java.util.Objects.requireNonNull;

import dev.weft.formats.shared.ZipEntries;
import dev.weft.project.FileProblem;
import dev.weft.project.ProjectUpdate;
import dev.weft.project.internal.config.Assignment;
import dev.weft.project.internal.run.Pass;
import dev.weft.text.Languages;
import dev.weft.workflow.Exchange;
import dev.weft.workflow.FileRole;
import dev.weft.workflow.PluralCase;
import dev.weft.workflow.ReviewTable;
import dev.weft.xliff.LanguageTags;
import dev.weft.xliff.Part;
import dev.weft.xliff.Unit;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads packages that have come back, whatever they are called, and sorts their segments by the project's files. */
public final class Inbox {
    private final Pass pass;
    private final Map<Assignment, List<List<Arrival>>> byFile = new HashMap<>();

    public Inbox(Pass pass) {
        this.pass = pass;
    }

    /** Reads a file, or all the packages in a folder. {@code name} is what messages call it. */
    public void read(Path path, String name) throws IOException {
        if (!Files.isDirectory(path)) {
            read(name, Files.readAllBytes(path), true, true);
            return;
        }
        List<Path> files;
        try (Stream<Path> below = Files.walk(path)) {
            files = below.filter(Files::isRegularFile).sorted().toList();
        }
        for (Path file : files) {
            String relative = path.relativize(file).toString().replace('\\', '/');
            if (!isHidden(relative)) {
                read(name.replaceFirst("/*$", "/") + relative, Files.readAllBytes(file), false, true);
            }
        }
    }

    public void read(String name, byte[] content) throws IOException {
        read(name, content, true, true);
    }

    /** Takes what has been read into the project. */
    public ProjectUpdate takeIn(boolean arrivalWins) throws IOException {
        pass.forEach(assignment -> {
            if (byFile.containsKey(assignment)) {
                pass.change(
                        assignment,
                        bitext -> requireNonNull(byFile.get(assignment)).stream()
                                .mapToInt(arrivals -> new Intake(bitext, arrivalWins, pass::report).take(arrivals))
                                .sum());
            }
        });
        return pass.update();
    }

    private void read(String name, byte[] content, boolean isNamed, boolean mayBeZip) throws IOException {
        try {
            ZipEntries zip =
                    content.length > 1 && content[0] == 'P' && content[1] == 'K' ? ZipEntries.of(content) : null;
            if (zip != null
                    && mayBeZip
                    && !zip.names().contains("[Content_Types].xml")
                    && !zip.names().contains("mimetype")) {
                for (String entry : zip.names()) {
                    if (!isHidden(entry) && !entry.endsWith("/")) {
                        read(name + "/" + entry, zip.read(entry).orElseThrow(), false, false);
                    }
                }
            } else if (zip == null
                    && FileRole.of(name.replaceFirst("(?i)\\.(?:csv|tsv|xlsx|ods)$", ""), content) == FileRole.XLIFF) {
                readXliff(name, Xliff.read(new ByteArrayInputStream(content)));
            } else {
                readTable(
                        name,
                        content,
                        isNamed
                                || Exchange.ofInput(Path.of(name.replaceAll("\\W", ".")))
                                        .isPresent());
            }
        } catch (InputException e) {
            pass.report(new FileProblem(name, e.problem()));
        }
    }

    private void readXliff(String name, XliffDocument document) {
        for (XliffFile file : document.files()) {
            List<Arrival> arrivals = new ArrayList<>();
            Optional<Assignment> assignment =
                    place(name, file.position(), file.original().orElse(""), file.targetLanguage());
            for (Unit unit : file.units()) {
                if (!unit.canResegment()
                        && unit.segments().size() > 1
                        && unit.isFullyTranslated()
                        && PluralCase.of(unit, unit.segment(0)).isEmpty()) {
                    // A tool has split a string into sentences.
                    unit.setParts(List.of(
                            new Part(true, unit.segment(0).attributes(), unit.source(), unit.targetWithIgnorables())));
                }
                List<Departure> left = Departure.on(unit);
                for (int i = 0; i < unit.segments().size(); i++) {
                    Arrival.of(name, unit, unit.segment(i), left.isEmpty() ? null : left.get(i))
                            .ifPresent(arrivals::add);
                }
            }
            assignment.ifPresent(found ->
                    byFile.computeIfAbsent(found, same -> new ArrayList<>()).add(arrivals));
        }
    }

    private void readTable(String name, byte[] content, boolean isMeant) throws IOException {
        ReviewTable table;
        try {
            table = ReviewTable.read(new ByteArrayInputStream(content));
        } catch (InputException e) {
            pass.report(new FileProblem(
                    name,
                    isMeant
                            ? e.problem()
                            : Problem.warning(
                                    "not-a-package",
                                    Position.NONE,
                                    "this is neither XLIFF nor a table of translations, and is passed over")));
            return;
        }
        Map<String, List<Arrival>> byOriginal = new LinkedHashMap<>();
        for (ReviewTable.Edit edit : table.edits()) {
            byOriginal
                    .computeIfAbsent(edit.line().file(), same -> new ArrayList<>())
                    .add(new Arrival(
                            name,
                            new Position(edit.line().number(), 1),
                            edit.line().unit(),
                            edit.segment(),
                            edit.isRewritten(),
                            edit::leftWith));
        }
        byOriginal.forEach((original, arrivals) -> place(
                        name, arrivals.get(0).position(), original, table.targetLanguage())
                .ifPresent(found ->
                        byFile.computeIfAbsent(found, same -> new ArrayList<>()).add(arrivals)));
    }

    /** The project's file that a returned one is for. A tool may have shortened the path or the language. */
    private Optional<Assignment> place(String name, Position position, String original, Optional<String> stated) {
        Set<String> offered = pass.byLanguage().keySet();
        String tag = LanguageTags.normalize(stated.orElse(""));
        boolean isProjects = pass.surroundings().config().languages().contains(tag);
        List<String> languages = offered.stream()
                .filter(own -> isProjects
                        ? own.equals(tag)
                        : tag.isEmpty()
                                || own.startsWith(tag + "-")
                                || (tag.startsWith(own + "-")
                                        && Languages.withLikelyRegion(own).equals(tag)))
                .toList();
        if (languages.size() != 1) {
            pass.report(new FileProblem(
                    name,
                    Problem.error(
                            "language-differs",
                            position,
                            (tag.isEmpty() ? "the file states no language" : "the file is in " + tag)
                                    + ", and it must be one of " + String.join(", ", offered))));
            return Optional.empty();
        }
        List<Assignment> files = requireNonNull(pass.byLanguage().get(languages.get(0)));
        String path = "/" + original.replace('\\', '/');
        Optional<Assignment> found = Stream.<Predicate<String>>of(
                        path::equals, source -> source.endsWith(path) || path.endsWith(source), source -> true)
                .map(fits -> files.stream()
                        .filter(one -> fits.test("/" + one.file().source()))
                        .toList())
                .filter(some -> some.size() == 1)
                .map(some -> some.get(0))
                .findFirst();
        if (found.isEmpty()) {
            pass.report(new FileProblem(
                    name, Problem.error("unknown-file", position, "the project has no source \"" + original + "\"")));
        }
        return found;
    }

    /** Such files are the system's or an office program's. */
    private static boolean isHidden(String path) {
        return ("/" + path).matches("(?s).*/(?:\\.|~\\$|__MACOSX/).*");
    }
}
