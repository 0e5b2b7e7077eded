package dev.weft.xliff.internal.dialect;

import dev.weft.xliff.Code;
import dev.weft.xliff.Content;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.Tag;
import dev.weft.xliff.Unit;
import dev.weft.xliff.internal.model.Spans;
import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the sources and targets of one XLIFF 2 unit, and collects their original data. */
final class Version2ContentWriter extends ContentWriter {
    private final Dialect dialect;
    private final Unit unit;
    private final Map<Side, Set<String>> isolated = new HashMap<>();
    private @Nullable DataTable table;
    private Side side = Side.SOURCE;

    Version2ContentWriter(Dialect dialect, Unit unit) {
        this.dialect = dialect;
        this.unit = unit;
    }

    List<XmlNode> write(Content content, Side ofSide) {
        side = ofSide;
        return write(content);
    }

    /** The {@code <data>} elements for what has been written. */
    List<XmlElement> data() {
        if (table == null && unit.unusedData().isEmpty()) {
            return List.of();
        }
        unit.unusedData().forEach(unused -> table().idOf(unused));
        List<XmlElement> elements = new ArrayList<>();
        table().entries()
                .forEach((id, data) -> elements.add(dialect.element("data")
                        .withAttributes(Attributes.join(
                                XmlAttributes.NONE.with("id", id),
                                data.attributes().with("id", null)))
                        .withChildren(text(data.text()))));
        return elements;
    }

    @Override
    int claim(Tag start, Tag end) {
        if (start instanceof Code code) {
            return !code.canOverlap() && PairedCode.canFuse(code, (Code) end) ? 2 : 0;
        }
        return 1;
    }

    @Override
    XmlElement span(Tag start, Tag end) {
        if (!(start instanceof Code code)) {
            return element("mrk", "id", start, start.attributes());
        }
        XmlElement stray = StrayElement.write(code);
        return stray != null
                ? stray
                : element("pc", "id", start, PairedCode.fuse(attributesOf(code), attributesOf((Code) end)));
    }

    @Override
    XmlElement single(Tag tag, @Nullable Tag partner) {
        if (!(tag instanceof Code code)) {
            return tag.kind() == Tag.Kind.END
                    ? element("em", "startRef", tag, XmlAttributes.NONE)
                    : element("sm", "id", tag, tag.attributes());
        }
        if (code.kind() == Tag.Kind.STANDALONE) {
            XmlElement stray = StrayElement.write(code);
            return stray != null ? stray : element("ph", "id", code, attributesOf(code));
        }
        boolean alone = isolated.computeIfAbsent(side, this::findIsolated).contains(code.kind() + code.id());
        XmlAttributes attributes = attributesOf(code).with("isolated", alone ? "yes" : null);
        return code.kind() == Tag.Kind.START
                ? element("sc", "id", code, attributes)
                : element("ec", alone ? "id" : "startRef", code, attributes);
    }

    @Override
    XmlElement character(int codePoint) {
        return dialect.element("cp").withAttribute("hex", String.format("%04X", codePoint));
    }

    /** A part that has no target yet will bring its codes along when it gets one, so its source counts. */
    private Set<String> findIsolated(Side ofSide) {
        List<Code> codes = new ArrayList<>();
        for (Part part : ofSide == Side.SOURCE ? unit.parts() : unit.partsInTargetOrder()) {
            codes.addAll((ofSide == Side.SOURCE ? part.source() : part.target().orElse(part.source())).codes());
        }
        int[] partners = Spans.partners(codes);
        Set<String> alone = new HashSet<>();
        for (int i = 0; i < partners.length; i++) {
            if (partners[i] < 0) {
                alone.add(codes.get(i).kind() + codes.get(i).id());
            }
        }
        return alone;
    }

    private XmlAttributes attributesOf(Code code) {
        XmlAttributes attributes = Attributes.standard(code.attributes());
        return code.data() == null ? attributes : attributes.with("dataRef", table().idOf(code.data()));
    }

    private XmlElement element(String name, String idAttribute, Tag tag, XmlAttributes attributes) {
        List<XmlAttribute> all = new ArrayList<>(attributes.size() + 1);
        all.add(new XmlAttribute("", "", idAttribute, tag.id()));
        for (int i = 0; i < attributes.size(); i++) {
            all.add(attributes.at(i));
        }
        return dialect.element(name).withAttributes(XmlAttributes.of(all));
    }

    private DataTable table() {
        if (table == null) {
            table = new DataTable(unit);
        }
        return table;
    }
}
