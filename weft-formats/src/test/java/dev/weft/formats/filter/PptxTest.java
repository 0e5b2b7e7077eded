package dev.weft.formats.filter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.formats.Trip;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class PptxTest {
    private static final String MAIN = "ppt/presentation.xml";
    private static final String SLIDE = "ppt/b.xml";

    private static String page(String name, String content) {
        return "<" + name + " " + Parts.DRAWING + "><cSld><spTree>" + content + "</spTree></cSld></"
                + name.split(" ", -1)[0] + ">";
    }

    private static String shape(String paragraph) {
        return "<sp><txBody><a:p>" + paragraph + "</a:p></txBody></sp>";
    }

    private static String run(String text) {
        return run(text, "<a:rPr/>");
    }

    private static String run(String text, String properties) {
        return "<a:r>" + properties + "<a:t>" + text + "</a:t></a:r>";
    }

    private static Parts show(String slide) {
        String list = "<sldIdLst><sldId id='1' r:id='" + SLIDE + "'/><sldId id='2' r:id='ppt/a.xml'/></sldIdLst>";
        return new Parts()
                .add(
                        "",
                        "officeDocument",
                        MAIN,
                        "<presentation xmlns:r='" + Parts.RELATIONSHIPS + "'>" + list + "</presentation>")
                .add(MAIN, "slide", "ppt/a.xml", page("sld show='0'", shape(run("Hidden"))))
                .add(MAIN, "slide", SLIDE, page("sld", slide));
    }

    private static Trip trip(Parts parts) {
        return Trip.of("a.pptx", parts.zip());
    }

    @Test
    void takesWhatShowsInTheOrderOfTheShow() {
        String prompt = "<sp><nvSpPr><nvPr><ph/></nvPr></nvSpPr><a:p>" + run("Prompt") + "</a:p></sp>";
        Parts parts = show("<pic><cNvPr descr='A tree' title='tree.png'/></pic>" + shape(run("Slide")))
                .add(SLIDE, "slideLayout", "ppt/layout.xml", page("sldLayout", prompt + shape(run("Motto"))))
                .add(SLIDE, "comments", "ppt/comments.xml", "<cmLst><cm><text>Comment</text></cm></cmLst>")
                .add(SLIDE, "notesSlide", "ppt/notes.xml", page("notes", shape(run("Note"))));
        assertThat(trip(parts).sources()).containsExactly("A tree", "Slide", "Note", "Comment", "Motto");
        assertThat(trip(parts).warnings()).singleElement().asString().contains("slide 2");
        assertThat(trip(parts)
                        .option("hidden", "yes")
                        .option("masters", "yes")
                        .option("notes", "no")
                        .option("comments", "no")
                        .sources())
                .containsExactly("A tree", "Slide", "Hidden", "Prompt", "Motto");
    }

    @Test
    void readsAStrictFile() throws IOException {
        Trip trip = Trip.of("a.pptx", Parts.strict(Files.readAllBytes(Path.of("src/test/samples/pruning.pptx"))));
        assertThat(trip.shout().again().sources())
                .startsWith("PRUNING APPLE TREES")
                .endsWith("THE ORCHARD SCHOOL");
    }

    @Test
    void joinsRunsAndKeepsLinks() {
        String link = "<a:rPr><a:hlinkClick/></a:rPr>";
        Trip trip = trip(show(shape(run("Re", "<a:rPr lang='en-US' dirty='0'/>") + run("ad ", "<a:rPr err='1'/>")
                + run("all about pruning", link) + "<a:endParaRPr/>")));
        assertThat(trip.sources()).containsExactly("Read <1>all about pruning</1>");
        assertThat(Parts.merged(trip.translate("<1>Alles</1>\nlesen"), SLIDE))
                .contains(run("Alles", "<a:rPr lang='de-DE'><a:hlinkClick/></a:rPr>") + "<a:br/>"
                        + run("lesen", "<a:rPr lang='de-DE'></a:rPr>") + "<a:endParaRPr/>");
        assertThat(trip.translate("Lesen").refusals()).hasSize(1);
    }

    @Test
    void startsANewUnitAfterAnEmptyLine() {
        Trip trip = trip(show(shape(run("a") + "<a:br/>" + run("b", "<a:rPr baseline='0'/>") + "<a:br/>" + run("")
                + "<a:br/>" + run("c"))));
        assertThat(trip.shout().again().sources()).containsExactly("A<1/>B", "C");
    }

    @Test
    void translatesSmartArtOnceForItsModelAndItsPicture() {
        Trip trip = trip(show("").add(
                        SLIDE,
                        "diagramData",
                        "ppt/data.xml",
                        page("model", shape(run("Sow")) + "<dataModelExt relId='ppt/d.xml'/>"))
                .add(SLIDE, "diagramDrawing", "ppt/d.xml", page("drawing", shape(run("Sow", "<a:rPr sz='900'/>")))));
        assertThat(trip.sources()).containsExactly("Sow");
        assertThat(Parts.merged(trip.translate("Säen"), "ppt/d.xml"))
                .contains(run("Säen", "<a:rPr lang='de-DE' sz='900'></a:rPr>"));
    }

    @Test
    void takesTheLabelsOfAChartOnce() {
        String series = "<ser><cat><f>A1</f><pt><v>May</v></pt></cat><val><pt><v>1E-3</v></pt></val></ser>";
        Trip trip =
                trip(show("").add(SLIDE, "chart", "ppt/c.xml", page("chart", shape(run("Yield")) + series + series)));
        assertThat(trip.sources()).containsExactly("Yield", "May");
        assertThat(Parts.merged(trip.shout(), "ppt/c.xml")).contains("MAY").doesNotContain("May");
    }

    @Test
    void mirrorsParagraphsForARightToLeftLanguage() {
        Trip trip = trip(show(
                        shape(run("a")) + shape("<a:pPr algn='ctr'/>" + run("b")) + "<a:lvl1pPr algn='l' rtl='0'/>"))
                .to("ar")
                .translate("ا", "ب");
        assertThat(Parts.merged(trip, SLIDE))
                .contains("<a:pPr algn='r' rtl='1'/>", "<a:pPr rtl='1' algn='ctr'/>", "<a:lvl1pPr algn='r' rtl='1'/>");
        assertThat(Parts.merged(trip, MAIN)).startsWith("<presentation rtl='1'");
    }

    @Test
    void typesTellTitlesListsAndTables() {
        String placeholder = "<sp><nvSpPr><nvPr><ph %s/></nvPr></nvSpPr><a:p>%s</a:p></sp>";
        String cell = "<a:tc><a:p>" + run("Pear") + "</a:p></a:tc>";
        String slide =
                placeholder.formatted("type='title'", run("Fruit")) + placeholder.formatted("idx='1'", run("Pick"))
                        + placeholder.formatted("idx='2'", "<a:pPr><a:buNone/></a:pPr>" + run("Plain"))
                        + "<a:tbl><a:tr>" + cell + cell + "</a:tr></a:tbl>";

        assertThat(trip(show(slide)).xliff().units())
                .extracting(unit -> unit.type().orElse(""))
                .containsExactly("weft:heading", "weft:list-item", "", "weft:row", "weft:cell");
    }
}
