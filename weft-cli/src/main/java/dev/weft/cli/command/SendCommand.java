package dev.weft.cli.command;

import dev.weft.cli.shell.Console;
import dev.weft.cli.shell.Overwrites;
import dev.weft.cli.shell.UsageException;
import dev.weft.cli.shell.WeftCommand;
import dev.weft.formats.PathTemplate;
import dev.weft.project.FileProblem;
import dev.weft.project.Parcel;
import dev.weft.project.Project;
import dev.weft.xliff.XliffVersion;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code weft send}. */
@Command(
        description = {
            "Pack what a project's languages lack, for translators.",
            "Each language gets one file with its missing and stale texts, their notes, former texts, matches and terms."
        },
        footer = {
            "  weft send -o outbox/",
            "  weft send --lang pl --to xlsx -o polish.zip",
            "  weft send --machine -o review/"
        })
public final class SendCommand implements WeftCommand {
    @Mixin
    private ProjectOptions options = new ProjectOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "A folder or a zip. For one language it may be the file itself.")
    private String out = "";

    @Option(names = "--to", paramLabel = "FORMAT", description = "xlf (the default), xlsx, csv or po.")
    private Parcel.@Nullable Form chosen;

    @Option(names = "--xliff", paramLabel = "VERSION", description = "1.2, 2.0 (the default), 2.1 or 2.2.")
    private XliffVersion version = XliffVersion.V2_0;

    @Option(names = "--machine", description = "Also send what a machine has translated, for review.")
    private boolean withMachine;

    @Option(names = "--force", description = "Replace an earlier package, even if somebody has worked in it.")
    private boolean force;

    @Override
    public int run(Console console) throws IOException {
        Project project = options.open(console);
        String name = out.toLowerCase(Locale.ROOT);
        Optional<Parcel.Form> named = Stream.of(Parcel.Form.values())
                .filter(form -> name.endsWith("." + form))
                .findFirst();
        if (named.isPresent() && project.targetLanguages().size() > 1 && !PathTemplate.isTemplate(out)) {
            throw new UsageException("one file holds one language; give --lang, or a folder or a zip.");
        }
        Parcel.Form form = chosen != null ? chosen : named.orElse(Parcel.Form.XLF);
        List<FileProblem> problems = new ArrayList<>();
        List<Parcel> parcels = project.send(withMachine, problems::add).stream()
                .map(parcel -> form == Parcel.Form.XLF ? parcel.in(version) : parcel)
                .toList();
        Overwrites overwrites = new Overwrites(force);
        if (name.endsWith(".zip") && !parcels.isEmpty()) {
            overwrites.write(console.resolve(out), stream -> Parcel.writeZip(parcels, form, stream));
        }
        for (Parcel parcel : parcels) {
            String path = named.isPresent()
                    ? UsageException.check(() -> PathTemplate.of(out)).expand(parcel.language(), "")
                    : out.replaceFirst("(?:\\{lang})?/*$", "/").replace("//", "/") + parcel.path(form);
            if (!name.endsWith(".zip")) {
                overwrites.write(console.resolve(path), stream -> parcel.write(form, stream));
            }
            console.say(path + ": " + ReportOptions.count(parcel.segments(), "segment") + ", "
                    + ReportOptions.count(parcel.words(), "word"));
        }
        if (parcels.isEmpty()) {
            console.say("nothing to send");
        }
        return ProjectOptions.report(console, project, problems);
    }
}
