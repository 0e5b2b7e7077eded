package dev.weft.xliff.internal.validate.v2;

import static dev.weft.xliff.internal.validate.common.Rules.error;
import static dev.weft.xliff.internal.validate.common.Rules.tag;
import static dev.weft.xliff.internal.validate.common.Rules.warning;
import static java.util.Objects.requireNonNullElse;

import dev.weft.xliff.internal.validate.common.Findings;
import dev.weft.xliff.internal.validate.common.Trees;
import dev.weft.xliff.validate.Rule;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds the targets of a unit against the editing hints of its codes. */
final class HintCheck {
    private static final String SECTION = "2.2 §3.7.2.6";

    static final Rule DELETED = error(
            "protected-code-missing",
            SECTION,
            "A code with `canDelete=\"no\"` is in some target of its unit once its segment has a target, whatever the state.");
    static final Rule REORDERED = error(
            "protected-code-reordered",
            SECTION,
            "The codes of a sequence that cannot be reordered keep their order in the target, and no other code comes between them or joins them.");
    static final Rule COPIED = warning(
            "protected-code-copied",
            SECTION,
            "A target does not repeat a code with `canCopy=\"no\"` under a new id, which shows in their sharing original data.");
    static final Rule LOOSE = error(
            "reorder-hint-conflict",
            SECTION,
            "A code with `canReorder` of `no` or `firstNo` also has `canCopy=\"no\"` and `canDelete=\"no\"`.");
    static final Rule HEADLESS = error(
            "sequence-without-first",
            SECTION,
            "A code with `canReorder=\"no\"` directly follows one with `firstNo` or `no`.");

    static final List<Rule> RULES = List.of(DELETED, REORDERED, COPIED, LOOSE, HEADLESS);

    private final Findings findings;
    private final List<InlineTag> source;
    private final List<InlineTag> target;
    private final Map<String, Integer> placeInTarget = new HashMap<>();
    private final Set<String> otherKinds = new HashSet<>();

    private HintCheck(Findings findings, List<InlineTag> source, List<InlineTag> target) {
        this.findings = findings;
        this.source = codesOf(source);
        this.target = codesOf(target);
        target.stream().filter(inline -> inline.isOfOtherKind).forEach(inline -> otherKinds.add(inline.id));
        for (int i = 0; i < this.target.size(); i++) {
            InlineTag code = this.target.get(i);
            if (code.inTarget || !placeInTarget.containsKey(code.key())) {
                placeInTarget.put(code.key(), i);
            }
        }
    }

    static void check(Findings findings, List<InlineTag> source, List<InlineTag> target) {
        if (hasHints(source) || hasHints(target)) {
            HintCheck check = new HintCheck(findings, source, target);
            Set<String> known = check.checkSequences(check.source, Set.of());
            check.checkSequences(check.target, known);
            check.checkPresence();
            check.checkOrder();
            check.checkAdded();
        }
    }

    /** A match may hold only a piece of a sequence, and its target is a mere suggestion. */
    static void checkExcerpt(Findings findings, List<InlineTag> source, List<InlineTag> target) {
        Set<String> seen = new HashSet<>();
        Stream.concat(source.stream(), target.stream())
                .filter(code -> code.isFixedInOrder() && code.ownsId() && seen.add(code.id))
                .forEach(code -> reportIfLoose(findings, code));
    }

    private static boolean reportIfLoose(Findings findings, InlineTag code) {
        if (code.canCopy || code.canDelete) {
            findings.add(
                    LOOSE,
                    code.element,
                    "canReorder",
                    tag(code.element) + " cannot be reordered; give it canCopy=\"no\" and canDelete=\"no\" too");
        }
        return code.canCopy || code.canDelete;
    }

    /** Checks the hints themselves, except on codes that are known already, and gives the codes that have some. */
    private Set<String> checkSequences(List<InlineTag> codes, Set<String> known) {
        Set<String> fixed = new HashSet<>();
        InlineTag previous = null;
        for (InlineTag code : codes) {
            if (code.isFixedInOrder()) {
                if (code.ownsId() && !known.contains(code.key())) {
                    checkMember(code, previous);
                }
                fixed.add(code.key());
            }
            previous = code;
        }
        return fixed;
    }

