package dev.weft.xliff.internal.convert;

import dev.weft.xliff.Content;
import dev.weft.xliff.LanguageTags;
import dev.weft.xliff.Marker;
import dev.weft.xliff.Tag;
import dev.weft.xliff.XliffModule;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.internal.dialect.Attributes;
import dev.weft.xliff.internal.dialect.Dialect;
import dev.weft.xliff.internal.model.Elements;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** {@code <alt-trans>} as a translation candidate, and back. Each is converted as a small unit of its own. */
final class MatchMapping {
    private static final QName MATCHES = ElementTrees.name(XliffModule.MATCHES, "matches");
    private static final QName MATCH = ElementTrees.name(XliffModule.MATCHES, "match");
    private static final QName QUALITY = Attributes.version1("match-quality");
    private static final QName ORIGIN = Attributes.version1("origin");
    private static final QName MID = Attributes.version1("mid");
    private static final QName TYPE = Attributes.version1("alttranstype");
    private static final QName IMPLIED_SOURCE = Attributes.version1("impliedSource");
    /** On a marker: it is there only so that a match can refer to the whole unit. */
    private static final QName ADDED = Attributes.version1("added");

    private static final Pattern PERCENT = Pattern.compile("\\s*(100(?:\\.0+)?|[0-9]{1,2}(?:\\.[0-9]+)?)\\s*%?\\s*");
    private static final Set<String> CANDIDATES = Set.of("proposal", "accepted", "reference");
    private static final Dialect VERSION_1 = Dialect.of(XliffVersion.V1_2);
    private static final Dialect VERSION_2 = Dialect.of(XliffVersion.V2_0);

    private MatchMapping() {}

    /** Earlier versions, rejected proposals, and those with several targets are no candidates, and stay. */
    static void fromVersion1(
            Draft unit, InlineIds ids, Version1Survey.LanguagePair languages, Consumer<Draft> referToUnits) {
        List<XmlElement> matches = new ArrayList<>();
        for (Iterator<XmlElement> all = unit.extensions.iterator(); all.hasNext(); ) {
            XmlElement alternative = all.next();
            String ref = isCandidate(alternative) && !languages.target().isEmpty() ? ref(alternative, unit, ids) : null;
            if (ref != null) {
                matches.add(match(alternative, ref, unit, languages, referToUnits));
                all.remove();
            }
        }
        if (!matches.isEmpty()) {
            XmlElement present = unit.takeExtension(MATCHES);
            matches.addAll(present == null ? List.of() : present.elements());
            unit.extensions.add(0, ElementTrees.of(MATCHES, XmlAttributes.NONE, matches));
        }
    }

    /** Runs after the segments have got their XLIFF 1 ids back, and takes the ids that they had in XLIFF 2. */
    static void toVersion1(Draft unit, List<String> segmentIds) {
        XmlElement matches = unit.takeExtension(MATCHES);
        Set<String> added = new HashSet<>();
        unit.mapTags((side, tag) -> {
            if (tag.attributes().get(ADDED) != null) {
                added.add(tag.id());
            }
            return tag instanceof Marker && added.contains(tag.id()) ? null : tag;
        });
        for (XmlElement match : matches == null ? List.<XmlElement>of() : matches.elements()) {
            String id = Objects.requireNonNullElse(match.attribute("ref"), "").replaceFirst("^#", "");
            int index = id.isEmpty() ? -1 : segmentIds.indexOf(id);
            String mid = index < 0 || index >= unit.pieces.size()
                    ? null
                    : unit.pieces.get(index).attributes.get("id");
            boolean isWhole = added.contains(id) || match.attributes().get(ADDED) != null;
            XmlElement placed = match.withAttribute(ADDED, null).withAttribute(MID, isWhole ? null : mid);
            unit.extensions.add(alternative(index >= 0 || isWhole ? placed.withAttribute("ref", null) : placed));
        }
    }

    private static boolean isCandidate(XmlElement element) {
        return element.is(ElementTrees.CORE_1, "alt-trans")
                && CANDIDATES.contains(Objects.requireNonNullElse(element.attribute("alttranstype"), "proposal"))
                && element.elements(ElementTrees.CORE_1, "target").size() == 1
                && element.element(ElementTrees.CORE_1, "seg-source") == null;
    }

