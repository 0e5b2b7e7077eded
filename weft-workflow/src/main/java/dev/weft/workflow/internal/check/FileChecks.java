package dev.weft.workflow.internal.check;

import dev.weft.text.PluralCategories;
import dev.weft.text.Words;
import dev.weft.workflow.Check;
import dev.weft.workflow.internal.PluralCases;
import dev.weft.workflow.internal.Texts;
import dev.weft.xliff.Container;
import dev.weft.xliff.Content;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffEvent;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.module.Measure;
import dev.weft.xliff.module.SizeLimit;
import dev.weft.xliff.module.Sizes;
import dev.weft.xliff.problem.Severity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;

/** The checks that need several units: consistency, the forms of plurals, and the sizes of groups. */
public final class FileChecks {
    private record First(long target, String name) {}

    private record Plural(Unit first, boolean ordinal, Set<String> cases) {}

    private record Limited(Container container, Measure measure, SizeLimit limit, AtomicLong size) {}

    private final Findings findings;
    private final Map<Long, First> translations = new HashMap<>();
    private final Map<String, Plural> plurals = new LinkedHashMap<>();
    private final List<Limited> limited = new ArrayList<>();
    private final Set<Container> partial = new HashSet<>();

    public FileChecks(Findings findings) {
        this.findings = findings;
    }

    /** The categories of the unit's target language that none of these cases serves. */
    static List<String> lackingForms(Unit unit, boolean ordinal, Set<String> cases) {
        String tag = unit.targetLanguage().orElse("und");
        return (ordinal ? PluralCategories.ordinal(tag) : PluralCategories.ofWholeNumbers(tag))
                .stream()
                        .filter(category ->
                                !cases.contains(category) && (ordinal || !isServedByNumber(tag, category, cases)))
                        .toList();
    }

    private static boolean isServedByNumber(String tag, String category, Set<String> cases) {
        return cases.contains(Integer.toString(
                        PluralCategories.onlyNumber(tag, category).orElse(-1)))
                || (cases.contains("1")
                        && PluralCategories.numbers(tag, category).equals(List.of(0, 1)));
    }

    static String missed(Measure measure, long size, SizeLimit limit) {
        return size
                + (measure == Measure.SIZE ? " characters" : " bytes")
                + (size > limit.max() ? ", but may have " + limit.max() : ", but needs " + limit.min());
    }

    public void accept(XliffEvent event) {
        if (event instanceof Unit unit) {
            limited.forEach(open -> open.size()
                    .addAndGet(Sizes.of(unit)
                            .measure(open.measure(), unit.targetWithIgnorables())
                            .orElse(0)));
            if (!unit.isFullyTranslated()) {
                limited.forEach(open -> partial.add(open.container()));
            }
            unit.segments().stream().filter(segment -> unit.translate()).forEach(segment -> note(unit, segment));
        } else if (event instanceof Container container) {
            for (Measure measure : Measure.values()) {
                long own = Sizes.of(container).measure(measure, Content.EMPTY).orElse(0);
                Sizes.of(container)
                        .limit(measure)
                        .ifPresent(limit -> limited.add(new Limited(container, measure, limit, new AtomicLong())));
                limited.stream()
                        .filter(open -> open.measure() == measure)
                        .forEach(open -> open.size().addAndGet(own));
            }
        } else {
            end(((XliffEvent.End) event).container());
        }
    }

    private void note(Unit unit, Part segment) {
        Optional<String> cases = PluralCases.of(unit, segment);
        if (cases.isPresent()) {
            noteForm(unit, List.of(cases.get().split(" ", -1)));
        } else if (Texts.isUsable(segment)
                && findings.wants(Check.INCONSISTENT)
                && Words.count(segment.source().text()) > 1) {
            // A single word is often a noun here and a verb there, and a context note says that the two differ.
            String context = Texts.context(unit);
            long target = Texts.hash(Texts.key(segment.content(Side.TARGET)));
            First first = translations.putIfAbsent(
                    Texts.hash(Texts.key(segment.source()) + context), new First(target, findings.name(unit)));
            if (first != null && first.target() != target) {
                findings.add(
                        Check.INCONSISTENT,
                        unit,
                        Findings.quote(segment.source().text()) + " is translated otherwise than in " + first.name());
            }
        }
    }

    private void noteForm(Unit unit, List<String> cases) {
        List<String> selectors = List.of(PluralCases.selectors(unit).split(" ", -1));

        for (int i = 0; i < Math.min(cases.size(), selectors.size()) && !PluralCases.hasOwnRule(unit); i++) {
            if (selectors.get(i).matches("(?:plural|ordinal):.*")) {
                boolean ordinal = selectors.get(i).startsWith("ordinal");
                plurals.computeIfAbsent(
                                PluralCases.message(unit) + " " + i,
                                message -> new Plural(unit, ordinal, new HashSet<>()))
                        .cases()
                        .add(cases.get(i));
            }
        }
    }

    private void end(Container container) {
        for (Limited open : limited) {
            long size = open.size().get();
            if (open.container().equals(container)
                    && (size > open.limit().max() || (size < open.limit().min() && !partial.contains(container)))) {
                findings.add(
                        Check.SIZE,
                        Severity.ERROR,
                        container.position(),
                        "the targets of \"" + container.id() + "\" have "
                                + missed(open.measure(), open.size().get(), open.limit()));
            }
        }
        limited.removeIf(open -> open.container().equals(container));
        partial.remove(container);
        if (container instanceof XliffFile) {
            for (Plural plural : plurals.values()) {
                List<String> lacking = lackingForms(plural.first(), plural.ordinal(), plural.cases());
                if (!lacking.isEmpty()) {
                    findings.add(Check.PLURAL_FORMS, plural.first(), "the plural lacks " + String.join(", ", lacking));
                }
            }
            plurals.clear();
            translations.clear();
        }
    }
}
