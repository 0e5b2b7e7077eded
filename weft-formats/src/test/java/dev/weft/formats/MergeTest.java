package dev.weft.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.xliff.Part;
import dev.weft.xliff.State;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Problem;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MergeTest {
    @Test
    void keepsTheSourceWhereATargetIsOnlyWhiteSpace() {
        Merge merge = Trip.of("a.html", "<p>Stop the pump.</p>").translate("\n").merge();
        assertThat(merge.document().bytes()).asString().isEqualTo("<p>Stop the pump.</p>");
        assertThat(merge.problems()).extracting(Problem::rule).containsExactly("blank-target");
    }

    private static final String PAGE = "<p>Read <a href=\"x\">the <b>new</b> guide</a> or <i>ask</i>.</p>";

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("dev.weft.formats.Samples#all")
    void givesTheOriginalBackWhenNothingIsTranslated(Path sample) throws IOException {
        for (XliffVersion version :
                List.of(XliffVersion.V1_2, XliffVersion.V2_0, XliffVersion.V2_1, XliffVersion.V2_2)) {
            assertThat(Trip.of(sample).version(version).mergedBytes()).isEqualTo(Files.readAllBytes(sample));
        }
    }

    @ParameterizedTest
    @MethodSource("dev.weft.formats.Samples#all")
    void givesTheSameBytesFromEveryVersion(Path sample) {
        byte[] expected = Trip.of(sample).to("pl").shout().mergedBytes();
        assertThat(Trip.of(sample).to("pl").version(XliffVersion.V1_2).shout().mergedBytes())
                .isEqualTo(expected);
        assertThat(Trip.of(sample).to("pl").version(XliffVersion.V2_2).shout().mergedBytes())
                .isEqualTo(expected);
    }

    @Test
    void letsFormattingBeMovedCopiedAndDropped() {
        assertThat(page().translate("<3>Frag</3> oder <3>lies</3> <1>das Heft</1>.")
                        .merged())
                .isEqualTo("<p><i>Frag</i> oder <i>lies</i> <a href=\"x\">das Heft</a>.</p>");
    }

    @Test
    void dropsAnAddedCodeWithAWarning() {
        Merge merge = page().translate("<1>Lies</1> <9>es</9>.").merge();
        assertThat(new String(merge.document().bytes(), UTF_8)).isEqualTo("<p><a href=\"x\">Lies</a> es.</p>");
        assertThat(merge.problems()).extracting(Problem::rule).containsExactly("added-code");
    }

    @ParameterizedTest
    @CsvSource({
        "Lies es., missing-code",
        "<1>Lies <3>es</1> jetzt</3>, codes-not-nested",
        "<1>Lies <1>es</1></1>, codes-not-nested",
        "<1>Lies, codes-not-nested",
        "</1>Lies<1>, codes-not-nested"
    })
    void keepsTheSourceOfABrokenUnit(String target, String rule) {
        Merge merge = page().translate(target).merge();
        assertThat(merge.document().bytes()).asString(UTF_8).isEqualTo(PAGE);
        assertThat(merge.problems()).singleElement().satisfies(problem -> {
            assertThat(problem.rule()).isEqualTo(rule);
            assertThat(problem.position().line()).isGreaterThan(3);
        });
        assertThat(merge.counts()).isEqualTo(new Merge.Counts(0, 0, 0, 1));
    }

    @Test
    void takesNoMarkupFromTheReturnedFile() throws IOException {
        String returned = written(page().translate("<1>Lies</1> <script>").xliff())
                .replace("<segment", "<originalData><data id=\"d\">&lt;script></data></originalData><segment")
                .replace("<pc id=\"1\"", "<pc dataRefStart=\"d\" dataRefEnd=\"d\" id=\"1\"");
        assertThat(merged(returned)).isEqualTo("<p><a href=\"x\">Lies</a> &lt;script&gt;</p>");
    }

    @Test
    void acceptsAFileThatAToolHasRewritten() throws IOException {
        String rewritten = written(page().xliff()).replaceFirst("(?s)<segment>.*</segment>", """
                <segment><source>Read <sc id="a"/>the <pc id="b">new</pc></source><target><sc id="a"/><pc id="b">Neu</pc></target></segment>
                <ignorable><source> </source></ignorable>
                <segment><source>guide<ec startRef="a"/> or <pc id="c">ask</pc>.</source>
                <target>lesen<ec startRef="a"/>, <pc id="d" copyOf="b">bitte</pc>.</target></segment>""");
        assertThat(merged(rewritten)).isEqualTo("<p><a href=\"x\"><b>Neu</b> lesen</a>, <b>bitte</b>.</p>");
    }

    @Test
    void goesByState() {
        Trip trip = Trip.of("a.txt", "One\nTwo\nThree\nFour\n").translate("Eins", "Zwei", "Drei");
        trip.segments().get(1).setState(State.REVIEWED);
        trip.segments().get(2).setState(State.INITIAL, Part.FUZZY);
        assertThat(trip.merged()).isEqualTo("Eins\nZwei\nThree\nFour\n");
        assertThat(trip.merge().counts()).isEqualTo(new Merge.Counts(2, 1, 1, 0));
        assertThat(trip.minState(State.REVIEWED).merged()).isEqualTo("One\nZwei\nThree\nFour\n");
        assertThat(trip.minState(State.INITIAL).merged()).isEqualTo("Eins\nZwei\nDrei\nFour\n");
    }

    @Test
    void keepsASentencesFormattingInsideItsSegment() {
        Trip trip = Trip.of("a.html", "<p><b>Ask Dr. Lee. </b>She knows.<br>\n<i>Go</i> now.</p>");
        assertThat(trip.unit(0).parts())
                .map(Part::toString)
                .containsExactly("<1>Ask Dr. Lee.</1>", " ", "She knows.", "<2/> ", "<3>Go</3> now.");
        assertThat(trip.translate(null, "Sie weiß es.").merged())
                .isEqualTo("<p><b>Ask Dr. Lee.</b> Sie weiß es.<br> <i>Go</i> now.</p>");
    }

    @Test
    void saysWhatIsWrongWithASkeleton() throws IOException {
        String sent = written(page().shout().xliff());
        String other =
                written(Trip.of("b.txt", "Other").xliff()).replaceFirst("(?s).*(<skeleton>.*</skeleton>).*", "$1");
        String skeleton = "(?s)<skeleton>.*</skeleton>";
        assertRefused(sent.replaceFirst(skeleton, ""), "no-skeleton");
        assertRefused(sent.replaceFirst(skeleton, other), "wrong-skeleton");
        assertRefused(sent.replaceFirst(skeleton, other).replaceFirst(" weft:skeleton=\"\\w+\"", ""), "wrong-skeleton");
        assertRefused(sent.replaceFirst("(<skeleton>.{40})....", "$1AAAB"), "damaged-skeleton");
        assertRefused(
                sent.replaceFirst(skeleton, "<skeleton>theirs</skeleton>").replaceFirst(" weft:skeleton=\"\\w+\"", ""),
                "foreign-skeleton");
    }

    @Test
    void takesTheSkeletonFromTheFileThatWasSent() throws IOException {
        Path sent = Files.writeString(folder.resolve("sent.xlf"), written(page().xliff()));
        Path returned = Files.writeString(
                folder.resolve("back.xlf"),
                written(page().shout().xliff()).replaceFirst("(?s)<skeleton>.*</skeleton>", ""));
        assertThat(Merger.builder()
                        .sent(sent)
                        .build()
                        .merge(returned)
                        .document()
                        .bytes())
                .asString(UTF_8)
                .contains("<b>NEW</b> GUIDE");
    }

    @Test
    void findsAnExternalSkeletonOnlyBelowTheXliff() throws IOException {
        Path xliff = folder.resolve("a b+%.xlf");
        Extractor.from("en").build().extract("a.html", PAGE.getBytes(UTF_8)).writeWithExternalSkeleton(xliff);
        assertThat(Merger.builder().build().merge(xliff).document().bytes())
                .asString(UTF_8)
                .isEqualTo(PAGE);

        Path inner = Files.createDirectory(folder.resolve("inner")).resolve("a.xlf");
        Files.writeString(inner, Files.readString(xliff).replace("href=\"a%20", "href=\"../a%20"));
        assertThatThrownBy(() -> Merger.builder().build().merge(inner))
                .hasMessageContaining("is not in the XLIFF's folder");
    }

    @Test
    void switchesToUtf8WhenATranslationDoesNotFit() {
        byte[] page = "<meta charset=\"iso-8859-1\"><p>Café</p>".getBytes(ISO_8859_1);
        assertThat(Trip.of("a.html", page).translate("Caffè").mergedBytes())
                .asString(ISO_8859_1)
                .isEqualTo("<meta charset=\"iso-8859-1\"><p>Caffè</p>");
        assertThat(Trip.of("a.html", page).translate("Кафе").merged()).isEqualTo("<meta charset=\"UTF-8\"><p>Кафе</p>");
    }

    @Test
    void extractsAndMergesInOneLineEach() throws IOException {
        Path document = Files.writeString(folder.resolve("a.txt"), "Hello\n");
        Path xliff = folder.resolve("a.txt.xlf");
        assertThat(Documents.extract(document, "en", "de", xliff)).isEmpty();
        Xliff.rewrite(xliff, xliff, unit -> unit.segment(0).setTarget("Hallo"));
        assertThat(Documents.merge(xliff, folder.resolve("a.de.txt"))).isEmpty();
        assertThat(folder.resolve("a.de.txt")).hasContent("Hallo\n");
    }

    @Test
    void aLongTextHasOneByteOrderMark() {
        String text = "\uFEFF" + "tea 🫖\n\n".repeat(6000);
        assertThat(Trip.of("a.txt", text.getBytes(StandardCharsets.UTF_16LE))
                        .shout()
                        .mergedBytes())
                .isEqualTo(text.toUpperCase(Locale.ROOT).getBytes(StandardCharsets.UTF_16LE));
    }

    private static Trip page() {
        return Trip.of("a.html", PAGE);
    }

    private static String written(XliffDocument document) throws IOException {
        return new String(Trip.bytesOf(document), UTF_8);
    }

    private static String merged(String xliff) throws IOException {
        Merge merge = Merger.builder().build().merge(new ByteArrayInputStream(xliff.getBytes(UTF_8)));
        assertThat(merge.problems()).isEmpty();
        return new String(merge.document().bytes(), UTF_8);
    }

    private static void assertRefused(String xliff, String rule) {
        assertThatThrownBy(() -> merged(xliff))
                .isInstanceOfSatisfying(
                        InputException.class,
                        e -> assertThat(e.problem().rule()).isEqualTo(rule));
    }
}