    private static @Nullable String ref(XmlElement alternative, Draft unit, InlineIds ids) {
        String stated = alternative.attribute(ElementTrees.X2, "ref");
        String mid = alternative.attribute("mid");
        if (stated != null || mid == null) {
            return stated != null ? stated : "#" + wholeUnit(unit, ids);
        }
        for (Draft.Piece piece : unit.pieces) {
            String old = piece.attributes.get(InlineIds.WAS);
            if (mid.equals(old == null ? piece.attributes.get("id") : old)) {
                return "#" + piece.attributes.get("id");
            }
        }
        return null;
    }

    /** The id of the only segment, or of a marker around all of them. */
    private static String wholeUnit(Draft unit, InlineIds ids) {
        Draft.Piece first = unit.pieces.get(0);
        if (unit.pieces.size() == 1) {
            if (first.attributes.get("id") == null) {
                first.attributes = first.attributes.with("id", ids.fresh("s")).with(InlineIds.WAS, "");
            }
            return Objects.requireNonNull(first.attributes.get("id"));
        }
        for (Tag tag : first.source.tags()) {
            if (tag.attributes().get(ADDED) != null) {
                return tag.id();
            }
        }
        Marker marker = new Marker(
                Tag.Kind.START,
                ids.fresh("m"),
                XmlAttributes.NONE.with("type", "mtc:match").with(ADDED, "yes"));
        Draft.Piece last = unit.pieces.get(unit.pieces.size() - 1);
        first.source = Content.builder().add(marker).addAll(first.source).build();
        last.source = Content.builder().addAll(last.source).add(marker.end()).build();
        return marker.id();
    }

    private static XmlElement match(
            XmlElement alternative,
            String ref,
            Draft unit,
            Version1Survey.LanguagePair languages,
            Consumer<Draft> referToUnits) {
        List<XmlElement> content = new ArrayList<>();
        List<XmlElement> others = new ArrayList<>();
        alternative.elements().forEach(child -> (isContent(child) ? content : others).add(child));
        Draft draft =
                new Draft(VERSION_1.readUnit(VERSION_1.element("trans-unit").withChildren(content)));
        draft.attributes = Attributes.carriedFromVersion1(alternative.attributes());
        draft.extensions.addAll(others);
        Draft.Piece piece = draft.pieces.get(0);
        if (alternative.element(ElementTrees.CORE_1, "source") == null) {
            piece.source = Content.of(sourceText(unit, ref));
            draft.attributes = draft.attributes.with(IMPLIED_SOURCE, "yes");
        }
        Version2Details.restore(draft, true);
        String language = Objects.requireNonNullElse(piece.targetAttributes.get(ElementTrees.LANG), languages.target());
        boolean otherLanguage = LanguageTags.isWellFormed(language) && !language.equalsIgnoreCase(languages.target());
        XmlElement target = Objects.requireNonNull(alternative.element(ElementTrees.CORE_1, "target"));
        piece.targetAttributes = piece.targetAttributes.with(Attributes.version1("state"), target.attribute("state"));
        // A match has no state. Taking the sub-state away makes its state-qualifier travel as a carried attribute.
        piece.attributes = XmlAttributes.NONE.with("subState", "");
        referToUnits.accept(draft);
        new InlineIds(draft).settle();
        Version1Details.carry(
                draft, otherLanguage ? new Version1Survey.LanguagePair(languages.source(), language) : languages);

        boolean namesSegment =
                alternative.attribute("mid") != null || alternative.attribute(ElementTrees.X2, "ref") != null;
        draft.take(MID);
        XmlAttributes attributes = XmlAttributes.NONE.with("ref", ref).with("origin", draft.take(ORIGIN));
        Matcher percent = PERCENT.matcher(Objects.requireNonNullElse(draft.attributes.get(QUALITY), ""));
        if (percent.matches() && !percent.group().equals(draft.attributes.get("matchQuality"))) {
            attributes = attributes.with("similarity", percent.group(1));
        }
        if (percent.matches() && percent.group().equals(percent.group(1))) {
            draft.take(QUALITY);
        }
        String type = draft.take(TYPE);
        boolean isReference = "reference".equals(type);
        attributes = attributes
                .with("reference", otherLanguage || isReference ? "yes" : null)
                .with(TYPE, isReference ? null : type == null && otherLanguage ? "" : type)
                .with(Attributes.version1("lang"), draft.take(ElementTrees.LANG))
                .with(
                        ADDED,
                        namesSegment || "".equals(unit.pieces.get(0).attributes.get(InlineIds.WAS)) ? null : "yes");
        return ElementTrees.of(MATCH, Attributes.join(attributes, draft.attributes), children(draft));
    }

