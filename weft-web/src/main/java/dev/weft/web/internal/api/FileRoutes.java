package dev.weft.web.internal.api;

import dev.weft.web.internal.files.About;
import dev.weft.web.internal.files.KeptFile;
import dev.weft.web.internal.files.NamedFile;
import dev.weft.web.internal.files.Pretranslation;
import dev.weft.web.internal.files.References;
import dev.weft.web.internal.files.Review;
import dev.weft.web.internal.files.Workspace;
import dev.weft.web.internal.http.Json;
import dev.weft.web.internal.http.Request;
import dev.weft.web.internal.http.Response;
import dev.weft.web.internal.jobs.Jobs;
import dev.weft.workflow.FileRole;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.problem.Severity;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The kept files, and the problems of one. */
record FileRoutes(Workspace workspace, Jobs jobs, Pretranslation pretranslation, int maxUpload) {
    static final int USUAL_PAGE = 100;
    static final int LARGEST_PAGE = 1000;

    static Json json(KeptFile file) {
        About about = file.about();
        return Json.object()
                .with("id", file.id())
                .with("name", about.name())
                .with("kind", about.kind() == About.Kind.XLIFF ? "xliff" : "document")
                .with("role", about.kind())
                .with("size", file.size())
                .with("unsaved", about.isUnsaved())
                .with("job", unlessEmpty(about.job()))
                .with("path", unlessEmpty(about.path()))
                .with("language", unlessEmpty(about.language()));
    }

    /** What the client says that a file is, against all appearances. */
    static Optional<FileRole> roleIn(Request request) {
        return request.choice("as", List.of("document", "memory", "glossary"))
                .map(role -> FileRole.valueOf(role.toUpperCase(Locale.ROOT)));
    }

    private static Optional<String> unlessEmpty(String text) {
        return Optional.of(text).filter(given -> !given.isEmpty());
    }

    Response list() {
        return Response.json(Json.object()
                .with("files", workspace.of("").stream().map(FileRoutes::json).toList())
                .with("maxUpload", maxUpload)
                .with("durable", workspace.isDurable())
                .with("engine", pretranslation.engine()));
    }

    Response add(Request request) throws IOException {
        NamedFile file = NamedFile.uploaded(request.required("name"), request.body());
        Optional<FileRole> given = roleIn(request);
        About.Kind kind = About.Kind.of(given.isPresent() ? given.get() : file.role());
        Optional<Problem> failure = Optional.empty();
        try {
            References.requireSound(file, kind);
        } catch (InputException e) {
            // Any file can be kept, but this one must not get in the way of the others.
            kind = About.Kind.DOCUMENT;
            failure = Optional.of(e.problem());
        }
        return Response.json(json(workspace.add(About.of(file.name(), kind), file.content()))
                        .with("failure", failure.map(Json::of)))
                .withStatus(201);
    }

    Response download(Request request) throws IOException {
        NamedFile file = workspace.get(request.required("id")).download();
        return Response.download(file.name(), file.content());
    }

    Response remove(Request request) throws IOException {
        KeptFile file = workspace.get(request.required("id"));
        if (file.about().job().isEmpty()) {
            workspace.remove(file);
        } else {
            jobs.get(file.about().job()).remove(file);
        }
        return Response.empty();
    }

    Response problems(Request request) throws IOException {
        Optional<Severity> severity = request.choice("severity", List.of(Severity.values()));
        int offset = request.number("offset", 0, 0, Integer.MAX_VALUE);
        int limit = request.number("limit", USUAL_PAGE, 0, LARGEST_PAGE);
        Review review = workspace.open(request.required("id")).review();
        List<Review.Finding> page = review.findings().stream()
                .filter(finding -> severity.isEmpty()
                        || severity.get() == finding.problem().severity())
                .skip(offset)
                .limit(limit)
                .toList();
        Map<Position, Review.Excerpt> excerpts = review.excerpts(page);
        long errors = review.findings().stream()
                .filter(finding -> finding.problem().isError())
                .count();
        return Response.json(Json.object()
                .with("valid", review.isValid())
                .with("errors", errors)
                .with("warnings", review.findings().size() - errors)
                .with(
                        "problems",
                        page.stream()
                                .map(finding -> json(
                                        finding, excerpts.get(finding.problem().position())))
                                .toList()));
    }

    private static Json json(Review.Finding finding, Review.@Nullable Excerpt excerpt) {
        return Json.of(finding.problem())
                .with("segment", finding.segment())
                .with(
                        "excerpt",
                        excerpt == null
                                ? null
                                : Json.object().with("before", excerpt.before()).with("after", excerpt.after()));
    }
}
