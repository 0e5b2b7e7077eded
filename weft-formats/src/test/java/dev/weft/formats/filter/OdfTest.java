package dev.weft.formats.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.formats.Trip;
import dev.weft.testing.Programs;
import dev.weft.testing.Shared;
import dev.weft.xliff.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OdfTest {
    private static final String NAMESPACES = Stream.of("office", "text", "table", "draw:drawing", "svg:svg-compatible")
            .map(name -> " xmlns:%s='urn:oasis:names:tc:opendocument:xmlns:%s:1.0'"
                    .formatted(name.replaceFirst(":.*", ""), name.replaceFirst(".*:", "")))
            .collect(Collectors.joining("", " xmlns:xlink='http://www.w3.org/1999/xlink'", ""));

    private static Trip guide() {
        return Trip.of(Path.of("src/test/samples/guide.fodt"));
    }

    private static String content(String kind, String body) {
        return "<office:document-content%s><office:body><office:%s>%s</office:%2$s></office:body></office:document-content>"
                .formatted(NAMESPACES, kind, body);
    }

    @Test
    void showsFewCodesAndNoDeletedText() {
        assertThat(guide().sources())
                .containsExactly(
                        "First use",
                        "Not milk",
                        "Fill the kettle with <1>cold</1> water<2/> first.",
                        "Volume:\tone   litre",
                        "See <1>the care notes</1> on page <2/>.",
                        "Kettle guide");
        assertThat(guide().option("odf-skip", "metadata").sources()).doesNotContain("Kettle guide");
    }

    @Test
    void writesSpansNotesAndWhiteSpace() {
        assertThat(guide().translate(null, "Keine Milch", "<1>Kaltes </1> Wasser<2/>", "a\tb   c\nd")
                        .merged())
                .contains("<text:p><text:span text:style-name=\"T1\">Kaltes </text:span><text:s/>Wasser<text:note ")
                .contains("<text:p>Keine Milch</text:p>")
                .contains("a<text:tab/>b <text:s text:c=\"2\"/>c<text:line-break/>d<text:change ");
    }

    @Test
    void setsTheLanguageOfTheTargetsScriptAndItsDirection() {
        assertThat(guide().shout().merged())
                .contains("<style:text-properties fo:language=\"de\" fo:country=\"DE\"/>", "<dc:language>de<")
                .doesNotContain("rl-tb");
        assertThat(guide().to("he").shout().merged())
                .contains("style:language-complex=\"he\" style:country-complex=\"IL\" fo:language=\"en\"")
                .contains("<style:paragraph-properties style:writing-mode=\"rl-tb\" fo:text-align=\"right\"/>")
                .contains("style:font-weight-complex=\"bold\" fo:font-weight=\"bold\"");
    }

    @Test
    void letsAnAutomaticStyleInheritItsAlignment() throws IOException {
        String automatic =
                "<office:automatic-styles><style:style style:name=\"P1\" style:family=\"paragraph\"></style:style>";
        String file = Files.readString(Path.of("src/test/samples/guide.fodt"))
                .replace("<office:automatic-styles>", automatic);
        assertThat(Trip.of("a.fodt", file).to("he").shout().merged()).contains(automatic);
    }

    @Test
    void takesOnlyTheTextCellsOfASheet() throws IOException {
        String sheet = """
                <table:table table:name='Prices'><table:table-row table:number-rows-repeated='2'/><table:table-row>
                <table:table-cell table:number-columns-repeated='26'/>
                <table:table-cell office:value-type='string' office:string-value='Tea'><text:p>Tea</text:p></table:table-cell>
                <table:table-cell office:value-type='date'><text:p>Monday</text:p></table:table-cell>
                <table:table-cell office:value-type='string' table:formula='of:=[.AA3]'><text:p>Tea</text:p></table:table-cell>
                </table:table-row></table:table>""";
        Trip trip = Trip.of("a.ods", Packages.of("content.xml", content("spreadsheet", sheet)));
        assertThat(trip.names()).containsExactly("AA3");
        assertThat(Packages.entry(trip.translate("Tee").mergedBytes(), "content.xml"))
                .contains("<table:table-cell office:value-type='string'><text:p>Tee<");
    }

    @Test
    void readsEmbeddedObjectsWhereTheyStand() throws IOException {
        String text = "<text:p>Before<draw:frame><draw:object xlink:href='./Object 1'/></draw:frame>"
                + "<draw:frame><draw:object-ole xlink:href='./Object 2'/></draw:frame></text:p><text:p>After</text:p>";
        String chart = "<table:table><table:table-row><table:table-cell><text:p>Sales</text:p>"
                + "<draw:g><svg:desc>Sheet1.A1</svg:desc></draw:g></table:table-cell></table:table-row></table:table>";
        Trip trip = Trip.of(
                "a.odt",
                Packages.of(
                        "content.xml",
                        content("text", text),
                        "Object 1/content.xml",
                        content("chart", chart),
                        "Object 2",
                        "?"));
        assertThat(trip.sources()).containsExactly("Before", "Sales", "After");
        assertThat(trip.warnings()).extracting(Problem::rule).containsExactly("not-extracted");
        assertThat(Packages.entry(trip.shout().mergedBytes(), "Object 1/content.xml"))
                .contains("SALES");
    }

    @Test
    void handsOnAnEmbeddedWordDocument() throws IOException {
        byte[] word = new Parts()
                .add(
                        "",
                        "officeDocument",
                        "word/document.xml",
                        "<w:document xmlns:w='http://schemas.openxmlformats.org/wordprocessingml/2006/main'>"
                                + "<w:body><w:p><w:r><w:t>Inside</w:t></w:r></w:p></w:body></w:document>")
                .zip();
        String text =
                content("text", "<text:p><draw:frame><draw:object-ole xlink:href='./Object 1'/></draw:frame></text:p>");
        byte[] file = new Parts()
                .add("", "content", "content.xml", text)
                .add("", "object", "Object 1", word)
                .zip();
        assertThat(Trip.of("a.odt", file).shout().again().sources()).containsExactly("INSIDE");
    }

    @Test
    void tellsAFileWithAPassword() throws IOException {
        Trip trip = Trip.of("a.odt", Packages.of("META-INF/manifest.xml", "<manifest:encryption-data/>"));
        assertThatThrownBy(trip::xliff).hasMessageContaining("password");
    }

    @Test
    void libreOfficeOpensTheMergedFiles(@TempDir Path folder) throws IOException {
        List<String> names = List.of("TestDocument01.odt", "simple_insert2dpiechart.ods", "mulitple_slide_test.odp");
        List<Object> arguments = new ArrayList<>(List.of(
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "pdf",
                "--outdir",
                folder));
        for (String name : names) {
            Trip trip = Trip.of(Shared.path("corpus/odf/" + name)).to("he");
            arguments.add(Files.write(
                    folder.resolve("merged-" + name),
                    trip.translateAll(text -> text.replace('e', 'é')).mergedBytes()));
            arguments.add(Shared.path("corpus/odf/" + name));
        }
        Programs.run("soffice", arguments.toArray());
        for (String name : names) {
            String pdf = name.replaceFirst("\\.od.$", ".pdf");
            String merged = Programs.run("pdftotext", folder.resolve("merged-" + pdf), "-")
                    .output();
            String original =
                    Programs.run("pdftotext", folder.resolve(pdf), "-").output();
            assertThat(merged).as(name).contains("é");
            assertThat(merged.chars().filter(c -> c == '\f').count())
                    .as("pages of " + name)
                    .isEqualTo(original.chars().filter(c -> c == '\f').count());
        }
    }

    @Test
    void takesTheLabelsOfNumbersAndTheTextOfVariables() {
        String styles =
                "<office:styles xmlns:s='urn:oasis:names:tc:opendocument:xmlns:style:1.0' xmlns:lo='urn:lo'><text:outline-style>"
                        + "<text:outline-level-style s:num-prefix='Part ' s:num-suffix='.' lo:num-list-format='Part %1%.'/></text:outline-style></office:styles>";
        Trip trip = Trip.of(
                "a.fodt",
                content(
                                "text",
                                "<text:p><text:variable-set office:value-type='string'>Draft</text:variable-set></text:p>")
                        .replace("<office:body>", styles + "<office:body>"));
        assertThat(trip.sources()).containsExactly("Part", "Part <1/>.", "Draft");
        assertThat(trip.shout().merged()).contains("'PART '", "'PART %1%.'", ">DRAFT<");
    }

    @Test
    void typesTellListsAndTables() {
        String cell = "<table:table-cell><text:p>Pear</text:p></table:table-cell>";
        String body = "<text:list><text:list-item><text:p>Pick</text:p></text:list-item></text:list>"
                + "<table:table><table:table-row>" + cell + cell
                + "</table:table-row></table:table><text:p>End</text:p>";

        assertThat(Trip.of("a.fodt", content("text", body).replace("document-content", "document"))
                        .xliff()
                        .units())
                .extracting(unit -> unit.type().orElse(""))
                .containsExactly("weft:list-item", "weft:row", "weft:cell", "");
    }
}
