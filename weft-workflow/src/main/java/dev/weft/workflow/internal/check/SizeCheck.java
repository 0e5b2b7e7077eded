package dev.weft.workflow.internal.check;

import dev.weft.workflow.Check;
import dev.weft.xliff.Content;
import dev.weft.xliff.Inline;
import dev.weft.xliff.Tag;
import dev.weft.xliff.Unit;
import dev.weft.xliff.module.Measure;
import dev.weft.xliff.module.SizeLimit;
import dev.weft.xliff.module.Sizes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Holds a target to the size restrictions of its unit, and of the spans in it. */
final class SizeCheck {
    private record LimitedSpan(int from, SizeLimit limit) {}

    private final Unit unit;
    private final Measure measure;
    private final Findings findings;

    private SizeCheck(Unit unit, Measure measure, Findings findings) {
        this.unit = unit;
        this.measure = measure;
        this.findings = findings;
    }

    static void check(Unit unit, Content target, Findings findings) {
        for (Measure measure : Measure.values()) {
            SizeCheck check = new SizeCheck(unit, measure, findings);
            Sizes.of(unit).limit(measure).ifPresent(limit -> check.hold("the target", target, 0, limit));
            if (!target.isPlain()) {
                check.holdSpans(target);
            }
        }
    }

    /** A tool may leave the restriction off the target's code, so that of the source counts too. */
    private void holdSpans(Content target) {
        Map<String, SizeLimit> limits = new HashMap<>();
        for (Content side : List.of(unit.source(), target)) {
            side.tags().forEach(tag -> measure.limitOf(tag).ifPresent(limit -> limits.put(tag.id(), limit)));
        }
        Map<String, LimitedSpan> open = new HashMap<>();
        List<Inline> inlines = target.inlines();
        for (int i = 0; i < inlines.size() && !limits.isEmpty(); i++) {
            if (!(inlines.get(i) instanceof Tag tag)) {
                continue;
            }
            SizeLimit limit = limits.get(tag.id());
            LimitedSpan span = open.remove(tag.id());
            if (limit != null && tag.kind() == Tag.Kind.START) {
                open.put(tag.id(), new LimitedSpan(i + 1, limit));
            } else if (span != null) {
                long ofUnit = Sizes.of(unit).measure(measure, Content.EMPTY).orElse(0);
                hold(
                        "the target's span " + tag.id(),
                        Content.of(inlines.subList(span.from(), i)),
                        ofUnit,
                        span.limit());
            }
        }
    }

    private void hold(String what, Content content, long uncounted, SizeLimit limit) {
        Sizes.of(unit).measure(measure, content).ifPresent(counted -> {
            long size = counted - uncounted;
            if (size > limit.max() || (size < limit.min() && unit.isFullyTranslated())) {
                findings.add(Check.SIZE, unit, what + " has " + FileChecks.missed(measure, size, limit));
            }
        });
    }
}
