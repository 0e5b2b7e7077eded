package dev.weft.workflow.internal.check;

import dev.weft.workflow.Check;
import dev.weft.xliff.Side;
import dev.weft.xliff.module.ValidationRule;

/** Holds a target to a rule of the validation module. */
final class RuleCheck {
    private RuleCheck() {}

    static void check(ValidationRule rule, Pair pair) {
        rule.miss(pair.segment.source(), pair.segment.content(Side.TARGET))
                .ifPresent(miss -> pair.report(Check.VALIDATION_RULE, miss));
    }
}
