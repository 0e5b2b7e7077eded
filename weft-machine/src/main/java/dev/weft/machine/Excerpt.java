package dev.weft.machine;

import dev.weft.xliff.Container;
import dev.weft.xliff.Group;
import dev.weft.xliff.Part;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.XliffNode;
import java.util.List;

/** A copy of a segment's unit and its neighbours, in a document of their own with all that they inherit. */
final class Excerpt {
    final XliffDocument document;
    final Part segment;

    Excerpt(Part original) {
        Unit unit = original.unit()
                .filter(own -> own.document().isPresent())
                .orElseThrow(() -> new IllegalArgumentException("The segment is in no document"));
        XliffDocument whole = unit.document().orElseThrow();
        document = new XliffDocument(whole.version(), whole.attributes());
        Container parent = (Container) unit.parent().orElseThrow();
        Container shell = shellOf(parent);
        List<XliffNode> siblings = parent.children();
        int place = siblings.indexOf(unit);
        addNeighbour(siblings, place - 1, shell);
        segment = shell.add(unit.copy()).parts().get(unit.parts().indexOf(original));
        addNeighbour(siblings, place + 1, shell);
    }

    private Container shellOf(Container original) {
        Container shell = original.parent().orElse(null) instanceof Container outer
                ? shellOf(outer).add(new Group(original.attributes()))
                : document.add(new XliffFile(original.attributes()));
        shell.setNotes(original.notes());
        shell.setExtensions(original.extensions());
        return shell;
    }

    private static void addNeighbour(List<XliffNode> siblings, int place, Container shell) {
        if (place >= 0 && place < siblings.size() && siblings.get(place) instanceof Unit neighbour) {
            shell.add(neighbour.copy());
        }
    }
}
