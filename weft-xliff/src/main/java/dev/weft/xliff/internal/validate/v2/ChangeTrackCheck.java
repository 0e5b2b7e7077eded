package dev.weft.xliff.internal.validate.v2;

import static dev.weft.xliff.internal.validate.common.Rules.error;
import static dev.weft.xliff.internal.validate.common.Rules.quote;
import static dev.weft.xliff.internal.validate.common.Rules.warning;
import static java.util.Objects.requireNonNullElse;

import dev.weft.xliff.internal.validate.common.Findings;
import dev.weft.xliff.internal.validate.common.Trees;
import dev.weft.xliff.validate.Rule;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The change tracking module of 2.0, which later versions keep as an extension. */
final class ChangeTrackCheck {
    static final Rule SUBJECT = error(
            "invalid-revision-ref",
            "2.1 §5.6.4.3, §5.6.5.1, §5.6.5.5",
            "Revisions apply to an element within their file, group or unit, and name it with `ref` if there are several with ids. A `ref` to an element of another kind is a warning.");
    static final Rule CURRENT = error(
            "unknown-current-version", "2.1 §5.6.5.3", "`currentVersion` is the `version` of one of the revisions.");
    static final Rule PROPERTY = error(
            "invalid-revision-property",
            "2.1 §5.6.5.6",
            "An item's `property` is `content`, or an attribute that the revised element can have.");
    static final Rule DATE = warning(
            "malformed-revision-date",
            "2.1 §5.6.5.4",
            "A revision's `datetime` is in a W3C date and time format, such as `2024-01-31T12:00:00+08:00`.");

    static final List<Rule> RULES = List.of(SUBJECT, CURRENT, PROPERTY, DATE);

    private static final String W3C_DATE =
            "\\d{4}(-\\d\\d(-\\d\\d(T\\d\\d:\\d\\d(:\\d\\d(\\.\\d+)?)?(Z|[+-]\\d\\d:\\d\\d))?)?)?";

    private ChangeTrackCheck() {}

    static void check(Context context, Scope scope, XmlElement changeTrack) {
        List<XmlElement> candidates = new ArrayList<>();
        for (XmlElement sibling : scope.is("unit") ? scope.tag.elements() : scope.head) {
            candidates.addAll(Trees.subtree(sibling));
        }
        for (XmlElement revisions : changeTrack.elements(changeTrack.namespace(), "revisions")) {
            String appliesTo = Trees.token(revisions, "appliesTo");
            if (appliesTo != null) {
                checkSubject(context, scope, revisions, appliesTo, candidates);
                checkRevisions(context, scope, revisions, appliesTo);
            }
        }
    }

    private static void checkSubject(
            Context context, Scope scope, XmlElement revisions, String appliesTo, List<XmlElement> candidates) {
        Findings findings = context.findings;
        List<XmlElement> named = candidates.stream()
                .filter(each -> each.localName().equals(appliesTo)
                        || each.qualifiedName().equals(appliesTo))
                .toList();
        String ref = Trees.token(revisions, "ref");
        // The units and groups of a container have streamed past, and only their ids are left.
        boolean streamed = !scope.is("unit") && named.isEmpty();
        if (named.isEmpty() && !(streamed && context.structure.grammar().hasCoreElement(appliesTo))) {
            findings.add(
                    SUBJECT,
                    revisions,
                    "appliesTo",
                    "revisions apply to <" + appliesTo + ">, but there is none; correct appliesTo");
        } else if (ref == null) {
            if (named.size() > 1 && named.stream().allMatch(each -> each.attribute("id") != null)) {
                findings.add(
                        SUBJECT,
                        revisions,
                        "revisions apply to one of several <" + appliesTo + "> elements; name it with ref");
            }
        } else if (streamed ? !isStreamedId(context, appliesTo, ref) : !hasId(candidates, ref)) {
            findings.add(
                    SUBJECT,
                    revisions,
                    "ref",
                    "revisions have ref=" + quote(ref) + ", but no element here has that id; correct it");
        } else if (!streamed && !hasId(named, ref) && !isPartOf(scope, appliesTo, ref)) {
            findings.tolerate(
                    SUBJECT,
                    revisions.position("", "ref"),
                    "revisions apply to <" + appliesTo + ">, but " + quote(ref)
                            + " is the id of another kind of element; correct one of them");
        }
    }

    private static boolean isStreamedId(Context context, String name, String id) {
        return switch (name) {
            case "unit" -> context.references.units().contains(id);
            case "group" -> context.references.groups().contains(id);
            default -> true;
        };
    }

    /** A source or target has no id, so that of its segment serves. */
    private static boolean isPartOf(Scope scope, String name, String id) {
        return (name.equals("source") || name.equals("target")) && scope.hasLeaf("", id);
    }

    private static boolean hasId(List<XmlElement> elements, String id) {
        return elements.stream().anyMatch(element -> id.equals(HeadCheck.idOf(element)));
    }

    private static void checkRevisions(Context context, Scope scope, XmlElement revisions, String appliesTo) {
        String current = Trees.token(revisions, "currentVersion");
        boolean found = current == null;
        ModuleAttributes.check(context, scope, revisions);
        for (XmlElement revision : revisions.elements(revisions.namespace(), "revision")) {
            found |= Objects.equals(current, Trees.token(revision, "version"));
            ModuleAttributes.check(context, scope, revision);
            String date = revision.attribute("datetime");
            if (date != null && !date.matches(W3C_DATE)) {
                context.findings.add(
                        DATE,
                        revision,
                        "datetime",
                        "datetime=" + quote(date) + " is not in a W3C format; write it like 2024-01-31T12:00:00+08:00");
            }
            for (XmlElement item : revision.elements(revision.namespace(), "item")) {
                String property = requireNonNullElse(item.attribute("property"), "content");
                if (!property.equals("content") && context.structure.grammar().lacksAttribute(appliesTo, property)) {
                    context.findings.add(
                            PROPERTY,
                            item,
                            "property",
                            "<" + appliesTo + "> has no attribute " + quote(property)
                                    + "; write \"content\" or the name of one");
                }
            }
        }
        if (!found) {
            context.findings.add(
                    CURRENT,
                    revisions,
                    "currentVersion",
                    "no revision has the currentVersion; correct it, or give one that version");
        }
    }
}
