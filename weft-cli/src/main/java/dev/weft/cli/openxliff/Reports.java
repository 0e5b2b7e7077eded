package dev.weft.cli.openxliff;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.workflow.Analyzer;
import dev.weft.workflow.Comparison;
import dev.weft.workflow.Quote;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffReader;
import dev.weft.xliff.validate.Validation;
import dev.weft.xliff.validate.Validator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The scripts that only look at XLIFF. */
final class Reports {
    private Reports() {}

    static int validate(Flags flags) throws IOException {
        return flags.work("-xliff", job -> {
            Validation validation = Validator.create().validate(flags.path("-xliff"));
            validation.problems().forEach(job::report);
            job.println(job.name() + (validation.isValid() ? " is valid XLIFF" : " is not valid XLIFF"));
        });
    }

    static int analyze(Flags flags) throws IOException {
        return flags.work("-xliff", job -> {
            Analyzer analyzer = Analyzer.create();
            Path xliff = flags.path("-xliff");
            try (XliffReader reader = XliffReader.open(xliff)) {
                Quote analysis = analyzer.quote(List.of(analyzer.count(String.valueOf(xliff.getFileName()), reader)));
                flags.overwrites()
                        .write(
                                Path.of(xliff + ".log.html"),
                                out -> out.write(analysis.toHtml().getBytes(UTF_8)));
            }
        });
    }

    static int compare(Flags flags) throws IOException {
        String second = flags.required("-file2");
        return flags.work("-file1", job -> {
            Comparison comparison = Comparison.of(Xliff.read(flags.path("-file1")), flags.read(second));
            if (comparison.changes().isEmpty()) {
                job.println("The files are equivalent");
            } else {
                job.println(comparison.toText().stripTrailing());
                job.fail();
            }
        });
    }
}
