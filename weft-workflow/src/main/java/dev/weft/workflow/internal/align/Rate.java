package dev.weft.workflow.internal.align;

/** How often something happens: at first a guess, and then more and more what is seen. */
final class Rate {
    private double times;
    private double chances;

    /** The guess counts as much as so many chances that were seen. */
    Rate(double guess, double worth) {
        times = guess * worth;
        chances = worth;
    }

    void add(boolean happens) {
        add(happens ? 1 : 0, 1);
    }

    void add(double moreTimes, double moreChances) {
        times += moreTimes;
        chances += moreChances;
    }

    double value() {
        return times / chances;
    }
}
