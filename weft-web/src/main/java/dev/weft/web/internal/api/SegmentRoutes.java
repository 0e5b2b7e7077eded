package dev.weft.web.internal.api;

import dev.weft.web.internal.files.Bitext;
import dev.weft.web.internal.files.Row;
import dev.weft.web.internal.files.Workspace;
import dev.weft.web.internal.http.Json;
import dev.weft.web.internal.http.Request;
import dev.weft.web.internal.http.Response;
import dev.weft.workflow.SegmentEdit;
import dev.weft.xliff.State;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.problem.Problem;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Pages of a kept file's segments, and the edit of one. */
record SegmentRoutes(Workspace workspace) {
    private static final String ANY_PROBLEM = "any";

    Response list(Request request) throws IOException {
        int from = request.number("from", 1, 1, Integer.MAX_VALUE);
        int limit = request.number("limit", FileRoutes.USUAL_PAGE, 0, FileRoutes.LARGEST_PAGE);
        Predicate<Row> filter = filter(request);
        return Response.json(workspace.open(request.required("id")).read(bitext -> page(bitext, filter, from, limit)));
    }

    Response edit(Request request) throws IOException {
        int number = request.number("number", 1, 1, Integer.MAX_VALUE);
        SegmentEdit edit = SegmentJson.edit(Json.parse(request.body()));
        return Response.json(workspace
                .open(request.required("id"))
                .edit(number, edit, bitext -> segments(bitext, bitext.unitOf(number))));
    }

    private static Predicate<Row> filter(Request request) {
        Predicate<Row> filter = row -> true;
        State state = request.choice("state", List.of(State.values())).orElse(null);
        if (state != null) {
            filter = filter.and(row -> !row.isLocked() && row.segment().state() == state);
        }
        String wanted = request.text("problem").orElse(null);
        if (wanted != null) {
            filter = filter.and(row -> row.problems().stream()
                    .anyMatch(problem -> wanted.equals(ANY_PROBLEM)
                            || wanted.equals(problem.rule())
                            || wanted.equals(problem.severity().toString())));
        }
        String search = request.text("search").orElse("");
        Pattern words = Pattern.compile(search, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        return search.isEmpty() ? filter : filter.and(row -> row.mentions(words));
    }

    /** Pages go by segment numbers, because an edit can take a segment out of the filter and so shift every offset. */
    private static Json page(Bitext bitext, Predicate<Row> filter, int from, int limit) {
        List<Row> found = bitext.rows().stream().filter(filter).toList();
        int start = (int) found.stream().takeWhile(row -> row.number() < from).count();
        int end = Math.min(found.size(), start + limit);
        return segments(bitext, found.subList(start, end))
                .with("total", found.size())
                .with("offset", start)
                .with(
                        "previous",
                        start == 0
                                ? null
                                : found.get(Math.max(0, start - Math.max(1, limit)))
                                        .number())
                .with("next", end == found.size() ? null : found.get(end).number());
    }

    private static Json segments(Bitext bitext, List<Row> rows) {
        return Json.object()
                .with("summary", summary(bitext))
                .with("segments", rows.stream().map(SegmentJson::of).toList());
    }

    private static Json summary(Bitext bitext) {
        Map<State, Integer> states = new EnumMap<>(State.class);
        Map<String, Integer> rules = new TreeMap<>();
        for (Row row : bitext.rows()) {
            if (!row.isLocked()) {
                states.merge(row.segment().state(), 1, Integer::sum);
            }
            if (!row.problems().isEmpty()) {
                row.problems().stream()
                        .map(Problem::rule)
                        .distinct()
                        .forEach(rule -> rules.merge(rule, 1, Integer::sum));
            }
        }
        Json byState = Json.object();
        List.of(State.values()).forEach(state -> byState.with(state.toString(), states.getOrDefault(state, 0)));
        Json byRule = Json.object();
        rules.forEach(byRule::with);
        XliffDocument document = bitext.document();
        return Json.object()
                .with("version", document.version())
                .with("sourceLanguage", document.sourceLanguage())
                .with("targetLanguage", document.targetLanguage())
                .with("segments", bitext.rows().size())
                .with("states", byState)
                .with("problems", byRule);
    }
}
