package dev.weft.workflow.internal.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Pairs what the translation has in another place. It looks for anchors among the sentences that have no good partner,
 * and aligns the free stretches around each. Their places say nothing for such pairs, so their words must say more.
 */
final class Moves {
    /** A pair with less evidence may give way to a better one. */
    private static final double FIRM = 3;

    /** How far from its anchor a stretch is followed. The next anchor takes over from there. */
    private static final int REACH = 25;

    /** How much less likely, as a log, a stretch is to have moved than to have no partner. */
    private static final double UNLIKELINESS = 2;

    private static final double LEAST_VOTES = 2;

    private final Model model;
    private final List<Bead> inOrder;
    private final Taken taken = new Taken();
    private final List<Bead> moved = new ArrayList<>();

    /** The evidence of the weak pair that each sentence is in. */
    private final double[] sourceClaims;

    private final double[] targetClaims;

    private Moves(Model model, List<Bead> inOrder) {
        this.model = model;
        this.inOrder = inOrder;
        sourceClaims = new double[model.forward.from.size()];
        targetClaims = new double[model.forward.to.size()];
    }

    /** The pairs with those added that have moved, and without those that these displace. */
    static List<Bead> addTo(List<Bead> inOrder, Model model) {
        return new Moves(model, inOrder).search();
    }

    private List<Bead> search() {
        List<Bead> all = new ArrayList<>();
        List<Bead> weak = new ArrayList<>();
        Set<Long> known = new HashSet<>();
        for (Bead bead : inOrder) {
            if (bead.evidence() >= FIRM && bead.confidence() >= Passes.SURE) {
                taken.add(bead);
                all.add(bead);
            } else {
                weak.add(bead);
                claim(bead, known);
            }
        }
        List<Anchors.Anchor> anchors = Anchors.find(model.forward, taken, LEAST_VOTES);
        anchors.sort(Comparator.comparingDouble(Anchors.Anchor::weight).reversed());
        double price = UNLIKELINESS + Math.log(1.0 + targetClaims.length - taken.targets.cardinality());
        for (Anchors.Anchor anchor : anchors) {
            if (!taken.sources.get(anchor.source())
                    && !taken.targets.get(anchor.target())
                    && !known.contains(key(anchor.source(), anchor.target()))) {
                follow(anchor, price);
            }
        }
        weak.stream().filter(taken::isFree).forEach(all::add);
        all.addAll(moved);
        all.sort(Bead.IN_SOURCE_ORDER);
        return all;
    }

    private void claim(Bead bead, Set<Long> known) {
        double claim = Math.max(0, bead.evidence() + UNLIKELINESS);
        Arrays.fill(sourceClaims, bead.sourceFrom(), bead.sourceTo(), claim);
        Arrays.fill(targetClaims, bead.targetFrom(), bead.targetTo(), claim);
        for (int source = bead.sourceFrom(); source < bead.sourceTo(); source++) {
            for (int target = bead.targetFrom(); target < bead.targetTo(); target++) {
                known.add(key(source, target));
            }
        }
    }

    private static long key(int source, int target) {
        return (long) source << Integer.SIZE | target;
    }

    private void follow(Anchors.Anchor anchor, double price) {
        model.prepare(Band.whole(anchor.source(), anchor.source() + 1, anchor.target(), anchor.target() + 1));
        if (model.evidence(anchor.source() + 1, 1, anchor.target() + 1, 1) < FIRM) {
            return;
        }
        List<Bead> around = Lattice.pairs(
                model,
                Band.whole(
                        start(taken.sources, anchor.source()), end(taken.sources, anchor.source(), sourceClaims.length),
                        start(taken.targets, anchor.target()),
                                end(taken.targets, anchor.target(), targetClaims.length)),
                Shape.ALL);
        for (int i = 0; i < around.size(); i++) {
            Bead bead = around.get(i);
            if (bead.sourceFrom() <= anchor.source()
                    && anchor.source() < bead.sourceTo()
                    && bead.targetFrom() <= anchor.target()
                    && anchor.target() < bead.targetTo()) {
                accept(around.subList(furthest(around, i, -1), furthest(around, i, 1) + 1), price);
            }
        }
    }

    /** How far from a pair the unbroken row of pairs gains the most. */
    private int furthest(List<Bead> beads, int from, int step) {
        int furthest = from;
        double gain = 0;
        for (int i = from + step;
                i >= 0
                        && i < beads.size()
                        && beads.get(Math.max(i, i - step)).follows(beads.get(Math.min(i, i - step)));
                i += step) {
            gain += gain(beads.get(i));
            if (gain > 0) {
                furthest = i;
                gain = 0;
            }
        }
        return furthest;
    }

    private double gain(Bead bead) {
        return bead.evidence() - Math.max(sourceClaims[bead.sourceFrom()], targetClaims[bead.targetFrom()]);
    }

    private void accept(List<Bead> row, double price) {
        double odds = row.stream().mapToDouble(this::gain).sum() - price;
        if (odds > 0) {
            for (Bead bead : row) {
                taken.add(bead);
                moved.add(bead.withConfidence(bead.confidence() * Passes.probability(odds)));
            }
        }
    }

    private static int start(BitSet taken, int sentence) {
        return Math.max(taken.previousSetBit(sentence) + 1, sentence - REACH);
    }

    private static int end(BitSet taken, int sentence, int size) {
        int next = taken.nextSetBit(sentence);
        return Math.min(next < 0 ? size : next, sentence + REACH);
    }
}
