package dev.weft.xliff.internal.validate.v2;

import static dev.weft.xliff.internal.validate.common.Rules.error;
import static dev.weft.xliff.internal.validate.common.Rules.quote;
import static dev.weft.xliff.internal.validate.common.Rules.spell;
import static dev.weft.xliff.internal.validate.common.Rules.tag;
import static dev.weft.xliff.internal.validate.common.Rules.warning;
import static java.util.Objects.requireNonNullElse;

import dev.weft.xliff.XliffModule;
import dev.weft.xliff.internal.restriction.TextSizes;
import dev.weft.xliff.internal.validate.common.Findings;
import dev.weft.xliff.internal.validate.common.SizeRules;
import dev.weft.xliff.internal.validate.common.Trees;
import dev.weft.xliff.internal.validate.grammar.Lexical;
import dev.weft.xliff.validate.Rule;
import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The size and length restriction module, with its standard profiles. */
final class SizeCheck {
    static final Rule VALUE = error(
            "invalid-size",
            "2.2 §4.6.6",
            "Under a standard profile, a restriction is `max` or `min,max`, where `max` may be `*`, and `sizeInfo` and `equivStorage` are whole numbers. A `min` above the `max` is a warning.");
    static final Rule INFO = error(
            "invalid-size-info-ref",
            "2.2 §4.6.5.9, §4.6.5.10",
            "`slr:sizeInfoRef` names an element in the `<slr:data>` of an enclosing file, group or unit, and does not stand beside `slr:sizeInfo`.");

    static final Rule PROFILE =
            warning("unknown-size-profile", "2.2 §4.6.1", "The prefix `xliff` is reserved for the standard profiles.");

    static final List<Rule> RULES = List.of(VALUE, INFO, SizeRules.EXCEEDED, PROFILE);

    private static final String SLR = XliffModule.SIZE_RESTRICTION.namespace();

    private final Findings findings;
    private final boolean countsCodePoints;
    private final String storageProfile;
    private final String generalForm;
    private final String storageForm;

    /** The spans of the unit's source, by id. A tool may leave the restriction off the target's code. */
    private final Map<String, XmlElement> restrictedInSource = new HashMap<>();

    SizeCheck(Findings findings, XmlElement profiles) {
        this.findings = findings;
        countsCodePoints = "xliff:codepoints".equals(profiles.attribute("generalProfile"));
        String storage = requireNonNullElse(profiles.attribute("storageProfile"), "");
        storageProfile = List.of("xliff:utf8", "xliff:utf16", "xliff:utf32").contains(storage) ? storage : "";
        XmlElement normalization = requireNonNullElse(profiles.element(SLR, "normalization"), profiles);
        generalForm = requireNonNullElse(normalization.attribute("general"), "none");
        storageForm = requireNonNullElse(normalization.attribute("storage"), "none");
        checkProfile(profiles, "generalProfile", countsCodePoints, "xliff:codepoints");
        checkProfile(profiles, "storageProfile", !storageProfile.isEmpty(), "xliff:utf8, xliff:utf16 or xliff:utf32");
    }

    private void checkProfile(XmlElement profiles, String attribute, boolean isStandard, String standard) {
        String name = requireNonNullElse(profiles.attribute(attribute), "");
        if (!isStandard && name.startsWith("xliff:")) {
            findings.add(
                    PROFILE,
                    profiles,
                    attribute,
                    "XLIFF defines no " + attribute + " " + quote(name) + ", so nothing is measured; write "
                            + standard);
        }
    }

    static void checkAttribute(Context context, Scope scope, XmlElement element, XmlAttribute attribute) {
        String name = attribute.localName();
        String value = attribute.value().trim();
        if (name.equals("sizeInfoRef")) {
            if (element.attribute(SLR, "sizeInfo") != null) {
                context.findings.add(
                        INFO, element, attribute, tag(element) + " has both sizeInfo and sizeInfoRef; remove one");
            } else if (context.root != null && !hasData(scope, value)) {
                context.findings.add(
                        INFO,
                        element,
                        attribute,
                        spell(attribute) + " names nothing in an enclosing <slr:data>; correct it");
            }
        } else if (scope.sizes != null && scope.sizes.governs(name)) {
            boolean isRestriction = name.endsWith("Restriction");
            if (isRestriction ? limits(value).length == 0 : !value.isEmpty() && Double.isNaN(Lexical.integer(value))) {
                context.findings.add(
                        VALUE,
                        element,
                        attribute,
                        spell(attribute) + " does not fit the profile; write "
                                + (isRestriction
                                        ? "a maximum, or a minimum and maximum such as 5,80 or 5,*"
                                        : "a whole number"));
            } else if (isRestriction && limits(value)[0] > limits(value)[1]) {
                context.findings.tolerate(
                        VALUE,
                        element.position(SLR, name),
                        spell(attribute) + " cannot be met; write the minimum first");
            }
        }
    }

