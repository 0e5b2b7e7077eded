package dev.weft.formats.filter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.formats.Trip;
import org.junit.jupiter.api.Test;

class HtmlTest {
    @Test
    void rubyStaysOutOfItsSentenceAndMayBeDropped() {
        String page = "<p><ruby>庭<rp>(</rp><rt>にわ</rt><rp>)</rp></ruby>に<ruby>鶏<rt>とり</ruby>がいる。</p>";
        assertThat(Trip.of("a.html", page).sources()).containsExactly("にわ", "とり", "<1>庭</1>に<2>鶏</2>がいる。");
        assertThat(Trip.of("a.html", page)
                        .translate(null, null, "Hens are in the garden.")
                        .merged())
                .isEqualTo("<p>Hens are in the garden.</p>");
        assertThat(Trip.of("a.html", page).translate(null, "jī", "院里有<2>鸡</2>。").merged())
                .isEqualTo("<p>院里有<ruby>鸡<rt>jī</ruby>。</p>");
    }

    @Test
    void aTranslatedControlSubmitsItsOldValue() {
        String form = "<select><option>Small  \"S\"<option value=l>Large<option>XL</select>"
                + "<datalist><option>Red</option></datalist>"
                + "<input type=submit name=do value='Save' title=Keep /><input type=submit value=Go>";

        assertThat(Trip.of("a.html", form)
                        .translate("Klein", "Groß", null, "Rot", "Behalten", "Sichern & zu", "Los")
                        .merged())
                .isEqualTo("<select><option value=\"Small &quot;S&quot;\">Klein<option value=l>Groß<option>XL</select>"
                        + "<datalist><option>Rot</option></datalist>"
                        + "<button type=submit name=do value='Save' title=\"Behalten\" >Sichern &amp; zu</button>"
                        + "<input type=submit value=\"Los\">");
    }

    @Test
    void hidesWhatEnclosesAParagraph() {
        Trip trip = html("<p>\n  <a href=x><b>Go\n  on &amp; on</b></a>\n</p>");
        assertThat(trip.sources()).containsExactly("Go on & on");
        assertThat(trip.translate("a < b").merged()).isEqualTo("<p>\n  <a href=x><b>a &lt; b</b></a>\n</p>");
    }

    @Test
    void fusesTagsThatTouch() {
        Trip trip = html("<p>A <b><i>B</i></b> C<br><br>D</p>");
        assertThat(trip.sources()).containsExactly("A <1>B</1> C<2/>D");
        assertThat(trip.translate("<1>x</1><2/>y").merged()).isEqualTo("<p><b><i>x</i></b><br><br>y</p>");
    }

    @Test
    void translatesAttributesAsSubFlows() {
        Trip trip = html(
                "<p>See <img alt=Bee src=b.png> <abbr title='Queen bee'>QB</abbr></p><input type=submit value=\"Send\"><input value=x>");
        assertThat(trip.sources()).containsExactly("Bee", "Queen bee", "See <1/> <2>QB</2>", "Send");
        assertThat(trip.unit(2).source().codes().get(0).subFlows()).containsExactly("u1");
        assertThat(trip.translate("a \"b\"", "l'a").merged())
                .startsWith("<p>See <img alt=\"a &quot;b&quot;\" src=b.png> <abbr title='l&#39;a'>QB</abbr></p>");
    }

    @Test
    void followsTranslateAtAnyDepth() {
        Trip trip = html(
                "<div translate=no><p title=t>No<p translate=yes>Yes<p>No again</div><p>Use <span translate=no>Acme <b>X</b></span> or <code>ls</code>");
        assertThat(trip.shout().merged())
                .isEqualTo(
                        "<div translate=no><p title=t>No<p translate=yes>YES<p>No again</div><p>USE <span translate=no>Acme <b>X</b></span> OR <code>ls</code>");
    }

    @Test
    void survivesTagSoup() {
        String soup =
                "<P>one <b>two <i>three</b> four</i> 1 < 2<li>five<script>if (a<b) x('<p>')</script> six</font><!-- <p>no --><a href='";
        assertThat(html(soup).shout().merged())
                .startsWith(
                        "<P>ONE <b>TWO <i>THREE</b> FOUR</i> 1 &lt; 2<li>FIVE<script>if (a<b) x('<p>')</script> SIX</font><!-- <p>no -->");
    }

