package dev.weft.xliff.internal.convert;

import dev.weft.xliff.Code;
import dev.weft.xliff.Content;
import dev.weft.xliff.OriginalData;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.Tag;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffModule;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.internal.dialect.Attributes;
import dev.weft.xliff.internal.dialect.Dialect;
import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlChars;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Carries what XLIFF 1 says of segments, sources, targets and codes, where XLIFF 2 takes no extensions. */
final class Version1Details {
    private static final QName QUALIFIER = Attributes.version1("state-qualifier");
    private static final String QUALIFIER_PREFIX = "xliff1-qualifier:";
    private static final Dialect VERSION_1 = Dialect.of(XliffVersion.V1_2);

    private Version1Details() {}

    static void carry(Draft unit, Version1Survey.LanguagePair languages) {
        CarriedAttributes carried = CarriedAttributes.ofVersion1(null);
        for (Draft.Piece piece : unit.pieces) {
            String qualifier = piece.targetAttributes.get(QUALIFIER);
            if (qualifier != null
                    && XmlChars.isNmtoken(qualifier)
                    && !qualifier.contains(":")
                    && piece.attributes.get("subState") == null) {
                piece.targetAttributes = piece.targetAttributes.with(QUALIFIER, null);
                String state = Objects.requireNonNullElse(piece.attributes.get("state"), "initial");
                piece.attributes = piece.segment
                        ? piece.attributes.with("state", state).with("subState", QUALIFIER_PREFIX + qualifier)
                        : piece.attributes;
            }
            piece.attributes = carried.keep("segment", idOf(piece), piece.attributes, Version1Details::fitsSegment);
            piece.sourceAttributes =
                    carried.keep("source", "", piece.sourceAttributes, a -> fitsSide(a, languages.source()));
            piece.targetAttributes =
                    carried.keep("target", "", piece.targetAttributes, a -> fitsSide(a, languages.target()));
        }
        unit.mapTags((side, tag) -> tag instanceof Code code ? carry(code, side, carried) : tag);
        carried.addTo(unit);
    }

    static void restore(Draft unit) {
        CarriedAttributes carried = CarriedAttributes.ofVersion1(unit);
        String qualifier = null;
        for (Draft.Piece piece : unit.pieces) {
            XmlAttributes attributes = carried.restore("segment", idOf(piece), piece.attributes);
            String old = attributes.get(InlineIds.WAS);
            if (old != null) {
                attributes = attributes.with(InlineIds.WAS, null).with("id", old.isEmpty() ? null : old);
            }
            String subState = Objects.requireNonNullElse(attributes.get("subState"), "");
            if (subState.startsWith(QUALIFIER_PREFIX)) {
                qualifier = subState.substring(QUALIFIER_PREFIX.length());
                attributes = attributes.with("subState", null);
            }
            piece.attributes = attributes;
        }
        for (Draft.Piece piece : unit.pieces) {
            piece.sourceAttributes = carried.restore("source", "", piece.sourceAttributes);
            if (piece.target != null) {
                piece.targetAttributes =
                        carried.restore("target", "", piece.targetAttributes.with(QUALIFIER, qualifier));
            }
        }
        Map<String, String> oldIds = new HashMap<>();
        unit.mapTags((side, tag) -> {
            Tag whole = tag instanceof Code code ? restore(code, side, carried) : tag;
            String old = whole.attributes().get(InlineIds.WAS);
            old = old == null && tag.kind() == Tag.Kind.END ? oldIds.get(tag.id()) : old;
            if (old == null) {
                return whole;
            }
            oldIds.put(tag.id(), old);
            return InlineIds.restore(whole, old);
        });
    }

    /** A target's code has an entry of its own only where it differs from the source's. */
    private static Code carry(Code code, Side side, CarriedAttributes carried) {
        XmlAttributes extra = code.attributes().filter(attribute -> !fitsCode(attribute));
        OriginalData data = code.data();
        List<XmlNode> content = data == null || data.subs().isEmpty() ? List.of() : withSubs(data);
        XmlElement ofSource = side == Side.SOURCE ? null : carried.entry(kindOf(code), code.id());
        boolean saysMore = ofSource == null
                ? !extra.isEmpty() || !content.isEmpty()
                : !ofSource.attributes().equals(extra) || !ofSource.children().equals(content);
        if (saysMore) {
            carried.put(kindOf(code), side == Side.SOURCE ? code.id() : "t=" + code.id(), extra, content);
        }
        return new Code(
                code.kind(),
                code.id(),
                code.attributes().filter(Version1Details::fitsCode),
                data == null ? null : new OriginalData(data.text(), data.attributes(), List.of()));
    }

    private static Code restore(Code code, Side side, CarriedAttributes carried) {
        XmlElement own = side == Side.SOURCE ? null : carried.entry(kindOf(code), "t=" + code.id());
        XmlElement entry = own == null ? carried.entry(kindOf(code), code.id()) : own;
        if (entry == null) {
            return code;
        }
        OriginalData data = code.data();
        if (data != null && !entry.elements().isEmpty()) {
            OriginalData whole = readSubs(entry);
            data = whole != null && whole.text().equals(data.text()) ? whole : data;
        }
        // A carried xid names a unit by the id that it had in XLIFF 1.
        XmlAttributes now = entry.attribute(ElementTrees.X1, "xid") == null
                ? code.attributes()
                : code.attributes().with("subFlows", null);
        return new Code(code.kind(), code.id(), Attributes.join(entry.attributes(), now), data);
    }

    private static List<XmlNode> withSubs(OriginalData data) {
        Content alone = Content.of(List.of(new Code(Tag.Kind.STANDALONE, "1", XmlAttributes.NONE, data)));
        XmlElement unit = VERSION_1.writeUnit(new Unit(XmlAttributes.NONE, List.of(Part.segment(alone))));
        return unit.elements().get(0).elements().get(0).children();
    }

    private static @Nullable OriginalData readSubs(XmlElement entry) {
        XmlElement code = VERSION_1.element("ph").withChildren(entry.children());
        XmlElement source = VERSION_1.element("source").withChildren(List.of(code));
        Unit unit =
                VERSION_1.readUnit(VERSION_1.element("trans-unit").withChildren(List.of(Downgrade.restore(source))));
        return unit.source().codes().get(0).data();
    }

    private static String kindOf(Code code) {
        return code.kind() == Tag.Kind.END ? "end-code" : "code";
    }

    private static String idOf(Draft.Piece piece) {
        return Objects.requireNonNullElse(piece.attributes.get("id"), "");
    }

    private static boolean fitsSegment(XmlAttribute attribute) {
        return attribute.namespace().isEmpty()
                ? Set.of("id", "state", "subState", "canResegment").contains(attribute.localName())
                : attribute.namespace().equals(XliffModule.PLURAL_GENDER_SELECT.namespace());
    }

    private static boolean fitsSide(XmlAttribute attribute, String language) {
        return switch (attribute.qualifiedName()) {
            case "order", "xml:space" -> true;
            case "xml:lang" -> attribute.value().equalsIgnoreCase(language);
            default -> false;
        };
    }

    private static boolean fitsCode(XmlAttribute attribute) {
        String namespace = attribute.namespace();
        return namespace.isEmpty()
                || namespace.equals(XliffModule.FORMAT_STYLE.namespace())
                || namespace.equals(XliffModule.SIZE_RESTRICTION.namespace());
    }
}
