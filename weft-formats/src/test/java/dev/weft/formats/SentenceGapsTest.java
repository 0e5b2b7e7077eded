package dev.weft.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.text.SrxRules;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where sentences end, the space between them, segments without a letter, and formats that are missing. */
class SentenceGapsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            窓を開けます。水をやります。 | en | Open it. | Water it. | Open it. Water it.
            窓を開けます。水をやります。 | ko | 엽니다. | 줍니다. | 엽니다. 줍니다.
            窓を開けます。水をやります。 | th | เปิดหน้าต่าง | รดน้ำ | เปิดหน้าต่าง รดน้ำ
            窓を開けます。水をやります。 | zh | 开窗。 | 浇水。 | 开窗。浇水。
            窓を開けます。水をやります。 | en | Open it. | | Open it. 水をやります。
            窓を開けます。水をやります。 | en | | Water it. | 窓を開けます。Water it.
            窓を開けます。水をやります。 | en | 'Open it. ' | Water it. | Open it. Water it.
            開けますか？　はい。 | en | Open it? | Yes. | Open it? Yes.
            Open it. Water it. | ja | 開けます。 | やります。 | 開けます。やります。
            Open it. Water it. | zh-TW | 他說：“開窗。” | 澆水。 | 他說：“開窗。”澆水。
            Open it. Water it. | th | เปิดหน้าต่าง | รดน้ำ | เปิดหน้าต่าง รดน้ำ
            Open it. Water it. | ko | 엽니다. | 줍니다. | 엽니다. 줍니다.
            Open it. Water it. | ja | | やります。 | Open it. やります。
            Open it. Water it. | ja | Open it. | Water it. | Open it. Water it.
            <b>Open it.</b> Water it. | ja | <1>開けます。</1> | やります。 | <b>開けます。</b>やります。
            開けます。<br>やります。 | en | Open it. | Water it. | Open it.<br>Water it.
            """)
    void theSpaceFollowsTheTargetLanguage(String source, String language, String first, String second, String merged) {
        for (XliffVersion version : new XliffVersion[] {XliffVersion.V1_2, XliffVersion.V2_0}) {
            Trip trip = Trip.of("a.html", "<p>" + source + "</p>").to(language).version(version);
            assertThat(trip.translate(first, second).merged()).isEqualTo("<p>" + merged + "</p>");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            no | isolated | yes | A bed. It is dug.;Dig.<1/>;<2>Sow.</2>;Wait.
            yes | isolated | no | A bed.;It is dug.;Dig.;<1/><2>Sow.</2>;Wait.
            no | end | no | A bed. It is dug.;Dig.;<1/><2>Sow.;</2>Wait.
            """)
    void theHeaderOfSrxIsFollowed(String subFlows, String type, String include, String segments, @TempDir Path folder)
            throws IOException {
        SrxRules rules =
                SrxRules.read(Files.writeString(folder.resolve("a.srx"), """
                <srx version="2.0"><header segmentsubflows="%s"><formathandle type="%s" include="%s"/></header>
                <body><languagerules><languagerule languagerulename="all">
                <rule><beforebreak>[[:punct:]]</beforebreak></rule></languagerule></languagerules>
                <maprules><languagemap languagepattern=".*" languagerulename="all"/></maprules></body></srx>
                """.formatted(subFlows, type, include)));
        String page = "<p>Dig.<img alt='A bed. It is dug.'><b>Sow.</b>Wait.</p>";
        Trip trip = Trip.of("a.html", page).with(extractor -> extractor.srx(rules));

        assertThat(trip.segments())
                .extracting(segment -> segment.source().toString())
                .containsExactly(segments.split(";", -1));
        assertThat(trip.shout().merged()).isEqualTo("<p>DIG.<img alt='A BED. IT IS DUG.'><b>SOW.</b>WAIT.</p>");
    }

    @Test
    void segmentsWithoutALetterCanBeLocked() {
        String page = "<p>4.2</p><p>Sum</p><p>–</p><p>How many? 42!</p>";
        assertThat(Trip.of("a.html", page).units()).allMatch(Unit::translate);

        Trip trip = Trip.of("a.html", page).with(extractor -> extractor.lockLetterless(true));
        assertThat(trip.units()).extracting(Unit::translate).containsExactly(false, true, false, true);
        assertThat(trip.translateAll(text -> "x").merged()).isEqualTo("<p>4.2</p><p>x</p><p>–</p><p>x 42!</p>");
    }

    @ParameterizedTest
    @CsvSource({
        "a.rtf, {\\rtf1 Hello}, Rich Text Format",
        "a.doc, {\\rtf1 Hello}, Rich Text Format",
        "a.tex, Hello, LaTeX",
        "paper, \\documentclass{article}, LaTeX",
        "a.pdf, %PDF-1.7, PDF"
    })
    void aFormatThatWeftLacksIsNamed(String name, String content, String format) {
        assertThatThrownBy(() -> Trip.of(name, content).xliff())
                .hasMessageContaining(format)
                .hasMessageNotContaining("--format");
    }
}
