package dev.weft.web.internal.api;

import dev.weft.web.internal.files.Bitext;
import dev.weft.web.internal.files.KeptFile;
import dev.weft.web.internal.files.Row;
import dev.weft.web.internal.files.Tally;
import dev.weft.web.internal.files.Workspace;
import dev.weft.web.internal.http.Json;
import dev.weft.web.internal.http.Rejection;
import dev.weft.web.internal.http.Request;
import dev.weft.web.internal.http.Response;
import dev.weft.workflow.Repetitions;
import dev.weft.workflow.SegmentBounds;
import dev.weft.workflow.SegmentEdit;
import dev.weft.workflow.SegmentMark;
import dev.weft.workflow.Terminology;
import dev.weft.xliff.Note;
import dev.weft.xliff.Part;
import dev.weft.xliff.State;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffEvent;
import dev.weft.xliff.XliffReader;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.xml.XmlChars;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Pages of a kept file's segments, and the edits of one. */
record SegmentRoutes(Workspace workspace) {
    private static final String ANY_PROBLEM = "any";

    /** The category of the notes that are written here. Only they can be deleted here. */
    private static final String OWN_NOTES = "translator";

    private record Edited(Json answer, Optional<Repetitions> repetitions, int filled) {}

    Response list(Request request) throws IOException {
        int from = request.number("from", 1, 1, Integer.MAX_VALUE);
        int limit = request.number("limit", FileRoutes.USUAL_PAGE, 0, FileRoutes.LARGEST_PAGE);
        Predicate<Row> filter = filter(request);
        KeptFile file = workspace.open(request.required("id"));
        return Response.json(file.read(
                bitext -> page(bitext, filter, from, limit).with("summary", summary(bitext, file.tally()))));
    }

    /** Reads no further than the page, and so answers long before a large file is open and checked. */
    Response glance(Request request) throws IOException {
        int from = request.number("from", 1, 1, Integer.MAX_VALUE);
        int limit = request.number("limit", FileRoutes.USUAL_PAGE, 0, FileRoutes.LARGEST_PAGE);
        KeptFile file = workspace.get(request.required("id"));
        Terminology terms = workspace.references().terms(file.about());
        List<Json> segments = new ArrayList<>();
        try (XliffReader reader = XliffReader.of(file.current().open())) {
            int number = 0;
            for (Iterator<XliffEvent> events = reader.iterator(); segments.size() < limit && events.hasNext(); ) {
                if (events.next() instanceof Unit unit) {
                    for (Part segment : unit.segments()) {
                        if (++number >= from && segments.size() < limit) {
                            segments.add(SegmentJson.of(new Row(number, unit, segment), terms));
                        }
                    }
                }
            }
        }
        return Response.json(Json.object().with("segments", segments));
    }

    Response edit(Request request) throws IOException {
        int number = numberIn(request);
        Map<?, ?> fields = Json.parse(request.body());
        SegmentEdit edit = SegmentJson.edit(fields);
        boolean repeats = Boolean.TRUE.equals(fields.get("repeat"));
        KeptFile file = workspace.open(request.required("id"));
        Edited edited = file.edit(bitext -> {
            bitext.change(number, (unit, segment) -> edit.applyTo(segment));
            Row row = bitext.row(number);
            Optional<Repetitions> repetitions = repeats ? Repetitions.of(row.unit(), row.segment()) : Optional.empty();
            int filled = repetitions.map(found -> file.fill(bitext, found)).orElse(0);
            return new Edited(segments(bitext, bitext.unitOf(number)), repetitions, filled);
        });
        int elsewhere = edited.repetitions().isPresent()
                ? workspace.repeatBeside(file, edited.repetitions().get())
                : 0;
        return withSummary(file, edited.answer().with("repeated", repeats ? edited.filled() + elsewhere : null));
    }

    Response split(Request request) throws IOException {
        int offset = request.number("at", 0, 1, Integer.MAX_VALUE);
        return change(request, (unit, segment) -> SegmentBounds.split(unit, segment, offset));
    }

    Response join(Request request) throws IOException {
        return change(request, SegmentBounds::joinNext);
    }

    Response addNote(Request request) throws IOException {
        if (!(Json.parse(request.body()).get("text") instanceof String text)
                || text.isBlank()
                || XmlChars.indexOfForbidden(text, 0) >= 0) {
            throw Rejection.badRequest("a note is a \"text\" without control characters");
        }
        return change(
                request, (unit, segment) -> unit.addNote(Note.of(text.strip()).withCategory(OWN_NOTES)));
    }

    Response removeNote(Request request) throws IOException {
        String text = request.required("text");
        return change(request, (unit, segment) -> {
            List<Note> notes = new ArrayList<>(unit.notes());
            if (!notes.removeIf(
                    note -> note.text().equals(text) && note.category().equals(Optional.of(OWN_NOTES)))) {
                throw new Rejection(404, "no-such-note", "the segment has no such note of a translator");
            }
            unit.edit().apply(() -> unit.setNotes(notes));
        });
    }

    static int numberIn(Request request) {
        return request.number("number", 1, 1, Integer.MAX_VALUE);
    }

    private Response change(Request request, BiConsumer<Unit, Part> edit) throws IOException {
        KeptFile file = workspace.open(request.required("id"));
        int number = numberIn(request);
        Optional<String> revision = request.text("revision");
        return withSummary(file, file.edit(bitext -> {
            if (revision.isPresent()
                    && !revision.get().equals(bitext.row(number).revision())) {
                throw new Rejection(
                        409, SegmentEdit.EDITED_ELSEWHERE, "this segment has been changed elsewhere since it was read");
            }
            return segments(bitext, bitext.change(number, edit));
        }));
    }

    private static Response withSummary(KeptFile file, Json answer) throws IOException {
        return Response.json(answer.with("summary", file.read(bitext -> summary(bitext, file.tally()))));
    }

    private static Predicate<Row> filter(Request request) {
        Predicate<Row> filter = row -> true;
        State state = request.choice("state", List.of(State.values())).orElse(null);
        if (state != null) {
            filter = filter.and(row -> !row.isLocked() && row.segment().state() == state);
        }
        SegmentMark mark = request.choice("mark", List.of(SegmentMark.values())).orElse(null);
        if (mark != null) {
            filter = filter.and(row -> SegmentMark.of(row.unit(), row.segment()).contains(mark));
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
                .with(
                        "segments",
                        rows.stream()
                                .map(row -> SegmentJson.of(row, bitext.terms()))
                                .toList());
    }

    private static Json summary(Bitext bitext, Tally tally) {
        Map<String, Integer> rules = new TreeMap<>();
        for (Row row : bitext.rows()) {
            if (!row.problems().isEmpty()) {
                row.problems().stream()
                        .map(Problem::rule)
                        .distinct()
                        .forEach(rule -> rules.merge(rule, 1, Integer::sum));
            }
        }
        XliffDocument document = bitext.document();
        return Json.object()
                .with("version", document.version())
                .with("sourceLanguage", document.sourceLanguage())
                .with("targetLanguage", document.targetLanguage())
                .with("segments", bitext.rows().size())
                .with("states", Json.of(tally.states()))
                .with("marks", Json.of(tally.marks()))
                .with("problems", Json.of(rules));
    }
}
