package dev.weft.formats.filter;

import static dev.weft.formats.filter.MarkdownSitesTest.assertTranslates;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.formats.Trip;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class AsciiDocTest {
    private static Trip page(String text) {
        return Trip.of("a.adoc", text);
    }

    @Test
    void offersTheTextAndNoSyntax() {
        assertThat(Trip.of(Path.of("src/test/samples/garden.adoc")).sources())
                .contains(
                        "A guide to the kitchen garden",
                        "Postage is not.",
                        "Export",
                        "The sowing script",
                        "Sows one bed.",
                        "Buy twine.",
                        "What covers the soil.",
                        "An old gardener",
                        "Cover the beds.",
                        "A bed of leeks",
                        "Dutch hoe",
                        "Hoes",
                        "Heavy work",
                        "Either | or",
                        "Cheap, and strong",
                        "Open on Sundays",
                        "Sheds")
                .noneMatch(source -> source.matches(".*(?:[`*_\\[{#]|::|comment|NOTE|plan -|^dig|example.org).*"));
    }

    @Test
    void markupTakesItsOtherFormBesideJapanese() {
        assertThat(page("Call `sow` *early*, see https://a.test[this] now.")
                        .to("ja")
                        .translate("<3>ここ</3>を見て、<2>早め</2>に<1/>を呼ぶ。")
                        .merged())
                .isEqualTo("https://a.test[ここ]を見て、**早め**に``sow``を呼ぶ。");
        assertThat(page("See https://a.test[this] now.")
                        .translate("詳細は<1>ここ</1>。")
                        .merged())
                .isEqualTo("詳細はlink:https://a.test[ここ]。");
    }

    @Test
    void aSynopsisIsCodeAndAPoemIsNot() {
        assertThat(
                        page("[verse]\nsow [-q] <bed>\n\n[verse]\nRoses are red\n\n== Synopsis\n\n[verse]\n____\nsow all\n____")
                                .sources())
                .containsExactly("Roses are red", "Synopsis");
    }

    @Test
    void keepsSignsThatTwoKindsOfMarkupShare() {
        assertThat(page("See https://a.test[beds ^new^,window=_blank] or ```sow``` now.")
                        .shout()
                        .merged())
                .isEqualTo("SEE https://a.test[BEDS ^NEW^,window=_blank] OR ```sow``` NOW.");
        assertThat(page("Read _all_ of xref:a.adoc#_beds[this] now.")
                        .translate("<2>Das</2> bitte <1>ganz</1> lesen.")
                        .merged())
                .isEqualTo("xref:a.adoc#_beds[Das] bitte __ganz__ lesen.");
    }

    @Test
    void codeKeepsSingleBackticksInCompatibilityMode() {
        assertThat(page(":compat-mode:\n\nCall `sow` now.")
                        .translate("今<1/>を呼ぶ。")
                        .merged())
                .endsWith("今{empty}`sow`{empty}を呼ぶ。");
        assertThat(page(":compat-mode:\n\nIt's 'now' or \"`--all`\".")
                        .translate("<1>今</1>か「<2/>」です。")
                        .merged())
                .endsWith("__今__か「`--all`」です。");
    }

    @Test
    void keepsAnEmptyLineOfACell() {
        assertThat(page("|===\n| Dig. +\n  +\n  Sow.\n|===").shout().merged())
                .isEqualTo("|===\n| DIG. +\n{empty} +\nSOW.\n|===");
    }

    @Test
    void aReferenceByTermFollowsIt() {
        assertThat(page("[[cold-frame]] cold frame:: A box.\n\nSee <<cold frame>>.")
                        .translate("Frühbeet")
                        .merged())
                .endsWith("See <<cold-frame>>.");
    }

    @Test
    void aHeadingKeepsItsId() {
        String text = "= Garden\n\n== First steps\n";
        assertThat(page(text).translate("Garten", "Anfang").merged())
                .isEqualTo("= Garten\n\n[#_first_steps]\n== [[first-steps]]Anfang\n");
        assertThat(page(text)
                        .option("asciidoc-heading-ids", "hyphen")
                        .translate(null, "Anfang")
                        .merged())
                .endsWith("\n[#first-steps]\n== Anfang\n");
        assertThat(page(text + "\n<<first-steps>>").translate(null, "Anfang").merged())
                .contains("\n[#first-steps]\n== Anfang\n");
        assertThat(page(":idprefix: id_\n\n== First steps").translate("Anfang").merged())
                .contains("[#id_first_steps]");
    }

    @Test
    void aReferenceByTitleFollowsItsHeading() {
        assertThat(page("See <<First steps>>.\n\n[#go]\n== First steps")
                        .translate(null, "Anfang")
                        .merged())
                .isEqualTo("See <<go>>.\n\n[#go]\n== Anfang");
    }

    @Test
    void aTranslationDoesNotBecomeSyntax() {
        assertThat(page("Example\n----\nx\n----").translate("実行例").merged()).startsWith("実行例{empty}\n----");
        assertThat(page("|===\n|One|Two\n|===").translate("Plan a", "x|y").merged())
                .contains("|Plan a |x\\|y");
        assertThat(page("image::a.png[Fern,20]").translate("Farn, jung").merged())
                .isEqualTo("image::a.png[\"Farn, jung\",20]");
        assertThat(page("link:a[One]").translate("a = [b]").merged()).isEqualTo("link:a[\"a = [b\\]\"]");
    }

    @Test
    void anAttributeThatReadsLikeTextIsReported() {
        String text = ":motto: Dig deep\n\nWe say {motto}.";
        assertThat(page(text).warnings()).singleElement().asString().contains("motto", "asciidoc-attributes");
        assertThat(page(text).option("asciidoc-attributes", "motto").sources())
                .containsExactly("Dig deep", "We say <1/>.");
    }

    @Test
    void aHeadingWithAnAnchorGetsNoOtherId() {
        assertThat(page("[[beds]]\n[appendix]\n== Raised beds\n")
                        .translate("Hochbeete")
                        .merged())
                .isEqualTo("[[beds]]\n[appendix]\n== Hochbeete\n");
    }

    @Test
    void macrosNestAsAsciidoctorReplacesThem() {
        Trip trip = assertTranslates("a.adoc", """
                «Dig.»footnote:[«See» https://example.org[«the site»] «and» xref:a.adoc[«this»].]

                «Use» https://example.org[kbd:[F1] «help»] «or» link:++https://example.org/a b++[«that»].

                ++++
                <p>«Buy» {product} «now»</p>
                ++++
                """);
        assertThat(trip.sources()).contains("See <1>the site</1> and <2>this</2>.");
    }

    @Test
    void wordsInAnUnknownMacroAreReported() {
        assertThat(page("See javadoc:a.Bed[the class], pass:[<u>this one</u>], kbd:[Page Up] and prop:a[].")
                        .warnings())
                .hasSize(2)
                .allMatch(warning -> warning.rule().equals("not-extracted"));
    }

    @Test
    void anAnchorAfterABlankLineEndsAList() {
        assertTranslates("a.adoc", "* «Dig.»\n\n[[beds]]\n«Beds»\n----\n\n«Water them.»\n");
    }

    @Test
    void theOldRulesOfInlineMarkupAreMentioned() {
        assertThat(page("Beds\n====\n\nDig.\n").warnings())
                .map(warning -> warning.rule())
                .containsExactly("compat-mode");
    }

    @Test
    void tildesInCodeMakeNoSubscriptWithoutSpaces() {
        assertThat(page("Use `a~1` or `b~2` now.")
                        .to("ja")
                        .translate("今<1/>か<2/>を")
                        .merged())
                .isEqualTo("今``a{tilde}1``か``b~2``を");
    }
}
