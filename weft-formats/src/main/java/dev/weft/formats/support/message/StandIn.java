package dev.weft.formats.support.message;

import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Refusal;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.Translation;
import dev.weft.formats.spi.When;
import dev.weft.xliff.State;
import java.util.List;

/**
 * What a merge writes for a form that has no translation while others do. A translated message never gains a form in
 * the source language: the form is left out or repeats a general one, and where there is none, the message is refused.
 */
public final class StandIn {
    /** Writes another form's translation. What it computes does not count as a translation of this form. */
    static final Syntax REPEAT = Syntax.of("message:repeat", Translation::original);

    /** Refuses a form. The argument names the one that is missing. */
    static final Syntax INCOMPLETE = Syntax.of("message:incomplete", translation -> {
        throw new Refusal("its message has no translation for \"" + translation.argument()
                + "\", and would be partly in the source language");
    });

    /** A form: whether it can be written, and what is written then. */
    record Candidate(When isReady, Template text) {}

    private StandIn() {}

    static When isTranslated(Handle slot) {
        return When.reached(slot, State.INITIAL);
    }

    static When any(List<When> conditions) {
        return conditions.size() == 1
                ? conditions.get(0)
                : When.not(new When.All(conditions.stream().map(When::not).toList()));
    }

    static When anyReady(List<Candidate> candidates) {
        return any(candidates.stream().map(Candidate::isReady).toList());
    }

    /** The first of the candidates that is ready. */
    static Template first(List<Candidate> candidates, Template otherwise) {
        Template chosen = otherwise;
        for (int i = candidates.size() - 1; i >= 0; i--) {
            chosen =
                    Template.when(candidates.get(i).isReady(), candidates.get(i).text(), chosen);
        }
        return chosen;
    }

    /** Writes nothing, and takes the translations of these slots back with an error. */
    public static Template refusing(List<Handle> slots, String missing) {
        return Template.of(slots.stream()
                .map(slot -> Template.translation(slot, INCOMPLETE.with(missing), Template.nothing()))
                .toList());
    }
}
