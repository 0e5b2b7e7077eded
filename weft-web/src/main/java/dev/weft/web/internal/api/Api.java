package dev.weft.web.internal.api;

import dev.weft.formats.Formats;
import dev.weft.machine.MachineTranslator;
import dev.weft.web.internal.files.Pretranslation;
import dev.weft.web.internal.files.Workspace;
import dev.weft.web.internal.http.Assets;
import dev.weft.web.internal.http.Route;
import dev.weft.web.internal.jobs.Jobs;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The table of routes. {@code openapi.json} describes each, and a test holds the two together. */
public final class Api {

    private Api() {}

    public static List<Route> routes(
            Workspace workspace, Jobs jobs, @Nullable MachineTranslator engine, int maxUpload) {
        Formats formats = jobs.formats();
        Pretranslation pretranslation = new Pretranslation(workspace.references(), engine);
        Transfers transfers = new Transfers(workspace);
        DocumentRoutes documents = new DocumentRoutes(transfers, formats);
        ReportRoutes reports = new ReportRoutes(transfers);
        RewriteRoutes rewrites = new RewriteRoutes(transfers);
        FileRoutes files = new FileRoutes(workspace, jobs, pretranslation, maxUpload);
        AidRoutes aids = new AidRoutes(workspace, pretranslation, formats);
        JobRoutes work = new JobRoutes(jobs, transfers);
        SegmentRoutes segments = new SegmentRoutes(workspace);
        return List.of(
                route(
                        "POST /api/extract",
                        "name file keep source-lang target-lang xliff format segment option",
                        documents::extract),
                route("POST /api/merge", "name file keep min-state", documents::merge),
                route("POST /api/validate", "name file strict ignore", reports::validate),
                route("POST /api/check", "name file ignore", reports::check),
                route("POST /api/stats", "name file report", reports::stats),
                route("POST /api/repair", "name file keep target-lang", rewrites::repair),
                route("POST /api/pseudo", "name file keep target-lang expand rtl keep-translations", rewrites::pseudo),
                route("POST /api/convert", "name file keep to plain", rewrites::convert),
                route("GET /api/formats", "", request -> documents.formats()),
                route("GET /api/files", "", request -> files.list()),
                route("POST /api/files", "name as", files::add),
                route("GET /api/files/{id}", "", files::download),
                route("DELETE /api/files/{id}", "", files::remove),
                route("GET /api/files/{id}/problems", "offset limit severity", files::problems),
                route("GET /api/files/{id}/segments", "from limit state mark problem search", segments::list),
                route("PATCH /api/files/{id}/segments/{number}", "", segments::edit),
                route("GET /api/files/{id}/glance", "from limit", segments::glance),
                route("POST /api/files/{id}/segments/{number}/split", "at revision", segments::split),
                route("POST /api/files/{id}/segments/{number}/join", "revision", segments::join),
                route("POST /api/files/{id}/segments/{number}/notes", "revision", segments::addNote),
                route("DELETE /api/files/{id}/segments/{number}/notes", "text", segments::removeNote),
                route("GET /api/files/{id}/segments/{number}/matches", "", aids::matches),
                route("POST /api/files/{id}/segments/{number}/suggestion", "", aids::suggest),
                route("GET /api/files/{id}/concordance", "search limit", aids::concordance),
                route("POST /api/files/{id}/pretranslate", "engine", aids::pretranslate),
                route(
                        "GET /api/files/{id}/replacement",
                        "find with match-case whole-words limit",
                        aids::previewReplacement),
                route("POST /api/files/{id}/replacement", "find with match-case whole-words", aids::replace),
                route("DELETE /api/files/{id}/replacement", "", aids::undoReplacement),
                route("GET /api/files/{id}/preview", "segment", aids::preview),
                route("GET /api/jobs", "", request -> work.list()),
                route("POST /api/jobs", "", work::create),
                route("GET /api/jobs/{job}", "", work::show),
                route("PATCH /api/jobs/{job}", "", work::change),
                route("DELETE /api/jobs/{job}", "", work::remove),
                route("POST /api/jobs/{job}/files", "name file as prefer-returned", work::take),
                route("GET /api/jobs/{job}/quote", "language report", work::quote),
                route("POST /api/jobs/{job}/export", "to language min-state keep", work::export),
                route("GET /api/openapi.json", "", request -> Assets.openApi()));
    }

    private static Route route(String operation, String parameters, Route.Handler handler) {
        String[] parts = operation.split(" ", 2);
        return new Route(
                parts[0], parts[1], parameters.isEmpty() ? List.of() : List.of(parameters.split(" ", -1)), handler);
    }
}
