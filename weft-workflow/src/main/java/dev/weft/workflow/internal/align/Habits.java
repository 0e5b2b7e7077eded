package dev.weft.workflow.internal.align;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Where the translator joins the sentences of one side, and how often they are left without a partner. All are logs. */
final class Habits {
    /** How many joins, or gaps, the first guesses are worth. */
    private static final double GUESS = 3;

    private static final double GAP_STARTS = 0.015;
    private static final double GAP_GOES_ON = 0.5;
    private static final double GAP_FILLS_UNIT = 0.85;

    /** What has so few letters, such as a page's number or a caption, is left out more readily. */
    private static final int SCRAP = 12;

    /** That a gap starts with each sentence, that it goes on after it, and that it ends there. */
    final double[] gapStarts;

    final double[] gapGoesOn;
    final double[] gapEnds;

    private final Edition edition;
    private final double[] joinsBefore;
    private final Rate atScrap = guess(4 * GAP_STARTS);
    private final Rate insideUnit = guess(GAP_STARTS / 2);
    private final Rate atTitle = guess(GAP_STARTS);
    private final Rate atParagraph = guess(GAP_STARTS);
    private final Rate overSentence = guess(GAP_FILLS_UNIT);
    private final Rate overUnit = guess(GAP_GOES_ON);

    /** The pairs of an earlier pass, if there was one, have this side as their source. */
    Habits(Edition edition, List<Bead> beads) {
        this.edition = edition;
        int size = edition.size();
        double[] joined = new double[size];
        BitSet paired = new BitSet();
        for (Bead bead : beads) {
            paired.set(bead.sourceFrom(), bead.sourceTo());
            Arrays.fill(joined, bead.sourceFrom(), bead.sourceTo() - 1, bead.confidence());
        }
        for (int i = 0; i < size && !beads.isEmpty(); i++) {
            (i == 0 || paired.get(i - 1) ? starting(i) : goingOn(i - 1)).add(!paired.get(i));
        }
        joinsBefore = joinsBefore(edition, joined);
        gapStarts = new double[size];
        gapGoesOn = new double[size];
        gapEnds = new double[size];
        for (int i = 0; i < size; i++) {
            gapStarts[i] = Math.log(starting(i).value());
            gapGoesOn[i] = Math.log(goingOn(i).value());
            gapEnds[i] = i + 1 == size ? 0 : Math.log(1 - goingOn(i).value());
        }
    }

    private static Rate guess(double rate) {
        return new Rate(rate, GUESS / rate);
    }

    private Rate starting(int sentence) {
        if (edition.length(sentence, sentence + 1) <= SCRAP) {
            return atScrap;
        }
        if (sentence > 0 && !edition.boundaries[sentence - 1].endsUnit()) {
            return insideUnit;
        }
        return edition.endings[sentence] == ' ' ? atTitle : atParagraph;
    }

    private Rate goingOn(int sentence) {
        return edition.boundaries[sentence].endsUnit() ? overUnit : overSentence;
    }

    /** Sums up how much more often than the mean one each boundary's kind lies inside a pair. */
    private static double[] joinsBefore(Edition edition, double[] joined) {
        int count = joined.length - 1;
        double meanGuess = Arrays.stream(edition.boundaries, 0, count)
                .mapToDouble(kind -> kind.joinability)
                .average()
                .orElse(1);
        double joins = Arrays.stream(joined).sum();
        double meanOdds = joins / Math.max(1, count - joins);
        Map<Edition.Boundary, Rate> kinds = new EnumMap<>(Edition.Boundary.class);
        Rate[] rates = new Rate[count];
        for (int i = 0; i < count; i++) {
            // The mean is low among headings and list items, which says nothing for joining those.
            rates[i] = kinds.computeIfAbsent(
                    edition.boundaries[i],
                    kind -> new Rate(
                            Math.min(
                                    4,
                                    kind.joinability / Math.max(meanGuess, Edition.Boundary.BETWEEN_UNITS.joinability)),
                            GUESS));
            rates[i].add(joined[i], (1 - joined[i]) * meanOdds);
        }
        double[] sums = new double[joined.length];
        for (int i = 0; i < count; i++) {
            sums[i + 1] = sums[i] + Math.log(rates[i].value());
        }
        return sums;
    }

    /** What the boundaries inside a range say for joining it. */
    double joining(int from, int to) {
        return joinsBefore[to - 1] - joinsBefore[from];
    }
}
