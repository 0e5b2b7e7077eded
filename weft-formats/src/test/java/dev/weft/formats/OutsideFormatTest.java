package dev.weft.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Format;
import dev.weft.formats.spi.Mark;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Syntaxes;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.support.SimpleFormat;
import dev.weft.formats.testkit.RoundTrip;
import dev.weft.testing.Shared;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.problem.Problem;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the engine and the test kit tell the author of a format who has made a mistake. */
class OutsideFormatTest {
    private static final byte[] TEXT = "one two three".getBytes(UTF_8);

    private static Format format(Consumer<TextPart> slots) {
        return new SimpleFormat("own", "A format of a test", "own") {
            @Override
            public void extract(Document document) {
                slots.accept(document.text());
            }
        };
    }

    private static List<String> problems(Consumer<TextPart> slots) throws IOException {
        return Extractor.from("en")
                .formats(Formats.installed().with(format(slots)))
                .build()
                .extract("a.own", new ByteArrayInputStream(TEXT))
                .problems()
                .stream()
                .map(Problem::toString)
                .toList();
    }

    @Test
    void aMergeDoesNotCountASlotWithoutAPlace() throws IOException {
        Formats formats = Formats.installed().with(format(part -> {
            part.string().key("a").text("one").add();
            part.string().key("b").text("two three").addAt(4, 13, Syntaxes.LINE);
            part.string().key("c").text("three").addAt(8, 13, Syntaxes.LINE);
        }));
        XliffDocument xliff = Extractor.from("en")
                .to("de")
                .formats(formats)
                .build()
                .extract("a.own", TEXT)
                .document();
        xliff.units().forEach(unit -> unit.segment(0).setTarget("neu"));

        Merge merge = Merger.builder().formats(formats).build().merge(xliff);

        assertThat(merge.document().bytes()).asString(UTF_8).isEqualTo("one neu");
        assertThat(merge.counts()).isEqualTo(new Merge.Counts(1, 0, 0, 2));
        assertThat(merge.problems()).extracting(Problem::rule).containsExactly("not-placed", "not-placed");
    }

    @Test
    void reportsASlotWithoutAPlace() throws IOException {
        assertThat(problems(part -> part.string().key("first").text("one").add()))
                .containsExactly(
                        "error: the format own gives unit \"first\" no place, so its translation would be lost [unplaced-text]");
        assertThat(problems(part -> part.string().text("one").lock().add())).isEmpty();
    }

    @Test
    void reportsAnEmbeddedTextWithoutAPlace() throws IOException {
        assertThat(problems(part -> part.embed("one").string().text("one").addAt(0, 3, Syntaxes.LINE)))
                .singleElement()
                .asString()
                .endsWith("[unplaced-text]");
    }

    @ParameterizedTest
    @CsvSource({"4, 13, 1:5", "0, 7, 1:1", "4, 7, 1:5"})
    void reportsPlacesThatOverlap(int start, int end, String position) throws IOException {
        assertThat(problems(part -> {
                    part.string().key("a").text("one two").addAt(0, 7, Syntaxes.LINE);
                    part.string().key("b").text("two").addAt(start, end, Syntaxes.LINE);
                }))
                .singleElement()
                .asString()
                .startsWith(position + ": error")
                .contains("unit \"b\"")
                .endsWith("[overlapping-text]");
    }

    @Test
    void aPlaceMayLieInACodeOfAnother() {
        Format nested = format(part -> {
            part.string().text("two").addAt(4, 7, Syntaxes.LINE);
            Slot outer = part.string().text("one");
            outer.mark(Mark.object(Template.copy(3, 8))).text("three");
            outer.addAt(0, 13, Syntaxes.LINE);
        });
        assertThat(RoundTrip.of(nested, "a.own", TEXT)
                        .translate("zwei", "drei<1/>eins")
                        .merged())
                .asString(UTF_8)
                .isEqualTo("drei zwei eins");
    }

    @Test
    void theKitFindsMissingEscapes() {
        Format careless = format(part -> Pattern.compile("\"([^\"]*)\"")
                .matcher(part.text())
                .results()
                .forEach(found ->
                        part.string().text(found.group(1)).addAt(found.start(1), found.end(1), Syntaxes.LINE)));
        assertThatThrownBy(() -> RoundTrip.verify(careless, "a.own", "say \"Hello\"".getBytes(UTF_8)))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("has 2 units, not 1");
    }

    @Test
    void theKitFindsAWrongRange() {
        Format shifted = format(
                part -> part.string().text(part.text()).addAt(1, part.text().length(), Syntaxes.LINE));
        assertThatThrownBy(() -> RoundTrip.verify(shifted, "a.own", TEXT))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("has \"oword one two three\" where");
    }

    @ParameterizedTest
    @CsvSource({"bees.md, markdown", "garden.html, html", "messages.json, json", "orchard.docx, docx"})
    void theKitPassesSoundFormats(String name, String format) throws IOException {
        RoundTrip.verify(
                Formats.installed().named(format).orElseThrow(),
                name,
                Files.readAllBytes(Shared.projectRoot().resolve("examples").resolve(name)));
    }
}
