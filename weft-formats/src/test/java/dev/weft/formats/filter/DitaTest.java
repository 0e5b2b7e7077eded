package dev.weft.formats.filter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.formats.MergedDocument;
import dev.weft.formats.Trip;
import dev.weft.testing.Shared;
import dev.weft.xliff.Code;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DitaTest {
    @TempDir
    Path folder;

    private Path write(String name, String content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), content);
    }

    private Path topic(String name, String body) throws IOException {
        return write(name + ".dita", "<topic id='t'><title>" + name + "</title><body>" + body + "</body></topic>");
    }

    private Trip map(String references) throws IOException {
        return Trip.of(write("m.ditamap", "<map>" + references + "</map>"));
    }

    private static List<String> equivalents(Trip trip) {
        return trip.units().stream()
                .flatMap(unit -> unit.source().codes().stream())
                .map(Code::equivalent)
                .toList();
    }

    @Test
    void codeIsProtectedUnlessItIsAskedFor() throws IOException {
        Path topic = topic(
                "a", "<p>Run <codeph>dig</codeph>.</p><codeblock>rake</codeblock><screen translate='yes'>ok</screen>");

        assertThat(Trip.of(topic).shout().merged()).contains("RUN <codeph>dig</codeph>", ">rake<", ">OK<");
        assertThat(Trip.of(topic).option("dita-code", "yes").shout().merged()).contains(">DIG<", ">RAKE<");
    }

    @Test
    void aMapGivesAFileForEachTopicAndMergesToTheSameTree() throws IOException {
        topic("a", "<p><xref href='linked.dita'/></p>");
        topic("linked", "");
        topic("orphan", "");
        topic("part/b", "");
        write(
                "part/sub.ditamap",
                "<map><topicref href='b.dita'/><topicref href='../a.dita#t'/><mapref href='../m.ditamap'/></map>");
        Trip trip = map(
                "<chapter href='a.dita' navtitle='start'/><mapref href='part/sub.ditamap'/>\n"
                        + "<topicref href='gone.dita'/><topicref href='peer.dita' scope='peer'/><topicref href='a.pdf' format='pdf'/>");
        assertThat(trip.sources()).containsExactly("start", "a", "part/b", "linked");
        assertThat(trip.warnings()).singleElement().satisfies(problem -> {
            assertThat(problem.message()).contains("gone.dita");
            assertThat(problem.position().line()).isEqualTo(2);
        });
        List<MergedDocument> merged = trip.shout().merge().documents();
        assertThat(merged)
                .extracting(MergedDocument::name)
                .containsExactly("m.ditamap", "a.dita", "part/sub.ditamap", "part/b.dita", "linked.dita");
        assertThat(merged.get(3).bytes()).asString().contains("<title>PART/B</title>");
    }

    @Test
    void reusedTextIsTranslatedWhereItLivesAndShownWhereItIsUsed() throws IOException {
        topic("lib", "<p><ph id='name'>Acme</ph></p><note id='hot'>It is hot</note>");
        topic(
                "a",
                "<p>Buy <ph conref='lib.dita#t/name'>old</ph> or <ph conkeyref='lib/name'/></p><note conref='lib.dita#t/hot'/>");
        Trip trip = map("<topicref href='a.dita'/><keydef keys='lib' href='lib.dita'/>");
        assertThat(trip.sources()).containsExactly("a", "Buy <1/> or <2/>", "lib", "Acme", "It is hot");
        assertThat(equivalents(trip)).containsExactly("Acme", "Acme");
        assertThat(trip.notes(1)).containsExactly("Followed by reused text: It is hot");
    }

    @Test
    void keysAreResolvedInTheirScope() throws IOException {
        topic("a", "<p>Use <keyword keyref='tool'/></p>");
        topic("b", "<p>Use <keyword keyref='tool'/> with <ph keyref='one.tool'/> as in <xref keyref='intro'/></p>");
        String key = "<keydef keys='tool'><topicmeta><keywords><keyword>%s</keyword></keywords></topicmeta></keydef>";
        Trip trip = map("<topicref keyscope='one' href='a.dita'>" + key.formatted("saw") + "</topicref>"
                + "<topicref keyscope='two' href='b.dita'>" + key.formatted("axe")
                + "</topicref><keydef keys='intro' href='a.dita'/>");
        assertThat(trip.sources()).startsWith("saw", "axe");
        assertThat(equivalents(trip)).containsExactly("saw", "axe", "saw", "a");
    }

    @Test
    void ditavalAndTranslateLeaveTextOut() throws IOException {
        topic(
                "a",
                "<p platform='mac'>mac</p><p platform='mac win'>both</p><p product='db(x) os(y)'>group</p>"
                        + "<p translate='no'>kept</p><p><xref href='b.dita'/></p>");
        topic("b", "");
        topic("c", "");
        Path ditaval = write(
                "f.ditaval",
                "<val><prop att='platform' action='exclude'/>"
                        + "<prop att='platform' val='win' action='include'/><prop att='db' val='x' action='exclude'/></val>");
        Trip trip =
                map("<topicref href='a.dita'/><topicref href='b.dita' platform='mac'/><topicref href='c.dita' translate='no'/>")
                        .option("ditaval", ditaval.toString());
        assertThat(trip.sources()).containsExactly("a", "both");
        assertThat(trip.merge().documents())
                .extracting(MergedDocument::name)
                .containsExactly("m.ditamap", "a.dita", "c.dita");
    }

    @Test
    void specialisationsGoByTheirClass() throws IOException {
        Trip trip = Trip.of(
                topic(
                        "a",
                        "<p><tool class='+ topic/ph my-d/tool '>Saw</tool><tool class='+ topic/ph my-d/tool '>Axe</tool>"
                                + "<memo class='+ topic/draft-comment my-d/memo '>hm</memo> cut<tip class='- topic/note my/tip '>Mind</tip></p>"));
        assertThat(trip.sources()).containsExactly("a", "<1>Saw</1><2>Axe</2><3/> cut", "Mind");
    }

    @Test
    void classesMayComeFromTheCatalog() throws IOException {
        write("my.dtd", "<!ATTLIST memo class CDATA '+ topic/draft-comment my-d/memo '>");
        Path catalog = write("catalog.xml", "<catalog><system systemId='urn:my' uri='my.dtd'/></catalog>");
        Trip trip = Trip.of("a.dita", "<!DOCTYPE topic SYSTEM 'urn:my'><topic><p>Cut<memo>hm</memo></p></topic>");
        assertThat(trip.option("catalog", catalog.toString()).sources()).containsExactly("Cut");
    }

    @Test
    void indexTermsAndKeywordsAreUnitsOfTheirOwn() throws IOException {
        Trip trip = Trip.of(topic(
                "a",
                "<keywords><keyword>one</keyword><keyword>two</keyword></keywords>"
                        + "<p>Fire<indexterm>kilns<indexterm>firing</indexterm></indexterm> it</p>"));
        assertThat(trip.sources()).containsExactly("a", "one", "two", "firing", "kilns", "Fire<1/> it");
        assertThat(trip.shout().merged()).contains("FIRE<indexterm>KILNS<indexterm>FIRING</indexterm></indexterm> IT");
    }

    @Test
    void referencedSvgIsOptional() throws IOException {
        topic("a", "<image href='p.svg'><alt>plan</alt></image>");
        write("p.svg", "<svg xmlns='http://www.w3.org/2000/svg'><text>door</text></svg>");
        assertThat(map("<topicref href='a.dita'/>").sources()).containsExactly("a", "plan");
        assertThat(map("<topicref href='a.dita'/>")
                        .option("referenced-svg", "yes")
                        .sources())
                .containsExactly("a", "plan", "door");
    }

    @Test
    void lightweightDitaIsKnownByItsDoctype() {
        Trip trip = Trip.of(
                "a.xml",
                "<!DOCTYPE topic PUBLIC '-//OASIS//DTD LIGHTWEIGHT DITA Topic//EN' 'lw-topic.dtd'>"
                        + "<topic><body><p><em>Very</em> <strong>hot</strong></p></body></topic>");
        assertThat(trip.sources()).containsExactly("<1>Very</1> <2>hot</2>");
    }

    @Test
    void draftCommentsStayInPlaceAndLeakNothing() throws IOException {
        Path file = Shared.path("cases/dita-marker-leak/input.dita");
        Trip trip = Trip.of(file);
        assertThat(trip.sources()).noneMatch(text -> text.contains("shelf count") || text.contains("Old lamp"));
        assertThat(trip.translateAll(text -> text).merged()).isEqualTo(Files.readString(file));
        assertThat(trip.shout().merged())
                .contains(
                        "EVENLY. <draft-comment>Check the shelf count.</draft-comment> CLOSE",
                        "LAMP.<required-cleanup>Old");
    }
}
