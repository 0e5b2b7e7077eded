package dev.weft.workflow.internal.align;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Aligns two documents by turns of aligning and learning.
 *
 * <p>The first pass knows the structure, the lengths, and the tokens that look alike. Each further one fits the
 * {@link Model} to the pairs of the one before, and learns from them which words translate each other. So nothing is
 * known of any language in advance. Passes keep to the order of the text; what has moved is paired at the end.
 */
final class Passes {
    /** The confidence from which a pair is called sure. */
    static final double SURE = 0.9;

    private static final int MOST_PASSES = 6;

    /** The passes end when no more than this share of the pairs is new. */
    private static final double SETTLED = 0.02;

    /** Documents with no more pairs of sentences than this are searched whole. */
    private static final long SMALL = 40_000;

    /** So many cells for each sentence, or fewer, make a band narrow. */
    private static final int NARROW = 12;

    /** So many sentences on either side of an anchor are looked at. */
    private static final int AROUND = 6;

    /** About as many cells are searched where anchors are lacking. */
    private static final int CELLS = 600_000;

    /** The log of the odds that two texts in the same place are a pair, and not one put in the other's stead. */
    private static final double IN_PLACE = 4;

    /** A pair with less confidence is not even offered as a doubtful one. */
    private static final double HOPELESS = 0.25;

    /** A pair teaches words from this confidence on. */
    private static final double LEARNT_FROM = 0.5;

    /** What is left of the log of a pair's odds in its confidence. */
    private static final double MODESTY = 0.6;

    /** Strangers have a heading or a stock phrase in common, but not this share of their text. */
    private static final double LEAST_COVERED = 0.35;

    /** Where all pairs together have less evidence than this, chance could have made them, and more is asked. */
    private static final double AMPLE_EVIDENCE = 20;

    private static final double LEAST_COVERED_IN_DOUBT = 0.55;

    /** In up to so many sentences, a pair's words must give this much evidence on average, or this share must be paired. */
    private static final int FEW = 30;

    private static final double TELLING_WORDS = 0.4;
    private static final double MOST_COVERED = 0.8;

    private final Edition source;
    private final Edition target;
    private final KnownTexts known;
    private final List<Link> given;

    Passes(Edition source, Edition target, KnownTexts known) {
        this.source = source;
        this.target = target;
        this.known = known;
        given = Cognates.between(source, target);
        given.addAll(known.links());
    }

    /** The pairs in the order of the source; none if the documents are no translation of each other. */
    List<Bead> run() {
        Model model = fit(List.of());
        List<Bead> beads = search(model, List.of());
        for (int pass = 1; pass < MOST_PASSES; pass++) {
            List<Bead> earlier = beads;
            model = fit(earlier);
            beads = search(model, earlier);
            if (isSettled(earlier, beads)) {
                break;
            }
        }
        beads = Moves.addTo(beads, model);
        beads = beads.stream()
                .map(Passes::calibrated)
                .filter(bead -> bead.confidence() >= HOPELESS)
                .toList();
        return areTranslations(beads, model) ? beads : List.of();
    }

    private Model fit(List<Bead> beads) {
        List<Example> examples = beads.stream()
                .filter(bead -> bead.confidence() >= LEARNT_FROM)
                .map(bead -> new Example(
                        source.tokens(bead.sourceFrom(), bead.sourceTo()),
                        target.tokens(bead.targetFrom(), bead.targetTo())))
                .toList();
        List<Link> links = new ArrayList<>(given);
        links.addAll(Cooccurrence.learn(
                Stream.concat(examples.stream(), known.examples().stream()).toList(),
                source.vocabulary,
                target.vocabulary));
        return new Model(source, target, links, beads, examples);
    }

    /** A wide band is first searched with few shapes, which shows where all of them are worth trying. */
    private List<Bead> search(Model model, List<Bead> earlier) {
        Band band = band(model, earlier);
        if (band.size() <= SMALL + (long) NARROW * source.size()) {
            return Lattice.pairs(model, band, Shape.ALL);
        }
        List<Bead> rough = Lattice.pairs(model, band, Shape.USUAL);
        if (earlier.isEmpty()) {
            return rough;
        }
        List<Anchors.Anchor> way = rough.stream()
                .filter(bead -> bead.confidence() >= SURE)
                .map(Passes::anchor)
                .toList();
        return Lattice.pairs(model, Band.along(way, source.size(), target.size(), 0), Shape.ALL);
    }

