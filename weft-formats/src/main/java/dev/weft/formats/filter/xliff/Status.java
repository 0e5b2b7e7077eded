package dev.weft.formats.filter.xliff;

import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.When;
import dev.weft.xliff.State;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How far a translation in the client's file has come. */
record Status(State state, @Nullable String subState) {
    /** A tool's words for the states, from initial to final. */
    static Template word(List<Handle> slots, List<String> words) {
        return word(state -> reached(slots, state, Set.of()), words);
    }

    static Template word(Function<State, When> reached, List<String> words) {
        Template word = Template.literal(words.get(0));
        for (State state : List.of(State.TRANSLATED, State.REVIEWED, State.FINAL)) {
            String spelled = words.get(Arrays.asList(State.values()).indexOf(state));
            word = Template.when(reached.apply(state), Template.literal(spelled), word);
        }
        return word;
    }

    /**
     * All of the slots have a translation in at least that state.
     *
     * @param forms those that are the forms of a message, which is whole without the ones that are left out
     */
    static When reached(List<Handle> slots, State state, Set<Handle> forms) {
        if (slots.size() == 1) {
            return When.reached(slots.get(0), state);
        }
        return new When.All(slots.stream()
                .map(slot -> forms.contains(slot)
                        ? When.not(When.all(When.reached(slot, State.INITIAL), When.not(When.reached(slot, state))))
                        : When.reached(slot, state))
                .toList());
    }

    /** A tool's own word goes along as the sub-state. */
    static Status of(State state, String tool, String word) {
        return new Status(state, word.matches("[\\w-]+") ? tool + ":" + word : null);
    }
}
