package dev.weft.xliff.internal.dialect;

import dev.weft.xliff.Code;
import dev.weft.xliff.OriginalData;
import dev.weft.xliff.Tag;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlChars;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import dev.weft.xliff.xml.XmlText;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes one XLIFF 1 source or target. */
final class Version1ContentWriter extends ContentWriter {
    private final Dialect dialect;
    private final Set<String> crossing;
    private int characters;

    /** {@code crossing} holds the ids of spans that cross segments, which are spelled alike on every side. */
    Version1ContentWriter(Dialect dialect, Set<String> crossing) {
        this.dialect = dialect;
        this.crossing = crossing;
    }

    /** XLIFF 1 can write a segment or annotation only as one element. A code that crosses one is split into a start and an end. */
    @Override
    int claim(Tag start, Tag end) {
        if (!(start instanceof Code code)) {
            return Version1Names.isPartStart(start) ? 3 : 2;
        }
        boolean generic = !Version1Elements.isNative(code) && !Version1Elements.isNative((Code) end);
        return generic && !code.canOverlap() && !crossing.contains(code.id()) && PairedCode.canFuse(code, (Code) end)
                ? 1
                : 0;
    }

    @Override
    XmlElement span(Tag start, Tag end) {
        if (!(start instanceof Code code)) {
            return marker(start);
        }
        XmlElement stray = StrayElement.write(code);
        XmlAttributes paired = PairedCode.fuse(withoutRepeatedDisplay(code), end.attributes());
        return stray != null
                ? stray
                : element("g", code.id(), Vocabulary.SPAN.toXml(Version1Types.codeToXml(paired, Tag.Kind.START)));
    }

    @Override
    XmlElement single(Tag tag, @Nullable Tag partner) {
        if (!(tag instanceof Code code)) {
            XmlElement edge = marker(tag.withAttributes(tag.attributes().with(Version1Names.ANONYMOUS, null)));
            return edge.withAttribute(Version1Names.EDGE, tag.kind() == Tag.Kind.END ? "end" : "start");
        }
        XmlElement stray = code.kind() == Tag.Kind.STANDALONE ? StrayElement.write(code) : null;
        if (stray != null) {
            return stray;
        }
        String name = Version1Elements.nameOf(code, (Code) partner);
        XmlAttributes attributes = withoutRepeatedDisplay(code).with(Version1Names.ELEMENT, null);
        if (name.equals("it")) {
            attributes = attributes.with(Version1Names.POSITION, code.kind() == Tag.Kind.END ? "close" : "open");
        } else if (code.kind() == Tag.Kind.END && partner instanceof Code start) {
            XmlAttributes implied = start.end().attributes();
            attributes = attributes.filter(a -> !a.value().equals(implied.get(a.name())));
        }
        boolean takesType = !name.equals("ex") && !name.equals("ept");
        attributes = takesType ? Version1Types.codeToXml(attributes, code.kind()) : attributes;
        Vocabulary vocabulary =
                name.equals("x") || name.equals("bx") ? Vocabulary.GENERIC_CODE : Vocabulary.NATIVE_CODE;
        XmlElement element = element(name, code.id(), vocabulary.toXml(attributes));
        return code.data() == null ? element : element.withChildren(nativeText(code.data()));
    }

    @Override
    XmlElement character(int codePoint) {
        String ctype = Version1Names.CHARACTER + String.format("%04X", codePoint);
        return element("x", "cp" + ++characters, XmlAttributes.NONE.with("ctype", ctype));
    }

    private XmlElement marker(Tag marker) {
        boolean anonymous = marker.attributes().get(Version1Names.ANONYMOUS) != null;
        XmlAttributes xml = Vocabulary.MARKER.toXml(
                Version1Types.markerToXml(marker.attributes().with(Version1Names.ANONYMOUS, null)));
        XmlAttributes first =
                XmlAttributes.NONE.with("mtype", xml.get("mtype")).with("mid", anonymous ? null : marker.id());
        return dialect.element("mrk").withAttributes(Attributes.join(first, xml));
    }

    private List<XmlNode> nativeText(OriginalData data) {
        List<XmlNode> nodes = new ArrayList<>();
        int from = 0;
        for (OriginalData.Sub sub : data.subs()) {
            nodes.add(holdable(data.text().substring(from, sub.offset())));
            nodes.add(dialect.element("sub").withAttributes(sub.attributes()).withChildren(write(sub.content())));
            from = sub.offset();
        }
        nodes.add(holdable(data.text().substring(from)));
        return nodes;
    }

    /** Native text has no way to spell a character that XML cannot hold. */
    private static XmlText holdable(String text) {
        StringBuilder holdable = new StringBuilder();
        text.codePoints().forEach(c -> holdable.appendCodePoint(XmlChars.isAllowed(c) ? c : 0xFFFD));
        return XmlText.of(holdable.toString());
    }

    private XmlElement element(String name, String id, XmlAttributes attributes) {
        return dialect.element(name).withAttributes(Attributes.join(XmlAttributes.NONE.with("id", id), attributes));
    }

    private static XmlAttributes withoutRepeatedDisplay(Code code) {
        XmlAttributes attributes = code.attributes();
        String display = attributes.get("disp");
        return display != null && !display.isBlank() && display.equals(attributes.get("equiv"))
                ? attributes.with("disp", null)
                : attributes;
    }
}
