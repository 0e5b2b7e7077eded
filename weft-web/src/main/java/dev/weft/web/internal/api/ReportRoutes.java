package dev.weft.web.internal.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.web.internal.files.NamedFile;
import dev.weft.web.internal.http.Rejection;
import dev.weft.web.internal.http.Request;
import dev.weft.web.internal.http.Response;
import dev.weft.workflow.Analyzer;
import dev.weft.workflow.Check;
import dev.weft.workflow.Checker;
import dev.weft.workflow.Quote;
import dev.weft.xliff.XliffReader;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.validate.Report;
import dev.weft.xliff.validate.Validator;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;

/** The operations that answer with the command line's reports. */
record ReportRoutes(Transfers transfers) {
    Response validate(Request request) throws IOException {
        Validator validator = Rejection.check(() -> {
            Validator.Builder builder = Validator.builder().strict(request.flag("strict"));
            request.all("ignore").forEach(builder::ignore);
            return builder.build();
        });
        NamedFile file = transfers.input(request);
        return report(file, validator.validate(file.open()).problems());
    }

    Response check(Request request) throws IOException {
        Checker.Builder checker = Checker.builder();
        request.all("ignore").forEach(rule -> checker.ignore(Request.choose("ignore", rule, List.of(Check.values()))));
        NamedFile file = transfers.input(request);
        return report(file, checker.build().check(XliffReader.of(file.open())));
    }

    Response stats(Request request) throws IOException {

        Analyzer analyzer = Analyzer.create();
        List<Analyzer.Counted> counts = new ArrayList<>();
        for (NamedFile file : transfers.inputs(request)) {
            try {
                counts.add(analyzer.count(file.name(), XliffReader.of(file.open())));
            } catch (InputException e) {
                throw new InputException(
                        e.problem().rule(),
                        e.problem().position(),
                        file.name() + ": " + e.problem().message());
            }
        }
        return answer(request, analyzer.quote(counts));
    }

    static Response answer(Request request, Quote quote) {
        return switch (request.choice("report", List.of("json", "html", "csv")).orElse("json")) {
            case "html" -> Response.download("analysis.html", quote.toHtml().getBytes(UTF_8));
            case "csv" ->
                Response.download("analysis.csv", quote.analysis().toCsv().getBytes(UTF_8));
            default -> Response.of(Response.JSON, quote.toJson().getBytes(UTF_8));
        };
    }

    private static Response report(NamedFile file, List<Problem> problems) {
        StringWriter json = new StringWriter();
        Report report = Report.json(json);
        report.add(file.name(), problems);
        report.finish();
        return Response.of(Response.JSON, json.toString().getBytes(UTF_8));
    }
}
