package dev.weft.formats.support.resource;

import dev.weft.formats.spi.Forms;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.support.message.PluralPlan;
import dev.weft.text.PluralForm;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The plural forms of gettext and Qt, which are told by their place. */
public final class NumberedForms {
    private NumberedForms() {}

    /** Forms for a file whose rule is not known, or does not fit its translations. */
    public static List<PluralForm> unknown(int count) {
        return IntStream.range(0, count)
                .mapToObj(
                        i -> new PluralForm(i, count <= 2 ? (i == count - 1 ? "other" : "one") : "form" + i, List.of()))
                .toList();
    }

    /** Starts the forms of one plural. */
    public static Forms start() {
        return Forms.byOwnRule(List.of("plural:n"));
    }

    /** The key that pairs a form with its translation in another file. */
    public static String key(String message, int index) {
        return message + "#" + index;
    }

    /** Makes a slot that form, and tells the translator which numbers take it. */
    public static Slot describe(Slot slot, Forms forms, PluralForm form) {
        // The plural module takes only CLDR's categories, and numbers.
        String name = PluralPlan.CATEGORIES.contains(form.label())
                ? form.label()
                : String.valueOf(
                        form.samples().isEmpty() ? form.index() : form.samples().get(0));
        String numbers = form.samples().stream().map(String::valueOf).collect(Collectors.joining(", "));
        return slot.form(forms, List.of(name))
                .note(
                        "context",
                        numbers.isEmpty()
                                ? ""
                                : name + " is for " + numbers + (form.samples().size() > 2 ? ", …" : ""));
    }
}