    @Test
    void setsLanguageDirectionAndCharset() {
        assertThat(html("<html><head><title>a <b></title></head><body lang=en-GB dir=ltr><q lang=fr>b</q>")
                        .to("ar")
                        .shout()
                        .merged())
                .isEqualTo(
                        "<html lang=\"ar\" dir=\"rtl\"><head><meta charset=\"utf-8\"/><title>A &lt;B&gt;</title></head><body lang=ar dir=rtl><q lang=fr>B</q>");
    }

    @Test
    void keepsPreformattedSpaceAndUnknownEntities() {
        assertThat(html("<pre>a\n  b</pre><p>By &company; now</p>").sources()).containsExactly("a\n  b", "By <1/> now");
    }

    @Test
    void refusesWhatXhtmlCannotHold() {
        assertThat(Trip.of("a.xhtml", "<p>a</p>").translate("\u0001").refusals())
                .singleElement()
                .asString()
                .contains("U+0001");
    }

    @Test
    void keepsTheTagsOfTemplatesAsWritten() {
        Trip trip = html(
                "<p title='{{ tip }}'>Hi {{ a|b }}, {% if n > 1 %}all{% endif %} of you<img alt=\"{{ _(\"x\") }}\">");
        assertThat(trip.sources()).containsExactly("Hi <1/>, <2/>all<3/> of you<4/>");
        assertThat(trip.shout().merged())
                .isEqualTo(
                        "<p title='{{ tip }}'>HI {{ a|b }}, {% if n > 1 %}ALL{% endif %} OF YOU<img alt=\"{{ _(\"x\") }}\">");
    }

    @Test
    void takesTheUsersVariables() {
        assertThat(html("<p title='To *|NAME|*'>Dear *|NAME|*,")
                        .option("variable-pattern", "\\*\\|\\w+\\|\\*")
                        .sources())
                .containsExactly("To <1/>", "Dear <1/>,");
    }

    @Test
    void keepsTheLinesAndSignsOfRawText() {
        String page = "<textarea>a\n b</textarea><xmp><i>c</i> &amp;\n d</xmp><plaintext>e</p>";
        assertThat(html(page).sources()).containsExactly("a\n b", "<i>c</i> &amp;\n d", "e</p>");
        assertThat(html(page).translate(null, "x < y").merged()).contains("<xmp>x < y</xmp>");
        assertThat(html(page).translate(null, "</XMP>").refusals())
                .singleElement()
                .asString()
                .contains("end tag");
    }

    @Test
    void findsTheEndOfWhatHoldsItsOwnKind() {
        assertThat(html("<script><!-- w('<script>a</script>'); b = 1; --></script>"
                                + "<svg><svg><text>In</text></svg><style>c{}</style><text>Out</text></svg>")
                        .sources())
                .containsExactly("In", "Out");
    }

    @Test
    void partsTheItemsOfAMenu() {
        Trip trip = html(
                "<nav><a href=1>Home</a>\n<a href=2>About <b>us</b></a></nav><x-card><x-head>One</x-head><x-body>Two</x-body></x-card>");
        assertThat(trip.sources()).containsExactly("Home", "About <1>us</1>", "One", "Two");
        assertThat(trip.shout().merged()).startsWith("<nav><a href=1>HOME</a>\n<a href=2>ABOUT <b>US</b></a></nav>");
    }

    @Test
    void readsClassesOnSeveralLinesAndSetsTheLocaleOfOpenGraph() {
        assertThat(html("<meta property=og:locale content=en_US><p class='a\nnotranslate'>No<p>Yes")
                        .to("pt-BR")
                        .shout()
                        .merged())
                .isEqualTo("<meta property=og:locale content=pt_BR><p class='a\nnotranslate'>No<p>YES");
    }

    @Test
    void leavesFrontMatterUnlessAskedFor() {
        String page = "---\nlayout: post\ntitle: Bees\n---\n<p>Honey";
        assertThat(html(page).shout().merged()).isEqualTo(page.replace("Honey", "HONEY"));
        assertThat(html(page).option("front-matter", "title").sources()).containsExactly("Bees", "Honey");
    }

    private static Trip html(String text) {
        return Trip.of("a.html", text);
    }
}
