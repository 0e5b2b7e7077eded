package dev.weft.workflow.internal.align;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** All that speaks for or against a pair, fitted to the pairs of an earlier pass. Scores are logs of odds. */
final class Model {
    /** Each hit is counted from both sides, and a sentence's words are not independent. */
    private static final double WORD_WEIGHT = 0.4;

    /** How many pairs the first guess of the shapes is worth. */
    private static final double GUESS = 30;

    final Lexicon forward;
    final Habits sourceHabits;
    final Habits targetHabits;
    private final Hits sourceHits;
    private final Hits targetHits;
    private final Lengths lengths;
    private final Agreement[] agreements;
    private final double[][] shapes = new double[Shape.LONGEST + 1][Shape.LONGEST + 1];

    Model(Edition source, Edition target, List<Link> links, List<Bead> beads, List<Example> examples) {
        forward = new Lexicon(source, target, links, examples);
        sourceHits = new Hits(forward);
        targetHits = new Hits(new Lexicon(
                target,
                source,
                links.stream().map(Link::reversed).toList(),
                examples.stream().map(Example::reversed).toList()));
        lengths = new Lengths(source, target, beads);
        sourceHabits = new Habits(source, beads);
        targetHabits = new Habits(target, beads.stream().map(Bead::reversed).toList());
        agreements = new Agreement[] {
            new Agreement(traits(source, source::kind), traits(target, target::kind), 0.95, beads),
            new Agreement(traits(source, i -> source.endings[i]), traits(target, i -> target.endings[i]), 0.6, beads),
            new Agreement(
                    traits(source, i -> source.boundaries[i].endsUnit()),
                    traits(target, i -> target.boundaries[i].endsUnit()),
                    0.85,
                    beads)
        };
        beads.forEach(bead -> shapes[bead.sources()][bead.targets()] += bead.confidence());
        double all = GUESS + beads.stream().mapToDouble(Bead::confidence).sum();
        for (Shape shape : Shape.ALL) {
            double[] row = shapes[shape.sources()];
            row[shape.targets()] = Math.log((row[shape.targets()] + GUESS * shape.share()) / all);
        }
    }

    private static List<Object> traits(Edition edition, IntFunction<Object> trait) {
        return IntStream.range(0, edition.size()).mapToObj(trait).toList();
    }

    /** Gets ready for the pairs that start and end in a band. */
    void prepare(Band band) {
        prepare(sourceHits, band);
        prepare(targetHits, band.transposed());
    }

    private static void prepare(Hits hits, Band band) {
        for (int sentence = band.firstRow(); sentence < band.lastRow(); sentence++) {
            int from = Math.max(
                    band.first(Math.max(band.firstRow(), sentence + 1 - Shape.LONGEST)),
                    band.first(sentence + 1) - Shape.LONGEST);
            int to = Math.min(
                    band.last(Math.min(band.lastRow(), sentence + Shape.LONGEST)), band.last(sentence) + Shape.LONGEST);
            hits.prepare(sentence, from, Math.max(from, to));
        }
    }

    /** How usual a pair of that shape is at that place, whatever it says. Minus infinity if it is not worth a look. */
    double expectation(int sourceTo, int sources, int targetTo, int targets) {
        if (sources + targets > 2 && lengths.isHopeless(sourceTo, sources, targetTo, targets)) {
            return Double.NEGATIVE_INFINITY;
        }
        return shapes[sources][targets]
                + sourceHabits.joining(sourceTo - sources, sourceTo)
                + targetHabits.joining(targetTo - targets, targetTo);
    }

    /** As {@link Bead#evidence()}. */
    double evidence(int sourceTo, int sources, int targetTo, int targets) {
        int sourceFrom = sourceTo - sources;
        int targetFrom = targetTo - targets;
        double words = sourceHits.evidence(sourceFrom, sourceTo, targetFrom, targetTo)
                + targetHits.evidence(targetFrom, targetTo, sourceFrom, sourceTo);
        return WORD_WEIGHT * words + outwardEvidence(sourceTo, sources, targetTo, targets);
    }

    /** That of lengths and structure alone, which needs no preparing. */
    double outwardEvidence(int sourceTo, int sources, int targetTo, int targets) {
        double evidence = lengths.evidence(sourceTo, sources, targetTo, targets);
        for (Agreement agreement : agreements) {
            evidence += agreement.evidence(sourceTo, targetTo);
        }
        return evidence;
    }
}
