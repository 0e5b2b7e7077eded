package dev.weft.xliff.internal.validate.v1;

import static dev.weft.xliff.internal.validate.common.Rules.error;
import static dev.weft.xliff.internal.validate.common.Rules.quote;

import dev.weft.xliff.internal.model.IdIndex;
import dev.weft.xliff.internal.validate.common.Findings;
import dev.weft.xliff.internal.validate.common.Trees;
import dev.weft.xliff.internal.validate.common.UniqueIds;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.validate.Rule;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayList;
import java.util.List;

/** The ids and names that the elements of one {@code <file>} declare and refer to. */
final class FileNames {
    static final Rule DUPLICATE = error(
            "duplicate-name",
            "1.2 schema",
            "Within a file, each phase, tool, count group, context group and external file has its own `phase-name`, `tool-id`, `name` or `uid`. Before 1.2 this holds for phases and tools.");
    static final Rule PHASE =
            error("unknown-phase", "1.2 `phase-name`", "A `phase-name` names a `<phase>` in the file's header.");
    static final Rule TOOL =
            error("unknown-tool", "1.2 `tool-id`", "A `tool-id` names a `<tool>` in the file's header.");
    static final Rule XID = error(
            "unknown-xid",
            "1.2 `xid`",
            "An `xid` is the id of a `<trans-unit>` or `<bin-unit>` in the same file, or a list of such ids.");

    static final List<Rule> RULES = List.of(DUPLICATE, PHASE, TOOL, XID);

    private record Pending(IdIndex scope, String name, Problem ifMissing) {}

    private final Findings findings;
    private final boolean is12;
    private final IdIndex units = new IdIndex();
    private final IdIndex groups = new IdIndex();
    private final IdIndex phases = new IdIndex();
    private final IdIndex tools = new IdIndex();
    private final IdIndex countGroups = new IdIndex();
    private final IdIndex contextGroups = new IdIndex();
    private final IdIndex externalFiles = new IdIndex();
    private final List<Pending> pending = new ArrayList<>();

    FileNames(Findings findings, boolean is12) {
        this.findings = findings;
        this.is12 = is12;
    }

    void see(XmlElement element) {
        if (element.attributes().isEmpty()) {
            return;
        }
        switch (element.localName()) {
            case "trans-unit", "bin-unit" -> {
                // The message need not name the unit twice.
                findings.inUnit(null);
                declare(UniqueIds.UNIT, units, element, "id");
                findings.inUnit(element);
                refer(PHASE, phases, element, "phase-name", "<phase>");
            }
            case "group" -> declare(UniqueIds.GROUP, groups, element, "id");
            case "tool" -> declare(DUPLICATE, tools, element, "tool-id");
            case "phase" -> {
                declare(DUPLICATE, phases, element, "phase-name");
                referToTool(element);
            }
            case "file" -> referToTool(element);
            case "alt-trans" -> {
                referToTool(element);
                refer(PHASE, phases, element, "phase-name", "<phase>");
            }
            case "target", "bin-target", "count" -> refer(PHASE, phases, element, "phase-name", "<phase>");
            case "count-group" -> declareSince12(countGroups, element, "name");
            case "context-group" -> declareSince12(contextGroups, element, "name");
            case "external-file" -> declareSince12(externalFiles, element, "uid");
            case "g", "x", "bx", "ex", "ph", "bpt", "ept", "it", "sub" -> refer(XID, units, element, "xid", "unit");
            default -> {}
        }
    }

    void finish() {
        for (Pending reference : pending) {
            // Trados lists all the sub-flows of a code in one xid.
            List<String> names = Trees.words(reference.name);
            boolean isList = reference.ifMissing.rule().equals(XID.id()) && names.size() > 1;
            if (!reference.scope.contains(reference.name)
                    && !(isList && names.stream().allMatch(reference.scope::contains))) {
                findings.addAtAttribute(reference.ifMissing);
            }
        }
    }

    private void declareSince12(IdIndex scope, XmlElement element, String attribute) {
        if (is12) {
            declare(DUPLICATE, scope, element, attribute);
        }
    }

    private void declare(Rule rule, IdIndex scope, XmlElement element, String attribute) {
        UniqueIds.claim(findings, rule, scope, element, attribute, element.attribute(attribute));
    }

    private void referToTool(XmlElement element) {
        if (is12) {
            refer(TOOL, tools, element, "tool-id", "<tool>");
        }
    }

    private void refer(Rule rule, IdIndex scope, XmlElement element, String attribute, String what) {
        String name = element.attribute(attribute);
        if (name != null && !scope.contains(name)) {
            String message =
                    attribute + "=" + quote(name) + " names no " + what + " of this file; add one, or correct it";
            pending.add(new Pending(scope, name, findings.problem(rule, element.position("", attribute), message)));
        }
    }
}
