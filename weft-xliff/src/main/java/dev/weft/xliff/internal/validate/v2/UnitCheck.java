package dev.weft.xliff.internal.validate.v2;

import static dev.weft.xliff.internal.validate.common.Rules.tag;

import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.internal.validate.common.Findings;
import dev.weft.xliff.internal.validate.common.Settings;
import dev.weft.xliff.internal.validate.grammar.Grammar;
import dev.weft.xliff.internal.validate.grammar.StructureCheck;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All checks of one XLIFF 2 unit. */
public final class UnitCheck {
    private UnitCheck() {}

    /**
     * Checks a {@code <unit>} on its own, whether it was read or built. What takes the rest of a document is left out:
     * languages, the uniqueness of its id, references that lead out of it, and inherited rules and restrictions.
     *
     * @return errors and warnings, in the order of their positions
     */
    public static List<Problem> alone(XmlElement unit) {
        if (!unit.localName().equals("unit")) {
            throw new IllegalArgumentException("Not a unit: " + tag(unit));
        }
        // 2.0 and 2.1 share a namespace, and 2.0 asks less.
        XliffVersion version =
                unit.namespace().equals(XliffVersion.V2_2.namespace()) ? XliffVersion.V2_2 : XliffVersion.V2_0;
        Findings findings = new Findings(Set.of());
        StructureCheck structure = new StructureCheck(new Grammar(version, unit.namespace(), false), null, findings);
        check(new Context(findings, structure, Settings.DEFAULT, null), null, unit);
        return List.copyOf(findings.sorted());
    }

    static void check(Context context, @Nullable Scope parent, XmlElement unit) {
        context.findings.inUnit(unit);
        context.structure.check(unit);
        Scope scope = new Scope(parent, unit);
        CheckedContent content = new CheckedContent(context, unit);
        scope.content = content;
        List<XmlNode> children = unit.children();
        for (int i = 0; i < children.size(); i++) {
            if (children.get(i) instanceof XmlElement child) {
                sort(context, scope, content, child);
            }
        }
        PartCheck.check(context, scope, content.parts);
        content.check(scope);
        PluralCheck.check(context, unit, content);
        if (!scope.rules.isEmpty()) {
            ValidationRuleCheck.apply(context, scope.rules, content.parts);
        }
        if (scope.sizes != null) {
            scope.sizes.measure(scope, content);
        }
        HeadCheck.finish(context, scope);
        context.findings.inUnit(null);
    }

    private static void sort(Context context, Scope scope, CheckedContent content, XmlElement child) {
        switch (child.namespace().equals(context.core) ? child.localName() : "") {
            case "segment", "ignorable" -> content.addPart(child);
            case "originalData" -> content.addData(child);
            case "notes", "" -> HeadCheck.add(context, scope, child);
            default -> {}
        }
    }
}
