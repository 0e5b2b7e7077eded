package dev.weft.formats.filter;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.formats.Merger;
import dev.weft.formats.Preview;
import dev.weft.formats.Trip;
import dev.weft.testing.Shared;
import dev.weft.xliff.problem.Problem;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocxTest {
    private static final String MAIN = "word/document.xml";
    private static final String WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
    private static final String GERMAN = "<w:lang w:val='de-DE'/>";

    private static String root(String name, String content) {
        return "<w:%s xmlns:w='%s' xmlns:x='urn:other'>%s</w:%1$s>".formatted(name, WORD, content);
    }

    private static Parts parts(String body) {
        return new Parts().add("", "officeDocument", MAIN, root("document", "<w:body>" + body + "</w:body>"));
    }

    private static Trip body(String body) {
        return Trip.of("a.docx", parts(body).zip());
    }

    private static Trip paragraph(String... content) {
        return body(p(content));
    }

    private static String p(String... content) {
        return "<w:p>" + String.join("", content) + "</w:p>";
    }

    private static String run(String text) {
        return run(text, "");
    }

    private static String run(String text, String properties) {
        return "<w:r><w:rPr>" + properties + "</w:rPr><w:t xml:space='preserve'>" + text + "</w:t></w:r>";
    }

    private static String written(String text, String properties) {
        return "<w:r><w:rPr>" + properties + "</w:rPr><w:t>" + text + "</w:t></w:r>";
    }

    private static String character(String type) {
        return "<w:r><w:fldChar w:fldCharType='" + type + "'/></w:r>";
    }

    private static String instruction(String text) {
        return "<w:r><w:instrText>" + text + "</w:instrText></w:r>";
    }

    private static String field(String instruction, String result) {
        return character("begin") + instruction(instruction) + character("separate") + result + character("end");
    }

    private static String merged(Trip trip) {
        return Parts.merged(trip, MAIN);
    }

    @Test
    void aDropCapIsPartOfItsSentence() {
        String frame = "<w:pPr><w:framePr w:dropCap='drop'/></w:pPr>";
        String cap = p(frame, "<w:r><w:rPr><w:sz w:val='110'/></w:rPr><w:t>T</w:t></w:r>");
        Trip trip = body(cap + p("<w:r><w:t>he tide was out.</w:t></w:r>") + cap);

        assertThat(trip.sources()).containsExactly("The tide was out.", "T");
        assertThat(Parts.merged(trip.translate("„Ebbe“ war es."), MAIN))
                .containsSubsequence(
                        "<w:sz w:val='110'/></w:rPr><w:t>„E</w:t>", "<w:t>bbe“ war es.</w:t>", "<w:t>T</w:t>");
    }

    @Test
    void joinsRunsThatLookTheSame() {
        Trip trip = paragraph(
                "<w:r w:rsidR='1'><w:t>Ap</w:t></w:r><w:proofErr w:type='spellStart'/>",
                "<w:bookmarkStart w:id='0' w:name='_GoBack'/><w:bookmarkEnd w:id='0'/>",
                run("ples", "<w:rFonts w:hint='eastAsia'/><w:bCs/><w:noProof/><w:lang w:val='fr-FR'/>"),
                run(" ", "<w:b/>"),
                "<w:r><w:lastRenderedPageBreak/><w:t>ripen</w:t></w:r>");
        assertThat(trip.sources()).containsExactly("Apples ripen");
        assertThat(merged(trip.translate("Äpfel"))).contains("Äpfel</w:t></w:r><w:bookmarkStart", "<w:bookmarkEnd");
    }

    @Test
    void seesThroughPropertiesThatOnlyRepeatTheStyles() {
        String styles =
                "<w:style w:type='paragraph' w:default='1' w:styleId='N'><w:rPr><w:b/><w:sz w:val='20'/></w:rPr></w:style>";
        String text =
                p(run("One "), run("two ", "<w:i w:val='0'/><w:sz w:val='20'/>"), run("three", "<w:b w:val='0'/>"));
        Trip trip = Trip.of(
                "a.docx",
                parts(text)
                        .add(MAIN, "styles", "word/styles.xml", root("styles", styles))
                        .zip());
        assertThat(trip.sources()).containsExactly("One two <1>three</1>");
    }

    @Test
    void givesTheCommonestFormattingNoCode() {
        Trip trip = paragraph(run("Water ", "<w:i/>"), run("young", "<w:b/><w:i/>"), run(" trees", "<w:i w:val='1'/>"));
        assertThat(trip.sources()).containsExactly("Water <1>young</1> trees");
        assertThat(trip.unit(0).source().codes().get(0).subType()).contains("xlf:b");
        assertThat(merged(trip.translate("<1>Junge</1> gießen")))
                .contains(written("Junge", "<w:b/><w:i/>" + GERMAN) + written(" gießen", "<w:i w:val='1'/>" + GERMAN));
    }

    @Test
    void writesBreaksAndTabsAsElements() {
        Trip trip = paragraph("<w:r><w:t>a</w:t><w:tab/><w:t>b</w:t><w:noBreakHyphen/><w:t>c</w:t></w:r>");
        assertThat(trip.sources()).containsExactly("a<1/>b\u2011c");
        assertThat(merged(trip.translate("x\ny<1/>z"))).contains("x</w:t><w:br/><w:t>y</w:t></w:r><w:r><w:tab/></w:r>");
    }

    @Test
    void protectsComputedFieldsAndTranslatesTheResultsOfOthers() {
        Trip trip = paragraph(
                run("See "),
                field("HYPERLINK \\l top", run("the list", "<w:u w:val='single'/>")),
                run(" of "),
                field("DATE", run("May") + field("PAGE", run("2"))));
        assertThat(trip.sources()).containsExactly("See <1>the list</1> of <2/>");
        assertThat(merged(trip.translate("<2/>: <1>Liste</1>")).replaceAll("<[^>]*>", ""))
                .isEqualTo("DATEMayPAGE2: HYPERLINK \\l topListe");
        assertThat(trip.translate("Liste <2/>").refusals()).hasSize(1);
    }

    @Test
    void keepsAFieldThatSpansParagraphs() {
        String entry = "<w:hyperlink>" + run("Pears") + "<w:r><w:tab/></w:r>" + field("PAGEREF a", run("2"))
                + "</w:hyperlink>";
        Trip trip = body(p(character("begin"), instruction("TOC"), character("separate"), entry)
                + p(run("Plums"), character("end"), run(" grow")));
        assertThat(trip.sources()).containsExactly("Pears", "Plums<1/> grow");
        assertThat(Pattern.compile("fldCharType='(.)")
                        .matcher(merged(trip.shout()))
                        .results()
                        .map(type -> type.group(1)))
                .containsExactly("b", "s", "b", "s", "e", "e");
    }

    @Test
    void translatesAnIndexEntry() {
        Trip trip = paragraph(
                run("Pears"), character("begin"), instruction("XE \"fru"), instruction("it\" \\b"), character("end"));
        assertThat(trip.sources()).containsExactly("fruit", "Pears");
        assertThat(merged(trip.translate("\"Obst\"", "Birnen"))).contains("XE '\\'Obst\\'' \\b");
    }

    @Test
    void keepsTrackedChangesCommentsAndControls() {
        String deleted = "<w:del w:id='2'><w:r><w:delText>old</w:delText></w:r></w:del>";
        Trip trip = paragraph(
                run("A "),
                "<w:ins w:id='1'>" + run("new") + "</w:ins>" + deleted + run(" "),
                "<w:commentRangeStart w:id='3'/>" + run("tree") + "<w:commentRangeEnd w:id='3'/>",
                run(" for "),
                "<w:sdt><w:sdtPr><w:dataBinding/></w:sdtPr><w:sdtContent>" + run("you") + "</w:sdtContent></w:sdt>");
        assertThat(trip.sources()).containsExactly("A <1>new</1><2/> <3/>tree<4/> for <5>you</5>");
        assertThat(merged(trip.shout()))
                .contains("<w:ins w:id='1'>" + written("NEW", GERMAN) + "</w:ins>" + deleted)
                .contains("<w:sdtPr></w:sdtPr><w:sdtContent>" + written("YOU", GERMAN));
        assertThat(trip.translate("<1>a</1><2/><4/>b<3/><5>c</5>").refusals()).hasSize(1);
    }

    @Test
    void translatesATextBoxOnceForBothBranches() {
        String box = "<w:txbxContent>" + p(run("Inside")) + "</w:txbxContent>";
        Trip trip = paragraph(
                run("Around "),
                "<w:r><x:AlternateContent><x:Choice><x:docPr descr='A box'/>" + box + "</x:Choice><x:Fallback>" + box
                        + "</x:Fallback></x:AlternateContent></w:r>");
        assertThat(trip.sources()).containsExactly("A box", "Inside", "Around <1/>");
        assertThat(merged(trip.shout())).contains("descr='A BOX'", "INSIDE").doesNotContain("Inside");
    }

    @Test
    void letsRubyBeDropped() {
        Trip trip = paragraph(
                "<w:r><w:ruby><w:rt>" + run("なし") + "</w:rt><w:rubyBase>" + run("梨") + "</w:rubyBase></w:ruby></w:r>",
                run("の木"));
        assertThat(trip.sources()).containsExactly("なし", "<1>梨</1>の木");
        assertThat(merged(trip.translate("li", "<1>梨</1>树"))).contains(written("li", GERMAN) + "</w:rt>");
        assertThat(merged(trip.translate(null, "Birnbaum"))).doesNotContain("ruby");
    }

    @Test
    void leavesHiddenTextOutUnlessAsked() {
        byte[] file = parts(p(run("Seen"), run(" one", "<w:vanish/>"), run(" two", "<w:rStyle w:val='B'/>")))
                .add(
                        MAIN,
                        "styles",
                        "word/styles.xml",
                        root(
                                "styles",
                                "<w:style w:styleId='A'><w:rPr><w:vanish/></w:rPr></w:style>"
                                        + "<w:style w:styleId='B'><w:basedOn w:val='A'/></w:style>"))
                .zip();
        Trip trip = Trip.of("a.docx", file);
        assertThat(trip.sources()).containsExactly("Seen");
        assertThat(trip.warnings()).extracting(Problem::rule).containsExactly("hidden-text");
        assertThat(merged(trip.shout())).contains("SEEN", " one", " two");
        assertThat(Trip.of("a.docx", file).option("hidden", "yes").sources())
                .containsExactly("Seen<1> one</1><2> two</2>");
    }

    @Test
    void setsTheDirectionWhereTheSchemaWantsIt() {
        Trip trip = body("<w:tbl><w:tblPr/></w:tbl>"
                        + p("<w:pPr><w:keepNext/><w:jc w:val='left'/></w:pPr>", run("Pear", "<w:b/><w:em/><x:glow/>"))
                        + p(run("Plum")) + p(run("Fig")) + "<w:sectPr><w:cols/><w:docGrid/></w:sectPr>")
                .to("he")
                .translate("אגס", "Plum");
        assertThat(merged(trip))
                .contains("<w:tblPr><w:bidiVisual/></w:tblPr>", "<w:keepNext/><w:bidi/><w:jc")
                .contains(written("אגס", "<w:b/><w:bCs/><w:rtl/><w:em/><w:lang w:bidi='he-IL'/><x:glow/>"))
                .contains("<w:p><w:pPr><w:bidi/></w:pPr>" + written("Plum", ""), p(written("Fig", "")))
                .contains("<w:cols/><w:bidi/><w:docGrid/>");
        assertThat(merged(trip.again().translate("Birne")))
                .contains("<w:keepNext/><w:jc", written("Birne", "<w:b/><w:bCs/><w:em/>" + GERMAN + "<x:glow/>"));
    }

    @Test
    void readsEveryPartOfTheExample() {
        Trip trip =
                Trip.of(Shared.projectRoot().resolve("examples/orchard.docx")).to("ja");
        assertThat(trip.sources()).endsWith("Two cans a week are enough.", "Page <1/>", "A guide to orchards");
        assertThat(Parts.merged(trip.shout(), "word/styles.xml"))
                .contains("<w:lang w:eastAsia='ja-JP' w:val='en-GB'/>");
        assertThat(Parts.merged(trip, "docProps/core.xml")).contains("<dc:language>ja<");
    }

    @Test
    void readsStrictFilesWithAnyPrefixAndName() {
        String xml = "<s:document xmlns:s='http://purl.oclc.org/ooxml/wordprocessingml/main'><s:body><s:p><s:r>"
                + "<s:t>Pear</s:t></s:r></s:p></s:body></s:document>";
        Trip trip = Trip.of(
                "unnamed", new Parts().add("", "officeDocument", "a b.xml", xml).zip());
        assertThat(Parts.merged(trip.shout(), "a b.xml")).contains("<s:lang s:val='de-DE'/></s:rPr><s:t>PEAR</s:t>");
    }

    @Test
    void goesOnWithoutAnEmbeddedFileThatItCannotRead() {
        Trip trip = Trip.of(
                "a.docx",
                parts(p(run("Host")))
                        .add(
                                MAIN,
                                "package",
                                "word/a.docx",
                                parts(p(run("Guest"))).zip())
                        .add(MAIN, "package", "word/b.docx", "damaged")
                        .zip());
        assertThat(trip.shout().again().sources()).containsExactly("HOST", "GUEST");
        assertThat(trip.warnings()).singleElement().asString().contains("word/b.docx", "left out");
    }

    @Test
    void takesThePromptsOfButtonsAndFormFields() {
        Trip trip = body(
                p(character("begin"), instruction("MACROBUTTON NoMacro [Your "), instruction("name]"), character("end"))
                        + p(
                                "<w:r><w:fldChar w:fldCharType='begin'><w:ffData><w:textInput><w:default w:val='Town'/></w:textInput></w:ffData></w:fldChar></w:r>",
                                instruction("FORMTEXT"),
                                character("end")));
        assertThat(trip.sources()).containsExactly("[Your name]", "Town");
        assertThat(merged(trip.shout())).contains("MACROBUTTON NoMacro [YOUR NAME]<", "'TOWN'");
    }

    @ParameterizedTest
    @CsvSource({
        "a.docx, EncryptedPackage, password",
        "a.doc, WordDocument, save it as .docx",
        "a.docx, WordDocument, save it as .docx",
        "a.xls, Workbook, save it as .xlsx",
        "a.ppt, PowerPoint Document, save it as .pptx"
    })
    void tellsWhatABinaryFileIs(String name, String stream, String advice) {
        byte[] file = ByteBuffer.allocate(512)
                .put(HexFormat.of().parseHex("d0cf11e0a1b11ae1"))
                .put(stream.getBytes(UTF_16LE))
                .array();
        assertThatThrownBy(() -> Trip.of(name, file).xliff()).hasMessageContaining(advice);
    }

    @Test
    void typesTellHeadingsListsAndTablesToThePreview() throws IOException {
        String styles = "<w:style w:styleId='berschrift1'><w:name w:val='heading 1'/></w:style>"
                + "<w:style w:styleId='Own'><w:basedOn w:val='berschrift1'/></w:style>";
        String numbered = "<w:numPr><w:numId w:val='2'/></w:numPr>";
        String row =
                "<w:tr><w:tc>" + p(run("Pear")) + p(run("soft")) + "</w:tc><w:tc>" + p(run("May")) + "</w:tc></w:tr>";
        String body = p("<w:pPr><w:pStyle w:val='Own'/>" + numbered + "</w:pPr>", run("Fruit"))
                + p("<w:pPr>" + numbered + "</w:pPr>", run("Pick")) + "<w:tbl>" + row + row + "</w:tbl>"
                + p(run("End"));
        Trip trip = Trip.of(
                "a.docx",
                parts(body)
                        .add(MAIN, "styles", "word/styles.xml", root("styles", styles))
                        .zip());

        assertThat(Preview.around(trip.xliff().units().get(0), Merger.builder().build())
                        .html()
                        .replaceAll(" dir=\"\\w+\"|\\n *", ""))
                .contains("<h2>Fruit</h2><ul><li>Pick</li></ul><table>", "</table><p>End</p>")
                .contains("<tr><td>Pear<div>soft</div></td><td>May</td></tr>".repeat(2));
    }
}