    private static Anchors.Anchor anchor(Bead bead) {
        return new Anchors.Anchor(bead.sourceFrom(), bead.targetFrom(), bead.evidence());
    }

    private Band band(Model model, List<Bead> earlier) {
        if ((long) source.size() * target.size() <= SMALL) {
            return Band.whole(0, source.size(), 0, target.size());
        }
        Taken firm = new Taken();
        List<Anchors.Anchor> anchors = new ArrayList<>();
        for (Bead bead : earlier) {
            if (bead.confidence() >= SURE && bead.evidence() >= 2 * IN_PLACE) {
                firm.add(bead);
                anchors.add(anchor(bead));
            }
        }
        Anchors.find(model.forward, firm, Math.log(target.size()) + 2).stream()
                .filter(anchor -> fitsAround(anchor, model))
                .forEach(anchors::add);
        return Band.along(
                Anchors.inLine(Anchors.chain(anchors, target.size())),
                source.size(),
                target.size(),
                CELLS / 2 / Math.max(source.size(), target.size()));
    }

    /** Whether the sentences before and after an anchor look alike from afar, as those around a chance one do not. */
    private boolean fitsAround(Anchors.Anchor anchor, Model model) {
        double fit = 0;
        for (int step = -1; step <= 1; step += 2) {
            double sum = 0;
            double best = 0;
            for (int far = 1; far <= AROUND; far++) {
                int ours = anchor.source() + step * far;
                int theirs = anchor.target() + step * far;
                if (Math.min(ours, theirs) >= 0 && ours < source.size() && theirs < target.size()) {
                    sum += model.outwardEvidence(ours + 1, 1, theirs + 1, 1);
                    best = Math.max(best, sum);
                }
            }
            fit += best;
        }
        return fit >= IN_PLACE;
    }

    private static boolean isSettled(List<Bead> earlier, List<Bead> later) {
        Set<Bead> known = earlier.stream().map(Passes::place).collect(Collectors.toSet());
        return later.stream().filter(bead -> !known.contains(place(bead))).count() <= SETTLED * later.size();
    }

    private static Bead place(Bead bead) {
        return new Bead(bead.sourceFrom(), bead.sourceTo(), bead.targetFrom(), bead.targetTo(), 0, 0);
    }

    /** One document may be a part of the other, so it is enough if the pairs cover much of either. */
    private boolean areTranslations(List<Bead> beads, Model model) {
        double ours = 0;
        double theirs = 0;
        for (Bead bead : beads) {
            ours += bead.confidence() * source.length(bead.sourceFrom(), bead.sourceTo());
            theirs += bead.confidence() * target.length(bead.targetFrom(), bead.targetTo());
        }
        ours /= source.length(0, source.size());
        theirs /= target.length(0, target.size());
        double covered = Math.max(ours, theirs);
        double evidence = beads.stream().mapToDouble(Bead::evidence).sum();
        double ofWords = evidence
                - beads.stream()
                        .mapToDouble(bead ->
                                model.outwardEvidence(bead.sourceTo(), bead.sources(), bead.targetTo(), bead.targets()))
                        .sum();
        if (Math.min(source.size(), target.size()) <= FEW && ofWords < TELLING_WORDS * (beads.size() + 1)) {
            // Among a few sentences, some lengths always fit. Without words in common, nearly all must.
            return covered >= MOST_COVERED
                    && Math.min(ours, theirs) >= LEAST_COVERED_IN_DOUBT
                    && ofWords >= -1
                    && evidence >= beads.size() - 2;
        }
        // Two or three sentences cannot show much, so they get the benefit of the doubt.
        return evidence >= AMPLE_EVIDENCE
                ? covered >= LEAST_COVERED
                : covered >= LEAST_COVERED_IN_DOUBT && evidence >= beads.size() - 3;
    }

    /** The model takes its clues for independent, which they are not, and so is surer than it should be. */
    private static Bead calibrated(Bead bead) {
        double odds = Math.log(bead.confidence() / (1 - bead.confidence()));
        return bead.withConfidence(probability(MODESTY * odds) * probability(bead.evidence() + IN_PLACE));
    }

    /** The probability that goes with the log of some odds. */
    static double probability(double logOdds) {
        return 1 / (1 + Math.exp(-logOdds));
    }
}
