package dev.weft.xliff.internal.validate.v2;

import static dev.weft.xliff.internal.validate.common.Rules.error;
import static dev.weft.xliff.internal.validate.common.Rules.quote;
import static dev.weft.xliff.internal.validate.common.Rules.tag;
import static dev.weft.xliff.internal.validate.common.Rules.warning;

import dev.weft.xliff.internal.validate.common.Findings;
import dev.weft.xliff.validate.Rule;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Pairs the starts and ends on one side of a unit, across its segments. */
public final class PairCheck {
    public static final Rule NOT_ISOLATED = error(
            "missing-isolated",
            "2.2 §3.2.3.4, §3.2.3.5",
            "An `<sc>` or `<ec>` whose partner is not in its unit says `isolated=\"yes\"`.");
    static final Rule ISOLATED = error(
            "wrongly-isolated",
            "2.2 §3.2.3.4, §3.2.3.5",
            "An `<sc>` or `<ec>` whose partner is in its unit is not isolated.");
    static final Rule END_ATTRIBUTES = error(
            "invalid-end-code",
            "2.2 §3.2.3.5",
            "An isolated `<ec>` has an `id`. Any other has a `startRef`, and neither `id` nor `dir`.");
    static final Rule END_FIRST = error(
            "end-before-start",
            "2.2 §3.7.2.2, §3.7.3.2",
            "An `<ec>` or `<em>` stands after its start. In targets, `order` decides what comes first.");
    static final Rule UNPAIRED = error(
            "unpaired-inline",
            "2.2 §3.3.1.30, §3.7.3.2",
            "Each `<sm>` has one `<em>` in its unit, each `<em>` has its `<sm>`, a `startRef` names its start, and no code ends twice.");
    static final Rule HINTS = error(
            "pair-hints-differ",
            "2.2 §3.2.3.4, §3.2.3.5",
            "An `<sc>` and its `<ec>` agree on `canCopy`, `canDelete`, `canOverlap` and `canReorder`, except that `firstNo` ends with `no`.");
    static final Rule OVERLAP = warning(
            "forbidden-overlap",
            "2.2 §3.3.1.4",
            "A code that cannot overlap does not enclose only one end of another code. That is the default for `<pc>`.");

    static final List<Rule> RULES =
            List.of(NOT_ISOLATED, ISOLATED, END_ATTRIBUTES, END_FIRST, UNPAIRED, HINTS, OVERLAP);

    private final Findings findings;
    private final boolean inTarget;
    private final Map<String, InlineTag> open = new LinkedHashMap<>();
    private final Map<String, InlineTag> orphanEnds = new LinkedHashMap<>();
    private final Set<String> started = new HashSet<>();
    /** Starts without an id and ends without a reference, which are reported as that. */
    private final List<InlineTag> nameless = new ArrayList<>();

    private Set<String> openAtFirstOrphan = Set.of();

    private PairCheck(Findings findings, boolean inTarget) {
        this.findings = findings;
        this.inTarget = inTarget;
    }

    /** Tags of the other side may be among the inlines. They pair, but nothing is reported of them. */
    static void check(Findings findings, List<InlineTag> inlines, boolean inTarget) {
        for (InlineTag inline : inlines) {
            if (inline.isHalfOfPair()) {
                new PairCheck(findings, inTarget).run(inlines);
                return;
            }
        }
    }

    private void run(List<InlineTag> inlines) {
        for (InlineTag inline : inlines) {
            if (inline.kind == InlineTag.Kind.START || inline.kind == InlineTag.Kind.MARKER_START) {
                start(inline);
            } else if (inline.isEnd()) {
                end(inline);
            }
        }
        matchStrays();
        for (InlineTag half : nameless) {
            Collection<InlineTag> partners = (half.isEnd() ? open : orphanEnds).values();
            partners.stream()
                    .filter(other -> other.isCode() == half.isCode() && !other.isolated)
                    .findFirst()
                    .ifPresent(partners::remove);
        }
        for (InlineTag start : open.values()) {
            if (!start.isCode()) {
                report(UNPAIRED, start, " has no <em>; add one");
            } else if (!start.isolated) {
                report(
                        NOT_ISOLATED,
                        start,
                        " has no <ec>; add one, or write isolated=\"yes\" if it is in another unit");
            }
        }
        for (InlineTag end : orphanEnds.values()) {
            report(
                    end.isCode() ? NOT_ISOLATED : UNPAIRED,
                    end,
                    end.isCode()
                            ? " has no <sc>; add one, or write isolated=\"yes\" and an id if it is in another unit"
                            : " has no <sm>; add one");
        }
    }

