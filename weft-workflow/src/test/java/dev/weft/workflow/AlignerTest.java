package dev.weft.workflow;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.formats.Extractor;
import dev.weft.formats.Merge;
import dev.weft.formats.Merger;
import dev.weft.workflow.shared.TranslatedFolder;
import dev.weft.xliff.Content;
import dev.weft.xliff.Part;
import dev.weft.xliff.State;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.problem.Problem;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AlignerTest {
    private static final String GUIDE = """
            # Keeping bees

            Open the hive on a **calm** day. Light the smoker first. Then wait for 5 minutes.

            Read [the rules](/en/rules) and [the calendar](/en/year) before you run `hive --open` on `box1`.
            """;

    private XliffDocument source;

    private Alignment align(Aligner aligner, Extractor extractor, String name, String original, String translation) {
        source = extractor.extract(name, original.getBytes(UTF_8)).document();
        return aligner.align(
                source,
                extractor.reversed().extract(name, translation.getBytes(UTF_8)).document());
    }

    private Alignment align(String language, String original, String translation) {
        return align(
                Aligner.create(),
                Extractor.from("en").to(language).option("heading-ids", "none").build(),
                "a.md",
                original,
                translation);
    }

    /** The document with every target, after a way through a file. */
    private String merged() throws IOException {
        byte[] xliff = Fixtures.bytes(source);
        assertThat(Fixtures.errors(xliff)).isEmpty();
        Merge merge = Merger.builder().minState(State.INITIAL).build().merge(Fixtures.read(xliff));
        assertThat(merge.problems()).isEmpty();
        return new String(merge.document().bytes(), UTF_8);
    }

    private List<String> fuzzy() {
        return source.units().stream()
                .flatMap(unit -> unit.segments().stream())
                .filter(Part::isStale)
                .map(segment -> segment.source().text())
                .toList();
    }

    @ParameterizedTest
    @EnumSource(names = {"V1_2", "V2_0", "V2_2"})
    void joinsSentencesAndMatchesCodesInAnotherOrder(XliffVersion version) throws IOException {
        String japanese = """
                # ミツバチの飼育

                巣箱は**穏やかな**日に開けます。まず燻煙器に火をつけてから、5分間待ちます。

                `box1`で`hive --open`を実行する前に、[カレンダー](/ja/year)と[規則](/ja/rules)を読んでください。
                """;

        Alignment alignment = align(
                Aligner.create(),
                Extractor.from("en")
                        .to("ja")
                        .version(version)
                        .option("heading-ids", "none")
                        .build(),
                "a.md",
                GUIDE,
                japanese);

        assertThat(merged()).isEqualTo(japanese.replace("/ja/", "/en/"));
        assertThat(alignment.pairs())
                .extracting(pair -> pair.source().text())
                .contains("Light the smoker first. Then wait for 5 minutes.");
        assertThat(alignment.pairs().get(3).isSure()).isTrue();
        assertThat(alignment.problems()).isEmpty();
    }

    @Test
    void whatDiffersInCodeLinksOrNumbersIsFuzzyAndKeepsItsWords() throws IOException {
        align(
                "de",
                "Run `make all` in Berlin.\n\nSee [the list](a.md) of Anna.\n\nWait for 10 days in Oslo.\n\nCall Robert on 1.5.2020.\n",
                "Starte `make all` und `make test` in Berlin.\n\nSiehe die Liste von Anna.\n\nWarte 14 Tage in Oslo.\n\nRuf Robert am 2020-05-01 an.\n");

        assertThat(fuzzy()).containsExactly("Run  in Berlin.", "See the list of Anna.", "Wait for 10 days in Oslo.");
        assertThat(merged()).contains("Starte `make all` und make test in Berlin.");
        assertThat(source.units().get(2).notes().get(0).text()).contains("other numbers");
    }

    @Test
    void formattingIsCopiedWhereTheSourceHasItAndReportedWhereNot() throws IOException {
        Alignment alignment = align(
                "de",
                "Please **switch off** the Weft 7 robot.\n\nIt weighs 30 kg in Paris.\n",
                "Bitte **schalte** den Roboter Weft 7 **aus**.\n\nEr wiegt *in Paris* 30 kg.\n");

        assertThat(merged()).isEqualTo("Bitte **schalte** den Roboter Weft 7 **aus**.\n\nEr wiegt in Paris 30 kg.\n");
        assertThat(alignment.problems()).extracting(Problem::rule).containsExactly("unused-formatting");
    }

    @Test
    void aSpanOverTwoSentencesStaysWhole() throws IOException {
        align("de", "Anna has **3 hives. Robert has 12** hives.\n", "Anna hat 3 Stöcke. Robert hat **12** Stöcke.\n");

        assertThat(merged().replace("**", "")).isEqualTo("Anna hat 3 Stöcke. Robert hat 12 Stöcke.\n");
    }

    @Test
    void tellsWhatHasNoPartnerAndDistrustsWhatWasLeftInEnglish() {
        Alignment alignment =
                align("de", GUIDE + "\n## Winter 2024\n\nFeed the colony with sugar before the first frost.\n", """
                # Bienen halten

                Öffne den Stock an einem **ruhigen** Tag. Zünde zuerst den Smoker an. Warte dann 5 Minuten.

                ## Winter 2024

                Feed the colony with sugar before the first frost.

                - Diese Übersetzung verdanken wir dem Imkerverein Oberammergau, dem wir seit 1987 verbunden sind.
                """);

        assertThat(alignment.unpairedSource())
                .extracting(Content::text)
                .singleElement()
                .asString()
                .startsWith("Read the rules");
        assertThat(alignment.unpairedTranslation())
                .extracting(Content::text)
                .singleElement()
                .asString()
                .startsWith("Diese Übersetzung");
        assertThat(fuzzy()).contains("Feed the colony with sugar before the first frost.");
    }

    @Test
    void keepsATranslationThatIsThere() {
        Extractor extractor = Extractor.from("en").to("de").build();
        source = extractor
                .extract("a.txt", "Anna has 3 hives. Robert has 12.".getBytes(UTF_8))
                .document();
        source.units().get(0).segment(0).setTarget("Anna besitzt 3 Völker.");

        Aligner.create()
                .align(
                        source,
                        extractor
                                .reversed()
                                .extract("a.txt", "Anna hat 3 Stöcke. Robert hat 12.".getBytes(UTF_8))
                                .document());

        assertThat(source.units().get(0).target().text()).isEqualTo("Anna besitzt 3 Völker.Robert hat 12.");
    }

    @Test
    void keysGoBeforeOrder() throws IOException {
        align(
                Aligner.create(),
                Extractor.from("en").to("de").build(),
                "a.json",
                "{\"a\": \"Yes\", \"b\": \"No\"}",
                "{\"b\": \"Nein\", \"a\": \"Ja\"}");

        assertThat(merged()).isEqualTo("{\"a\": \"Ja\", \"b\": \"Nein\"}");
    }

    @Test
    void aGlossaryOrAMemoryDecidesWhatLengthsCannot() throws IOException {
        String english = "- Horse\n- Sheep\n- Goose\n- Mouse\n";
        String german = "- Pferd\n- Gans\n- Maus\n";
        Extractor extractor = Extractor.from("en").to("de").build();
        byte[] table = "en,de\nhorse,Pferd\ngoose,Gans\nmouse,Maus\n".getBytes(UTF_8);
        Aligner withTerms = Aligner.builder()
                .terms(Terminology.of("terms.csv", new ByteArrayInputStream(table)))
                .minConfidence(0)
                .build();

        Alignment first = align(withTerms, extractor, "a.md", english, german);
        assertThat(merged()).isEqualTo("- Pferd\n- Sheep\n- Gans\n- Maus\n");

        align(Aligner.builder().memory(memoryOf(first)).build(), extractor, "a.md", english, german);
        assertThat(merged()).isEqualTo("- Pferd\n- Sheep\n- Gans\n- Maus\n");
    }

    @Test
    void aMemoryDoesNotOfferDoubtfulPairs() throws IOException {
        Alignment alignment = align(
                "de",
                "Anna has 3 hives in Oslo.\n\nRobert has 12 hives in Bergen.\n",
                "Anna hat 3 Stöcke in Oslo.\n\nRobert hat 14 Stöcke in Bergen.\n");

        assertThat(alignment.pairs()).extracting(AlignedPair::isSure).containsExactly(true, false);
        assertThat(memoryOf(alignment).size("en", "de")).isEqualTo(1);
    }

    private static TranslationMemory memoryOf(Alignment alignment) throws IOException {
        ByteArrayOutputStream tmx = new ByteArrayOutputStream();
        assertThat(Alignment.exportMemory(List.of(alignment), tmx, true))
                .isEqualTo(alignment.pairs().size());
        return TranslationMemory.of("a.tmx", new ByteArrayInputStream(tmx.toByteArray()));
    }

    @Test
    void aFewLengthsThatFitMakeNoTranslation() {
        String source = "Open the shed.\n\nTake out the spade and carry it to the far bed.\n\nDig deep.\n\n"
                + "The soil is heavy after rain, so wait for a dry week before you start with the work.\n\nIs it dry?\n\nRake it smooth.";
        assertThat(align(
                                "de",
                                source,
                                "Der Zug fährt ab.\n\nFahrkarten gibt es am Schalter oder beim Schaffner.\n\nGute Reise.\n\nBitte aussteigen.")
                        .isTranslation())
                .isFalse();
        assertThat(align(
                                "de",
                                source,
                                "Öffne den Schuppen.\n\nNimm den Spaten und trage ihn zum hinteren Beet.\n\nGrabe tief.\n\n"
                                        + "Nach Regen ist der Boden schwer, warte also auf eine trockene Woche, bevor du anfängst.\n\nIst er trocken?\n\nHarke ihn glatt.")
                        .isTranslation())
                .isTrue();
    }

    @Test
    void emptyDocumentsPairNothing() {
        assertThat(align("de", "", "").isTranslation()).isTrue();
        assertThat(align("de", GUIDE, "").pairs()).isEmpty();
        assertThat(align("de", "", GUIDE).unpairedTranslation()).hasSize(5);
    }

    @Test
    void findsTranslationsThatAreNamedByTheirLanguage(@TempDir Path folder) throws IOException {
        for (String name : List.of("a.en.md", "a.de.md", "b_de.html", "c.md", "d.odt")) {
            Files.createFile(folder.resolve(name));
        }
        TranslatedFolder translations = TranslatedFolder.of(folder, "en", "de");

        assertThat(Stream.of("a.en.md", "b.html", "c.md", "d.docx")
                        .map(name -> translations
                                .translationOf(folder.resolve(name), Path.of(name))
                                .map(file -> file.getFileName().toString())
                                .orElse("")))
                .containsExactly("a.de.md", "b_de.html", "", "d.odt");
    }

    @Test
    void aParagraphInAnothersPlaceIsNotSure() {
        align("de", GUIDE, """
                # Bienen halten

                Öffne den Stock an einem **ruhigen** Tag. Zünde zuerst den Smoker an. Warte dann 5 Minuten.

                Diese Übersetzung verdanken wir dem Imkerverein Oberammergau.
                """);

        assertThat(source.units())
                .extracting(unit -> unit.segment(0).state())
                .containsExactly(State.TRANSLATED, State.TRANSLATED, State.INITIAL);
    }

    @Test
    void aSurePairIsNeverOneThatAMergeRefuses() throws IOException {
        align(
                Aligner.create(),
                Extractor.from("en").to("de").build(),
                "a.html",
                "<p>Copy <code>package</code> to Oslo 7.</p><p>Then run <code>make</code> in <code>src</code> 12 times.</p>",
                "<p>Kopiere <code>Paket</code> nach Oslo 7.</p><p>Starte dann in <code>src</code> 12 Mal make.</p>");

        assertThat(fuzzy()).contains("Copy package to Oslo 7.");
        assertThat(Merger.builder().build().merge(source).problems()).isEmpty();
    }

    @Test
    void aReferenceThatShowsAHeadingIsTheSameInBothLanguages() {
        String topic = "<topic id='t'><title>%s</title><body><p>%s <xref href='#t'/> 12.</p></body></topic>";

        Alignment alignment = align(
                Aligner.create(),
                Extractor.from("en").to("de").build(),
                "a.dita",
                topic.formatted("Keeping 3 hives", "Anna, look at"),
                topic.formatted("3 Stöcke halten", "Anna, sieh nach:"));

        assertThat(alignment.pairs().get(1).source().codes().get(0).equivalent())
                .isEqualTo("Keeping 3 hives");
        assertThat(alignment.sure()).isEqualTo(2);
    }
}
