package dev.weft.workflow;

import dev.weft.workflow.internal.Shells;
import dev.weft.workflow.internal.Texts;
import dev.weft.workflow.internal.update.UnitMerge;
import dev.weft.xliff.Content;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Problem;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * XLIFF that has come back, to be taken into the document that it was a copy of. It may be of another version, partly
 * done, or segmented anew. Immutable, as long as its documents are left alone.
 *
 * <pre>{@code
 * Importer.Result result = Delivery.of(Xliff.read(returned)).against(List.of(Xliff.read(sent))).takeInto(document);
 * }</pre>
 *
 * <p>It is a three-way merge, as that of an {@link Importer} is. Only targets, states, notes and segment bounds are taken. A
 * segment that has changed on both sides is a conflict, and keeps the document's text. A translation of a source that has
 * changed since arrives stale, and one of a source that has gone is reported.
 */
public final class Delivery {
    /** The rule of the problem for a segment that has changed on both sides. */
    public static final String CONFLICT = UnitMerge.CONFLICT;

    private static final Set<Check> AGAINST_SENT = EnumSet.of(Check.SENT_SOURCE, Check.SENT_LOCK, Check.SENT_UNITS);

    private final XliffDocument returned;
    private final List<XliffDocument> sent;
    private final boolean wins;

    private Delivery(XliffDocument returned, List<XliffDocument> sent, boolean wins) {
        this.returned = returned;
        this.sent = sent;
        this.wins = wins;
    }

    /** Without {@link #against}, it fills what is open, and each other translation that differs is a conflict. */
    public static Delivery of(XliffDocument returned) {
        return new Delivery(returned, List.of(), false);
    }

    /** Holds it against what went out, oldest first. Of several copies, that one counts which it differs least from. */
    public Delivery against(List<XliffDocument> copies) {
        return new Delivery(returned, List.copyOf(copies), wins);
    }

    /** Takes the returned text where there is a conflict. */
    public Delivery preferringReturned() {
        return new Delivery(returned, sent, true);
    }

    /**
     * Changes the document. The counts are of segments.
     *
     * @throws InputException if the languages are not the document's
     */
    public Importer.Result takeInto(XliffDocument document) {
        String language = returned.targetLanguage().orElse("");
        if (!language.isEmpty()
                && !Texts.sameLanguage(language, document.targetLanguage().orElse(language))) {
            throw new InputException(
                    "language-differs",
                    returned.position(),
                    "the returned file is in " + language + ", not in "
                            + document.targetLanguage().orElse(""));
        }
        Set<List<String>> translations = translations(returned).collect(Collectors.toSet());
        int closest = closestTo(translations);
        Optional<XliffDocument> base = closest < 0 ? Optional.empty() : Optional.of(sent.get(closest));
        Set<List<String>> later = new HashSet<>();
        sent.subList(closest + 1, sent.size())
                .forEach(copy -> translations(copy).forEach(later::add));
        List<Problem> problems = new ArrayList<>(base.map(this::checkAgainst).orElse(List.of()));
        XliffDocument shape = document.copy();
        shape.units()
                .forEach(unit -> unit.parts().stream()
                        .filter(part -> part.target().isPresent())
                        .forEach(Part::removeTarget));
        Map<List<String>, Unit> theirs = inShape(returned, shape);
        Map<List<String>, Unit> earlier = base.map(copy -> inShape(copy, shape)).orElse(Map.of());
        UnitMerge merge = new UnitMerge(wins, segment -> later.contains(translation(segment)), problems);
        byAddress(document).forEach((address, unit) -> {
            Unit their = theirs.get(address);
            if (their != null && unit.translate()) {
                merge.take(unit, their, earlier.get(address));
            }
        });
        reportPlaceless(theirs.values(), base, problems);
        return new Importer.Result(merge.changed(), merge.unchanged(), problems);
    }

    /** The index of the copy that shares most with these translations. Among equals it is the oldest, which undoes no later edit. */
    private int closestTo(Set<List<String>> translations) {
        int closest = -1;
        long most = -1;
        for (int i = 0; i < sent.size(); i++) {
            long shared =
                    translations(sent.get(i)).filter(translations::contains).count();
            closest = shared > most ? i : closest;
            most = Math.max(most, shared);
        }
        return closest;
    }

    /** Quotes the new translations of text that has left the document meanwhile. */
    private void reportPlaceless(Collection<Unit> placed, Optional<XliffDocument> base, List<Problem> problems) {
        Set<List<String>> known = base.stream().flatMap(Delivery::translations).collect(Collectors.toSet());
        Set<String> targets = placed.stream()
                .flatMap(unit -> unit.segments().stream())
                .map(segment -> letters(segment.content(Side.TARGET)))
                .collect(Collectors.toSet());
        for (Unit unit : returned.units()) {
            for (Part segment : unit.translate() ? unit.segments() : List.<Part>of()) {
                String text = letters(segment.content(Side.TARGET));
                // An update may have joined it with its neighbours.
                if (Texts.holdsWork(segment)
                        && !known.contains(translation(segment))
                        && !targets.contains(text)
                        && !targets.contains(letters(unit.target()))) {
                    problems.add(Problem.error(
                            "unknown-unit",
                            unit.position(),
                            "\"" + segment.content(Side.TARGET).text()
                                    + "\" is not taken, since the document no longer has \""
                                    + segment.source().text() + "\""));
                }
            }
        }
    }

    private static String letters(Content content) {
        return Texts.collapse(content.text()).replace(" ", "");
    }

    private List<Problem> checkAgainst(XliffDocument copy) {
        Checker.Builder checker = Checker.builder();
        Stream.of(Check.values()).filter(check -> !AGAINST_SENT.contains(check)).forEach(checker::ignore);
        return checker.build().against(copy).check(returned);
    }

    /** An update pairs the units, and gives the targets the document's own codes. */
    private static Map<List<String>, Unit> inShape(XliffDocument other, XliffDocument shape) {
        XliffDocument copy = Shells.in(shape.version(), other).copy();
        Updater.create().update(copy, shape);
        return byAddress(copy);
    }

    private static Map<List<String>, Unit> byAddress(XliffDocument document) {
        Map<List<String>, Unit> units = new LinkedHashMap<>();
        List<XliffFile> files = document.files();
        for (int i = 0; i < files.size(); i++) {
            for (Unit unit : files.get(i).units()) {
                units.putIfAbsent(List.of(Integer.toString(i), unit.id()), unit);
            }
        }
        return units;
    }

    private static Stream<List<String>> translations(XliffDocument document) {
        return document.units().stream()
                .flatMap(unit -> unit.segments().stream())
                .map(Delivery::translation);
    }

    private static List<String> translation(Part segment) {
        return List.of(Texts.key(segment.source()), Texts.key(segment.content(Side.TARGET)));
    }
}