    /** One start without an end and one end without a start are a single fault: the reference between them. */
    private void matchStrays() {
        if (orphanEnds.size() != 1) {
            return;
        }
        InlineTag end = orphanEnds.values().iterator().next();
        InlineTag namesake = open.remove(end.isCode() ? " ".concat(end.id) : end.id);
        if (namesake != null) {
            report(
                    UNPAIRED,
                    end,
                    " cannot end " + tag(namesake.element) + "; write " + (end.isCode() ? "<em>" : "<ec>"));
            orphanEnds.clear();
            return;
        }
        List<InlineTag> starts = open.values().stream()
                .filter(start -> !start.isolated && start.isCode() == end.isCode())
                .toList();
        if (starts.size() == 1 && end.inTarget == inTarget && openAtFirstOrphan.contains(pairKey(starts.get(0)))) {
            InlineTag start = starts.get(0);
            report(UNPAIRED, end, " seems to end " + tag(start.element) + "; write startRef=" + quote(start.id));
            open.remove(pairKey(start));
            orphanEnds.clear();
        }
    }

    private void start(InlineTag start) {
        String key = pairKey(start);
        InlineTag early = start.wellFormed ? null : orphanEnds.remove(key);
        started.add(key);
        if (early != null) {
            report(END_FIRST, early, " stands before its start; move it after " + tag(start.element));
        } else if (!start.id.isEmpty()) {
            open.put(key, start);
        } else if (!start.wellFormed) {
            nameless.add(start);
        }
    }

    private void end(InlineTag end) {
        String key = pairKey(end);
        InlineTag start = open.get(key);
        if (start != null && start.wellFormed == end.wellFormed) {
            checkOverlap(start, end);
            open.remove(key);
            if (end.isCode() && !end.wellFormed) {
                checkPair(start, end);
            }
        } else if (end.isolated) {
            if (end.element.attribute("id") == null || end.element.attribute("startRef") != null) {
                report(END_ATTRIBUTES, end, " is isolated; give it an id, and no startRef");
            }
        } else if (end.id.isEmpty()) {
            if (end.isCode() && !end.wellFormed) {
                report(END_ATTRIBUTES, end, " needs a startRef, or isolated=\"yes\" and an id");
            }
            if (!end.wellFormed) {
                nameless.add(end);
            }
        } else if (!end.wellFormed && (started.contains(key) || orphanEnds.putIfAbsent(key, end) != null)) {
            report(UNPAIRED, end, " ends a span that has another end; remove it");
        } else if (orphanEnds.size() == 1) {
            openAtFirstOrphan = Set.copyOf(open.keySet());
        }
    }

    private void checkPair(InlineTag start, InlineTag end) {
        String differing = differingHint(start, end);
        if (start.isolated || end.isolated) {
            // Two that own the same id have been reported as duplicates.
            if (!end.ownsId()) {
                report(ISOLATED, start.isolated ? start : end, " has its partner in the same unit; remove isolated");
            }
        } else if (end.element.attribute("id") != null || end.element.attribute("dir") != null) {
            report(END_ATTRIBUTES, end, " is not isolated; give it a startRef, and neither id nor dir");
        } else if (differing != null) {
            report(HINTS, end, " disagrees with its start; write " + differing);
        }
    }

    private static @Nullable String differingHint(InlineTag start, InlineTag end) {
        if (start.canCopy != end.canCopy) {
            return hint("canCopy", start.canCopy);
        }
        if (start.canDelete != end.canDelete) {
            return hint("canDelete", start.canDelete);
        }
        if (start.canOverlap != end.canOverlap) {
            return hint("canOverlap", start.canOverlap);
        }
        return end.canReorder.equals(start.isFixedInOrder() ? "no" : "yes")
                ? null
                : hint("canReorder", !start.isFixedInOrder());
    }

    private static String hint(String name, boolean value) {
        return name + (value ? "=\"yes\"" : "=\"no\"");
    }

    private void checkOverlap(InlineTag start, InlineTag end) {
        boolean inside = false;
        for (InlineTag other : open.values()) {
            if (inside
                    && end.isCode()
                    && other.isCode()
                    && !other.isolated
                    && !(start.canOverlap && other.canOverlap)) {
                InlineTag strict = start.canOverlap ? other : start;
                report(
                        OVERLAP,
                        strict,
                        " cannot overlap, but crosses " + tag((start.canOverlap ? start : other).element)
                                + "; nest one in the other");
                return;
            }
            inside |= other == start;
        }
    }

    private static String pairKey(InlineTag inline) {
        return inline.isCode() ? inline.id : " ".concat(inline.id);
    }

    private void report(Rule rule, InlineTag inline, String message) {
        if (inline.inTarget == inTarget) {
            findings.add(
                    rule,
                    inline.element,
                    (inTarget ? "the target's " : "the source's ") + tag(inline.element) + message);
        }
    }
}
