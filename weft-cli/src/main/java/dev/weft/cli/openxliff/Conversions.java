package dev.weft.cli.openxliff;

import dev.weft.cli.shell.ExitStatus;
import dev.weft.cli.shell.Job;
import dev.weft.cli.shell.UsageException;
import dev.weft.workflow.Batches;
import dev.weft.workflow.Exchange;
import dev.weft.xliff.Converter;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffReader;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The scripts that make another file of XLIFF. */
final class Conversions {
    private Conversions() {}

    static int toVersion2(Flags flags) throws IOException {
        return convert(flags, flags.version(XliffVersion.V2_1));
    }

    static int toVersion1(Flags flags) throws IOException {
        return convert(flags, XliffVersion.V1_2);
    }

    /** The result has the skeleton in it, so that it merges in any folder. */
    private static int convert(Flags flags, XliffVersion version) throws IOException {
        Path target = flags.path("-target");
        return flags.work("-source", job -> {
            Converter.Result result = Converter.to(version).convert(Batches.read(flags.path("-source")));
            result.dropped().forEach(job::report);
            if (result.documents().size() > 1) {
                throw new InputException(
                        "several-languages",
                        Position.NONE,
                        "XLIFF 2 holds one pair of languages; \"weft convert\" writes a file for each");
            }
            flags.overwrites()
                    .write(target, out -> Xliff.write(result.documents().get(0), out));
        });
    }

    static int join(Flags flags) throws IOException {
        JobFile job = flags.has("-json") ? new JobFile(flags) : null;
        List<String> names = job != null
                ? job.files()
                : Stream.of(flags.required("-files").split(",", -1))
                        .map(String::strip)
                        .filter(name -> !name.isEmpty())
                        .toList();
        String target = job == null || flags.has("-target") ? flags.required("-target") : job.target();
        List<XliffDocument> documents = new ArrayList<>();
        for (String name : names) {
            flags.output("-target", target, flags.console().resolve(name));
            documents.add(flags.read(name));
        }
        XliffDocument joined = UsageException.check(() -> Batches.join(documents));
        flags.overwrites().write(flags.console().resolve(target), out -> Xliff.write(joined, out));
        return ExitStatus.DONE;
    }

    static int exportTmx(Flags flags) throws IOException {
        return flags.work("-xliff", job -> exportTmx(flags, job, UnaryOperator.identity()));
    }

    /** The memory is named after what {@code naming} leaves of the XLIFF's name. */
    static void exportTmx(Flags flags, Job job, UnaryOperator<String> naming) throws IOException {
        Path xliff = flags.path("-xliff");
        Path beside = xliff.resolveSibling(naming.apply(String.valueOf(xliff.getFileName())) + ".tmx");
        Path tmx = flags.output("-tmx", beside.toAbsolutePath().toString(), xliff);
        try (XliffReader reader = XliffReader.open(xliff)) {
            int[] count = {0};
            flags.overwrites()
                    .write(
                            tmx,
                            out -> count[0] =
                                    Exchange.TMX.export(reader, out, MergeScript.approved(reader.document())));
            job.say(count[0] + " approved segments exported to " + tmx.getFileName());
        }
    }

    /** A file's name without its extension. */
    static String stem(String name) {
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }
}
