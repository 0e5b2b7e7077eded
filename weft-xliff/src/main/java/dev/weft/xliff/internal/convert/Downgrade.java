package dev.weft.xliff.internal.convert;

import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.internal.dialect.Attributes;
import dev.weft.xliff.xml.XmlElement;
import java.util.List;
import java.util.Objects;
import javax.xml.namespace.QName;

/** From XLIFF 2 to 1.2. Modules that 1.2 has no counterpart for are extensions there. */
final class Downgrade extends Step {
    Downgrade() {
        super(XliffVersion.V1_2);
    }

    @Override
    void document(Draft document, Draft firstFile) {
        Version2Details.carry(document, firstFile);
        restoreLanguage(document);
        XmlElement carrier = firstFile.takeExtension(Upgrade.DOCUMENT);
        if (carrier != null) {
            document.extensions.addAll(restore(carrier).elements());
        }
    }

    @Override
    void file(Draft draft, XliffFile file, int number) {
        if (draft.take(Upgrade.ADDED) != null) {
            draft.extensions.removeIf(Upgrade.PROFILES::equals);
        }
        CarriedAttributes carried = CarriedAttributes.ofVersion1(draft);
        file.skeleton().ifPresent(skeleton -> file.setSkeleton(Skeletons.toVersion1(skeleton, carried)));
        group(draft);
    }

    @Override
    void group(Draft draft) {
        String old = draft.take(ElementTrees.ID_1);
        if (old != null) {
            draft.attributes = draft.attributes.with("id", old.isEmpty() && draft.pieces.isEmpty() ? null : old);
        }
        restoreLanguage(draft);
        MetadataMapping.toVersion1(draft);
        draft.extensions.replaceAll(Downgrade::restore);
        Version2Details.carry(draft, target);
    }

    @Override
    boolean leaves(Unit unit, XmlElement asRead) {
        return TextOnlyUnits.includes(unit);
    }

    @Override
    void unit(Draft unit, XmlElement asRead) {
        Version2Details.restore(unit, false);
        List<String> segmentIds = unit.pieces.stream()
                .map(piece -> Objects.requireNonNullElse(piece.attributes.get("id"), ""))
                .toList();
        Version1Details.restore(unit);
        ItsMapping.toVersion1(unit);
        MatchMapping.toVersion1(unit, segmentIds);
        // These were carried from XLIFF 1. What the unit has now replaces them.
        if (unit.isSegmented()) {
            unit.takeExtension(Attributes.version1("seg-source"));
        }
        if (unit.hasTranslatedSegment()) {
            unit.takeExtension(Attributes.version1("target"));
        }
        WholeSource.toVersion1(unit);
        BinaryUnitMapping.toVersion1(unit);
        group(unit);
    }

    private static void restoreLanguage(Draft draft) {
        String ofVersion2 = draft.take(ElementTrees.LANG);
        String ofVersion1 = draft.take(Upgrade.LANGUAGE);
        draft.attributes = draft.attributes.with("lang", ofVersion2).with(ElementTrees.LANG, ofVersion1);
    }

    /** An extension as it was in XLIFF 1. */
    static XmlElement restore(XmlElement extension) {
        return ElementTrees.map(extension, element -> {
            String id = element.attributes().get(ElementTrees.ID_1);
            XmlElement named = id == null
                    ? element
                    : element.withAttribute(ElementTrees.ID_1, null).withAttribute("id", id);
            return element.namespace().equals(ElementTrees.X1)
                    ? named.withName(new QName(ElementTrees.CORE_1, element.localName()))
                    : named;
        });
    }
}
