package dev.weft.workflow.internal.align;

import dev.weft.xliff.Content;
import dev.weft.xliff.Part;
import java.util.ArrayList;
import java.util.List;

/** Sentences of the source with those that translate them. */
record Partners(List<Sentence> source, List<Sentence> translation, double confidence) {
    /**
     * The text of neighbouring sentences, with what lies between them. Each unit numbers its codes anew, so those of
     * later units get other ids.
     */
    static Content join(List<Sentence> sentences, String betweenUnits) {
        if (sentences.size() == 1) {
            return sentences.get(0).content();
        }
        Content.Builder joined = Content.builder();
        int number = 0;
        for (List<Sentence> ofUnit : byUnit(sentences)) {
            String prefix = number++ == 0 ? "" : "u" + number + ".";
            joined.text(prefix.isEmpty() ? "" : betweenUnits);
            Sentence first = ofUnit.get(0);
            for (Part part : first.unit()
                    .parts()
                    .subList(first.index(), ofUnit.get(ofUnit.size() - 1).index() + 1)) {
                joined.addAll(part.source().mapTags(tag -> tag.withId(prefix + tag.id())));
            }
        }
        return joined.build();
    }

    static List<List<Sentence>> byUnit(List<Sentence> sentences) {
        List<List<Sentence>> groups = new ArrayList<>();
        for (int start = 0, end = 1; start < sentences.size(); end++) {
            if (end == sentences.size() || !sentences.get(end).sharesUnitWith(sentences.get(start))) {
                groups.add(sentences.subList(start, end));
                start = end;
            }
        }
        return groups;
    }

    /**
     * A segment cannot reach over two units. So where the translator has joined paragraphs, each sentence of the
     * translation goes to the unit in which its middle would lie, and a unit may get none.
     */
    List<Partners> unitByUnit() {
        List<Partners> pieces = new ArrayList<>();
        double scale = length(source) / length(translation);
        int from = 0;
        double reached = 0;
        for (List<Sentence> ofUnit : byUnit(source)) {
            reached += length(ofUnit);
            int to = from;
            while (to < translation.size()
                    && scale * (length(translation.subList(0, to)) + length(translation.subList(to, to + 1)) / 2)
                            <= reached) {
                to++;
            }
            if (to > from) {
                pieces.add(new Partners(ofUnit, translation.subList(from, to), confidence));
            }
            from = to;
        }
        return pieces;
    }

    private static double length(List<Sentence> sentences) {
        return sentences.stream()
                .mapToInt(sentence -> sentence.content().length())
                .sum();
    }
}
