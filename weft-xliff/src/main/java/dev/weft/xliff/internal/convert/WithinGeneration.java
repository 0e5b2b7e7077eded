package dev.weft.xliff.internal.convert;

import dev.weft.xliff.Part;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.XliffModule;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlElement;

/** From 1.0 or 1.1 to 1.2, or among 2.0, 2.1 and 2.2. */
final class WithinGeneration extends Step {
    WithinGeneration(XliffVersion target) {
        super(target);
    }

    @Override
    void document(Draft document, Draft firstFile) {
        if (target == XliffVersion.V2_2) {
            Version2Details.restore(document, firstFile);
        } else if (!target.isVersion1()) {
            Version2Details.carry(document, firstFile);
        }
    }

    @Override
    void file(Draft draft, XliffFile file, int number) {
        group(draft);
    }

    @Override
    void group(Draft group) {
        if (target == XliffVersion.V1_2) {
            group.extensions.replaceAll(ElementTrees::inVersion12);
        } else if (!target.isVersion1()) {
            Version2Details.restore(group, false);
            Version2Details.carry(group, target);
        }
    }

    @Override
    boolean leaves(Unit unit, XmlElement asRead) {
        for (Part part : unit.parts()) {
            XmlAttributes attributes = part.attributes();
            if (attributes.get(XliffModule.PLURAL_GENDER_SELECT.namespace(), "case") != null
                    || (part.target().isEmpty() && attributes.get("state") != null)) {
                return false;
            }
        }
        return unit.extensions().isEmpty();
    }

    @Override
    void unit(Draft unit, XmlElement asRead) {
        group(unit);
    }
}
