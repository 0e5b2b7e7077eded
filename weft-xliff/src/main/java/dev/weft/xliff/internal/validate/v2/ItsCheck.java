package dev.weft.xliff.internal.validate.v2;

import static dev.weft.xliff.internal.validate.common.Rules.error;
import static dev.weft.xliff.internal.validate.common.Rules.quote;
import static dev.weft.xliff.internal.validate.common.Rules.tag;
import static dev.weft.xliff.internal.validate.common.Rules.warning;
import static java.util.Objects.requireNonNullElse;

import dev.weft.xliff.FragmentId;
import dev.weft.xliff.XliffModule;
import dev.weft.xliff.internal.model.LenientReferences;
import dev.weft.xliff.internal.validate.common.Findings;
import dev.weft.xliff.internal.validate.common.Trees;
import dev.weft.xliff.internal.validate.grammar.AttributeCheck;
import dev.weft.xliff.validate.Rule;
import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The ITS module of 2.1 and 2.2, on one element that has its attributes. */
final class ItsCheck {
    static final Rule ANNOTATION = error(
            "invalid-its-annotation",
            "2.2 §4.8.6, §4.8.7, §4.8.11",
            "The ITS attributes of an element form a whole data category, without those that exclude each other. An annotation with them has no `type`, or the one that its category names.");
    static final Rule STANDOFF = error(
            "unknown-its-standoff",
            "2.2 §4.8.12.11, §4.8.12.24",
            "`its:locQualityIssuesRef` and `its:provenanceRecordsRef` name a stand-off element in scope, as `#its=ID`. A bare id is a warning.");
    static final Rule ANNOTATORS = error(
            "invalid-its-annotators",
            "2.2 §4.8.5, §4.8.12.2",
            "`its:annotatorsRef` lists `category|IRI` items, each category once. A confidence is in the scope of one for its category.");

    static final Rule FILTER = warning(
            "locale-filter-with-trglang",
            "2.2 §4.8.6.3",
            "Once a document has a `trgLang`, a locale filter has become a translate annotation.");

    static final List<Rule> RULES = List.of(ANNOTATION, STANDOFF, ANNOTATORS, FILTER);

    private static final String ITS = XliffModule.ITS.namespace();
    private static final String LANGUAGE_RANGE = "(\\*|\\p{Alpha}{1,8})(-(\\*|\\p{Alnum}{1,8}))*+";
    private static final List<String> PROVENANCE = Trees.words(
            "org orgRef person personRef tool toolRef revOrg revOrgRef revPerson revPersonRef revTool revToolRef");
    private static final List<String> ISSUE = List.of("locQualityIssueType", "locQualityIssueComment");
    private static final List<String> ISSUE_DETAILS =
            List.of("locQualityIssueSeverity", "locQualityIssueProfileRef", "locQualityIssueEnabled");
    private static final List<String> CATEGORIES =
            Trees.words("allowed-characters directionality domain elements-within-text external-resource id-value"
                    + " language-information locale-filter localization-note localization-quality-issue"
                    + " localization-quality-rating mt-confidence preserve-space provenance storage-size target-pointer"
                    + " terminology text-analysis translate");

    private final Context context;
    private final Scope scope;
    private final XmlElement element;

    /** The element and those that it inherits from. */
    private final List<XmlElement> lineage = new ArrayList<>();

    ItsCheck(Context context, Scope scope, XmlElement element, Collection<XmlElement> around) {
        this.context = context;
        this.scope = scope;
        this.element = element;
        lineage.add(element);
        lineage.addAll(around);
        for (Scope outer = scope; outer != null; outer = outer.parent) {
            lineage.add(outer.tag);
        }
    }

    static boolean isInlineOnly(String name) {
        return name.startsWith("locQualityIssue")
                || name.startsWith("localeFilter")
                || name.startsWith("ta")
                || name.endsWith("Confidence")
                || name.equals("lang")
                || name.equals("allowedCharacters");
    }

    static void checkStandoff(Findings findings, XmlElement standoff) {
        List<String> needed = standoff.localName().equals("locQualityIssues") ? ISSUE : PROVENANCE;
        for (XmlElement entry : standoff.elements()) {
            if (needed.stream().allMatch(name -> entry.attribute(name) == null)) {
                findings.add(
                        ANNOTATION, entry, tag(entry) + " says nothing; give it one of " + String.join(", ", needed));
            }
        }
    }

    void run() {
        exclude("locQualityIssuesRef", ISSUE);
        exclude("locQualityIssuesRef", ISSUE_DETAILS);
        exclude("provenanceRecordsRef", PROVENANCE);
        exclude("locQualityRatingScore", List.of("locQualityRatingVote"));
        exclude("taIdentRef", List.of("taSource", "taIdent"));
        ISSUE_DETAILS.stream().filter(this::has).findFirst().ifPresent(detail -> require(detail, ISSUE, false));
        require("taSource", List.of("taIdent"), false);
        require("taIdent", List.of("taSource"), false);
        require("taConfidence", List.of("taClassRef", "taIdentRef", "taIdent", "taSource"), false);
        require("localeFilterType", List.of("localeFilterList"), false);
        require("locQualityRatingScoreThreshold", List.of("locQualityRatingScore"), true);
        require("locQualityRatingVoteThreshold", List.of("locQualityRatingVote"), true);
        require("locQualityRatingProfileRef", List.of("locQualityRatingScore", "locQualityRatingVote"), true);
        requireAnnotator("mtConfidence", "mt-confidence");
        requireAnnotator("taConfidence", "text-analysis");
        requireAnnotator("termConfidence", "terminology");
        checkSyntax();
        if (has("localeFilterList") && context.root != null && context.root.attribute("trgLang") != null) {
            report(FILTER, "localeFilterList", " is for documents without a trgLang; replace it with translate");
        }
        checkAnnotators();
        checkReference("locQualityIssuesRef", "locQualityIssues");
        checkReference("provenanceRecordsRef", "provenanceRecords");
        if (element.localName().equals("mrk") || element.localName().equals("sm")) {
            checkType();
        }
    }

