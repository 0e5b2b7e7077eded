package dev.weft.xliff.internal.convert;

import dev.weft.xliff.Note;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.Unit;
import dev.weft.xliff.xml.XmlAttribute;
import java.util.Set;

/** Most units are one text without codes. They mean the same in every version, and need no conversion. */
final class TextOnlyUnits {
    private static final Set<String> OF_UNIT = Set.of("id", "name", "translate", "xml:space");

    private TextOnlyUnits() {}

    static boolean includes(Unit unit) {
        if (unit.parts().size() != 1
                || !unit.extensions().isEmpty()
                || !unit.unusedData().isEmpty()) {
            return false;
        }
        for (XmlAttribute attribute : unit.attributes()) {
            if (!OF_UNIT.contains(attribute.qualifiedName())) {
                return false;
            }
        }
        for (Note note : unit.notes()) {
            if (!note.attributes().isEmpty()) {
                return false;
            }
        }
        return isTextOnly(unit.parts().get(0));
    }

    private static boolean isTextOnly(Part part) {
        boolean hasState = part.target().isPresent() && part.attributes().get("state") != null;
        return part.isSegment()
                && part.attributes().size() == (hasState ? 1 : 0)
                && part.attributes(Side.SOURCE).isEmpty()
                && part.attributes(Side.TARGET).isEmpty()
                && part.source().isPlain()
                && part.content(Side.TARGET).isPlain();
    }
}
