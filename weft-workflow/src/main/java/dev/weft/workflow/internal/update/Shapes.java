package dev.weft.workflow.internal.update;

import dev.weft.formats.Reextraction;
import dev.weft.workflow.internal.PluralCases;
import dev.weft.workflow.internal.Texts;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.problem.InputException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Gives a fresh extraction the plural forms of a translation, which one for another language, or for none, lacks. */
public final class Shapes {
    private Shapes() {}

    /**
     * The fresh document, or one that is extracted again in the translation's shape.
     *
     * @throws InputException if that cannot be done, and translated forms would be lost
     */
    public static XliffDocument fit(XliffDocument fresh, XliffDocument translated) {
        if (fresh.files().stream().noneMatch(Texts::isExtracted)
                || translated.targetLanguage().isEmpty()) {
            return fresh;
        }
        Optional<String> lost = firstLost(fresh, translated);
        boolean lacksLanguage = fresh.targetLanguage().isEmpty()
                && fresh.units().stream().anyMatch(unit -> !cases(unit, false).equals(Set.of("")));
        if (lost.isEmpty() && !lacksLanguage) {
            return fresh;
        }
        XliffDocument reshaped = Reextraction.inShapeOf(fresh, translated).orElse(fresh);
        firstLost(reshaped, translated)
                .filter(key -> reshaped.equals(fresh) && fresh.targetLanguage().isEmpty())
                .ifPresent(key -> {
                    throw new InputException(
                            "forms-differ",
                            translated.position(),
                            "the fresh file lacks plural forms that " + key + " has in "
                                    + translated.targetLanguage().orElseThrow() + "; extract it for that language");
                });
        return reshaped;
    }

    /** The first key that has a translated form here, and is there without that form. */
    private static Optional<String> firstLost(XliffDocument fresh, XliffDocument translated) {
        Map<String, Set<String>> offered = new HashMap<>();
        fresh.units()
                .forEach(unit -> offered.computeIfAbsent(Texts.keyOf(unit), key -> new HashSet<>())
                        .addAll(cases(unit, false)));
        return translated.units().stream()
                .filter(unit -> !offered.getOrDefault(Texts.keyOf(unit), cases(unit, true))
                        .containsAll(cases(unit, true)))
                .map(Texts::keyOf)
                .findFirst();
    }

    private static Set<String> cases(Unit unit, boolean onlyTranslated) {
        return unit.segments().stream()
                .filter(segment -> !onlyTranslated || segment.hasTranslation())
                .map(segment -> PluralCases.of(unit, segment).orElse(""))
                .collect(Collectors.toSet());
    }
}
