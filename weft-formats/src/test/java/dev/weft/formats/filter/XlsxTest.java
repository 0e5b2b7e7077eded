package dev.weft.formats.filter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.formats.Trip;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.xml.XmlElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class XlsxTest {
    private static final String BOOK = "xl/workbook.xml";
    private static final String STRINGS = "xl/sharedStrings.xml";
    private static final String FIRST = "xl/first.xml";
    private static final String SECOND = "xl/second.xml";

    private static Parts book(String first, String second, String... strings) {
        String sheets = "<sheet name='Fruit' r:id='%s'/><sheet name='Old stock' state='hidden' r:id='%s'/>";
        return new Parts()
                .add(
                        "",
                        "officeDocument",
                        BOOK,
                        "<workbook xmlns:r='" + Parts.RELATIONSHIPS + "'><sheets>" + sheets.formatted(FIRST, SECOND)
                                + "</sheets><definedNames><definedName>Fruit!$A$1</definedName></definedNames><calcPr/></workbook>")
                .add(BOOK, "worksheet", SECOND, "<worksheet>" + second + "</worksheet>")
                .add(BOOK, "worksheet", FIRST, "<worksheet>" + first + "</worksheet>")
                .add(BOOK, "sharedStrings", STRINGS, "<sst><si>" + String.join("</si><si>", strings) + "</si></sst>");
    }

    private static Trip trip(Parts parts) {
        return Trip.of("a.xlsx", parts.zip());
    }

    private static String row(String... cells) {
        return "<sheetData><row>" + String.join("", cells) + "</row></sheetData>";
    }

    private static String shared(int index) {
        return "<c t='s'><v>" + index + "</v></c>";
    }

    private static String formula(String text) {
        return "<c t='str'><f>" + text + "</f><v>result</v></c>";
    }

    @Test
    void aTurnedSheetHasItsAlignmentMirrored() {
        String cells = "<sheetData><row><c s='1' t='s'><v>0</v></c><c s='2'><v>4</v></c></row></sheetData>";
        String styles = "<styleSheet><cellXfs count='3'><xf/><xf><alignment horizontal='left'/></xf>"
                + "<xf><alignment horizontal='right'/></xf></cellXfs></styleSheet>";
        Parts parts = book(cells, "<sheetData><row><c s='2'><v>5</v></c></row></sheetData>", "<t>Budget</t>")
                .add(BOOK, "styles", "xl/styles.xml", styles);

        // The hidden sheet is not turned, so the format that it shares is copied.
        Trip arabic = trip(parts).to("ar").translate("ميزانية");
        assertThat(Parts.merged(arabic, "xl/styles.xml"))
                .containsSubsequence("count='4'", "'right'", "'right'", "'left'/></xf></cellXfs>");
        assertThat(Parts.merged(arabic, FIRST)).contains("<c s='1' ", "<c s='3'>");
        assertThat(Parts.merged(arabic, SECOND)).contains("<c s='2'>");
        assertThat(Parts.merged(trip(parts).translate("Haushalt"), "xl/styles.xml"))
                .isEqualTo(styles);
    }

    @Test
    void takesStringsInTheOrderOfTheirCells() {
        Trip trip = trip(book(
                row(
                        shared(1),
                        shared(0),
                        shared(1),
                        "<c r='AA1' t='inlineStr'><is><t>a_x0001_b</t></is></c>",
                        formula("A1"),
                        "<c><v>7</v></c>"),
                "",
                "<r><t>Pears, </t></r><r><rPr><b/></rPr><t>ripe</t></r>",
                "<t>梨</t><rPh sb='0' eb='1'><t>ナシ</t></rPh><phoneticPr/>"));
        assertThat(trip.sources()).containsExactly("梨", "Pears, <1>ripe</1>", "a\u0001b");
        assertThat(trip.names()).containsExactly("Fruit!A1", "Fruit!B1", "Fruit!AA1");
        assertThat(Parts.merged(trip.translate("_x0041_\r", "<1>Reife</1> Birnen"), STRINGS))
                .isEqualTo("<sst><si><r><rPr><b/></rPr><t>Reife</t></r><r><t> Birnen</t></r></si>"
                        + "<si><t>_x005F_x0041__x000D_</t><phoneticPr/></si></sst>");
    }

    @Test
    void keepsTheTextOfCellsThatAreLeftOut() {
        Parts parts =
                book(row(shared(0), shared(1), shared(0)), row(shared(2)), "<t>Fig</t>", "<t>Id</t>", "<t>Old</t>");
        Trip trip = trip(parts).option("columns", "Fruit!A");
        assertThat(trip.sources()).containsExactly("Fig");
        assertThat(trip.warnings()).extracting(Problem::rule).containsExactly("hidden-text");
        assertThat(trip.shout().again().option("hidden", "yes").sources()).containsExactly("FIG", "Id", "Fig", "Old");
        assertThat(trip(parts).option("sheets", "2").sources()).containsExactly("Old");
        assertThat(trip(parts).option("sheets", "Nuts").warnings())
                .singleElement()
                .asString()
                .contains("Fruit");
        assertThatThrownBy(trip(parts).option("columns", "7")::xliff).hasMessageContaining("B:D");
    }

    @Test
    void readsAStrictFileUnderTheWrongExtension() throws IOException {
        byte[] sample = Files.readAllBytes(Path.of("src/test/samples/harvest.xlsx"));
        Trip trip = Trip.of("a.docx", Parts.strict(sample));
        assertThat(trip.shout().again().sources()).startsWith("FRUIT", "CRATES", "CHERRIES", "PEARS, <1>RIPE</1>");
    }

    @Test
    void leavesHiddenRowsAndColumnsOut() {
        String sheet = "<cols><col min='2' max='2' hidden='1'/></cols><sheetData><row>" + shared(0) + shared(1)
                + "</row><row hidden='1'>" + shared(1) + "</row></sheetData>";
        assertThat(trip(book(sheet, "", "<t>Seen</t>", "<t>Unseen</t>")).sources())
                .containsExactly("Seen");
    }

    @Test
    void keepsTablesChartsAndFormulasInStepWithTheHeaderCells() {
        Trip trip = trip(book(
                        row(shared(0), shared(1)),
                        row(formula("SUM(Stock[Kg],Stock[[#This Row],[Kg]],Other[Kg])+LEN(\"Stock[Kg]\")")),
                        "<t>Name</t>",
                        "<t>Kg</t>")
                .add(
                        FIRST,
                        "table",
                        "xl/table.xml",
                        "<table displayName='Stock' ref='A1:B3'><tableColumns><tableColumn name='Name'/>"
                                + "<tableColumn name='Kg'/></tableColumns></table>")
                .add(
                        FIRST,
                        "chart",
                        "xl/chart.xml",
                        "<chart><strRef><f>Fruit!B1</f><pt><v>Kg</v></pt></strRef></chart>"));
        assertThat(trip.sources()).containsExactly("Name", "Kg");
        trip.translate("Sorte", "Masse [kg]");
        assertThat(Parts.merged(trip, "xl/table.xml")).contains("name='Sorte'", "name='Masse [kg]'");
        assertThat(Parts.merged(trip, "xl/chart.xml")).contains("<v>Masse [kg]</v>");
        assertThat(XmlElement.parse(new String(Parts.entry(trip.mergedBytes(), SECOND), UTF_8))
                        .text())
                .startsWith("SUM(Stock[Masse '[kg']],Stock[[#This Row],[Masse '[kg']]],Other[Kg])+LEN(\"Stock[Kg]\")");
        assertThat(trip.translate("Sorte", "SORTE").refusals())
                .singleElement()
                .asString()
                .contains("another column");
    }

    @Test
    void renamesSheetsWithTheirReferences() {
        Trip trip = trip(book(
                        "<hyperlinks><hyperlink location='Fruit!A1'/></hyperlinks>",
                        row(formula("fruit!A1+[1]Fruit!A1+SUM('Fruit:Old stock'!A1)+NoFruit!A1")),
                        "<t/>"))
                .option("sheet-names", "yes");
        assertThat(trip.sources()).containsExactly("Fruit");
        trip.translate("L'été");
        assertThat(Parts.merged(trip, BOOK).replace("&apos;", "'")).contains("name='L'été'", "'L''été'!$A$1");
        assertThat(Parts.merged(trip, SECOND).replace("&apos;", "'"))
                .contains("'L''été'!A1+[1]Fruit!A1+SUM('L''été:Old stock'!A1)+NoFruit!A1");
        assertThat(trip.translate("old STOCK").refusals()).hasSize(1);
        assertThat(trip.translate("a/b").refusals()).hasSize(1);
        assertThat(trip.translate("x".repeat(32)).refusals()).hasSize(1);
    }

    @Test
    void readsHeadersMessagesAndComments() {
        Trip trip = trip(book(
                        "<dataValidation prompt='Pick one'/><headerFooter><oddHeader>&amp;L&amp;14Nuts &amp;&amp; figs"
                                + "&amp;RPage &amp;P</oddHeader></headerFooter>",
                        "",
                        "<t/>")
                .add(
                        FIRST,
                        "comments",
                        "xl/c.xml",
                        "<comments><comment ref='B2'><text><t>Ripe?</t></text></comment></comments>"));
        assertThat(trip.sources()).containsExactly("Pick one", "Nuts & figs", "Page <1/>", "Ripe?");
        assertThat(Parts.merged(trip.translate("Wähle", "2 & 3", "<1/>. Seite"), FIRST)
                        .replace("&amp;", "&"))
                .contains("prompt='Wähle'", "&L&14 2 && 3&R&P. Seite");
        assertThat(trip.translate(null, "x".repeat(250), "Page <1/>").refusals())
                .isNotEmpty();
    }

    @Test
    void turnsSheetsForARightToLeftLanguage() {
        Trip trip = trip(book(row(shared(0)), "<sheetViews><sheetView/></sheetViews>", "<t>Fig</t>"))
                .option("hidden", "yes")
                .to("ar")
                .translate("تين");
        assertThat(Parts.merged(trip, FIRST)).containsPattern("<sheetView rightToLeft='1'.*<sheetData>");
        assertThat(Parts.merged(trip, SECOND)).contains("<sheetView rightToLeft='1'/>");
    }

    @Test
    void takesTheCaptionsOfControls() throws IOException {
        String shape =
                "<v:shape><v:textbox><div><font face='A'>%s<br></font></div></v:textbox><x:ClientData ObjectType=\"%s\"/></v:shape>";
        Trip trip = trip(book("", "", "<t>x</t>")
                .add(
                        FIRST,
                        "vmlDrawing",
                        "xl/a.vml",
                        "<xml>" + shape.formatted("Print", "Button") + shape.formatted("Old", "Note") + "</xml>"));
        assertThat(trip.sources()).containsExactly("Print");
        assertThat(Packages.entry(trip.translate("a & b").mergedBytes(), "xl/a.vml"))
                .contains(">a &amp; b<br>");
    }

    @Test
    void warnsOfTextInFormulas() {
        String list =
                "<dataValidations><dataValidation type='list'><formula1>\"Yes,No\"</formula1></dataValidation></dataValidations>";
        assertThat(trip(book(row(shared(0), formula("IF(A1=\"Yes\",1,0)")) + list, "", "<t>Yes</t>"))
                        .warnings())
                .extracting(Problem::message)
                .satisfiesExactly(
                        first -> assertThat(first).contains("drop-down list in sheet Fruit"),
                        second -> assertThat(second).contains("\"Yes\""));
    }

    @Test
    void hasFormulasThatGiveTextComputedAnew() {
        assertThat(Parts.merged(
                        trip(book(row(shared(0), formula("A1")), "", "<t>a</t>"))
                                .shout(),
                        BOOK))
                .contains("<calcPr fullCalcOnLoad=");
        assertThat(Parts.merged(trip(book(row(shared(0)), "", "<t>a</t>")).shout(), BOOK))
                .contains("<calcPr/>");
    }
}