    /** Measures the targets of a unit, and checks the restrictions of its spans. */
    void measure(Scope unit, CheckedContent content) {
        MeasuredSize size = new MeasuredSize();
        Map<String, Map.Entry<XmlElement, MeasuredSize>> open = new HashMap<>();
        restrictedInSource.clear();
        for (CheckedPart part : content.parts) {
            size.isPartial |= part.isSegment() && !hasContent(part.target) && hasContent(part.source);
            if (part.source != null) {
                noteRestrictions(part.source);
            }
        }
        for (CheckedPart part : CheckedPart.inTargetOrder(content.parts)) {
            size.translated |= part.isSegment() && hasContent(part.target);
            XmlElement text = part.target == null && !part.isSegment() ? part.source : part.target;
            if (text != null) {
                measure(text, size, open);
            }
        }
        unit.size = size;
    }

    private static boolean hasContent(@Nullable XmlElement side) {
        return side != null && !side.children().isEmpty();
    }

    private void noteRestrictions(XmlElement parent) {
        for (XmlElement inline : parent.elements()) {
            if (isRestricted(inline)) {
                restrictedInSource.put(requireNonNullElse(Trees.token(inline, "id"), ""), inline);
            }
            noteRestrictions(inline);
        }
    }

    private static boolean isRestricted(XmlElement inline) {
        return inline.attribute(SLR, "sizeRestriction") != null || inline.attribute(SLR, "storageRestriction") != null;
    }

    /** Checks the restriction of a unit, group or file, and adds its size to that of its parent. */
    void close(Scope scope) {
        MeasuredSize size = scope.size;
        if (size == null) {
            return;
        }
        size.general += number(scope.tag, "sizeInfo");
        if (size.translated) {
            hold(scope.tag, size);
        }
        if (scope.parent != null) {
            MeasuredSize total = requireNonNullElse(scope.parent.size, new MeasuredSize());
            total.add(size);
            scope.parent.size = total;
        }
    }

    private void measure(XmlElement content, MeasuredSize size, Map<String, Map.Entry<XmlElement, MeasuredSize>> open) {
        for (XmlNode node : content.children()) {
            if (!(node instanceof XmlElement inline)) {
                count(node.text(), size);
                continue;
            }
            if (inline.localName().equals("cp")) {
                count(Character.toString(Math.max(0, CodeCheck.codePointOf(inline))), size);
            }
            size.general += number(inline, "sizeInfo");
            size.storage += number(inline, "equivStorage");
            Map.Entry<XmlElement, MeasuredSize> start = Map.entry(inline, size.copy());
            measure(inline, size, open);
            switch (inline.localName()) {
                case "sc", "sm" -> open.put(requireNonNullElse(Trees.token(inline, "id"), ""), start);
                case "ec", "em" -> holdSpan(open.remove(requireNonNullElse(Trees.token(inline, "startRef"), "")), size);
                case "pc", "mrk" -> holdSpan(start, size);
                default -> {}
            }
        }
    }

    private void holdSpan(Map.@Nullable Entry<XmlElement, MeasuredSize> start, MeasuredSize now) {
        if (start != null) {
            XmlElement own = start.getKey();
            hold(
                    isRestricted(own)
                            ? own
                            : restrictedInSource.getOrDefault(requireNonNullElse(Trees.token(own, "id"), ""), own),
                    now.since(start.getValue()));
        }
    }

    private void count(String text, MeasuredSize size) {
        size.general += TextSizes.of(text, "xliff:codepoints", generalForm);
        size.storage += Math.max(0, TextSizes.of(text, storageProfile, storageForm));
    }

    private void hold(XmlElement element, MeasuredSize size) {
        hold(element, "sizeRestriction", size.general, size.isPartial, " code points");
        hold(element, "storageRestriction", size.storage, size.isPartial, " bytes");
    }

    private void hold(XmlElement element, String name, long actual, boolean isPartial, String units) {
        String value = governs(name) ? element.attribute(SLR, name) : null;
        double[] limits = value == null ? new double[0] : limits(value.trim());
        if (limits.length > 0 && ((actual < limits[0] && !isPartial) || actual > limits[1])) {
            String remedy =
                    actual < limits[0] ? "lengthen it to " + (long) limits[0] : "shorten it to " + (long) limits[1];
            findings.add(
                    SizeRules.EXCEEDED,
                    element,
                    SLR,
                    name,
                    "the translation of " + tag(element) + " has " + actual + units + "; " + remedy);
        }
    }

    private boolean governs(String attribute) {
        return attribute.startsWith("size") ? countsCodePoints : !storageProfile.isEmpty();
    }

    /** The minimum and the maximum, or nothing if the text is no restriction. */
    private static double[] limits(String restriction) {
        int comma = restriction.indexOf(',');
        String last = restriction.substring(comma + 1);
        double min = comma < 0 ? 0 : Lexical.integer(restriction.substring(0, comma));
        double max = last.equals("*") ? Double.POSITIVE_INFINITY : Lexical.integer(last);
        return min >= 0 && max >= 0 ? new double[] {min, max} : new double[0];
    }

    private static long number(XmlElement element, String name) {
        String value = element.attribute(SLR, name);
        return value == null ? 0 : (int) Lexical.integer(value.trim());
    }

    private static boolean hasData(@Nullable Scope scope, String id) {
        return scope != null && (scope.hasLeaf("slr", id) || hasData(scope.parent, id));
    }
}
