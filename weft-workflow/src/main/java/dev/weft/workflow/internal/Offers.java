package dev.weft.workflow.internal;

import dev.weft.workflow.MatchBand;
import dev.weft.xliff.Content;
import dev.weft.xliff.Part;
import dev.weft.xliff.State;
import dev.weft.xliff.Unit;
import dev.weft.xliff.module.Match;
import dev.weft.xliff.module.Matches;
import dev.weft.xliff.problem.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives segments the matches found for them. Each edit checks its whole unit, so a unit's segments go together. */
public final class Offers {
    /** The sub-type of a match from another form of a plural, which fills no target. */
    public static final String OTHER_FORM = "weft:other-form";

    private record Offer(Part segment, List<Match> matches, List<Match> references, State state) {}

    private final int fillFrom;
    private final boolean onlyInContext;
    private final List<Problem> problems;
    private final List<Offer> waiting = new ArrayList<>();
    private @Nullable Unit current;
    private int filled;

    public Offers(int fillFrom, boolean onlyInContext, List<Problem> problems) {
        this.onlyInContext = onlyInContext;
        this.fillFrom = fillFrom;
        this.problems = problems;
    }

    /** The matches come best first. The state is the one that the segment gets if the best fills it. */
    public void add(Unit unit, Part segment, List<Match> matches, List<Match> references, State state) {
        if (!unit.equals(current)) {
            flush();
            current = unit;
        }
        if (!matches.isEmpty() || !references.isEmpty()) {
            waiting.add(new Offer(segment, matches, references, state));
        }
    }

    /** Returns how many segments got a target. */
    public int finish() {
        flush();
        return filled;
    }

    private void flush() {
        Unit unit = current;
        if (unit == null) {
            return;
        }
        List<Offer> listed = attempt(unit, waiting, offers -> list(unit, offers));
        filled += attempt(
                        unit,
                        listed.stream().filter(this::fills).toList(),
                        offers -> unit.edit().apply(() -> offers.forEach(Offers::fill)))
                .size();
        waiting.clear();
    }

    private List<Offer> attempt(Unit unit, List<Offer> offers, Consumer<List<Offer>> edit) {
        return Halving.attempt(
                offers,
                edit,
                (offer, e) -> problems.add(Problem.warning(
                        "match-unusable",
                        unit.position(),
                        "unit " + unit.id() + " cannot take its match: " + e.getMessage())));
    }

    private static void list(Unit unit, List<Offer> offers) {
        Matches candidates = Matches.of(unit);
        Map<Part, List<Match>> listed = candidates.bySegment();
        Map<Part, List<Match>> added = new LinkedHashMap<>();
        for (Offer offer : offers) {
            Set<List<String>> there = new HashSet<>();
            listed.getOrDefault(offer.segment(), List.of()).forEach(match -> there.add(wording(match)));
            for (Match match : Stream.concat(offer.matches().stream(), offer.references().stream())
                    .toList()) {
                if (there.add(wording(match))) {
                    added.computeIfAbsent(offer.segment(), segment -> new ArrayList<>())
                            .add(match);
                }
            }
        }
        if (!added.isEmpty()) {
            candidates.addAll(added);
        }
    }

    private static List<String> wording(Match match) {
        return List.of(Texts.key(match.source()), Texts.key(match.target()));
    }

    /** A stale target gives way only to an exact match. */
    private boolean fills(Offer offer) {
        if (offer.matches().isEmpty()
                || offer.matches().get(0).subType().orElse("").equals(OTHER_FORM)) {
            return false;
        }
        if (onlyInContext && MatchBand.of(offer.matches().get(0)) != MatchBand.IN_CONTEXT) {
            return false;
        }
        double similarity = offer.matches().get(0).similarity().orElse(0);
        return similarity >= fillFrom && (similarity >= 100 || !offer.segment().hasTranslation());
    }

    private static void fill(Offer offer) {
        Part segment = offer.segment();
        Match best = offer.matches().get(0);
        segment.setTarget(withEdges(segment.source(), CodeMapping.map(best.source(), best.target(), segment.source())));
        segment.setState(offer.state());
        if (best.similarity().orElse(0) < 100) {
            Texts.markUnfit(segment, Part.FUZZY);
        }
    }

    /** The space after a sentence is no part of a match, but the text needs it. */
    private static Content withEdges(Content source, Content target) {
        boolean lacksSpace = source.text().endsWith(" ")
                && !source.text().contains("\n")
                && target.text().equals(target.text().stripTrailing());
        return lacksSpace && source.flatText().endsWith(" ")
                ? Content.builder().addAll(target).text(" ").build()
                : target;
    }
}
