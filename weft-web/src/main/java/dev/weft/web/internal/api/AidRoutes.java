package dev.weft.web.internal.api;

import static java.util.Objects.requireNonNull;

import dev.weft.formats.Formats;
import dev.weft.formats.Merger;
import dev.weft.formats.Preview;
import dev.weft.machine.MachineResult;
import dev.weft.machine.MachineSuggestion;
import dev.weft.web.internal.files.KeptFile;
import dev.weft.web.internal.files.Pretranslation;
import dev.weft.web.internal.files.Row;
import dev.weft.web.internal.files.Workspace;
import dev.weft.web.internal.http.Json;
import dev.weft.web.internal.http.Rejection;
import dev.weft.web.internal.http.Request;
import dev.weft.web.internal.http.Response;
import dev.weft.workflow.Leverager;
import dev.weft.workflow.MemorySearch;
import dev.weft.workflow.Replacement;
import dev.weft.workflow.TranslationMemory;
import dev.weft.xliff.Content;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.module.Match;
import dev.weft.xliff.problem.Problem;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What helps with translating a kept file: memories, the engine, find and replace, and the preview. */
record AidRoutes(Workspace workspace, Pretranslation pretranslation, Formats formats) {
    private static final int LEAST_SIMILARITY = 50;
    private static final int MOST_MATCHES = 5;

    Response matches(Request request) throws IOException {
        KeptFile file = file(request);
        List<String> languages = languagesOf(file);
        List<TranslationMemory> memories = workspace.references().memories(file);
        // A large memory takes seconds to index, and edits must not wait for that.
        memories.forEach(memory -> memory.size(languages.get(0), languages.get(1)));
        MemorySearch search = MemorySearch.in(memories);
        return Response.json(file.read(bitext -> {
            Row row = bitext.row(SegmentRoutes.numberIn(request));
            Content source = row.segment().source();
            List<Json> matches = search.matches(row.unit(), row.segment(), LEAST_SIMILARITY, MOST_MATCHES).stream()
                    .map(match ->
                            SegmentJson.match(match).with("difference", SegmentJson.difference(match.source(), source)))
                    .toList();
            return Json.object()
                    .with("matches", matches)
                    .with(
                            "sourceChange",
                            search.formerSource(row.unit(), row.segment())
                                    .map(former -> SegmentJson.difference(former, source)));
        }));
    }

    Response concordance(Request request) throws IOException {
        String text = request.required("search");
        int limit = request.number("limit", FileRoutes.USUAL_PAGE, 0, FileRoutes.LARGEST_PAGE);
        KeptFile file = file(request);
        List<String> languages = languagesOf(file);
        List<Match> found = MemorySearch.in(workspace.references().memories(file))
                .concordance(text, languages.get(0), languages.get(1), limit);
        return Response.json(Json.object()
                .with("matches", found.stream().map(SegmentJson::match).toList()));
    }

    Response suggest(Request request) throws IOException {
        MachineSuggestion suggestion = pretranslation.suggest(file(request), SegmentRoutes.numberIn(request));
        return Response.json(Json.object()
                .with("target", suggestion.target().map(SegmentJson::json))
                .withProblems(problems(suggestion.result())));
    }

    Response pretranslate(Request request) throws IOException {
        KeptFile file = workspace.get(request.required("id"));
        if (!request.flag("engine")) {
            Leverager.Result result = pretranslation.fromMemory(file);
            return Response.json(Json.object()
                    .with("fromMemory", result.filled())
                    .with("fromEngine", 0)
                    .withProblems(worthTelling(result.problems().stream())));
        }
        MachineResult result = pretranslation.fromEngine(file);
        MachineResult.Outcome outcome = result.documents().get(0);
        return Response.json(Json.object()
                .with("fromMemory", outcome.fromMemory())
                .with("fromEngine", outcome.translated())
                .withProblems(problems(result)));
    }

    Response previewReplacement(Request request) throws IOException {
        Replacement replacement = replacement(request);
        int limit = request.number("limit", FileRoutes.USUAL_PAGE, 0, FileRoutes.LARGEST_PAGE);
        return Response.json(file(request).read(bitext -> {
            Map<Part, Content> after = new HashMap<>();
            replacement.preview(bitext.document()).forEach(change -> after.put(change.segment(), change.after()));
            List<Json> changes = bitext.rows().stream()
                    .filter(row -> after.containsKey(row.segment()))
                    .limit(limit)
                    .map(row -> Json.object()
                            .with("segment", row.number())
                            .with(
                                    "difference",
                                    SegmentJson.difference(
                                            row.segment().content(Side.TARGET),
                                            requireNonNull(after.get(row.segment())))))
                    .toList();
            return Json.object().with("total", after.size()).with("changes", changes);
        }));
    }

    Response replace(Request request) throws IOException {
        Replacement.Result result = file(request).replace(replacement(request));
        return Response.json(Json.object().with("changed", result.changed()).withProblems(result.problems()));
    }

    Response undoReplacement(Request request) throws IOException {
        return Response.json(
                Json.object().with("changed", file(request).undoReplacement()).withProblems(List.of()));
    }

    Response preview(Request request) throws IOException {
        int number = request.number("segment", 1, 1, Integer.MAX_VALUE);
        Merger merger = Merger.builder().formats(formats).build();
        Preview preview =
                file(request).read(bitext -> Preview.around(bitext.row(number).unit(), merger));
        return Response.json(Json.object().with("html", preview.html()).with("outline", preview.isOutline()));
    }

    private KeptFile file(Request request) {
        return workspace.open(request.required("id"));
    }

    private static List<String> languagesOf(KeptFile file) throws IOException {
        return file.read(bitext -> List.of(
                bitext.document().sourceLanguage(),
                bitext.document().targetLanguage().orElse("")));
    }

    private static Replacement replacement(Request request) {
        Replacement replacement =
                Rejection.check(() -> Replacement.of(request.required("find"), request.required("with")));
        replacement = request.flag("match-case") ? replacement.matchingCase() : replacement;
        return request.flag("whole-words") ? replacement.wholeWords() : replacement;
    }

    private static List<Problem> problems(MachineResult result) {
        return worthTelling(Stream.concat(
                result.stop().stream().map(MachineResult.Stop::problem),
                result.documents().get(0).problems().stream()));
    }

    /** Here a memory is always consulted, so it is no mistake of the user's that it is empty. */
    private static List<Problem> worthTelling(Stream<Problem> problems) {
        return problems.filter(problem -> !problem.rule().equals("empty-memory"))
                .toList();
    }
}
