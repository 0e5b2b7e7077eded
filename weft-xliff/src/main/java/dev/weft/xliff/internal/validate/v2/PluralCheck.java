package dev.weft.xliff.internal.validate.v2;

import static dev.weft.xliff.internal.validate.common.Rules.error;
import static dev.weft.xliff.internal.validate.common.Rules.quote;

import dev.weft.xliff.XliffModule;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.internal.validate.common.Trees;
import dev.weft.xliff.internal.validate.grammar.Lexical;
import dev.weft.xliff.validate.Rule;
import dev.weft.xliff.xml.XmlElement;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The plural, gender and select module of 2.2. */
final class PluralCheck {
    static final Rule SWITCH = error(
            "invalid-switch",
            "2.2 §4.9.5.1",
            "`pgs:switch` lists selectors such as `plural:count`. Their kinds are `plural`, `ordinal`, `gender` and `select`.");
    static final Rule CASE = error(
            "invalid-case",
            "2.2 §4.9.5.2",
            "`pgs:case` has one value for each selector of its unit's `pgs:switch`; for a plural or ordinal, a number or a plural keyword. A segment without a case, or with that of another, is a warning.");

    static final List<Rule> RULES = List.of(SWITCH, CASE);

    private PluralCheck() {}

    static @Nullable String switchOf(Context context, XmlElement unit) {
        return context.version == XliffVersion.V2_2
                ? unit.attribute(XliffModule.PLURAL_GENDER_SELECT.namespace(), "switch")
                : null;
    }

    static void check(Context context, XmlElement unit, CheckedContent content) {
        if (context.version != XliffVersion.V2_2) {
            return;
        }
        String namespace = XliffModule.PLURAL_GENDER_SELECT.namespace();
        String declared = switchOf(context, unit);
        List<String> selectors = declared == null ? List.of() : Trees.words(declared);
        if (declared != null
                && (selectors.isEmpty()
                        || !selectors.stream().allMatch(each -> each.matches("(plural|ordinal|gender|select):.+")))) {
            context.findings.add(
                    SWITCH,
                    unit,
                    namespace,
                    "switch",
                    "the switch " + quote(declared)
                            + " is not valid; write plural, ordinal, gender or select, a colon and a variable");
            return;
        }
        Set<List<String>> seen = new HashSet<>();
        for (CheckedPart part : content.parts) {
            String value = part.element.attribute(namespace, "case");
            String fault = value == null ? null : faultOf(Trees.words(value), selectors);
            if (value != null && fault != null) {
                context.findings.add(CASE, part.element, namespace, "case", "the case " + quote(value) + fault);
            } else if (declared != null && part.isSegment() && (value == null || !seen.add(Trees.words(value)))) {
                context.findings.tolerate(
                        CASE, part.element.position(), "a segment of a switch has no case of its own; give it one");
            }
        }
    }

    private static @Nullable String faultOf(List<String> values, List<String> selectors) {
        if (selectors.isEmpty()) {
            return " has no switch; give the unit one";
        }
        if (values.size() != selectors.size()) {
            return " needs one value for each selector of the switch, which has " + selectors.size();
        }
        for (int i = 0; i < values.size(); i++) {
            boolean counts =
                    selectors.get(i).startsWith("plural:") || selectors.get(i).startsWith("ordinal:");
            if (counts
                    && !List.of("zero", "one", "two", "few", "many", "other").contains(values.get(i))
                    && Double.isNaN(Lexical.decimal(values.get(i), false))) {
                return " does not fit " + quote(selectors.get(i))
                        + "; write a number, zero, one, two, few, many or other";
            }
        }
        return null;
    }
}
