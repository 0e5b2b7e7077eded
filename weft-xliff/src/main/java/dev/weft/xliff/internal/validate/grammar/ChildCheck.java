package dev.weft.xliff.internal.validate.grammar;

import static dev.weft.xliff.internal.validate.common.Rules.error;
import static dev.weft.xliff.internal.validate.common.Rules.quote;
import static dev.weft.xliff.internal.validate.common.Rules.tag;

import dev.weft.xliff.internal.validate.common.Findings;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.validate.Rule;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import dev.weft.xliff.xml.XmlText;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Follows the children of one element through its content model. */
public final class ChildCheck {
    private static final String SECTION = "2.2 §3.2 and §4; 1.x schemas";

    public static final Rule UNEXPECTED = error(
            "unexpected-element",
            SECTION,
            "An element stands only where the specification has a place for it, and an extension only at an extension point.");
    public static final Rule MISSING =
            error("missing-element", SECTION, "An element has the children that it requires.");
    public static final Rule ORDER =
            error("element-order", SECTION, "Children stand in the order that the specification gives.");
    public static final Rule REPEATED =
            error("repeated-element", SECTION, "An element that may stand once does not stand twice.");
    static final Rule TEXT = error(
            "unexpected-text",
            SECTION,
            "Text stands only in elements that hold text. An empty element holds not even white space.");

    public static final List<Rule> RULES = List.of(UNEXPECTED, MISSING, ORDER, REPEATED, TEXT);

    private final Grammar grammar;
    private final Findings findings;
    private final XmlElement parent;
    private final ElementRule rule;
    private int reached;
    private int seen;
    private String reachedBy = "";
    private boolean sawStranger;
    private boolean sawText;

    ChildCheck(Grammar grammar, Findings findings, XmlElement parent, ElementRule rule) {
        this.grammar = grammar;
        this.findings = findings;
        this.parent = parent;
        this.rule = rule;
    }

    /** Takes the next child element, or its start tag. False means that it has no place here at all. */
    public boolean accept(XmlElement child) {
        int step = grammar.stepOf(rule, child, reached);
        if (step < 0) {
            unexpected(child);
            return false;
        }
        boolean repeated = (seen & (1 << step)) != 0 && !rule.steps.get(step).repeats();
        if (repeated || step < reached) {
            misplaced(child, repeated);
        } else if (step > reached || seen == 0) {
            reached = step;
            reachedBy = child.qualifiedName();
        }
        seen |= 1 << step;
        return true;
    }

    /** Takes the next child that is not an element. */
    public void text(XmlNode node) {
        if (rule.holdsText || sawText) {
            return;
        }
        if (node instanceof XmlText text
                ? rule.steps.isEmpty() || !text.isBlank()
                : !node.text().isBlank()) {
            sawText = true;
            String found = node.text().strip();
            String message = rule.steps.isEmpty()
                    ? " must be empty; remove what it holds"
                    : " holds only elements; remove the text " + quote(found);
            findings.add(findings.problem(TEXT, startOfWords(node), tag(parent) + message));
        }
    }

    /** Reports what is missing, unless a child that has no place may have been meant for it. */
    public void end() {
        int missing = sawStranger ? 0 : rule.requiredSteps & ~seen;
        for (int step = 0; missing >> step != 0; step++) {
            if ((missing & (1 << step)) != 0) {
                findings.add(
                        MISSING,
                        parent,
                        tag(parent) + " needs "
                                + list(
                                        rule.steps.get(step).names().stream().filter(name -> !name.startsWith("#")),
                                        " or ")
                                + "; add one");
            }
        }
    }

    private void misplaced(XmlElement child, boolean repeated) {
        if (repeated) {
            findings.add(
                    REPEATED,
                    child,
                    tag(parent) + " may hold only one <" + child.qualifiedName() + "> here; remove or merge this one");
        } else {
            findings.add(
                    ORDER,
                    child,
                    tag(child) + " stands too late in " + tag(parent) + "; move it before <" + reachedBy + ">");
        }
    }

    private void unexpected(XmlElement child) {
        sawStranger = true;
        if (rule.steps.isEmpty() && sawText) {
            return;
        }
        sawText |= rule.steps.isEmpty();
        String allowed = list(rule.steps.stream().flatMap(step -> step.names().stream()), ", ");
        boolean lostNamespace = rule.stepOf(child.localName()) >= 0;
        String remedy = lostNamespace
                ? " in the namespace " + quote(child.namespace()) + "; it needs " + quote(parent.namespace())
                : ", which holds " + (allowed.isEmpty() ? "no elements" : "only " + allowed);
        findings.add(UNEXPECTED, child, tag(child) + " is not allowed in " + tag(parent) + remedy);
    }

    private static String list(Stream<String> names, String separator) {
        return names.map(name -> name.startsWith("#") ? "extensions" : "<" + name.replace("xlf:", "") + ">")
                .collect(Collectors.joining(separator));
    }

    private static Position startOfWords(XmlNode node) {
        Position start = node.position();
        String raw = node instanceof XmlText text ? text.raw() : null;
        if (raw == null || raw.isBlank()) {
            return start;
        }
        Position within = Position.of(raw, raw.length() - raw.stripLeading().length());
        return new Position(
                start.line() + within.line() - 1, within.column() + (within.line() == 1 ? start.column() - 1 : 0));
    }
}
