package dev.weft.workflow.internal.align;

import java.util.Comparator;

/**
 * Some neighbouring sentences of the source, and those of the translation that say the same. The ends are exclusive.
 *
 * @param evidence the log of how much likelier the texts are as a pair than as strangers, wherever they stand
 * @param confidence the probability that the pair is right
 */
record Bead(int sourceFrom, int sourceTo, int targetFrom, int targetTo, double evidence, double confidence) {
    static final Comparator<Bead> IN_SOURCE_ORDER = Comparator.comparingInt(Bead::sourceFrom);

    int sources() {
        return sourceTo - sourceFrom;
    }

    int targets() {
        return targetTo - targetFrom;
    }

    boolean follows(Bead other) {
        return sourceFrom == other.sourceTo && targetFrom == other.targetTo;
    }

    Bead withConfidence(double changed) {
        return new Bead(sourceFrom, sourceTo, targetFrom, targetTo, evidence, changed);
    }

    Bead reversed() {
        return new Bead(targetFrom, targetTo, sourceFrom, sourceTo, evidence, confidence);
    }
}
