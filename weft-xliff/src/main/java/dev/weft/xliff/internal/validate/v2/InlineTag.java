package dev.weft.xliff.internal.validate.v2;

import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One tag of inline content. A {@code <pc>} or {@code <mrk>} gives two, so that both spellings of a span compare. */
final class InlineTag {
    enum Kind {
        STANDALONE,
        START,
        END,
        MARKER_START,
        MARKER_END,
        CHARACTER
    }

    final XmlElement element;
    final Kind kind;
    final CheckedPart part;
    final boolean inTarget;

    /** Whether it is a tag of a {@code <pc>} or {@code <mrk>}, which XML pairs. */
    final boolean wellFormed;

    /** The id of the code or annotation; for an end, that of its start. Empty if it has none. */
    String id = "";

    boolean isolated;
    boolean canCopy = true;
    boolean canDelete = true;
    boolean canOverlap;
    String canReorder = "yes";
    boolean hasQualifiedAttribute;

    /** Whether the source has its id on another kind of element. */
    boolean isOfOtherKind;

    private InlineTag(XmlElement element, Kind kind, CheckedPart part, boolean inTarget) {
        this.element = element;
        this.kind = kind;
        this.part = part;
        this.inTarget = inTarget;

        wellFormed = element.localName().equals("pc") || element.localName().equals("mrk");
        canOverlap = !wellFormed;
        XmlAttributes attributes = element.attributes();
        for (int i = 0; i < attributes.size(); i++) {
            read(attributes.at(i));
        }
    }

    /** The tags of a source or target, in their order. */
    static List<InlineTag> flatten(@Nullable XmlElement content, CheckedPart part, boolean inTarget) {
        if (content == null
                || (content.children().size() == 1 && !(content.children().get(0) instanceof XmlElement))) {
            return List.of();
        }
        List<InlineTag> inlines = new ArrayList<>();
        collect(content, part, inTarget, inlines);
        return inlines;
    }

    boolean isCode() {
        return kind == Kind.STANDALONE || kind == Kind.START || kind == Kind.END;
    }

    boolean isEnd() {
        return kind == Kind.END || kind == Kind.MARKER_END;
    }

    /** Whether its id is its own, and not a reference to a start. */
    boolean ownsId() {
        return !id.isEmpty() && (!isEnd() || (isolated && element.attribute("startRef") == null));
    }

    /** Whether it is an {@code <sc>}, {@code <ec>}, {@code <sm>} or {@code <em>}. */
    boolean isHalfOfPair() {
        return !wellFormed && kind != Kind.STANDALONE && kind != Kind.CHARACTER;
    }

    boolean isProtected() {
        return !canCopy || !canDelete || isFixedInOrder();
    }

    boolean isFixedInOrder() {
        return canReorder.equals("no") || canReorder.equals("firstNo");
    }

    /** What a tag and its counterpart on the other side have in common. */
    String key() {
        return kind.name().concat(" ").concat(id);
    }

    private void read(XmlAttribute attribute) {
        if (!attribute.namespace().isEmpty()) {
            hasQualifiedAttribute = true;
            return;
        }
        String value = attribute.value();
        switch (attribute.localName()) {
            case "id" -> id = isEnd() && !id.isEmpty() ? id : value.trim();
            case "startRef" -> id = isEnd() ? value.trim() : id;
            case "isolated" -> isolated = !wellFormed && value.equals("yes");
            case "canCopy" -> canCopy = !value.equals("no");
            case "canDelete" -> canDelete = !value.equals("no");
            case "canOverlap" -> canOverlap = !value.equals("no");
            case "canReorder" -> canReorder = kind == Kind.END && wellFormed && value.equals("firstNo") ? "no" : value;
            default -> {}
        }
    }

    private static void collect(XmlElement content, CheckedPart part, boolean inTarget, List<InlineTag> inlines) {
        List<XmlNode> children = content.children();
        for (int i = 0; i < children.size(); i++) {
            if (!(children.get(i) instanceof XmlElement child)
                    || !child.namespace().equals(content.namespace())) {
                continue;
            }
            Kind kind = kindOf(child.localName());
            if (kind != null) {
                InlineTag inline = new InlineTag(child, kind, part, inTarget);
                inlines.add(inline);
                if (inline.wellFormed) {
                    collect(child, part, inTarget, inlines);
                    inlines.add(new InlineTag(child, kind == Kind.START ? Kind.END : Kind.MARKER_END, part, inTarget));
                }
            }
        }
    }

    private static @Nullable Kind kindOf(String name) {
        return switch (name) {
            case "ph" -> Kind.STANDALONE;
            case "pc", "sc" -> Kind.START;
            case "ec" -> Kind.END;
            case "mrk", "sm" -> Kind.MARKER_START;
            case "em" -> Kind.MARKER_END;
            case "cp" -> Kind.CHARACTER;
            default -> null;
        };
    }
}
