package dev.weft.xliff.internal.dialect;

import dev.weft.xliff.Content;
import dev.weft.xliff.Inline;
import dev.weft.xliff.Tag;
import dev.weft.xliff.Text;
import dev.weft.xliff.internal.model.Spans;
import dev.weft.xliff.xml.XmlChars;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import dev.weft.xliff.xml.XmlText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns flat content into nested nodes. Subclasses say how each tag is spelled. */
abstract class ContentWriter {
    // Deeper spans are written as a start and an end, which no parser's depth limit refuses.
    private static final int MAX_DEPTH = 200;

    private static final class Paired {
        final List<Inline> inlines;
        final int[] partners;
        final int[] nested;

        Paired(List<Inline> inlines, int[] partners, int[] nested) {
            this.inlines = inlines;
            this.partners = partners;
            this.nested = nested;
        }
    }

    /** The priority of a span for being written as one element; see {@link Spans#nested}. */
    abstract int claim(Tag start, Tag end);

    /** The element for a whole span, without its content. */
    abstract XmlElement span(Tag start, Tag end);

    /** The element for a tag on its own; {@code partner} is its other half, if that is in the same content. */
    abstract XmlElement single(Tag tag, @Nullable Tag partner);

    /** The element for a character that XML cannot hold. */
    abstract XmlElement character(int codePoint);

    final List<XmlNode> write(Content content) {
        List<Inline> inlines = content.inlines();
        if (content.isPlain()) {
            return inlines.isEmpty() ? List.of() : text(content.text());
        }
        int[] partners = Spans.partners(inlines);
        int[] nested = Spans.nested(inlines, partners.clone(), this::claim);
        return nodes(new Paired(inlines, partners, nested), 0, inlines.size(), 0);
    }

    final List<XmlNode> text(String text) {
        List<XmlNode> nodes = new ArrayList<>(1);
        addText(text, nodes);
        return nodes;
    }

    private void addText(String text, List<XmlNode> nodes) {
        int from = 0;
        while (from < text.length()) {
            int forbidden = XmlChars.indexOfForbidden(text, from);
            int end = forbidden < 0 ? text.length() : forbidden;
            nodes.add(end == from ? character(text.charAt(from)) : XmlText.of(text.substring(from, end)));
            from = Math.max(end, from + 1);
        }
    }

    private List<XmlNode> nodes(Paired paired, int from, int to, int depth) {
        List<Inline> inlines = paired.inlines;
        int[] partners = paired.partners;
        List<XmlNode> nodes = new ArrayList<>(3);
        int i = from;
        while (i < to) {
            if (!(inlines.get(i) instanceof Tag tag)) {
                addText(((Text) inlines.get(i)).value(), nodes);
            } else if (paired.nested[i] > i && depth < MAX_DEPTH) {
                XmlElement span = span(tag, (Tag) inlines.get(partners[i]));
                nodes.add(span.withChildren(nodes(paired, i + 1, partners[i], depth + 1)));
                i = partners[i];
            } else {
                nodes.add(single(tag, partners[i] < 0 ? null : (Tag) inlines.get(partners[i])));
            }
            i++;
        }
        return nodes;
    }
}
