package dev.weft.project.internal.bitext;

import dev.weft.project.internal.state.Prints;
import dev.weft.xliff.Group;
import dev.weft.xliff.Part;
import dev.weft.xliff.Unit;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.XliffVersion;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The XLIFF that holds a document's translations. It has no skeleton, and a unit's id is the hash of its source, so that a
 * new paragraph changes only its own lines. Translated paragraphs that the source has lost are in a last group.
 */
final class StoredPage {
    private static final String VANISHED = "vanished";
    private static final Set<String> KEPT_NOTES = Set.of("context", "meaning");

    private StoredPage() {}

    /** The units that stand for the paragraphs of the page, in their order. */
    static List<Unit> shown(XliffDocument stored) {
        return stored.units().stream()
                .filter(unit -> !(unit.parent().orElse(null) instanceof Group group
                        && group.id().equals(VANISHED)))
                .toList();
    }

    static byte[] write(XliffDocument document, List<Unit> vanished) throws IOException {
        XliffDocument stored = new XliffDocument(
                XliffVersion.V2_0,
                document.sourceLanguage(),
                document.targetLanguage().orElseThrow());
        for (XliffFile file : document.files()) {
            XliffFile copy = stored.add(new XliffFile(file.id()));
            copy.setOriginal(file.original().orElse(null));
            copy.setPreservesSpace(true);
            Set<String> ids = new HashSet<>();
            file.units().forEach(unit -> copy.add(plain(unit, ids)));
            if (stored.files().size() == 1 && !vanished.isEmpty()) {
                Group group = copy.add(new Group(VANISHED));
                vanished.forEach(unit -> group.add(plain(unit, ids)));
            }
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Xliff.write(stored, out);
        return out.toByteArray();
    }

    private static Unit plain(Unit unit, Set<String> ids) {
        String stem = unit.name().isPresent()
                ? unit.id()
                : "p" + Prints.ofSource(unit.source().text());
        String id = stem;
        for (int count = 2; !ids.add(id); count++) {
            id = stem + "-" + count;
        }
        Unit copy = Excerpts.withoutSubFlows(new Unit(
                unit.attributes()
                        .filter(attribute -> Set.of("name", "type", "translate", "canResegment", "case")
                                .contains(attribute.localName()))
                        .with("id", id),
                unit.parts().stream().map(Part::copy).toList()));
        boolean isStale = unit.segments().stream().anyMatch(Part::isStale);
        copy.setNotes(unit.notes().stream()
                .filter(note -> KEPT_NOTES.contains(note.category().orElse(""))
                        || (isStale
                                && (Bitext.isFormerSource(note)
                                        || note.equals(Bitext.BY_MACHINE)
                                        || note.category().orElse("").equals("alignment"))))
                .toList());
        return copy;
    }
}
