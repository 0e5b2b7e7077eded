package dev.weft.web.internal.files;

import static java.util.Objects.requireNonNullElse;

import dev.weft.web.internal.http.Rejection;
import dev.weft.workflow.Check;
import dev.weft.workflow.Checker;
import dev.weft.workflow.Repetitions;
import dev.weft.workflow.SegmentEdit;
import dev.weft.workflow.Terminology;
import dev.weft.xliff.Container;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.Unit;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.edit.EditException;
import dev.weft.xliff.io.LimitSet;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An XLIFF file as numbered segments, each with its problems. Its {@link KeptFile} guards it against other threads. */
public final class Bitext {

    private final XliffDocument document;
    private final List<Row> rows = new ArrayList<>();
    private final Review review;
    private final Terminology terms;
    private final Checker checker;
    private final Set<Unit> changed = new HashSet<>();
    private boolean isEdited;

    Bitext(NamedFile file, Terminology terms) throws IOException {
        this.terms = terms;
        // A segment's state shows already that it has no target.
        checker = Checker.builder().ignore(Check.MISSING_TARGET).terms(terms).build();
        CompletableFuture<List<Problem>> validation = CompletableFuture.supplyAsync(
                () -> Review.validate(file), LimitSet.current().on(task -> new Thread(task).start()));
        document = Xliff.read(file.open());
        NavigableMap<Position, List<Row>> starts = new TreeMap<>();
        List<Review.Finding> findings = new ArrayList<>();
        document.walk(event -> {
            if (event instanceof Unit unit) {
                List<Row> own = addRows(unit);
                if (document.isJliff()) {
                    // Its units have no positions by which a problem could find them.
                    findings.addAll(place(checker.check(unit), own));
                } else {
                    starts.put(unit.position(), own);
                }
            } else if (event instanceof Container container) {
                starts.put(container.position(), List.of());
            }
        });
        List<Problem> problems = new ArrayList<>(document.isJliff() ? List.of() : checker.check(document));
        problems.addAll(validation.join());
        problems.stream()
                .collect(Collectors.groupingBy(
                        problem -> requireNonNullElse(starts.floorKey(problem.position()), Position.NONE),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((start, own) -> findings.addAll(place(own, starts.getOrDefault(start, List.of()))));
        review = new Review(file, findings, validation.join().stream().noneMatch(Problem::isError));
    }

    public XliffDocument document() {
        return document;
    }

    public List<Row> rows() {
        return rows;
    }

    /** The segments of the unit that has the one with this number. */
    public List<Row> unitOf(int number) {
        Row row = row(number);
        List<Part> segments = row.unit().segments();
        int first = number - 1 - segments.indexOf(row.segment());
        return rows.subList(first, first + segments.size());
    }

    /** The problems of the file as it was read. */
    Review review() {
        return review;
    }

    boolean isEdited() {
        return isEdited;
    }

    public Terminology terms() {
        return terms;
    }

    /** The units that have changed since this was last asked. */
    Set<Unit> takeChanged() {
        Set<Unit> units = Set.copyOf(changed);
        changed.clear();
        return units;
    }

    /** Changes a segment's unit in a way that is made whole or refused, and gives the unit's segments. */
    public List<Row> change(int number, BiConsumer<Unit, Part> edit) {
        Row row = row(number);
        List<Row> own = unitOf(number);
        int first = own.get(0).number();
        try {
            edit.accept(row.unit(), row.segment());
        } catch (EditException e) {
            boolean isConflict = e.problems().get(0).rule().equals(SegmentEdit.EDITED_ELSEWHERE);
            throw new Rejection(isConflict ? 409 : 422, e.problems());
        } catch (IllegalArgumentException e) {
            throw Rejection.badRequest(String.valueOf(e.getMessage()));
        }
        own.clear();
        own.addAll(row.unit().segments().stream()
                .map(segment -> new Row(0, row.unit(), segment))
                .toList());
        // The later rows keep their numbers, unless the unit has gained or lost a segment.
        for (int i = first - 1; i < rows.size() && rows.get(i).number() != i + 1; i++) {
            rows.get(i).renumber(i + 1);
        }
        return recheck(first);
    }

    /** Gives how many segments it has filled. */
    int fill(Repetitions repetitions, List<Unit> units) {
        Set<Part> filled = new HashSet<>(repetitions.fillIn(units));
        if (!filled.isEmpty()) {
            rows.stream().filter(row -> filled.contains(row.segment())).forEach(row -> recheck(row.number()));
        }
        return filled.size();
    }

    private List<Row> recheck(int number) {
        List<Row> own = unitOf(number);
        Unit unit = own.get(0).unit();
        isEdited = true;
        changed.add(unit);
        own.forEach(Row::clearProblems);
        place(
                Stream.concat(unit.check().stream().filter(Problem::isError), checker.check(unit).stream())
                        .toList(),
                own);
        return own;
    }

    public Row row(int number) {
        if (number > rows.size()) {
            throw new Rejection(404, "no-such-segment", "the file has only " + rows.size() + " segments");
        }
        return rows.get(number - 1);
    }

    private List<Row> addRows(Unit unit) {
        int first = rows.size();
        unit.segments().forEach(segment -> rows.add(new Row(rows.size() + 1, unit, segment)));
        return List.copyOf(rows.subList(first, rows.size()));
    }

    /** Gives each of a unit's problems to the segment that has it on its own, else to one that lacks a code, else to the first. */
    private List<Review.Finding> place(List<Problem> problems, List<Row> unit) {
        Map<Problem, Row> owners = new HashMap<>();
        for (int i = 0; i < unit.size() && unit.size() > 1 && !problems.isEmpty(); i++) {
            Row row = unit.get(i);
            checker.check(row.unit(), i).forEach(problem -> owners.put(problem, row));
        }
        List<Review.Finding> findings = new ArrayList<>();
        for (Problem problem : problems) {
            Optional<Row> row = Optional.ofNullable(owners.get(problem))
                    .or(() -> unit.stream()
                            .filter(each -> problem.rule().contains("code") && differsInCodes(each.segment()))
                            .findFirst())
                    .or(() -> unit.stream().findFirst());
            row.ifPresent(owner -> owner.add(problem));
            findings.add(new Review.Finding(problem, row.map(Row::number).orElse(null)));
        }
        return findings;
    }

    private static boolean differsInCodes(Part segment) {
        return segment.hasTranslation()
                && segment.source().codes().size()
                        != segment.content(Side.TARGET).codes().size();
    }
}
