package dev.weft.project.internal.exchange;

import static java.util.Objects.requireNonNull;

import dev.weft.project.FileProblem;
import dev.weft.project.internal.bitext.Bitext;
import dev.weft.project.internal.state.Cores;
import dev.weft.workflow.Check;
import dev.weft.workflow.Checker;
import dev.weft.workflow.MachineMark;
import dev.weft.workflow.PluralCase;
import dev.weft.workflow.shared.ThreeWay;
import dev.weft.workflow.shared.Wording;
import dev.weft.xliff.Code;
import dev.weft.xliff.Content;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.State;
import dev.weft.xliff.Unit;
import dev.weft.xliff.problem.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Takes segments that have come back into one file of a project. No person's text is replaced that changed after they left. */
public final class Intake {
    private static final int LEAST_SIMILARITY = 50;
    private static final Set<String> BREAKING =
            Set.of(Check.CODE_MISSING.toString(), Check.CODE_ORDER.toString(), Check.PROTECTED_TEXT.toString());

    private final Bitext bitext;
    private final boolean arrivalWins;
    private final Consumer<FileProblem> problems;
    private final Checker checker = Checker.builder().build();
    private final Map<String, Unit> byId = new HashMap<>();
    private final Map<String, List<Part>> bySource = new HashMap<>();
    private final Set<Part> served = new HashSet<>();
    private int taken;
    private boolean areEdits;

    public Intake(Bitext bitext, boolean arrivalWins, Consumer<FileProblem> problems) {
        this.bitext = bitext;
        this.arrivalWins = arrivalWins;
        this.problems = problems;
        for (Unit unit : bitext.document().units()) {
            if (unit.translate()) {
                byId.putIfAbsent(unit.id(), unit);
                unit.segments()
                        .forEach(segment -> bySource.computeIfAbsent(
                                        Wording.comparable(segment.source()), same -> new ArrayList<>(1))
                                .add(segment));
            }
        }
    }

    /** The same for an editor's changes. No other tool has touched those, so white space and a lower state are meant. */
    public int takeEdits(List<Arrival> edits) {
        areEdits = true;
        return take(edits);
    }

    /** Changes the document, and gives the number of segments that have changed. */
    public int take(List<Arrival> arrivals) {
        List<Arrival> elsewhere = new ArrayList<>();
        for (Arrival arrival : arrivals) {
            inItsUnit(arrival).ifPresentOrElse(segment -> take(arrival, segment), () -> elsewhere.add(arrival));
        }
        List<Arrival> changed = new ArrayList<>();
        for (Arrival arrival : elsewhere) {
            bySource(arrival).ifPresentOrElse(segment -> take(arrival, segment), () -> changed.add(arrival));
        }
        for (Arrival arrival : changed) {
            if (arrival.isRewritten()) {
                bySimilarity(arrival)
                        .ifPresentOrElse(
                                segment -> take(arrival, segment),
                                () -> refuse(arrival, "unknown-unit", "the source no longer has its text"));
            }
        }
        return taken;
    }

    /** A string is found by its key whatever its source. A paragraph's number says nothing unless the text fits. */
    private Optional<Part> inItsUnit(Arrival arrival) {
        Unit unit = byId.get(arrival.unit());
        if (unit != null
                && !bitext.hasKeys()
                && unit.segments().size() > 1
                && unit.segments().stream().noneMatch(Part::hasTranslation)
                && Wording.comparable(unit.source())
                        .equals(Wording.comparable(arrival.segment().source()))) {
            // The translator has joined the sentences.
            unit.setParts(List.of(Part.segment(unit.source())));
        }
        return Stream.ofNullable(unit)
                .flatMap(found -> found.segments().stream())
                .filter(segment -> bitext.hasKeys() || (!served.contains(segment) && hasSameSource(arrival, segment)))
                .findFirst();
    }

    /** The key has been renamed, or the paragraph has moved. */
    private Optional<Part> bySource(Arrival arrival) {
        return bySource.getOrDefault(Wording.comparable(arrival.segment().source()), List.of()).stream()
                .filter(segment ->
                        segment.unit().isPresent() && !served.contains(segment) && hasSameForm(arrival, segment))
                .min(Comparator.comparing((Part segment) ->
                                !Departure.wordsOf(segment).equals(Departure.wordsOf(arrival.segment())))
                        .thenComparing(segment -> !Departure.of(segment).wasOpen()));
    }

    /** Its source has changed where the text is the key: it goes to the likest segment that has no translation of its own. */
    private Optional<Part> bySimilarity(Arrival arrival) {
        String source = arrival.segment().source().text();
        return bySource.values().stream()
                .flatMap(List::stream)
                .filter(segment -> segment.unit().isPresent()
                        && !served.contains(segment)
                        && (!segment.hasTranslation() || segment.isStale())
                        && hasSameForm(arrival, segment))
                .map(segment -> Map.entry(
                        segment, Wording.similarity(source, segment.source().text())))
                .filter(pair -> pair.getValue() >= LEAST_SIMILARITY)
                .max(Map.Entry.<Part, Integer>comparingByValue()
                        .thenComparing(pair -> pair.getKey().source().text()))
                .map(Map.Entry::getKey);
    }