    private void checkMember(InlineTag code, @Nullable InlineTag previous) {
        XmlElement element = code.element;
        if (!reportIfLoose(findings, code)
                && code.canReorder.equals("no")
                && (previous == null || !previous.isFixedInOrder())) {
            findings.add(
                    HEADLESS, element, "canReorder", tag(element) + " starts a sequence; write canReorder=\"firstNo\"");
        }
    }

    private void checkPresence() {
        // An id that the target gives to another kind of element has been reported as that.
        Set<String> missing = new HashSet<>(otherKinds);
        for (InlineTag code : source) {
            XmlElement translation = code.part.target;
            if (!code.canDelete
                    && translation != null
                    && !placeInTarget.containsKey(code.key())
                    && !isUnpairedEnd(code)
                    && missing.add(code.id)) {
                findings.add(
                        DELETED,
                        translation,
                        "the target lacks " + tag(code.element) + ", which may not be deleted; put it back");
            }
        }
    }

    /** A start that has lost its end is reported when pairing. */
    private boolean isUnpairedEnd(InlineTag code) {
        Integer start = code.kind == InlineTag.Kind.END ? placeInTarget.get("START ".concat(code.id)) : null;
        return start != null && target.get(start).inTarget && !target.get(start).isolated;
    }

    /** Checks the codes that only the target has. */
    private void checkAdded() {
        Set<String> inSource = new HashSet<>();
        Map<String, Boolean> dataMayBeCopied = new HashMap<>();
        for (InlineTag code : source) {
            inSource.add(code.key());
            dataMayBeCopied.merge(dataOf(code), code.canCopy, Boolean::logicalOr);
        }
        for (int i = 0; i < target.size(); i++) {
            InlineTag code = target.get(i);
            if (inSource.contains(code.key()) || !code.ownsId()) {
                continue;
            }
            InlineTag previous = i == 0 ? code : target.get(i - 1);
            if (code.canReorder.equals("no") && previous.isFixedInOrder() && inSource.contains(previous.key())) {
                findings.add(
                        REORDERED,
                        code.element,
                        "in the target, " + tag(code.element) + " joins a sequence that cannot change; remove it");
            } else if (!dataOf(code).isEmpty() && !dataMayBeCopied.getOrDefault(dataOf(code), true)) {
                findings.add(
                        COPIED,
                        code.element,
                        "in the target, " + tag(code.element) + " repeats a code that has canCopy=\"no\"; remove it");
            }
        }
    }

    private static String dataOf(InlineTag code) {
        String name = !code.wellFormed ? "dataRef" : code.isEnd() ? "dataRefEnd" : "dataRefStart";
        return requireNonNullElse(Trees.token(code.element, name), "");
    }

    private void checkOrder() {
        int previous = -1;
        boolean reported = false;
        for (int i = 0; i < source.size(); i++) {
            InlineTag code = source.get(i);
            if (!code.isFixedInOrder()) {
                continue;
            }
            if (previous < 0 || code.canReorder.equals("firstNo")) {
                reported = false;
            } else if (!reported) {
                reported = reportIfMoved(source.get(previous), code, previous == i - 1);
            }
            previous = i;
        }
    }

    private boolean reportIfMoved(InlineTag before, InlineTag code, boolean adjacent) {
        Integer first = placeInTarget.get(before.key());
        Integer second = placeInTarget.get(code.key());
        if (first == null || second == null) {
            return false;
        }
        boolean sameSpan = before.id.equals(code.id);
        if (sameSpan || (second > first && (!adjacent || second == first + 1))) {
            return false;
        }
        InlineTag moved = target.get(target.get(second).inTarget ? second : first);
        findings.add(
                REORDERED,
                moved.element,
                "in the target, " + name(code) + " must " + (adjacent ? "directly " : "") + "follow " + name(before)
                        + ", as in the source; move it there");
        return true;
    }

    private static String name(InlineTag code) {
        return (code.wellFormed ? code.isEnd() ? "the end of " : "the start of " : "") + tag(code.element);
    }

    private static boolean hasHints(List<InlineTag> inlines) {
        for (InlineTag inline : inlines) {
            if (inline.isProtected()) {
                return true;
            }
        }
        return false;
    }

    private static List<InlineTag> codesOf(List<InlineTag> inlines) {
        List<InlineTag> codes = new ArrayList<>(inlines.size());
        for (InlineTag inline : inlines) {
            if (inline.isCode() && !inline.id.isEmpty()) {
                codes.add(inline);
            }
        }
        return codes;
    }
}
