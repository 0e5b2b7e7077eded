package dev.weft.xliff.internal.validate.v2;

import static dev.weft.xliff.internal.validate.common.Rules.error;
import static dev.weft.xliff.internal.validate.common.Rules.warning;

import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.internal.validate.common.Findings;
import dev.weft.xliff.internal.validate.common.Trees;
import dev.weft.xliff.internal.validate.grammar.Lexical;
import dev.weft.xliff.validate.Rule;
import dev.weft.xliff.xml.XmlElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The segments and ignorables of a unit: their states, languages and order. */
final class PartCheck {
    static final Rule NO_SEGMENT =
            error("unit-without-segment", "2.2 §3.2.2.5", "A unit has at least one `<segment>`.");
    static final Rule SUB_STATE =
            error("substate-without-state", "2.2 §3.3.1.35", "A segment with a `subState` has a `state`.");
    static final Rule STATE = error(
            "state-without-target",
            "2.2 §3.3.1.31",
            "A segment whose state is past `initial` has a target. XLIFF 2.0 does not ask for this, so there it is a warning.");
    static final Rule ORDER_RANGE = error(
            "order-out-of-range",
            "2.2 §3.3.1.24",
            "A target's `order` is at most the number of segments and ignorables in its unit.");
    static final Rule ORDER_TAKEN = error(
            "duplicate-order",
            "2.2 §3.3.1.24",
            "No two targets of a unit have the same place. One without `order` has that of its source. Taking the place of a part that has no target yet is a warning.");

    static final Rule RESERVED = warning(
            "reserved-prefix",
            "2.2 §3.3.1.35, §3.3.1.40",
            "The prefix `xlf` is reserved, and no `subState`, nor the `type` of a group or unit, has it.");

    static final List<Rule> RULES = List.of(NO_SEGMENT, SUB_STATE, STATE, ORDER_RANGE, ORDER_TAKEN, RESERVED);

    private PartCheck() {}

    static void check(Context context, Scope unit, List<CheckedPart> parts) {
        boolean hasSegment = parts.isEmpty();
        boolean ordered = false;
        for (int i = 0; i < parts.size(); i++) {
            CheckedPart part = parts.get(i);
            context.languages.check(unit, part);
            if (part.isSegment()) {
                hasSegment = true;
                checkState(context, part);
                ModuleAttributes.check(context, unit, part.element);
            }
            ordered |= part.target != null && part.target.attribute("order") != null;
        }
        if (!hasSegment) {
            context.findings.add(NO_SEGMENT, unit.tag, "there are only ignorables; make one of them a <segment>");
        }
        checkPrefix(context.findings, unit.tag, "type");
        if (ordered) {
            checkOrder(context.findings, parts);
        }
    }

    static void checkPrefix(Findings findings, XmlElement element, String attribute) {
        String value = element.attribute(attribute);
        if (value != null && value.startsWith("xlf:")) {
            findings.add(
                    RESERVED,
                    element,
                    attribute,
                    "XLIFF defines no " + attribute + " with the prefix xlf; use a prefix of your own");
        }
    }

    private static void checkState(Context context, CheckedPart segment) {
        checkPrefix(context.findings, segment.element, "subState");
        String state = segment.element.attribute("state");
        if (state == null) {
            if (segment.element.attribute("subState") != null) {
                context.findings.add(
                        SUB_STATE, segment.element, "subState", "a segment has a subState; give it a state too");
            }
        } else if (segment.target == null
                && List.of("translated", "reviewed", "final").contains(state)) {
            String message = "a segment is " + state + " but has no <target>; add one, or write state=\"initial\"";
            if (context.version == XliffVersion.V2_0) {
                context.findings.tolerate(STATE, segment.element.position("", "state"), message);
            } else {
                context.findings.add(STATE, segment.element, "state", message);
            }
        }
    }

    private static void checkOrder(Findings findings, List<CheckedPart> parts) {
        @Nullable CheckedPart[] places = new CheckedPart[parts.size() + 1];
        for (CheckedPart part : parts) {
            if (part.target == null || part.target.attribute("order") == null) {
                places[part.order] = part;
            }
        }
        for (CheckedPart part : parts) {
            String value = part.target == null ? null : Trees.token(part.target, "order");
            double order = value == null ? Double.NaN : Lexical.integer(value);
            if (part.target != null && order > parts.size()) {
                findings.add(
                        ORDER_RANGE,
                        part.target,
                        "order",
                        "a target has order " + value + "; use 1 to " + parts.size()
                                + ", the number of segments and ignorables");
            } else if (part.target != null && order >= 1) {
                part.order = (int) order;
                checkPlace(findings, part.target, part.order, places[part.order]);
                places[part.order] = part;
            }
        }
    }

    private static void checkPlace(Findings findings, XmlElement target, int order, @Nullable CheckedPart holder) {
        if (holder == null) {
            return;
        }
        String message = "a target has order " + order + ", which is also the place of another part; give each its own";
        if (holder.target == null) {
            findings.tolerate(ORDER_TAKEN, target.position("", "order"), message);
        } else {
            findings.add(ORDER_TAKEN, target, "order", message);
        }
    }
}
