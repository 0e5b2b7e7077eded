package dev.weft.project.internal.bitext;

import dev.weft.xliff.Code;
import dev.weft.xliff.Content;
import dev.weft.xliff.Part;
import dev.weft.xliff.Unit;
import dev.weft.xliff.xml.XmlAttributes;
import java.util.List;

/** Makes units fit for a file that lacks the others of their document. */
public final class Excerpts {
    private Excerpts() {}

    /** Takes the references to other units out of a unit's codes, and gives it back. */
    public static Unit withoutSubFlows(Unit unit) {
        for (Part part : unit.parts()) {
            if (part.source().codes().stream().anyMatch(code -> !code.subFlows().isEmpty())) {
                XmlAttributes state = part.attributes();
                part.setSource(alone(part.source()));
                part.target().ifPresent(target -> part.setTarget(alone(target)));
                part.setAttributes(state);
            }
        }
        return unit;
    }

    private static Content alone(Content content) {
        return content.mapTags(tag -> tag instanceof Code code ? code.withSubFlows(List.of()) : tag);
    }
}
