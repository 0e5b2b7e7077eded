package dev.weft.cli.command;

import dev.weft.cli.shell.Batch;
import dev.weft.cli.shell.Console;
import dev.weft.cli.shell.ExitStatus;
import dev.weft.cli.shell.FileKinds;
import dev.weft.cli.shell.Job;
import dev.weft.cli.shell.UsageException;
import dev.weft.cli.shell.WeftCommand;
import dev.weft.project.FileProblem;
import dev.weft.project.Project;
import dev.weft.project.ProjectFile;
import dev.weft.workflow.Check;
import dev.weft.workflow.Checker;
import dev.weft.workflow.LocaleFiles;
import dev.weft.xliff.XliffReader;
import dev.weft.xliff.problem.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code weft check}. */
@Command(
        description = {
            "Find faults in translations.",
            "The exit status is 1 if there is an error. Warnings do not change it."
        },
        footer = {
            "  weft check",
            "  weft check translations/",
            "  weft check values-pl/strings.xml --source values/strings.xml",
            "  weft check pl.po",
            "  weft check de.xlf --terms glossary.tbx --ignore end-punctuation",
            "  weft check back/ --sent sent/ --report sarif"
        })
public final class CheckCommand implements WeftCommand {
    @Parameters(
            paramLabel = "PATH",
            arity = "0..*",
            description =
                    "XLIFF files or locale files, or folders of them. Without any, the project of weft.yaml is checked.")
    private List<String> paths = new ArrayList<>();

    @Option(
            names = "--ignore",
            paramLabel = "CHECK",
            split = ",",
            description = "Switch checks off: ${COMPLETION-CANDIDATES}.")
    private List<Check> ignored = new ArrayList<>();

    @Option(
            names = "--enable",
            paramLabel = "CHECK",
            split = ",",
            description = "Switch on a check that is off by default: inconsistent.")
    private List<Check> enabled = new ArrayList<>();

    @Option(
            names = "--source",
            paramLabel = "FILE",
            description = "The file that the locale files translate, or a folder of them. PO and TS need none.")
    private @Nullable Path source;

    @Option(
            names = "--source-lang",
            paramLabel = "L",
            description = "The language of the source (default: the one in its path, or en).")
    private @Nullable String sourceLanguage;

    @Option(
            names = "--target-lang",
            paramLabel = "L",
            description = "The language of a locale file (default: the one that it states or its path names).")
    private @Nullable String targetLanguage;

    @Mixin
    private DocumentOptions documents = new DocumentOptions();

    @Option(names = "--terms", paramLabel = "FILE", description = "A glossary in TBX, CSV, XLSX or ODS.")
    private List<Path> terms = new ArrayList<>();

    @Option(
            names = "--sent",
            paramLabel = "FILE",
            description = "Also compare with the XLIFF as it went out, or with a folder of them.")
    private @Nullable Path sent;

    @Mixin
    private ProjectOptions projectOptions = new ProjectOptions();

    @Option(
            names = "--write-baseline",
            description = "Accept the project's present problems, so that only new ones are reported.")
    private boolean writesBaseline;

    @Mixin
    private ReportOptions report = new ReportOptions();

    @Override
    public int run(Console console) throws IOException {
        Checker.Builder builder = Checker.builder();
        enabled.forEach(builder::enable);
        ignored.forEach(builder::ignore);
        for (Path file : terms) {
            builder.terms(file);
        }
        if (paths.isEmpty()) {
            return checkProject(console, builder);
        }
        if (projectOptions.isGiven() || writesBaseline) {
            throw new UsageException(
                    "--project, --lang and --write-baseline are for the check of a project, which takes no PATH.");
        }
        Checker checker = builder.build();
        LocaleFiles locales = new LocaleFiles(source, sourceLanguage, targetLanguage);
        Predicate<Path> wanted = source == null && FileKinds.anyFolderHoldsXliff(console, paths)
                ? FileKinds::isXliff
                : locales::isTranslation;
        return report.print(
                console,
                new Batch(console, paths, wanted).withoutPrintingProblems().read(job -> check(job, checker, locales)),
                Check::rules);
    }

    private int checkProject(Console console, Checker.Builder settings) throws IOException {
        if (!projectOptions.isGiven()
                && Project.folderAround(console.resolve("")).isEmpty()) {
            throw new UsageException("give a PATH, or run it in a project with a weft.yaml.");
        }
        Project project = projectOptions.open(console);
        if (writesBaseline) {
            console.say(ReportOptions.count(project.writeBaseline(settings), "problem") + " accepted");
            return ExitStatus.DONE;
        }
        Map<String, List<Problem>> byFile = new LinkedHashMap<>();
        for (ProjectFile file : project.files()) {
            byFile.put(ProjectOptions.shown(console, project, file.target()), new ArrayList<>());
        }
        for (FileProblem found : project.check(settings)) {
            byFile.computeIfAbsent(ProjectOptions.shown(console, project, found.path()), path -> new ArrayList<>())
                    .add(found.problem());
        }
        return report.print(console, byFile, Check::rules);
    }

    private boolean check(Job job, Checker checker, LocaleFiles locales) throws IOException {
        Path file = job.path().orElse(null);
        if (file != null && (source != null || documents.isDocument(job))) {
            locales.check(
                            file,
                            job.relative(),
                            language -> UsageException.check(() -> documents.extractor(language)),
                            checker)
                    .forEach(job::report);
            return true;
        }
        try (InputStream in = job.open()) {
            (sent == null ? checker : checker.against(ExtraInputs.read(ExtraInputs.of(job, sent))))
                    .check(XliffReader.of(in))
                    .forEach(job::report);
        }
        return true;
    }
}