    private void take(Arrival arrival, Part segment) {
        served.add(segment);
        Part theirs = arrival.segment();
        boolean fits = hasSameSource(arrival, segment);
        if (!theirs.hasTranslation()) {
            withdraw(arrival, segment);
            return;
        }
        Content target = Cores.moved(theirs.source(), theirs.content(Side.TARGET), segment.source());
        Content own = segment.content(Side.TARGET);
        if (!arrival.isRewritten() || (areEdits ? target.equals(own) : isSame(target, own))) {
            boolean raises = areEdits
                    || Departure.of(segment).wasOpen()
                    || theirs.state().compareTo(segment.state()) > 0;
            if (fits
                    && raises
                    && arrival.isConfirmed()
                    && Departure.wordsOf(theirs).equals(Departure.wordsOf(segment))) {
                segment.setState(theirs.state());
                taken++;
            }
        } else if (arrivalWins || isFree(arrival, segment, fits)) {
            put(arrival, segment, target, fits);
        } else {
            conflict(arrival, segment);
        }
    }

    /** Only an editor empties a target on purpose. */
    private void withdraw(Arrival arrival, Part segment) {
        if (!segment.hasTranslation()) {
            return;
        }
        if (requireNonNull(arrival.leftWith()).test(segment)) {
            segment.removeTarget();
            taken++;
        } else {
            conflict(arrival, segment);
        }
    }

    private void conflict(Arrival arrival, Part segment) {
        refuse(
                arrival,
                "conflict",
                "\"" + Wording.spelled(segment.content(Side.TARGET)) + "\" was written meanwhile, and stays");
    }

    private static boolean isFree(Arrival arrival, Part segment, boolean fits) {
        Predicate<Part> leftWith = arrival.leftWith();
        return ThreeWay.givesWay(
                segment,
                leftWith == null ? ThreeWay.Since.UNKNOWN : ThreeWay.Since.of(leftWith.test(segment)),
                fits && ThreeWay.isVouched(arrival.segment()));
    }

    private void put(Arrival arrival, Part segment, Content target, boolean fits) {
        Part theirs = arrival.segment();
        Unit unit = segment.unit().orElseThrow();
        Part before = segment.copy();
        segment.setTarget(target);
        segment.setState(theirs.state() == State.INITIAL ? State.TRANSLATED : theirs.state());
        // A string is judged by its merge. A document's XLIFF would keep a broken target for ever.
        Optional<Problem> fault = bitext.hasKeys() || (unit.segments().size() > 1 && !unit.isFullyTranslated())
                ? Optional.empty()
                : checker.check(unit).stream()
                        .filter(problem -> problem.isError() && BREAKING.contains(problem.rule()))
                        .findFirst();
        if (fault.isPresent()) {
            before.target().ifPresentOrElse(segment::setTarget, segment::removeTarget);
            segment.setAttributes(before.attributes());
            refuse(arrival, fault.get().rule(), fault.get().message());
            return;
        }
        taken++;
        if (!fits) {
            Bitext.markStale(unit, segment, Wording.spelled(theirs.source()));
        } else if (theirs.isStale()) {
            segment.setState(State.INITIAL, Part.FUZZY);
        } else if (MachineMark.isOn(theirs)) {
            MachineMark.putOn(segment);
        }
    }

    private void refuse(Arrival arrival, String rule, String cause) {
        Unit unit = byId.get(arrival.unit());
        String name = unit != null && bitext.hasKeys() ? Wording.keyOf(unit) : arrival.unit();
        problems.accept(new FileProblem(
                arrival.origin(),
                Problem.error(
                        rule,
                        arrival.position(),
                        "\"" + Wording.spelled(arrival.segment().content(Side.TARGET)) + "\" is not taken for \"" + name
                                + "\" in " + bitext.file().target() + ": " + cause)));
    }

    private static boolean hasSameSource(Arrival arrival, Part segment) {
        Content theirs = arrival.segment().source();
        return Stream.of(segment.source(), Cores.of(segment.source()))
                .anyMatch(own -> Wording.comparable(theirs).equals(Wording.comparable(own)));
    }

    /** The id of a plural's form ends in its name. */
    private static boolean hasSameForm(Arrival arrival, Part segment) {
        Unit unit = segment.unit().orElseThrow();
        return PluralCase.of(unit, segment).isEmpty()
                || arrival.unit().endsWith(unit.id().substring(unit.id().lastIndexOf('.') + 1));
    }

    private static boolean isSame(Content one, Content other) {
        return Wording.comparable(one).equals(Wording.comparable(other))
                && one.codes().stream()
                        .map(Code::id)
                        .toList()
                        .equals(other.codes().stream().map(Code::id).toList());
    }
}
