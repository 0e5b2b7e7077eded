package dev.weft.machine;

import dev.weft.xliff.Note;
import dev.weft.xliff.Unit;
import dev.weft.xliff.module.Measure;
import dev.weft.xliff.module.Sizes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A text to ask for once, and the gaps that its answer goes to. */
final class Question {
    private static final Set<String> TELLING_NOTES = Set.of("context", "meaning");

    final List<Gap> gaps = new ArrayList<>(1);

    private final String text;
    private final int characters;

    private Question(String text) {
        this.text = text;
        characters = text.codePointCount(0, text.length());
    }

    /** The questions for these gaps, in their order, for each pair of languages. */
    static Collection<List<Question>> of(List<Gap> gaps, boolean isForModel) {
        Map<List<String>, Map<Object, Question>> byLanguages = new LinkedHashMap<>();
        for (Gap gap : gaps) {
            byLanguages
                    .computeIfAbsent(gap.owner.languages, languages -> new LinkedHashMap<>())
                    .computeIfAbsent(
                            isForModel ? sense(gap) : gap.source.text(), key -> new Question(gap.source.text()))
                    .gaps
                    .add(gap);
        }
        return byLanguages.values().stream()
                .map(questions -> List.copyOf(questions.values()))
                .toList();
    }

    static long characters(List<Question> questions) {
        long sum = 0;
        for (Question question : questions) {
            sum += question.characters();
        }
        return sum;
    }

    Gap first() {
        return gaps.get(0);
    }

    String text() {
        return text;
    }

    int characters() {
        return characters;
    }

    /** To a model, a text is another one in another plural form, with another limit or in another meaning. */
    private static List<Object> sense(Gap gap) {
        Unit unit = gap.owner.unit;
        List<String> meanings = unit.notes().stream()
                .filter(note -> TELLING_NOTES.contains(note.category().orElse("")))
                .map(Note::text)
                .toList();
        return List.of(gap.source.text(), gap.cases, Sizes.of(unit).limit(Measure.SIZE), meanings, gap.former);
    }
}
