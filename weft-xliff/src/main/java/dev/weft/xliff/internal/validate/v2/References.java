package dev.weft.xliff.internal.validate.v2;

import static dev.weft.xliff.internal.validate.common.Rules.error;
import static dev.weft.xliff.internal.validate.common.Rules.quote;
import static dev.weft.xliff.internal.validate.common.Rules.tag;
import static dev.weft.xliff.internal.validate.common.Rules.warning;

import dev.weft.xliff.FragmentId;
import dev.weft.xliff.XliffModule;
import dev.weft.xliff.internal.model.IdIndex;
import dev.weft.xliff.internal.validate.common.Findings;
import dev.weft.xliff.internal.validate.common.Settings;
import dev.weft.xliff.internal.validate.common.Trees;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.validate.Rule;
import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows references between the elements of a document. Those that point ahead wait for its end. */
final class References {
    static final Rule SYNTAX = error(
            "invalid-fragment-id",
            "2.2 §2",
            "A fragment identifier has its selectors in the order `f=`, `g=`, `u=`, each at most once, and then at most one other.");
    static final Rule PREFIX = error(
            "unknown-fragment-prefix",
            "2.2 §2.2",
            "The prefix of a selector is that of the core or a module, or is registered with the validator.");
    static final Rule DANGLING = warning(
            "dangling-reference",
            "2.2 §2.3, §3.3.1.27",
            "The `ref` of a term or custom annotation, or of a note outside a unit, selects something. Within another unit, only the unit is looked for.");
    static final Rule SUB_FLOW = error(
            "unknown-subflow",
            "2.2 §3.7.4",
            "`subFlows`, `subFlowsStart` and `subFlowsEnd` name units of the same file.");

    static final List<Rule> RULES = List.of(SYNTAX, PREFIX, DANGLING, SUB_FLOW);

    /** What can be selected in one file. A group's leaves start with its id and a slash. */
    private record FileIds(IdIndex groups, IdIndex units, IdIndex leaves) {
        FileIds() {
            this(new IdIndex(), new IdIndex(), new IdIndex());
        }
    }

    private record Pending(FileIds from, FragmentId target, Problem ifMissing) {}

    private final Findings findings;
    private final Settings settings;
    private final boolean unitAlone;
    private final Map<String, FileIds> files = new HashMap<>();
    private final List<Pending> pending = new ArrayList<>();
    private FileIds current = new FileIds();

    References(Findings findings, Settings settings, boolean unitAlone) {
        this.findings = findings;
        this.settings = settings;
        this.unitAlone = unitAlone;
    }

    void openFile(String id) {
        current = new FileIds();
        files.putIfAbsent(id, current);
    }

    IdIndex groups() {
        return current.groups;
    }

    IdIndex units() {
        return current.units;
    }

    void close(Scope container) {
        for (String leaf : container.parent == null ? Set.<String>of() : container.leaves()) {
            current.leaves.add(container.is("group") ? container.id() + "/" + leaf : leaf, 0);
        }
    }

    void requireUnits(XmlElement code, XmlAttribute list) {
        for (String id : Trees.words(list.value())) {
            if (!unitAlone && !current.units.contains(id)) {
                String message = tag(code) + " has the sub-flow " + quote(id)
                        + ", but this file has no such unit; correct the id";
                Problem problem = findings.problem(SUB_FLOW, code.position("", list.localName()), message);
                pending.add(new Pending(current, new FragmentId(false, null, null, id, "", null), problem));
            }
        }
    }

    /** Reads an element's {@code ref}. Null means that it leads out of the document, or has been reported. */
    @Nullable
    FragmentId parse(XmlElement element) {
        String ref = Trees.token(element, "ref");
        if (ref == null || !ref.startsWith("#")) {
            return null;
        }
        try {
            FragmentId id = FragmentId.parse(ref);
            String prefix = id.prefix();
            if (prefix.length() < 2
                    || unitAlone
                    || XliffModule.withPrefix(prefix).isPresent()
                    || settings.prefixes().containsValue(prefix)) {
                return id;
            }
            findings.add(
                    PREFIX,
                    element,
                    "ref",
                    "ref=" + quote(ref) + " has the unknown prefix " + quote(prefix)
                            + "; correct it, or register it with its namespace");
        } catch (IllegalArgumentException e) {
            findings.add(
                    SYNTAX, element, "ref", "ref=" + quote(ref) + " is not a fragment identifier; " + e.getMessage());
        }
        return null;
    }

    /** Checks a {@code ref} that may point anywhere. */
    void follow(Scope scope, XmlElement element, boolean syntaxOnly) {
        FragmentId id = parse(element);
        if (id == null
                || syntaxOnly
                || selectsWithin(id, scope)
                || (unitAlone && !(staysIn(id, scope) && id.prefix().length() < 2))) {
            return;
        }
        String message = "ref=" + quote(id.toString()) + " selects nothing; correct it";
        Problem problem = findings.problem(DANGLING, element.position("", "ref"), message);
        if (!staysIn(id, scope)) {
            pending.add(new Pending(current, id, problem));
        } else if (id.id() != null && !isInherited(id, scope.parent)) {
            findings.addAtAttribute(problem);
        }
    }

    /** Whether the identifier selects an element in that very scope. */
    static boolean selectsWithin(FragmentId id, Scope scope) {
        return id.id() != null && staysIn(id, scope) && scope.hasLeaf(id.prefix(), id.id());
    }

    /** Whether it selects a segment, an ignorable or an inline element of the unit. */
    static boolean selectsSpan(FragmentId id, Scope unit) {
        return (id.prefix().isEmpty() || id.prefix().equals("t")) && selectsWithin(id, unit);
    }

    /** Whether it selects the target of a part. No selector is defined for that, but a note may refer to one. */
    static boolean selectsTarget(FragmentId id, Scope unit) {
        return id.prefix().equals("t")
                && id.id() != null
                && staysIn(id, unit)
                && unit.content != null
                && unit.content.hasTarget(id.id());
    }

    void finish() {
        for (Pending reference : pending) {
            FragmentId id = reference.target;
            FileIds file = id.file() != null ? files.get(id.file()) : id.absolute() ? null : reference.from;
            if (file == null || !holds(file, id)) {
                findings.addAtAttribute(reference.ifMissing);
            }
        }
    }

    private static boolean holds(FileIds file, FragmentId id) {
        if (id.group() != null && !file.groups.contains(id.group())) {
            return false;
        }
        if (id.unit() != null) {
            return file.units.contains(id.unit());
        }
        return id.id() == null
                || file.leaves.contains(
                        (id.group() == null ? "" : id.group() + "/") + Scope.selector(id.prefix(), id.id()));
    }

    /** Tools refer from a unit to the modules and extensions of its file without naming the file. */
    private static boolean isInherited(FragmentId id, @Nullable Scope scope) {
        return scope != null
                && id.id() != null
                && id.prefix().length() > 1
                && (scope.hasLeaf(id.prefix(), id.id()) || isInherited(id, scope.parent));
    }

    private static boolean staysIn(FragmentId id, Scope scope) {
        if (id.unit() == null) {
            return id.file() == null && id.group() == null && !id.absolute();
        }
        return scope.is("unit")
                && scope.id().equals(id.unit())
                && liesIn(scope, "file", id.file())
                && liesIn(scope, "group", id.group());
    }

    private static boolean liesIn(Scope unit, String name, @Nullable String id) {
        for (Scope scope = unit.parent; scope != null; scope = scope.parent) {
            if (scope.is(name) && scope.id().equals(id)) {
                return true;
            }
        }
        return id == null || unit.parent == null;
    }
}
