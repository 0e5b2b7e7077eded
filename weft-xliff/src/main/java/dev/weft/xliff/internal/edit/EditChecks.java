package dev.weft.xliff.internal.edit;

import dev.weft.xliff.Code;
import dev.weft.xliff.Content;
import dev.weft.xliff.Tag;
import dev.weft.xliff.Unit;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.internal.dialect.Dialect;
import dev.weft.xliff.internal.model.Elements;
import dev.weft.xliff.internal.validate.v2.UnitCheck;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Runs the validator's checks on a unit of the model, by spelling it as XLIFF 2. */
public final class EditChecks {
    /** The rules that mean the same in every version. */
    private static final Set<String> OF_CONTENT = Set.of(
            "end-before-start",
            "unpaired-inline",
            "missing-isolated",
            "pair-hints-differ",
            "forbidden-overlap",
            "protected-code-missing",
            "protected-code-reordered",
            "reorder-hint-conflict",
            "sequence-without-first",
            "validation-rule-missed");

    /** Warnings about a translation's quality, which is the translator's to decide. */
    private static final Set<String> ADVICE =
            Set.of("validation-rule-missed", "size-restriction-missed", "annotation-without-purpose");

    private EditChecks() {}

    /** The problems that {@link Unit#check()} reports. */
    public static List<Problem> of(Unit unit) {
        boolean version1 = unit.document().map(d -> d.version().isVersion1()).orElse(false);
        return all(unit).stream()
                .filter(p -> !version1 || OF_CONTENT.contains(p.rule()))
                .toList();
    }

    /** What an edit must not bring about. */
    public static List<Problem> faults(Unit unit) {
        return Stream.concat(
                        all(unit).stream().filter(p -> p.isError() || !ADVICE.contains(p.rule())),
                        beyondVersion10(unit))
                .toList();
    }

    /** XLIFF 1.0 has no extension attributes, so it cannot carry what 1.1 and 1.2 keep in them. */
    private static Stream<Problem> beyondVersion10(Unit unit) {
        boolean carries = unit.document().map(XliffDocument::version).orElse(null) == XliffVersion.V1_0
                && Elements.subtree(Dialect.of(XliffVersion.V1_0).writeUnit(unit))
                        .anyMatch(e -> !e.attributes()
                                .filter(a -> a.namespace().equals(Xliff.VERSION_2_ATTRIBUTES))
                                .isEmpty());
        String message = "in unit \"" + unit.id() + "\", XLIFF 1.0 cannot hold this; convert the file to 1.2";
        return carries ? Stream.of(Problem.error("not-in-version", unit.position(), message)) : Stream.empty();
    }

    /**
     * The faults that an edit brought about. A real file may break a rule already, and XLIFF 1 allows ids that XLIFF 2
     * does not, so outside the rules of content, one more fault of a kind that was there does not count.
     */
    public static List<Problem> added(List<Problem> before, List<Problem> after) {
        return after.stream()
                .filter(fault -> {
                    long known = count(before, fault.rule());
                    return known == 0 || (OF_CONTENT.contains(fault.rule()) && count(after, fault.rule()) > known);
                })
                .toList();
    }

    private static long count(List<Problem> problems, String rule) {
        return problems.stream().filter(problem -> problem.rule().equals(rule)).count();
    }

    private static List<Problem> all(Unit unit) {
        if (unit.isBinary()) {
            return List.of();
        }
        Unit bare = unit.copy();
        bare.setExtensions(unit.extensions().stream()
                .filter(extension -> !Elements.isCoreNamespace(extension.namespace()))
                .toList());
        XmlElement spelled = unisolate(Dialect.of(versionOf(unit)).writeUnit(bare), unit);
        return UnitCheck.alone(spelled).stream()
                .map(p -> new Problem(p.rule(), p.severity(), unit.position(), p.message()))
                .toList();
    }

    /** Matches hold elements of the core, and so tell the version of a unit that is in no document. */
    private static XliffVersion versionOf(Unit unit) {
        return unit.document()
                .map(XliffDocument::version)
                .filter(version -> !version.isVersion1())
                .orElseGet(() -> unit.extensions().stream()
                                .flatMap(Elements::subtree)
                                .anyMatch(e -> e.namespace().equals(XliffVersion.V2_0.namespace()))
                        ? XliffVersion.V2_0
                        : XliffVersion.V2_2);
    }

    /** The writer calls every lone start or end isolated. One whose partner is lost or misplaced must show as that. */
    private static XmlElement unisolate(XmlElement spelled, Unit unit) {
        if (!hasIsolated(spelled)) {
            return spelled;
        }
        Set<String> paired = pairedIn(unit.source());
        paired.addAll(pairedIn(unit.target()));

        UnaryOperator<XmlElement> change = tag -> {
            String id = tag.attribute("id");
            if (tag.attribute("isolated") == null || !paired.contains(id)) {
                return tag;
            }
            XmlElement joined = tag.withAttribute("isolated", null);
            return tag.localName().equals("ec")
                    ? joined.withAttribute("id", null).withAttribute("startRef", id)
                    : joined;
        };
        return spelled.withElements(spelled.elements().stream()
                .map(child -> Elements.isCoreNamespace(child.namespace()) ? Elements.map(child, change) : child)
                .toList());
    }

    private static boolean hasIsolated(XmlElement element) {
        for (XmlNode node : element.children()) {
            if (node instanceof XmlElement child && (child.attribute("isolated") != null || hasIsolated(child))) {
                return true;
            }
        }
        return false;
    }

    private static Set<String> pairedIn(Content content) {
        Set<String> starts = new HashSet<>();
        Set<String> ends = new HashSet<>();
        for (Code code : content.codes()) {
            if (code.kind() != Tag.Kind.STANDALONE) {
                (code.kind() == Tag.Kind.START ? starts : ends).add(code.id());
            }
        }
        starts.retainAll(ends);
        return starts;
    }
}