    private void checkSyntax() {
        String characters = element.attribute(ITS, "allowedCharacters");
        if (characters != null && characters.startsWith("[") && characters.indexOf(']') < 0) {
            report(AttributeCheck.VALUE, "allowedCharacters", " is not a character class; close its bracket");
        }
        String ranges = requireNonNullElse(element.attribute(ITS, "localeFilterList"), "");
        if (!ranges.isBlank()
                && !Stream.of(ranges.split(",", -1))
                        .allMatch(range -> range.strip().matches(LANGUAGE_RANGE))) {
            report(
                    AttributeCheck.VALUE,
                    "localeFilterList",
                    " is not a list of language ranges; write it like \"en-US, *-CH\"");
        }
    }

    private void exclude(String name, List<String> others) {
        for (String other : others) {
            if (has(name) && has(other)) {
                report(ANNOTATION, other, " cannot stand beside its:" + name + "; remove one of them");
            }
        }
    }

    private void require(String name, List<String> anyOf, boolean inherits) {
        if (!has(name) || (inherits && context.root == null)) {
            return;
        }
        Stream<XmlElement> holders = inherits ? lineage.stream() : Stream.of(element);
        if (holders.noneMatch(holder -> anyOf.stream().anyMatch(other -> holder.attribute(ITS, other) != null))) {
            report(ANNOTATION, name, " needs its:" + String.join(" or its:", anyOf) + "; add it");
        }
    }

    private void requireAnnotator(String name, String category) {
        if (has(name)
                && context.root != null
                && lineage.stream()
                        .flatMap(holder -> annotatorsOf(holder).stream())
                        .noneMatch(item -> item.startsWith(category + "|"))) {
            report(
                    ANNOTATORS,
                    name,
                    " needs its tool; add its:annotatorsRef=\"" + category + "|IRI\" here or further out");
        }
    }

    private void checkAnnotators() {
        Set<String> seen = new HashSet<>();
        for (String item : annotatorsOf(element)) {
            String category = item.substring(0, Math.max(0, item.indexOf('|')));
            if (!CATEGORIES.contains(category) || item.endsWith("|") || !seen.add(category)) {
                report(
                        ANNOTATORS,
                        "annotatorsRef",
                        " has the item " + quote(item)
                                + "; write an ITS data category, | and an IRI, each category once");
            }
        }
    }

    private void checkReference(String name, String standoffName) {
        String ref = element.attribute(ITS, name);
        if (ref == null) {
            return;
        }
        String id = ref.substring(Math.max(ref.lastIndexOf('='), ref.lastIndexOf('#')) + 1)
                .trim();
        // An annotation's stand-off is in its own unit; a container may use one from further out.
        boolean isInline =
                element.localName().equals("mrk") || element.localName().equals("sm");
        boolean found = context.root == null && !isInline;
        for (Scope outer = scope; outer != null && !found; outer = isInline ? null : outer.parent) {
            found = outer.hasLeaf(Scope.kind(standoffName), id);
        }
        String unit = LenientReferences.parse(ref).map(FragmentId::unit).orElse(null);
        if (!found || (unit != null && !(scope.is("unit") && scope.id().equals(unit)))) {
            report(
                    STANDOFF,
                    name,
                    " names no <its:" + standoffName + "> in scope; write \"#its=\" and the xml:id of one");
        } else if (!ref.contains("its=")) {
            context.findings.tolerate(
                    STANDOFF,
                    element.position(ITS, name),
                    "its:" + name + " is not a fragment identifier; write " + quote("#its=" + id));
        }
    }

    private void checkType() {
        String type = Trees.token(element, "type");
        boolean isTerm = "term".equals(type) || "its:term-no".equals(type);
        if (has("termConfidence") && !isTerm) {
            report(ANNOTATION, "termConfidence", " belongs to a term; write type=\"term\" or type=\"its:term-no\"");
        } else if (has("termConfidence") && element.attribute("value") != null && element.attribute("ref") != null) {
            report(ANNOTATION, "termConfidence", " allows either a value or a ref; remove one of them");
        } else if (type != null && !type.equals("its:generic")) {
            for (XmlAttribute attribute : element.attributes()) {
                boolean isIts = attribute.namespace().equals(ITS)
                        || attribute.namespace().equals(XliffModule.ITS_EXTRAS.namespace());
                if (isIts
                        && !List.of("version", "annotatorsRef", "termConfidence")
                                .contains(attribute.localName())) {
                    context.findings.add(
                            ANNOTATION,
                            element,
                            "type",
                            tag(element) + " has " + attribute.qualifiedName() + "; write type=\"its:generic\"");
                }
            }
        }
    }

    private static List<String> annotatorsOf(XmlElement holder) {
        return Trees.words(requireNonNullElse(holder.attribute(ITS, "annotatorsRef"), ""));
    }

    private boolean has(String name) {
        return element.attribute(ITS, name) != null;
    }

    private void report(Rule rule, String name, String message) {
        context.findings.add(rule, element, ITS, name, "its:" + name + " on " + tag(element) + message);
    }
}
