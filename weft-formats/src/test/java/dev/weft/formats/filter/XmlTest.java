package dev.weft.formats.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.formats.Trip;
import dev.weft.testing.Shared;
import dev.weft.xliff.Marker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XmlTest {
    private static final String ITS = "xmlns:its='http://www.w3.org/2005/11/its'";

    @TempDir
    Path folder;

    private static Trip ruled(String rules, String body) {
        return Trip.of(
                "a.xml", "<doc " + ITS + "><its:rules version='2.0'>" + rules + "</its:rules>" + body + "</doc>");
    }

    private static Trip corpus(String name) {
        return Trip.of(Shared.path("corpus/xml/" + name));
    }

    @Test
    void aLongSelectorIsWithinTheLimits() {
        StringBuilder conditions = new StringBuilder("(@type='t0')");
        for (int i = 1; i < 200; i++) {
            conditions.append(" or (@type='t").append(i).append("')");
        }
        String parts = "<parts><its:rules xmlns:its='http://www.w3.org/2005/11/its' version='2.0'>"
                + "<its:translateRule translate='no' selector=\"//item[" + conditions + "]\"/></its:rules>"
                + "<item type='t3'>PART-THREE</item><item type='label'>Garden rake</item></parts>";

        assertThat(Trip.of("a.xml", parts).sources()).containsExactly("Garden rake");
        assertThat(System.getProperty("jdk.xml.xpathExprGrpLimit")).isNull();
    }

    @Test
    void infersInlineElementsFromMixedContent() {
        Trip trip = Trip.of("a.xml", """
                <doc xml:lang="en-GB">
                  <who><first>Ada</first><last>Byron</last></who>
                  <p>Stir <b>well</b>,
                     then <i>rest</i>.</p>
                  <p><b>All</b> <i>marked</i></p>
                  <p>Take:<list>
                    <item>Eggs</item>
                    <item>Milk</item>
                  </list></p>
                </doc>""");
        assertThat(trip.sources())
                .containsExactly(
                        "Ada",
                        "Byron",
                        "Stir <1>well</1>, then <2>rest</2>.",
                        "<1>All</1> <2>marked</2>",
                        "Take:",
                        "Eggs",
                        "Milk");
        assertThat(trip.translate(null, null, "<2>Ruhen</2> & <1>rühren</1>").merged())
                .contains("<doc xml:lang=\"de\">", "<p><i>Ruhen</i> &amp; <b>rühren</b></p>");
    }

    @Test
    void keepsEntitiesCdataCommentsAndInstructionsWithoutTheDtd() {
        String xml = """
                <!DOCTYPE doc SYSTEM "missing.dtd" [<!ENTITY own "Acme">]>
                <doc><p title="&far; away">buy &own; &far;<!-- c --> or<?pi x?> <![CDATA[a<b]]> now</p><p> <![CDATA[ x&y ]]></p></doc>""";
        assertThat(Trip.of("a.xml", xml)
                        .option("translate-attributes", "p@title")
                        .shout()
                        .merged())
                .endsWith("<doc><p title=\"&far; AWAY\">BUY &own; &far;<!-- c --> OR<?pi x?> <![CDATA[A<B]]> NOW</p>"
                        + "<p> <![CDATA[ X&Y ]]></p></doc>");
    }

    @Test
    void takesListsOfElements() {
        Trip trip = Trip.of("a.xml", "<d><sku>A1</sku><t><b>Big</b><u>ger</u></t><t>x<n>y</n><s>z</s></t></d>")
                .option("translate-elements", "t")
                .option("inline-elements", "b,u")
                .option("block-elements", "n,s")
                .option("skip-elements", "s");
        assertThat(trip.sources()).containsExactly("<1>Big</1><2>ger</2>", "x", "y");
    }

    @Test
    void handsHtmlOn() {
        Trip trip = Trip.of(
                        "a.xml", "<d><h><![CDATA[<p>a <b>b</b></p>]]></h><h>&lt;p&gt;c &amp;amp; d&lt;/p&gt;</h></d>")
                .option("html-elements", "h");
        assertThat(trip.sources()).containsExactly("a <1>b</1>", "c & d");
        assertThat(trip.shout().merged())
                .isEqualTo("<d><h><![CDATA[<p>A <b>B</b></p>]]></h><h>&lt;p&gt;C &amp;amp; D&lt;/p&gt;</h></d>");
    }

    @Test
    void ignoresTrackedChangesWhenAsked() {
        String xml = "<p>a <?oxy_delete content='old'?><?oxy_insert_start author='x'?>new<?oxy_insert_end?> one</p>";
        assertThat(Trip.of("a.xml", xml).sources()).containsExactly("a <1/>new<2/> one");
        Trip ignoring = Trip.of("a.xml", xml).option("ignore-tracked-changes", "yes");
        assertThat(ignoring.sources()).containsExactly("a new one");
        assertThat(ignoring.shout().merged()).isEqualTo("<p>A NEW ONE</p>");
    }

    @Test
    void localMarkupBeatsLaterRulesWhichBeatEarlierOnes() {
        Trip trip = ruled(
                "<its:param name='on'>b</its:param><its:translateRule selector='//p' translate='no'/>"
                        + "<its:translateRule selector='//p[@k=$on or @k=\"c|\"]' translate='yes'/>",
                "<p k='a'>one</p><p k='b'>two</p><p k='c|' its:translate='no'>three</p><p><q its:translate='yes'>four</q></p>");
        assertThat(trip.sources()).containsExactly("two", "four");
    }

    @Test
    void readsIdsSpaceTermsAndSizes() {
        Trip trip = ruled(
                "<its:idValueRule selector='//m' idValue='concat(../@id, \".\", @n)'/>"
                        + "<its:preserveSpaceRule selector='//m' space='preserve'/>"
                        + "<its:termRule selector='//t' term='yes' termInfoPointer='normalize-space(@def)'/>"
                        + "<its:storageSizeRule selector='//m' storageSizePointer='@max'/>",
                "<g id='menu'><m n='open' max='25'>a  b</m></g><p xml:id='p1'>A <t def='an oven'>kiln</t>  here</p>");
        assertThat(trip.ids()).containsExactly("menu.open", "p1");
        assertThat(trip.unit(0).source().text()).isEqualTo("a  b");
        assertThat(trip.unit(0).attributes().get("urn:oasis:names:tc:xliff:sizerestriction:2.0", "storageRestriction"))
                .isEqualTo("25");
        assertThat(trip.unit(1).source().text()).isEqualTo("A kiln here");
        assertThat(trip.unit(1).source()).anyMatch(Marker.class::isInstance);
        assertThat(trip.notes(1)).containsExactly("an oven");
    }

    @ParameterizedTest
    @CsvSource({"de-CH, swiss", "de, other", "fr-CH, swiss other"})
    void filtersByLocale(String language, String expected) {
        Trip trip = ruled(
                "<its:localeFilterRule selector='//s' localeFilterList='*-CH'/>",
                "<s><p>swiss</p></s><p its:localeFilterList='de-CH, it' its:localeFilterType='exclude'>other</p>");
        assertThat(String.join(" ", trip.to(language).sources())).isEqualTo(expected);
    }

    @Test
    void followsLinkedRulesWhichBeatTheUsers() throws IOException {
        String rules =
                "<its:rules version='2.0' " + ITS + "><its:translateRule selector='%s' translate='%s'/></its:rules>";
        Path users = Files.writeString(folder.resolve("user.its"), rules.formatted("//a|//b", "no"));
        Files.writeString(folder.resolve("linked.its"), rules.formatted("//b", "yes"));
        Path file = Files.writeString(
                folder.resolve("a.xml"),
                "<d " + ITS + " xmlns:x='http://www.w3.org/1999/xlink'><its:rules x:href='linked.its'/>\n"
                        + "<its:rules x:href='gone.its'/><a>a</a><b>b</b></d>");
        Trip trip = Trip.of(file).option("rules", users.toString());
        assertThat(trip.sources()).containsExactly("b");
        assertThat(trip.warnings())
                .singleElement()
                .matches(problem -> problem.position().line() == 2);
    }

    @Test
    void refusesAWrongSelector() {
        assertThatThrownBy(() -> ruled("<its:translateRule selector='//p[' translate='no'/>", "")
                        .xliff())
                .hasMessageContaining("the XPath in <its:translateRule> is wrong");
    }

    @Test
    void takesEntitiesAndDefaultsFromTheCatalogsDtd() throws IOException {
        Files.writeString(
                folder.resolve("d.dtd"),
                "<!ENTITY % more SYSTEM 'more.ent'>%more;<!ATTLIST sku its:translate CDATA 'no'>");
        Files.writeString(folder.resolve("more.ent"), "<!ENTITY shop 'Acme'>");
        Path catalog = Files.writeString(
                folder.resolve("catalog.xml"), "<catalog><public publicId='-//D' uri='d.dtd'/></catalog>");
        Trip trip = Trip.of("a.xml", "<!DOCTYPE d PUBLIC '-//D' 'elsewhere.dtd'><d><sku>A1</sku><p>At &shop;</p></d>")
                .option("catalog", catalog.toString());
        assertThat(trip.sources()).containsExactly("At <1/>");
        assertThat(trip.unit(0).source().codes().get(0).equivalent()).isEqualTo("Acme");
        assertThat(trip.warnings()).isEmpty();
    }

    @Test
    void theCorpusExamplesExtractWhatTheirRulesSay() {
        assertThat(corpus("LocNote-1.xml").units())
                .hasSize(3)
                .allMatch(unit -> unit.notes().size() == 1);
        assertThat(corpus("LocNote-2.xml").units()).hasSize(2);
        assertThat(corpus("LocNote-2.xml").notes(1).get(0)).contains("division");
        assertThat(corpus("LocNote-4.xml").notes(1).get(0)).endsWith("#DivByZero");
        assertThat(corpus("LocNote-6.xml").notes(0).get(0)).endsWith("#NotFound");
        assertThat(corpus("lqi-test1-standoff.xml").units()).isEmpty();
        assertThat(corpus("test01.xml").sources()).noneMatch(text -> text.matches("(?i).*no trans.*"));
        assertThat(corpus("test02.xml").shout().merged())
                .contains("Norbert", "alt=\"Start\"", "alt=\"VALUE", "<ui>BEGIN");
        assertThat(corpus("test04.xml").unit(1).source().codes())
                .anyMatch(code -> !code.subFlows().isEmpty());
        assertThat(corpus("TestMultiLang.xml").shout().merged())
                .contains("Tolkein", ">Pippin<", "MINAS", "title=\"TEXT\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<!DOCTYPE book PUBLIC '-//OASIS//DTD DocBook XML V4.5//EN' 'docbookx.dtd'><book>",
                "<book xmlns='http://docbook.org/ns/docbook'>"
            })
    void readsDocBook(String start) {
        Trip trip = Trip.of(
                "a.xml",
                start + "<para>Run <command>ls</command> <emphasis>now</emphasis>"
                        + "<footnote><para>Or later</para></footnote> please<screen>$ ls</screen></para></book>");
        assertThat(trip.sources()).containsExactly("Or later", "Run <1/> <2>now</2><3/> please");
    }

    @Test
    void readsSvg() {
        Trip trip = Trip.of(
                "a.svg",
                "<svg xmlns='http://www.w3.org/2000/svg'><title>Map</title><style>a{}</style>"
                        + "<text x='1'>To <tspan dy='2'>town</tspan></text></svg>");
        assertThat(trip.sources()).containsExactly("Map", "To <1>town</1>");
    }

    @Test
    void keepsTheTextOfWord2003InRuns() {
        Trip trip = Trip.of("a.xml", """
                <w:wordDocument xmlns:w="http://schemas.microsoft.com/office/word/2003/wordml"><w:body><w:p><w:pPr/>
                <w:r><w:t>Shut </w:t></w:r> <w:r><w:t>the </w:t></w:r><w:r><w:rPr><w:b/></w:rPr><w:t>gate</w:t></w:r>\
                </w:p></w:body></w:wordDocument>""");
        assertThat(trip.sources()).containsExactly("Shut the <1>gate</1>");
        assertThat(trip.translate("<1>Tor</1> zu").merged())
                .contains("<w:p><w:pPr/><w:r><w:rPr><w:b/></w:rPr><w:t>Tor</w:t></w:r><w:r><w:t> zu</w:t></w:r></w:p>");
    }

    @Test
    void readsJavaPropertiesAsStrings() {
        Trip trip =
                Trip.of("a.xml", "<properties><comment>c</comment><entry key='hi'>Hi {0}. Sit.</entry></properties>");
        assertThat(trip.ids()).containsExactly("hi");
        assertThat(trip.segments())
                .singleElement()
                .matches(part -> part.source().toString().equals("Hi <1/>. Sit."));
    }

    @Test
    void readsAQtiPackageThroughItsManifest() throws IOException {
        String two = """
                <assessmentItem xmlns="http://www.imsglobal.org/xsd/imsqti_v2p1" title="birds"><responseDeclaration>
                <correctResponse><value>a</value></correctResponse></responseDeclaration><itemBody><choiceInteraction>
                <prompt>which <b>flies</b>?</prompt><simpleChoice identifier="a">owl</simpleChoice>
                </choiceInteraction></itemBody></assessmentItem>""";
        String three = """
                <qti-assessment-item xmlns="http://www.imsglobal.org/xsd/imsqtiasi_v3p0"><qti-item-body>
                <p>a <qti-text-entry-interaction/> swims</p></qti-item-body></qti-assessment-item>""";
        String manifest = """
                <manifest><resources><resource type="imsqti_item_xmlv2p1" href="q/one%201.xml"/>
                <resource type="imsqti_item_xmlv3p0" href="./two.xml"/><resource type="imsqti_item_xmlv3p0" href="gone.xml"/>
                </resources></manifest>""";
        Trip trip = Trip.of(
                "a.zip",
                Packages.of("imsmanifest.xml", manifest, "q/one 1.xml", two, "two.xml", three, "spare.xml", two));
        assertThat(trip.sources()).containsExactly("birds", "which <1>flies</1>?", "owl", "a <1/> swims");
        assertThat(trip.warnings())
                .singleElement()
                .matches(problem -> problem.message().contains("gone.xml"));
        assertThat(Packages.entry(trip.shout().mergedBytes(), "q/one 1.xml")).contains("<value>a</value>", ">OWL<");
    }

    @Test
    void findsHtmlWhereNoRuleSaysWhatTheTextIs() {
        String feed = "<r><a><![CDATA[One <b>two</b>]]></a><b>&lt;p>Three&lt;/p></b><c>Type &lt;b>x&lt;/b></c></r>";
        assertThat(Trip.of("a.xml", feed).sources()).containsExactly("One <1>two</1>", "Three", "Type <b>x</b>");
        assertThat(Trip.of("a.xml", feed).option("markup", "no").sources()).startsWith("One <b>two</b>");
    }

    @Test
    void evaluatesAPointerAtEachOfItsNodes() {
        Trip trip = ruled(
                "<its:translateRule selector='//@t' translate='yes'/>"
                        + "<its:locNoteRule selector='//p|//@t' locNoteType='alert' locNotePointer='concat(name(), ancestor::s[1]/@n)'/>"
                        + "<its:idValueRule selector='//p' idValue='//s[@n = current()/../@n]/@k'/>",
                "<s n='1' k='a'><p t='T'>One</p></s><s n='2' k='b'><p>Two</p></s>");
        assertThat(List.of(trip.notes(0), trip.notes(1), trip.notes(2)))
                .containsExactly(List.of("t1"), List.of("p1"), List.of("p2"));
        assertThat(trip.names()).endsWith("a", "b");
    }

    @Test
    void saysWhatToDoWithAnOfficeFileInOnePiece() {
        assertThatThrownBy(
                        () -> Trip.of("a.xml", "<package xmlns='http://schemas.microsoft.com/office/2006/xmlPackage'/>")
                                .xliff())
                .hasMessageContaining("save it as .docx");
    }
}
