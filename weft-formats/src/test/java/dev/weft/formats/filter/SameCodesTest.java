package dev.weft.formats.filter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.formats.Trip;
import dev.weft.xliff.Code;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One paragraph has the same codes in every format whose formatting is a row of runs. */
class SameCodesTest {
    private static final Map<String, String> WORD = Map.of("p", "", "b", "<w:b/>", "i", "<w:i/>");
    private static final Map<String, String> INDESIGN =
            Map.of("p", "", "b", " FontStyle='Bold'", "i", " FontStyle='Italic'");

    /** Each run is its style, which is plain, bold or italic, a colon, and its text. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            p:Shut |p:the |b:gate; Shut the <1>gate</1>
            p:Please do shut the big old gate |b:now|p: |b:and|p: go home; Please do shut the big old gate <1>now and</1> go home
            p:Shut|b: |p:it; Shut it
            b:*|p: Shut it |b:*; <1>*</1> Shut it <2>*</2>
            p:A |b:considerable|p: gain; A <1>considerable</1> gain
            p:Please do say it |b:a |i:bit|b: more|p: loudly; Please do say it <1>a <2>bit</2> more</1> loudly
            """)
    void givesTheSameCodes(String runs, String expected) {
        for (Trip trip : List.of(docx(runs), word2003(runs), odt(runs), icml(runs))) {
            assertThat(trip.sources()).containsExactly(expected);
            assertThat(trip.unit(0).source().codes().stream().limit(1).map(Code::subType))
                    .allSatisfy(subType -> assertThat(subType).contains("xlf:b"));
            assertThat(trip.shout().again().sources().get(0)).isEqualToIgnoringCase(expected);
        }
    }

    private static Trip docx(String runs) {
        String document =
                "<w:document xmlns:w='http://schemas.openxmlformats.org/wordprocessingml/2006/main'>%s</w:document>";
        return Trip.of(
                "a.docx",
                new Parts()
                        .add("", "officeDocument", "word/document.xml", document.formatted(wordBody(runs)))
                        .zip());
    }

    private static Trip word2003(String runs) {
        return Trip.of(
                "a.xml",
                "<w:wordDocument xmlns:w='http://schemas.microsoft.com/office/word/2003/wordml'>%s</w:wordDocument>"
                        .formatted(wordBody(runs)));
    }

    private static String wordBody(String runs) {
        return "<w:body><w:p>"
                + each(
                        runs,
                        (style, text) -> "<w:r><w:rPr>%s</w:rPr><w:t xml:space='preserve'>%s</w:t></w:r>"
                                .formatted(WORD.get(style), text))
                + "</w:p></w:body>";
    }

    private static Trip odt(String runs) {
        return Trip.of("a.fodt", """
                <office:document xmlns:office='%1$soffice:1.0' xmlns:text='%1$stext:1.0' xmlns:style='%1$sstyle:1.0'
                  xmlns:fo='%1$sxsl-fo-compatible:1.0'><office:automatic-styles>
                <style:style style:name='p' style:family='text'/>
                <style:style style:name='b' style:family='text'><style:text-properties fo:font-weight='bold'/></style:style>
                <style:style style:name='i' style:family='text'><style:text-properties fo:font-style='italic'/></style:style>
                </office:automatic-styles><office:body><office:text><text:p>%2$s</text:p></office:text></office:body>
                </office:document>""".formatted(
                        "urn:oasis:names:tc:opendocument:xmlns:",
                        each(runs, "<text:span text:style-name='%s'>%s</text:span>"::formatted)));
    }

    private static Trip icml(String runs) {
        String ranges = each(
                runs,
                (style, text) -> "<CharacterStyleRange%s><Content>%s</Content></CharacterStyleRange>"
                        .formatted(INDESIGN.get(style), text));
        return Trip.of(
                "a.icml",
                "<Document><Story><ParagraphStyleRange>" + ranges + "</ParagraphStyleRange></Story></Document>");
    }

    private static String each(String runs, BiFunction<String, String, String> markup) {
        return Stream.of(runs.split("\\|"))
                .map(run -> markup.apply(run.substring(0, 1), run.substring(2)))
                .collect(Collectors.joining());
    }
}
