package dev.weft.web.internal.api;

import dev.weft.web.internal.files.About;
import dev.weft.web.internal.files.KeptFile;
import dev.weft.web.internal.files.NamedFile;
import dev.weft.web.internal.files.Tally;
import dev.weft.web.internal.http.Json;
import dev.weft.web.internal.http.Request;
import dev.weft.web.internal.http.Response;
import dev.weft.web.internal.jobs.Exports;
import dev.weft.web.internal.jobs.Intake;
import dev.weft.web.internal.jobs.Job;
import dev.weft.web.internal.jobs.JobSettings;
import dev.weft.web.internal.jobs.Jobs;
import dev.weft.workflow.Exchange;
import dev.weft.workflow.FileRole;
import dev.weft.xliff.State;
import dev.weft.xliff.problem.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Jobs: their settings, what is dropped onto them, and their downloads. */
record JobRoutes(Jobs jobs, Transfers transfers) {
    private static final String DOCUMENTS = "documents";
    private static final String XLIFF = "xliff";
    private static final List<Object> FORMS = Stream.<Object>concat(
                    Stream.of(DOCUMENTS, XLIFF), Stream.of(Exchange.values()))
            .toList();

    Response list() throws IOException {
        List<Json> all = new ArrayList<>();
        for (Job job : jobs.all()) {
            all.add(json(job, false));
        }
        return Response.json(Json.object().with("jobs", all));
    }

    Response create(Request request) throws IOException {
        return Response.json(json(jobs.create(JobSettings.NONE.with(fields(request))), true))
                .withStatus(201);
    }

    Response show(Request request) throws IOException {
        return Response.json(json(job(request), true));
    }

    Response change(Request request) throws IOException {
        return report(jobs.change(job(request), fields(request)));
    }

    Response remove(Request request) throws IOException {
        jobs.remove(job(request));
        return Response.empty();
    }

    Response take(Request request) throws IOException {
        FileRole role = FileRoutes.roleIn(request).orElse(null);
        NamedFile input = transfers.input(request);
        NamedFile dropped = new NamedFile(request.text("name").orElse(input.name()), input.content());
        return report(jobs.take(job(request), dropped, role, request.flag("prefer-returned")));
    }

    Response quote(Request request) throws IOException {
        return ReportRoutes.answer(request, exports(request).quote());
    }

    Response export(Request request) throws IOException {
        Object form = Request.choose("to", request.required("to"), FORMS);
        Exports exports = exports(request);
        Exports.Export export;
        if (form instanceof Exchange exchange) {
            export = exchange == Exchange.TMX ? exports.memory() : exports.tables(exchange);
        } else {
            export = form.equals(XLIFF)
                    ? exports.xliff()
                    : exports.documents(request.choice("min-state", List.of(State.values())));
        }
        return transfers.result(
                request,
                export.file(),
                export.problems(),
                Json.object().with("counts", export.counts().map(DocumentRoutes::json)));
    }

    private Exports exports(Request request) {
        Job job = job(request);
        List<String> languages = job.settings().languages();
        return new Exports(
                job, request.choice("language", languages).map(List::of).orElse(languages), jobs.formats());
    }

    private Job job(Request request) {
        return jobs.get(request.required("job"));
    }

    private static Map<?, ?> fields(Request request) throws IOException {
        Map<?, ?> fields = Json.parse(request.body());
        fields.keySet().forEach(field -> Request.choose("a field", field, JobSettings.FIELDS));
        return fields;
    }

    private static Json json(Job job, boolean withProgress) throws IOException {
        List<Json> files = new ArrayList<>();
        for (KeptFile file : job.files()) {
            Json json = FileRoutes.json(file);
            files.add(withProgress && file.about().kind() == About.Kind.XLIFF ? withProgress(json, file) : json);
        }
        return job.settings().json().with("id", job.id()).with("files", files);
    }

    private static Json withProgress(Json json, KeptFile file) throws IOException {
        try {
            Tally tally = file.tally();
            return json.with(
                    "progress",
                    Json.object()
                            .with("segments", tally.segments())
                            .with("states", Json.of(tally.states()))
                            .with("marks", Json.of(tally.marks())));
        } catch (InputException e) {
            return json.with("failure", Json.of(e.problem()));
        }
    }

    private static Response report(List<Intake.Outcome> outcomes) {
        return Response.json(Json.object()
                .with(
                        "outcomes",
                        outcomes.stream()
                                .map(outcome -> Json.object()
                                        .with("path", outcome.path())
                                        .with("action", outcome.action())
                                        .with("changed", outcome.changed())
                                        .withProblems(outcome.problems()))
                                .toList()));
    }
}
