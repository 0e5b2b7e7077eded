package dev.weft.xliff.internal.validate.v2;

import static dev.weft.xliff.internal.validate.common.Rules.error;
import static dev.weft.xliff.internal.validate.common.Rules.tag;
import static dev.weft.xliff.internal.validate.common.Rules.warning;

import dev.weft.xliff.internal.restriction.RuleTest;
import dev.weft.xliff.internal.validate.common.Findings;
import dev.weft.xliff.internal.validate.common.Rules;
import dev.weft.xliff.validate.Rule;
import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** The validation module: the form of its rules, and whether targets keep to them. */
final class ValidationRuleCheck {
    static final Rule FORM = error(
            "invalid-validation-rule",
            "2.2 §4.7.4.3, §4.7.5.2, §4.7.5.6",
            "A rule has exactly one test: `isPresent`, `isNotPresent`, `startsWith`, `endsWith` or a custom one. `occurs` goes with `isPresent`, and `existsInSource` with that, `startsWith` or `endsWith`.");
    static final Rule MISSED = warning(
            "validation-rule-missed",
            "2.2 §4.7.5",
            "Each segment's target keeps to the rules of its unit, groups and file. A rule with the same test and text overrides one further out.");

    static final Rule DISABLED = warning(
            "nothing-to-disable",
            "2.2 §4.7.5.9",
            "`disabled=\"yes\"` turns off a rule from further out, so it does not stand on the rules of a file.");

    static final List<Rule> RULES = List.of(FORM, MISSED, DISABLED);

    private ValidationRuleCheck() {}

    /** Checks the rules of a {@code <val:validation>}, and gives those in force after it. */
    static List<XmlElement> read(Findings findings, XmlElement validation, Scope scope) {
        List<XmlElement> outer = new ArrayList<>(scope.rules);
        List<XmlElement> own = new ArrayList<>();
        for (XmlElement rule : validation.elements(validation.namespace(), "rule")) {
            String fault = faultOf(rule);
            XmlAttribute test = testOf(rule);
            if (fault != null) {
                findings.add(FORM, rule, tag(rule) + fault);
            } else if (test != null) {
                outer.removeIf(other -> test.equals(testOf(other)));
                if (!"yes".equals(rule.attribute("disabled"))) {
                    own.add(rule);
                } else if (scope.is("file")) {
                    findings.add(
                            DISABLED,
                            rule,
                            "disabled",
                            "a rule of a <file> has none further out to disable; remove it");
                }
            }
        }
        outer.addAll(own);
        return outer;
    }

    static void apply(Context context, List<XmlElement> rules, List<CheckedPart> parts) {
        for (CheckedPart part : parts) {
            if (part.isSegment() && part.source != null && part.target != null) {
                for (XmlElement rule : rules) {
                    apply(context.findings, rule, part.source, part.target);
                }
            }
        }
    }

    private static void apply(Findings findings, XmlElement rule, XmlElement source, XmlElement target) {
        String translation = textOf(target);
        // An empty target is no translation yet.
        if ((!translation.isBlank() || !target.elements().isEmpty())
                && RuleTest.miss(rule, textOf(source), translation).isPresent()) {
            String spelled = StreamSupport.stream(rule.attributes().spliterator(), false)
                    .map(Rules::spell)
                    .collect(Collectors.joining(" "));
            findings.add(MISSED, target, "the target misses the rule " + spelled + "; correct the translation");
        }
    }

    private static String textOf(XmlNode node) {
        if (!(node instanceof XmlElement element)) {
            return node.text();
        }
        return element.localName().equals("cp")
                ? Character.toString(Math.max(0, CodeCheck.codePointOf(element)))
                : element.children().stream().map(ValidationRuleCheck::textOf).collect(Collectors.joining());
    }

    private static @Nullable XmlAttribute testOf(XmlElement rule) {
        for (XmlAttribute attribute : rule.attributes()) {
            if (attribute.namespace().isEmpty() && RuleTest.TESTS.contains(attribute.localName())) {
                return attribute;
            }
        }
        return null;
    }

    private static @Nullable String faultOf(XmlElement rule) {
        int standard = 0;
        boolean custom = false;
        for (XmlAttribute attribute : rule.attributes()) {
            String namespace = attribute.namespace();
            standard += namespace.isEmpty() && RuleTest.TESTS.contains(attribute.localName()) ? 1 : 0;
            custom |= !namespace.isEmpty() && !namespace.equals(XMLConstants.XML_NS_URI);
        }
        if (standard + (custom ? 1 : 0) != 1) {
            return " needs exactly one of isPresent, isNotPresent, startsWith, endsWith or a custom test";
        }
        if (rule.attribute("existsInSource") != null && (custom || rule.attribute("isNotPresent") != null)) {
            return " has existsInSource, which goes only with isPresent, startsWith or endsWith; remove it";
        }
        return rule.attribute("occurs") != null && rule.attribute("isPresent") == null
                ? " has occurs, which goes only with isPresent; remove it"
                : null;
    }
}
