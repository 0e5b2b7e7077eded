package dev.weft.cli.command;

import dev.weft.cli.shell.Batch;
import dev.weft.cli.shell.Console;
import dev.weft.cli.shell.ExitStatus;
import dev.weft.cli.shell.FileKinds;
import dev.weft.cli.shell.Job;
import dev.weft.cli.shell.SingleOutput;
import dev.weft.cli.shell.WeftCommand;
import dev.weft.workflow.Batches;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.problem.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code weft join}. */
@Command(
        description = {"Make one XLIFF of several.", "The pieces of a file that was split become that file again."},
        footer = {"  weft join sent/ -o project.xlf", "  weft join guide.docx.1.xlf guide.docx.2.xlf -o guide.docx.xlf"
        })
public final class JoinCommand implements WeftCommand {
    @Parameters(paramLabel = "PATH", arity = "1..*", description = "XLIFF files, or folders of them.")
    private List<String> paths = new ArrayList<>();

    @Mixin
    private SingleOutput output = new SingleOutput();

    @Override
    public int run(Console console) throws IOException {
        List<Batch.Outcome<XliffDocument>> outcomes =
                new Batch(console, paths, FileKinds::isXliff).read(JoinCommand::read);
        if (Batch.status(outcomes) != ExitStatus.DONE) {
            return ExitStatus.FAILED;
        }
        try {
            XliffDocument joined = Batches.join(outcomes.stream()
                    .flatMap(outcome -> outcome.value().stream())
                    .toList());
            output.write(console, Batch.inputs(outcomes), output.inFormatOfName(out -> Xliff.write(joined, out)));
            return ExitStatus.DONE;
        } catch (InputException e) {
            console.say(console.format(e.problem(), "weft"));
            return ExitStatus.FAILED;
        }
    }

    static XliffDocument read(Job job) throws IOException {
        return job.path().isPresent() ? Batches.read(job.path().get()) : Xliff.read(job.open());
    }
}
