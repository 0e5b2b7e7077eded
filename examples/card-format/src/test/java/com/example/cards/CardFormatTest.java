package com.example.cards;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.formats.Formats;
import dev.weft.formats.testkit.RoundTrip;
import dev.weft.xliff.problem.InputException;
import org.junit.jupiter.api.Test;

class CardFormatTest {
    private static final byte[] DECK = """
            # Drawn at the harbour.
            storm "A storm!\\nLose {count} barrels."

            calm  "Nothing happens."
            """.getBytes(UTF_8);

    @Test
    void survivesTheRoundTrip() {
        RoundTrip.verify(new CardFormat(), "deck.cards", DECK);
    }

    @Test
    void writesATranslationInAnotherOrder() {
        RoundTrip trip = RoundTrip.of(new CardFormat(), "deck.cards", DECK);
        assertThat(trip.sources()).containsExactly("A storm!\nLose <1/> barrels.", "Nothing happens.");
        assertThat(trip.translate("<1/> Fässer gehen im \"Sturm\" verloren.").merged())
                .asString(UTF_8)
                .contains("storm \"{count} Fässer gehen im \\\"Sturm\\\" verloren.\"", "calm  \"Nothing happens.\"");
    }

    @Test
    void namesTheLineOfAFault() {
        assertThatThrownBy(() -> RoundTrip.of(new CardFormat(), "deck.cards", "\nstorm \"A storm".getBytes(UTF_8)))
                .isInstanceOfSatisfying(
                        InputException.class,
                        e -> assertThat(e.problem().position().line()).isEqualTo(2));
    }

    @Test
    void isFoundOnTheClassPath() {
        assertThat(Formats.installed().named("cards")).isPresent();
    }
}
