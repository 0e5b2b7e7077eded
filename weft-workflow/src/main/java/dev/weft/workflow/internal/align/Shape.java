package dev.weft.workflow.internal.align;

import java.util.List;
import java.util.stream.Stream;

/**
 * How many sentences of each side a pair joins.
 *
 * @param share how usual that is, before the documents have shown it
 */
record Shape(int sources, int targets, double share) {
    static final int LONGEST = 5;

    /** Each further sentence makes a shape several times as rare. */
    static final List<Shape> ALL = Stream.of(
                    new Shape(1, 1, 0.85),
                    new Shape(1, 2, 0.05),
                    new Shape(2, 2, 0.012),
                    new Shape(1, 3, 0.007),
                    new Shape(2, 3, 0.002),
                    new Shape(1, 4, 0.0015),
                    new Shape(3, 3, 0.0005),
                    new Shape(2, 4, 0.0003),
                    new Shape(1, 5, 0.0003))
            .flatMap(shape -> Stream.of(shape, new Shape(shape.targets, shape.sources, shape.share))
                    .distinct())
            .toList();

    /** One to one, one to two and two to one, which are enough to find the way. */
    static final List<Shape> USUAL = ALL.subList(0, 3);
}
