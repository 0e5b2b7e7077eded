package dev.weft.workflow.internal.check;

import dev.weft.workflow.Check;
import dev.weft.workflow.internal.PluralCases;
import dev.weft.workflow.internal.Texts;
import dev.weft.xliff.Content;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.Tag;
import dev.weft.xliff.Text;
import dev.weft.xliff.Unit;
import dev.weft.xliff.problem.Severity;

/** A source and its target, as the checks of wording see them: with U+FFFC for each code that stands alone. */
final class Pair {
    final Unit unit;
    final Part segment;
    final String source;
    final String target;

    /** The first subtag of the target language. */
    final String language;

    private final String which;
    private final Findings findings;

    Pair(Unit unit, Part segment, String which, Findings findings) {
        this.unit = unit;
        this.segment = segment;
        this.which = which;
        this.findings = findings;
        source = flat(segment.source());
        target = flat(segment.content(Side.TARGET));
        language = Texts.language(unit.targetLanguage().orElse(""));
    }

    boolean wants(Check check) {
        return findings.wants(check);
    }

    /** Reports a fault. The message goes on from "the target". */
    void report(Check check, String message) {
        findings.add(check, unit, which + " " + message);
    }

    /** The same for a fault that may be none. */
    void suspect(Check check, String message) {
        findings.add(check, Severity.WARNING, unit, which + " " + message);
    }

    /** Whether this is a form that few numbers take, and that may therefore say its number in words or not at all. */
    boolean isNarrowForm() {
        return PluralCases.of(unit, segment).filter(Pair::isNarrow).isPresent();
    }

    static boolean isNarrow(String cases) {
        return cases.matches(".*\\b(?:zero|one|two|\\d+)\\b.*");
    }

    private static String flat(Content content) {
        return content.mapTags(tag -> tag.kind() == Tag.Kind.STANDALONE ? new Text("\uFFFC") : null)
                .text();
    }
}
