package dev.weft.web.internal.api;

import dev.weft.web.internal.files.NamedFile;
import dev.weft.web.internal.files.Tally;
import dev.weft.web.internal.http.Json;
import dev.weft.web.internal.http.Request;
import dev.weft.web.internal.http.Response;
import dev.weft.web.internal.jobs.Export;
import dev.weft.web.internal.jobs.Job;
import dev.weft.web.internal.jobs.JobSettings;
import dev.weft.web.internal.jobs.Jobs;
import dev.weft.web.internal.jobs.Outcome;
import dev.weft.web.internal.jobs.ProjectJob;
import dev.weft.workflow.Exchange;
import dev.weft.workflow.FileRole;
import dev.weft.xliff.State;
import java.io.IOException;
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

    Response list() {
        return Response.json(Json.object()
                .with(
                        "jobs",
                        jobs.all().stream()
                                .map(job -> json(
                                        job,
                                        job.files().stream()
                                                .map(Job.Standing::of)
                                                .toList()))
                                .toList()));
    }

    Response create(Request request) throws IOException {
        return Response.json(json(jobs.create(JobSettings.NONE.with(fields(request))), List.of()))
                .withStatus(201);
    }

    Response show(Request request) throws IOException {
        Job job = job(request);
        return Response.json(json(job, job.standings()));
    }

    Response change(Request request) throws IOException {
        return report(job(request).change(fields(request)));
    }

    Response remove(Request request) throws IOException {
        jobs.remove(job(request));
        return Response.empty();
    }

    Response take(Request request) throws IOException {
        FileRole role = FileRoutes.roleIn(request).orElse(null);
        NamedFile input = transfers.input(request);
        NamedFile dropped = new NamedFile(request.text("name").orElse(input.name()), input.content());
        return report(job(request).take(dropped, role, request.flag("prefer-returned")));
    }

    Response quote(Request request) throws IOException {
        return ReportRoutes.answer(request, jobs.quote(job(request), languages(request)));
    }

    Response export(Request request) throws IOException {
        Object form = Request.choose("to", request.required("to"), FORMS);
        Job job = job(request);
        Export export;
        if (form.equals(DOCUMENTS)) {
            export = job.documents(request.choice("min-state", List.of(State.values())), languages(request));
        } else if (form.equals(Exchange.TMX)) {
            export = job.memory(languages(request));
        } else {
            export = job.send(form instanceof Exchange table ? table : null, languages(request));
        }
        return transfers.result(
                request,
                export.file(),
                export.problems(),
                Json.object().with("counts", export.counts().map(DocumentRoutes::json)));
    }

    private List<String> languages(Request request) {
        List<String> languages = job(request).settings().languages();
        return request.choice("language", languages).map(List::of).orElse(languages);
    }

    private Job job(Request request) {
        return jobs.get(request.required("job"));
    }

    private static Map<?, ?> fields(Request request) throws IOException {
        Map<?, ?> fields = Json.parse(request.body());
        fields.keySet().forEach(field -> Request.choose("a field", field, JobSettings.FIELDS));
        return fields;
    }

    private static Json json(Job job, List<Job.Standing> files) {
        return job.settings()
                .json()
                .with("id", job.id())
                .with("project", job instanceof ProjectJob)
                .with(
                        "files",
                        files.stream()
                                .map(standing -> FileRoutes.json(standing.file())
                                        .with("progress", standing.tally().map(JobRoutes::json))
                                        .with("failure", standing.failure().map(Json::of)))
                                .toList());
    }

    private static Json json(Tally tally) {
        return Json.object()
                .with("segments", tally.segments())
                .with("states", Json.of(tally.states()))
                .with("marks", Json.of(tally.marks()));
    }

    private static Response report(List<Outcome> outcomes) {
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
