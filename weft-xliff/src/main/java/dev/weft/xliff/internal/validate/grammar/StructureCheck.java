package dev.weft.xliff.internal.validate.grammar;

import static dev.weft.xliff.internal.validate.common.Rules.tag;
import static java.util.Objects.requireNonNull;

import dev.weft.xliff.XliffModule;
import dev.weft.xliff.internal.validate.common.ExtensionSchemas;
import dev.weft.xliff.internal.validate.common.Findings;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds the elements of one document against its grammar. */
public final class StructureCheck {
    private final Grammar grammar;
    private final @Nullable ExtensionSchemas schemas;
    private final Findings findings;
    private final AttributeCheck attributes;

    public StructureCheck(Grammar grammar, @Nullable ExtensionSchemas schemas, Findings findings) {
        this.grammar = grammar;
        this.schemas = schemas;
        this.findings = findings;
        attributes = new AttributeCheck(grammar, schemas, findings);
    }

    public Grammar grammar() {
        return grammar;
    }

    /** Checks the start tag of a core element that is read as a stream, and gives the check for its children. */
    public ChildCheck open(XmlElement tag) {
        ElementRule rule = requireNonNull(grammar.ruleOf(tag));
        attributes.check(tag, rule);
        return new ChildCheck(grammar, findings, tag, rule);
    }

    /** Checks an element and all that is in it. */
    public void check(XmlElement element) {
        ElementRule rule = grammar.ruleOf(element);
        if (rule == null) {
            checkUndeclared(element);
            return;
        }
        attributes.check(element, rule);
        List<XmlNode> nodes = element.children();
        if (rule.holdsText && rule.requiredSteps == 0 && nodes.size() == 1 && !(nodes.get(0) instanceof XmlElement)) {
            return;
        }
        ChildCheck children = new ChildCheck(grammar, findings, element, rule);
        for (int i = 0; i < nodes.size(); i++) {
            XmlNode node = nodes.get(i);
            if (!(node instanceof XmlElement child)) {
                children.text(node);
            } else if (children.accept(child)) {
                check(child);
            }
        }
        children.end();
    }

    private void checkUndeclared(XmlElement element) {
        XliffModule module =
                XliffModule.of(element.namespace(), grammar.version()).orElse(null);
        boolean isCore = element.namespace().equals(grammar.coreNamespace())
                && !grammar.version().isVersion1();
        // ITS has more elements than its module uses, such as its:rules.
        if (isCore || (module != null && module != XliffModule.ITS)) {
            findings.add(
                    ChildCheck.UNEXPECTED,
                    element,
                    "the specification has no element " + tag(element) + "; correct its name");
            return;
        }
        attributes.checkNamespace(element.namespace(), element);
        if (schemas != null) {
            schemas.check(element, null, findings);
        }
        if (!grammar.version().isVersion1()) {
            checkWithinExtension(element);
        }
    }

    /** What XLIFF 2 defines must be valid also inside an extension. */
    private void checkWithinExtension(XmlElement extension) {
        attributes.checkOnExtension(extension);
        for (XmlElement child : extension.elements()) {
            if (grammar.ruleOf(child) == null) {
                checkWithinExtension(child);
            } else {
                check(child);
            }
        }
    }
}
