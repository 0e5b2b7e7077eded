package dev.weft.project.internal.bitext;

import dev.weft.formats.ExtractedXliff;
import dev.weft.formats.Extraction;
import dev.weft.workflow.shared.Standing;
import dev.weft.xliff.Group;
import dev.weft.xliff.Unit;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The plural forms that nobody is asked for. An XLIFF catalogue says for itself whether a message is done, and one that people
 * have finished with fewer forms stays as it is.
 */
final class SparedForms {
    private SparedForms() {}

    /**
     * The ids of the forms that such messages lack.
     *
     * @param known the ids that the state has. Those were open once, and stay so until they are translated.
     */
    static Set<String> of(Extraction extraction, Set<String> known) {
        if (!extraction.format().equals("xliff")) {
            return Set.of();
        }
        return extraction.document().units().stream()
                .filter(unit -> unit.attributes().get(ExtractedXliff.CASE) != null && !known.contains(unit.id()))
                .filter(form -> !form.segment(0).hasTranslation()
                        && form.parent().orElse(null) instanceof Group message
                        && isDone(message))
                .map(Unit::id)
                .collect(Collectors.toSet());
    }

    private static boolean isDone(Group message) {
        return message.units().stream().anyMatch(form -> Standing.of(form, form.segment(0)) == Standing.TRANSLATED);
    }
}
