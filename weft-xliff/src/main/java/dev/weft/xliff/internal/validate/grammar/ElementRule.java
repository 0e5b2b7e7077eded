package dev.weft.xliff.internal.validate.grammar;

import dev.weft.xliff.internal.validate.common.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What one element may hold and carry. {@link Vocabulary#element} describes the notation. */
public final class ElementRule {
    static final String OTHER = "#other";
    static final String ANY = "#any";

    /** One step of a content model: any of some elements, once or repeatedly. */
    record Step(List<String> names, boolean required, boolean repeats) {}

    final Vocabulary vocabulary;
    final List<Step> steps = new ArrayList<>();
    final Map<String, ValueType> attributes = new HashMap<>();
    final List<String> required = new ArrayList<>();

    /** The prefixes of the namespaces whose attributes are admitted, and the words other, any and noxml. */
    final Set<String> admitted = new HashSet<>();

    final boolean holdsText;
    final int requiredSteps;
    private final Map<String, Integer> stepByName = new HashMap<>();

    ElementRule(Vocabulary vocabulary, String content, String attributeList) {
        this.vocabulary = vocabulary;
        List<String> words = Trees.words(content);
        holdsText = words.remove("#text");
        int mask = 0;
        for (String word : words) {
            char count = word.charAt(word.length() - 1);
            String names = "?*+".indexOf(count) < 0 ? word : word.substring(0, word.length() - 1);
            Step step = new Step(
                    List.of(names.split("\\|", -1)), count != '?' && count != '*', count == '*' || count == '+');
            for (String name : step.names()) {
                stepByName.put(name, steps.size());
            }
            mask |= step.required() ? 1 << steps.size() : 0;
            steps.add(step);
        }
        requiredSteps = mask;
        for (String word : Trees.words(attributeList)) {
            declare(word);
        }
    }

    /** The step that names the element, or -1. */
    int stepOf(String name) {
        Integer step = stepByName.get(name);
        return step == null ? -1 : step;
    }

    private void declare(String word) {
        if (word.startsWith("@")) {
            admitted.add(word.substring(1));
            return;
        }
        int equals = word.indexOf('=');
        boolean isRequired = word.startsWith("!");
        // The parser interns names. Interning these too lets equals succeed on identity.
        String name = word.substring(isRequired ? 1 : 0, equals < 0 ? word.length() : equals)
                .intern();
        attributes.put(name, vocabulary.type(equals < 0 ? "TEXT" : word.substring(equals + 1)));
        if (isRequired) {
            required.add(name);
        }
    }
}