    private static List<XmlElement> children(Draft draft) {
        List<XmlElement> children = new ArrayList<>();
        XmlElement metadata = draft.takeExtension(MetadataMapping.METADATA);
        if (metadata != null) {
            children.add(metadata);
        }
        List<XmlElement> others = List.copyOf(draft.extensions);
        draft.extensions.clear();
        for (XmlElement child : VERSION_2.writeUnit(draft.toUnit()).elements()) {
            children.addAll(child.localName().equals("segment") ? child.elements() : List.of(child));
        }
        children.addAll(others);
        return children;
    }

    private static XmlElement alternative(XmlElement match) {
        List<XmlElement> sides = new ArrayList<>();
        List<XmlElement> others = new ArrayList<>();
        for (XmlElement child : match.elements()) {
            XmlElement moved = ElementTrees.isCore2(child.namespace())
                    ? ElementTrees.move(child, child.namespace(), VERSION_2.namespace())
                    : child;
            (isContent(moved) ? sides : others).add(moved);
        }
        others.add(VERSION_2.element("segment").withChildren(sides));
        Draft draft = new Draft(VERSION_2.readUnit(VERSION_2.element("unit").withChildren(others)));
        Version1Details.restore(draft);
        Version2Details.carry(draft, XliffVersion.V1_2);
        Draft.Piece piece = draft.pieces.get(0);
        String state = piece.targetAttributes.get(ElementTrees.X1, "state");
        piece.target = Objects.requireNonNullElse(piece.target, Content.EMPTY);
        draft.extensions.replaceAll(Downgrade::restore);
        List<XmlElement> children = VERSION_1.writeUnit(draft.toUnit()).elements();
        children.replaceAll(
                child -> child.is(ElementTrees.CORE_1, "target") ? child.withAttribute("state", state) : child);

        draft.attributes = match.attributes();
        if (draft.take(IMPLIED_SOURCE) != null) {
            children.remove(0);
        }
        String similarity = draft.take(new QName("similarity"));
        String language = draft.take(Attributes.version1("lang"));
        XmlAttributes attributes = XmlAttributes.NONE
                .with(QUALITY, similarity == null ? match.attribute("matchQuality") : similarity)
                .with(ORIGIN, draft.take(new QName("origin")))
                .with(TYPE, "yes".equals(draft.take(new QName("reference"))) ? "reference" : null)
                .with(ElementTrees.LANG, language);
        attributes = Attributes.join(attributes, draft.attributes);
        // An empty type says that the match is a reference only because of its language.
        attributes = "".equals(attributes.get(TYPE)) ? attributes.with(TYPE, null) : attributes;
        return ElementTrees.of(
                new QName(ElementTrees.CORE_1, "alt-trans"), Attributes.carriedFromVersion2(attributes), children);
    }

    private static String sourceText(Draft unit, String ref) {
        StringBuilder whole = new StringBuilder();
        for (Draft.Piece piece : unit.pieces) {
            if (ref.equals("#" + piece.attributes.get("id"))) {
                return piece.source.text();
            }
            whole.append(piece.source.text());
        }
        return whole.toString();
    }

    private static boolean isContent(XmlElement child) {
        return Elements.isCoreNamespace(child.namespace())
                && (child.localName().equals("source") || child.localName().equals("target"));
    }
}
