package dev.weft.formats.filter;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.formats.Trip;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class TextTest {
    private static final String TEXT =
            "Title\r\n\r\n  This long line was broken by the margin, and not by\r\nits author.\r\nLast";

    @Test
    void joinsOnlyTheLinesThatBreakASentence() {
        assertThat(Trip.of("a.txt", TEXT).sources())
                .containsExactly("Title", "This long line was broken by the margin, and not by\nits author.", "Last");
        assertThat(Trip.of("a.txt", TEXT).option("paragraphs", "lines").units()).hasSize(4);
        assertThat(Trip.of("a.txt", TEXT).option("paragraphs", "blank-lines").units())
                .hasSize(2);
    }

    @Test
    void keepsEncodingAndLineEndings() {
        assertThat(Trip.of("a.txt", ("\ufeff" + TEXT).getBytes(UTF_16LE))
                        .shout()
                        .mergedBytes())
                .asString(UTF_16LE)
                .isEqualTo("\ufeff" + TEXT.toUpperCase(Locale.ROOT));
    }

    @Test
    void givesValidXliffWithoutText() {
        assertThat(Trip.of("a.txt", "").merged()).isEmpty();
    }

    @Test
    void joinsIndentedLinesAndThoseThatBreakBeforeACapital() {
        String text = """
               The licence applies to every copy of the work that is given out by
               Acme Limited, or by any of the firms that it owns, before the year
               2030 has ended and all of the copies that are left have been sent
               back. It does not apply to
               copies made at home.

                                This narrow paragraph is set far
                                to the right.

              1. Water the beds in the morning, before the sun stands over the
                 Garden House.
              2. Weed the paths between the beds once a week or when it has rained
              3. Go home
            """;
        Trip trip = Trip.of("a.txt", text);
        assertThat(trip.units().stream().flatMap(unit -> unit.segments().stream()))
                .extracting(segment -> segment.source().text().replaceAll("(?s)(\\S+ \\S+).*\\s(\\S+)", "$1 … $2"))
                .containsExactly(
                        "The licence … back.",
                        "It does … home.",
                        "This narrow … right.",
                        "1. Water … House.",
                        "2. Weed … rained",
                        "3. Go … home");
        assertThat(trip.shout().merged()).isEqualTo(text.toUpperCase(Locale.ROOT));
    }

    @Test
    void keepsListsHeadingsAndTablesApart() {
        String lines = """
            Could not open the file that you have chosen for the import
            Could not save the file that you have chosen for the export
            """;
        assertThat(Trip.of("a.txt", lines).units()).hasSize(2);
        assertThat(Trip.of("a.txt", "- " + lines.replace("\nC", "\n  C")).units())
                .as("a hanging indent")
                .hasSize(1);
        assertThat(Trip.of("a.txt", TEXT + """

            Sugar peas       Sow from March to the end of May
            Broad beans      Sow from February to late April

            A heading that is as long as the lines of the text
            ==================================================
            a) Take the seeds out of the packet and soak them
            b) Sow them
            """).sources())
                .contains(
                        "Sugar peas       Sow from March to the end of May",
                        "A heading that is as long as the lines of the text",
                        "b) Sow them");
    }
}
