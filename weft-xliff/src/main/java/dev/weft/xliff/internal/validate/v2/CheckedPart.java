package dev.weft.xliff.internal.validate.v2;

import dev.weft.xliff.xml.XmlElement;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A segment, an ignorable or a match: something with a source and perhaps a target. */
final class CheckedPart {
    final XmlElement element;
    final @Nullable XmlElement source;
    final @Nullable XmlElement target;
    final List<InlineTag> sourceInlines;
    final List<InlineTag> targetInlines;

    /** Where its target stands among those of the unit, from 1. */
    int order;

    CheckedPart(XmlElement element, String core, int order) {
        this.element = element;
        this.order = order;
        source = element.element(core, "source");
        target = element.element(core, "target");
        sourceInlines = InlineTag.flatten(source, this, false);
        targetInlines = InlineTag.flatten(target, this, true);
    }

    boolean isSegment() {
        return element.localName().equals("segment");
    }

    static List<CheckedPart> inTargetOrder(List<CheckedPart> parts) {
        for (int i = 1; i < parts.size(); i++) {
            if (parts.get(i).order < parts.get(i - 1).order) {
                return parts.stream()
                        .sorted(Comparator.comparingInt(part -> part.order))
                        .toList();
            }
        }
        return parts;
    }
}
