package dev.weft.formats.filter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.formats.Trip;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class FluentTest {
    private static final Path SAMPLE = Path.of("src/test/samples/shop.ftl");

    @Test
    void offersTermsAttributesAndEachVariant() {
        Trip trip = Trip.of(SAMPLE);
        assertThat(trip.names())
                .containsExactly("-shop", "welcome", "search.placeholder", "packets", "packets", "terms");
        assertThat(trip.sources())
                .contains(
                        "Welcome to <1/>, <2/>!",
                        "You have one packet.",
                        "Seeds are sent on Mondays.\nThey arrive within a week.");
        assertThat(trip.notes(1)).containsExactly("Shown on the start page.");
    }

    @Test
    void quotesWhatWouldBeSyntax() {
        assertThat(Trip.of("a.ftl", "a = Text\n").translate("{x}\n* y ").merged())
                .isEqualTo("a =\n    {\"{\"}x{\"}\"}\n    {\"*\"} y{\" \"}\n");
    }

    @Test
    void keepsALanguagesOwnGrammar() {
        String polish =
                "-shop = Sklep\n    .gender = masculine\nopen =\n    { -shop.gender ->\n        [masculine] Otwarty\n       *[other] Otwarte\n    }\n";
        assertThat(Trip.of("a.ftl", "-shop = Shop\nopen = Open\n")
                        .to("pl")
                        .translations(polish)
                        .merged())
                .isEqualTo(polish);
    }

    @Test
    void keepsATermThatATranslationNeeds() {
        assertThat(Trip.of("a.ftl", "-shop = Shop\nhi = Hi from { -shop }\nbye = Bye\n")
                        .omitting()
                        .translate(null, "Hallo von <1/>")
                        .merged())
                .isEqualTo("-shop = Shop\nhi = Hallo von { -shop }\n");
    }
}
