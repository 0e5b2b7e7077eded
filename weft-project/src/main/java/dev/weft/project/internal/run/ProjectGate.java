package dev.weft.project.internal.run;

import dev.weft.project.FileProblem;
import dev.weft.project.Progress;
import dev.weft.project.internal.bitext.Finding;
import dev.weft.project.internal.config.Assignment;
import dev.weft.project.internal.config.Config;
import dev.weft.project.internal.disk.Places;
import dev.weft.project.internal.disk.Workspace;
import dev.weft.project.internal.state.StateTable;
import dev.weft.workflow.Check;
import dev.weft.workflow.Checker;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The check of a whole project. A baseline lists the problems that have been accepted, by file, rule and subject. */
public final class ProjectGate {
    /** The rule of a language that is less complete than {@code min-complete} asks. */
    public static final String INCOMPLETE = "incomplete";

    private final Pass pass;
    private final Config config;
    private final Workspace workspace;
    private final Map<FileProblem, Finding> findings = new ConcurrentHashMap<>();

    public ProjectGate(Pass pass) {
        this.pass = pass;
        config = pass.surroundings().config();
        workspace = pass.surroundings().workspace();
    }

    /** The problems that the baseline does not list. */
    public List<FileProblem> check(Checker.Builder settings) throws IOException {
        Set<List<String>> accepted =
                new HashSet<>(StateTable.read(Places.BASELINE, workspace.read(Places.BASELINE), 3));
        return all(settings).stream()
                .filter(found -> !accepted.contains(entry(found)))
                .toList();
    }

    /** Accepts today's problems, and gives their number. Those of languages outside this pass stay accepted. */
    public int writeBaseline(Checker.Builder settings) throws IOException {
        List<FileProblem> problems = all(settings);
        Set<String> others = pass.everything().stream()
                .map(Assignment::file)
                .filter(file -> !pass.byLanguage().containsKey(file.language()))
                .flatMap(file -> Stream.of(file.target(), Places.document(file)))
                .collect(Collectors.toSet());
        workspace.write(
                Places.BASELINE,
                StateTable.write(Stream.concat(
                        problems.stream().map(this::entry),
                        StateTable.read(Places.BASELINE, workspace.read(Places.BASELINE), 3).stream()
                                .filter(row -> others.contains(row.get(0))))));
        return problems.size();
    }

    private List<FileProblem> all(Checker.Builder settings) throws IOException {
        config.enabled().forEach(settings::enable);
        config.ignored().forEach(settings::ignore);
        for (Path terms : pass.surroundings().terms()) {
            settings.terms(terms);
        }
        Checker checker = settings.ignore(Check.MISSING_TARGET).build();
        pass.forEach(assignment -> pass.read(assignment, bitext -> {
            pass.note(bitext.file(), Progress.of(bitext.document().units()));
            bitext.check(checker).forEach(finding -> {
                findings.put(finding.found(), finding);
                pass.report(finding.found());
            });
        }));
        pass.status().languages().forEach((language, progress) -> {
            if (progress.percent() < config.minComplete()) {
                FileProblem found = new FileProblem(
                        Places.CONFIG,
                        Problem.error(
                                INCOMPLETE,
                                Position.NONE,
                                language + " is " + progress.percent() + "% complete, and min-complete is "
                                        + config.minComplete()));
                findings.put(found, new Finding(found, found.path(), language));
                pass.report(found);
            }
        });
        return pass.problems();
    }

    /** A language that has been accepted as incomplete stays so, whatever its share. */
    private List<String> entry(FileProblem found) {
        Finding finding = findings.getOrDefault(
                found, new Finding(found, found.path(), found.problem().message()));
        return List.of(finding.home(), found.problem().rule(), finding.subject());
    }
}
