package dev.weft.workflow.internal.check;

import dev.weft.formats.shared.ProtectedText;
import dev.weft.workflow.Check;
import dev.weft.workflow.internal.PluralCases;
import dev.weft.workflow.internal.Texts;
import dev.weft.xliff.Content;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.State;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffNode;
import dev.weft.xliff.module.ValidationRule;
import dev.weft.xliff.module.ValidationRules;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.problem.Severity;
import dev.weft.xliff.xml.XmlElement;
import java.util.List;
import java.util.Set;

/** The checks that look at one unit. */
public final class UnitChecks {
    private static final Set<String> DISORDER = Set.of(
            "protected-code-reordered", "end-before-start", "forbidden-overlap", "unpaired-inline", "unpaired-code");

    private final Findings findings;
    private final Termbase terms;
    private final List<OwnRule> ownRules;

    public UnitChecks(Findings findings, Termbase terms, List<OwnRule> ownRules) {
        this.ownRules = ownRules;
        this.findings = findings;
        this.terms = terms;
    }

    public void check(Unit unit) {
        if (!unit.translate() || unit.isBinary()) {
            return;
        }
        List<Part> segments = unit.segments();
        List<ValidationRule> rules = rulesOf(unit);
        for (int i = 0; i < segments.size(); i++) {
            check(unit, segments, i, rules);
        }
        if (hasUsable(segments)) {
            Content target = unit.targetWithIgnorables();
            // Most targets have just the codes of their source, in its order.
            if (!target.tags().equals(unit.source().tags())) {
                new CodeChecks(unit, target, findings).check();
                checkOrder(unit);
            }
            if (!unit.source().isPlain()) {
                ProtectedText.lost(unit.source(), List.of(target))
                        .forEach(text -> findings.add(
                                Check.PROTECTED_TEXT,
                                unit,
                                "the target lacks the protected text " + Findings.quote(text)));
            }
            SizeCheck.check(unit, target, findings);
        }
    }

    /** The checks that concern one segment alone. */
    public void check(Unit unit, int segment) {
        if (unit.translate() && !unit.isBinary()) {
            check(unit, unit.segments(), segment, rulesOf(unit));
        }
    }

    private void check(Unit unit, List<Part> segments, int i, List<ValidationRule> rules) {
        Part segment = segments.get(i);
        String which = segments.size() == 1 ? "the target" : "the target of segment " + (i + 1);
        if (!Texts.isTranslatable(unit, segment) || (segment.source().text().isBlank() && !segment.hasTranslation())) {
            return;
        }
        if (Texts.key(segment.content(Side.TARGET)).isEmpty()) {
            reportOpen(unit, segment, which);
        } else if (segment.isStale()) {
            findings.add(
                    Check.STALE_TARGET,
                    unit,
                    which
                            + (segment.subState().orElse("").equals(Part.STALE)
                                    ? " was written for an earlier source"
                                    : " is marked as needing translation or adaptation"));
        } else {
            Pair pair = new Pair(unit, segment, which, findings);
            VariableChecks.check(pair);
            WordingChecks.check(pair);
            terms.check(pair);
            rules.forEach(rule -> RuleCheck.check(rule, pair));
            for (OwnRule rule : ownRules) {
                rule.test().fault(unit, segment).ifPresent(fault -> findings.add(rule, unit, which + " " + fault));
            }
        }
    }

    private static List<ValidationRule> rulesOf(Unit unit) {
        return hasRules(unit) ? ValidationRules.of(unit).inForce() : List.of();
    }

    private void reportOpen(Unit unit, Part segment, String which) {
        if (segment.target().isPresent() && PluralCases.isShadowed(unit, segment)) {
            return;
        }
        if (segment.target().isPresent()
                && segment.state() != State.INITIAL
                && PluralCases.of(unit, segment).isPresent()) {
            findings.add(
                    Check.EMPTY_FORM,
                    unit,
                    "the form " + PluralCases.of(unit, segment).orElseThrow()
                            + " is empty, so its numbers show nothing");
        } else if (!PluralCases.isDispensable(unit, segment)) {
            findings.add(
                    Check.MISSING_TARGET,
                    unit,
                    which + " is " + (segment.target().isEmpty() ? "missing" : "empty"));
        }
    }

    private void checkOrder(Unit unit) {
        for (Problem problem : unit.target().isPlain() ? List.<Problem>of() : unit.check()) {
            Check check = problem.rule().equals("protected-code-copied")
                    ? Check.CODE_ADDED
                    : DISORDER.contains(problem.rule()) && problem.isError() ? Check.CODE_ORDER : null;
            if (check != null) {
                findings.add(check, Severity.ERROR, findings.position(unit), problem.message());
            }
        }
    }

    private static boolean hasUsable(List<Part> segments) {
        for (Part segment : segments) {
            if (Texts.isUsable(segment)) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasRules(XliffNode node) {
        for (XmlElement element : node.extensions()) {
            if (element.localName().equals("validation")) {
                return true;
            }
        }
        return node.parent().filter(UnitChecks::hasRules).isPresent();
    }
}
