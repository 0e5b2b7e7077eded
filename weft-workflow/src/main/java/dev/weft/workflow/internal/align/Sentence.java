package dev.weft.workflow.internal.align;

import dev.weft.workflow.internal.Texts;
import dev.weft.xliff.Content;
import dev.weft.xliff.Part;
import dev.weft.xliff.Unit;
import java.util.ArrayList;
import java.util.List;

/** A segment, and its place among the parts of its unit. */
record Sentence(Unit unit, Part segment, int index) {
    static List<Sentence> of(Unit unit) {
        List<Sentence> sentences = new ArrayList<>();
        List<Part> parts = unit.parts();
        for (int i = 0; i < parts.size(); i++) {
            if (Texts.isTranslatable(unit, parts.get(i))) {
                sentences.add(new Sentence(unit, parts.get(i), i));
            }
        }
        return sentences;
    }

    Content content() {
        return segment.source();
    }

    boolean sharesUnitWith(Sentence other) {
        return unit.equals(other.unit);
    }
}
