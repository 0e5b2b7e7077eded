package dev.weft.xliff.internal.validate.common;

import static dev.weft.xliff.internal.validate.common.Rules.quote;

import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.validate.Rule;
import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The problems of one file. An attribute gets one error at most, so that a bad value does not start a cascade. */
public final class Findings {
    private final Set<String> ignored;
    private final List<Problem> problems = new ArrayList<>();
    private final Set<Position> faultyAttributes = new HashSet<>();
    private @Nullable XmlElement unit;

    public Findings(Set<String> ignored) {
        this.ignored = ignored;
    }

    /** Names the unit in the messages that follow. */
    public void inUnit(@Nullable XmlElement current) {
        unit = current;
    }

    public void add(Rule rule, XmlNode at, String message) {
        add(problem(rule, at.position(), message));
    }

    public void add(Rule rule, XmlElement element, String attribute, String message) {
        add(rule, element, "", attribute, message);
    }

    public void add(Rule rule, XmlElement element, XmlAttribute attribute, String message) {
        add(rule, element, attribute.namespace(), attribute.localName(), message);
    }

    public void add(Rule rule, XmlElement element, String namespace, String attribute, String message) {
        addAtAttribute(problem(rule, element.position(namespace, attribute), message));
    }

    /** Adds a problem that stands at an attribute, unless that has an error already. */
    public void addAtAttribute(Problem problem) {
        Position at = problem.position();
        if (!ignored.contains(problem.rule()) && !faultyAttributes.contains(at)) {
            problems.add(problem);
            if (problem.isError() && at.line() > 0) {
                faultyAttributes.add(at);
            }
        }
    }

    /** Adds a mild case of an error as a warning. */
    public void tolerate(Rule rule, Position at, String message) {
        add(Problem.warning(rule.id(), at, inContext(message)));
    }

    public void add(Problem problem) {
        if (!ignored.contains(problem.rule())) {
            problems.add(problem);
        }
    }

    /** Words a problem without adding it, for a reference that the rest of the file may yet satisfy. */
    public Problem problem(Rule rule, Position at, String message) {
        return new Problem(rule.id(), rule.severity(), at, inContext(message));
    }

    /** Everything that was added, in the order of the file. */
    public List<Problem> sorted() {
        if (problems.size() > 1) {
            problems.sort(Comparator.comparing(Problem::position));
        }
        return problems;
    }

    private String inContext(String message) {
        String id = unit == null ? null : unit.attribute("id");
        return id == null ? message : "in unit " + quote(id) + ", " + message;
    }
}
