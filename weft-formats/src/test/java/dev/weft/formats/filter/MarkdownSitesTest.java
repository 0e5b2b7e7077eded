package dev.weft.formats.filter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.formats.Trip;
import dev.weft.formats.Unspaced;
import dev.weft.testing.Shared;
import dev.weft.xliff.problem.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The syntax of site generators. In the pages here, «text» is what must be translated, and all else must stay. */
class MarkdownSitesTest {
    private static final Pattern TEXT = Pattern.compile("«(.*?)»");

    static Trip assertTranslates(String name, String page) {
        Trip trip = Trip.of(name, TEXT.matcher(page).replaceAll("$1")).option("heading-ids", "none");
        assertThat(trip.shout().merged())
                .isEqualTo(TEXT.matcher(page)
                        .replaceAll(
                                text -> Matcher.quoteReplacement(text.group(1).toUpperCase(Locale.ROOT))));
        return trip;
    }

    @Test
    void escapesNoBracketOrBacktickThatStartsNothing() {
        assertTranslates("a.md", """
                «Updated beds» [[`a1`](a), [«two»](b)] «and» [«half» [«three»](c).

                «Run» `sow`, «then» `«water».
                """);
        assertThat(Trip.of("a.md", "See [this](a).")
                        .translate("] <1>a ] b [ c</1> [")
                        .merged())
                .isEqualTo("] [a \\] b \\[ c](a) [");
    }

    @Test
    void keepsTemplatesFormulasAndPlaceholders() {
        assertThat(assertTranslates("a.md", """
                «Set» {{ .Values.depth }} «in» <bed_name>«.yaml».

                «So» $\\int f(x)\\,dx =
                \\alpha$ «and» $ \\cos x $ «hold, for $5 or $6».
                """).sources())
                .containsExactly("Set <1/> in <2/>.yaml.", "So <1/> and <2/> hold, for $5 or $6.");
    }

    @Test
    void readsARowWithABarInItsCodeWhole() {
        assertTranslates("a.md", """
                | «Type» | «Use» |
                |---|---|
                | `bed|pot` | «Either one, or» `a | b` |
                | ` | «A backtick» |
                """);
    }

    @Test
    void keepsCodeAndAddressesInsideHtml() {
        assertTranslates("a.md", """
                <details markdown="1">
                <summary>«More»</summary>
                «Run» `sow --all`, «as» [«the guide»](guide.md) «says».
                </details>

                <a class="button" href="{{< relref "/beds" >}}">
                  «Learn more»
                </a>
                """);
    }

    @Test
    void knowsAListingInAShortcodeOfAnyName() {
        assertTranslates("a.md", """
                {{< text yaml >}}
                kind: bed
                {{< /text >}}

                {{< session >}}
                $ sow all
                {{< /session >}}

                {{< text large >}}
                «Sow in May.»
                {{< /text >}}
                """);
    }

    @Test
    void keepsAnAddressWithoutASchemeALink() {
        assertThat(Trip.of("a.md", "See www.example.org now.")
                        .translate("今<1/>を見ます。")
                        .merged())
                .isEqualTo("今[www.example.org](http://www.example.org)を見ます。");
    }

    @Test
    void leavesTheSignsThatWereTextBefore() {
        assertTranslates("a.md", """
                **«Dig»**\\
                4. «Then sow.»\\

                ##«Beds»

                «See» http://a.test/~ann~/_beds_/x «and» \\eqref{soil}, «or» _«read» http://a.test/b_.
                """);
    }

    @Test
    void keepsAttributeLists() {
        Trip trip = assertTranslates("a.md", """
                ## «Watering» { #watering data-toc-label="«Water»" }

                ![«A fern»](fern.png){ align=left width="300" }

                «Water the plant every day.»
                { .annotate }

                «Go» [«on»](a){ .md-button title="«Now»" } «to» :material-leaf:{ .lg } [«red»]{.red}.
                """);
        assertThat(trip.sources()).contains("Go <1>on</1> to <2/> <3>red</3>.");
    }

    @Test
    void readsEveryParagraphOfADefinition() {
        Trip trip = assertTranslates("a.md", """
                «Fern»
                «Bracken»
                :   «A plant that likes shade.»

                    «It needs water every day.»

                        water --all
                """);
        assertThat(trip.sources()).contains("A plant that likes shade.");
    }

    @Test
    void keepsLinesThatIncludeFiles() {
        assertThat(assertTranslates("a.md", """
                        «Read the listing.»

                        <<< @/snippets/water.js{2}

                        --8<-- "snippets/intro.md"

                        --8<--
                        one.md
                        two.md
                        --8<--

                        ::: garden.plants.Fern
                            options:
                              show_source: false
                        """).sources()).containsExactly("Read the listing.");
    }

    @Test
    void keepsAReferenceThatAnotherFileDefines() {
        assertTranslates(
                "a.md", "«Change the» __[«water level»][config.level]__, [`a.b`][] «and rows[i][j] [first]».\n");
        assertThat(Trip.of("a.md", "See [this][].").shout().merged()).isEqualTo("SEE [THIS][this].");
    }

    @Test
    void escapesBracketsThatThePageDefines() {
        assertThat(Trip.of("a.md", "a\n\n[docs]: /d\n")
                        .translate("[Docs] [mehr]")
                        .merged())
                .startsWith("\\[Docs\\] [mehr]\n");
    }

    @Test
    void readsTheRestOfMkDocs() {
        assertTranslates("a.md", """
                !!! note inline end "«Heads» **«up»**"

                    ==«Marked»== ^^«new»^^ ++ctrl+c++ {--«old»--} {~~«a»~>«b»~~} [«a file»](my file.md)

                <div class="grid cards" markdown>
                - «One» `card`
                </div>

                /// note | «A title»
                «The» Html «text» &lt;«b>»
                ///

                *[Html]: «Hyper text»
                """);
    }

    @Test
    void readsShortcodes() {
        assertTranslates("a.md", """
                {{< tabs >}} {{% tab header="«Maven» (`pom.xml`)" lang=xml %}}

                «Add the dependency.»

                {{% /tab %}} {{< /tabs >}}

                {{< figure
                  src="a.png"

                  alt="«A \\"fine\\" fern»"
                  caption=`«See» [«this»](/x)`
                >}}

                «A» {{< tooltip text="«pod»" id="pod" >}} [«here»]({{< ref "a b.md" >}}) {{< highlight go >}}x{{< /highlight >}}.

                {{< tabpane >}}
                {{< tab header="«Go»" >}}
                package main

                func x() {}
                {{< /tab >}}
                {{< /tabpane >}}

                <div>
                {{< card title="«In a block»" >}}
                </div>

                > «Quoted»
                {.wide #id}
                """);
    }

    @Test
    void escapesOrRefusesTheArgumentOfAShortcode() {
        assertThat(Trip.of("a.md", "{{< x title=\"a\" >}}").translate("\"b\"").merged())
                .isEqualTo("{{< x title=\"\\\"b\\\"\" >}}");
        assertThat(Trip.of("a.md", "{{< x title=`a` >}}").translate("`b").refusals())
                .singleElement()
                .asString()
                .contains("would end the argument");
    }

    @Test
    void readsVitePress() {
        assertTranslates("a.md", """
                <script setup>
                import Team from './Team.vue'
                </script>

                # «Plants» <Badge type="tip" text="«new»" />

                :::: details «Click me» {open}
                ::: code-group
                «Now» {{ count }} <button @click="count++">«more»</button>
                :::
                ::::

                <Team
                  :members="all"
                  title="«Our team»"
                />

                    indented code
                """);
    }

    @Test
    void readsMyst() {
        Trip trip = assertTranslates("a.md", """
                (label)=
                # «Title»

                % a comment

                «See» {ref}`«the *guide» <install>`, {doc}`intro`, {py:func}`a.b` «and» {guilabel}`«Save»`.

                ````{admonition} «A» *«title»*
                :class: tip

                «Body.»

                ```{code-block} python
                :caption: «The code»
                x = 1
                ```
                ````

                :::{figure} a.png
                ---
                alt: "«A fern»"
                width: 20px
                ---
                «The caption.»
                :::

                ```{toctree}
                «Start» <start>
                other
                ```

                ```{versionadded} 1.2a «This.»
                ```

                ```{eval-rst}
                .. note:: «text»
                ```

                +++ {"part": "abstract"}

                \\begin{align}
                a &= b
                \\end{align}
                """);
        assertThat(trip.warnings()).isEmpty();
        assertThat(Trip.of("a.md", "A {term}`fern`.").shout().merged()).isEqualTo("A {term}`FERN <fern>`.");
    }

    @Test
    void writesJapaneseAsItsAuthorsDo() {
        assertThat(Trip.of("a.md", "See the _guide_ first.")
                        .to("ja")
                        .translate("まず<1>ガイド</1>を見ます。")
                        .merged())
                .isEqualTo("まず*ガイド*を見ます。");
        assertThat(Trip.of("a.md", "See **[it](a)** at https://x.y now.")
                        .to("ja")
                        .translate("今<2/>で<1>これ</1>を見ます。")
                        .merged())
                .isEqualTo("今<https://x.y>で<strong>[これ](a)</strong>を見ます。");
        assertThat(Trip.of("a.md", "A ==new== and ^^good^^ bed.")
                        .to("ja")
                        .translate("この<1>新しい</1>、<2>良い</2>花壇")
                        .merged())
                .isEqualTo("この<mark>新しい</mark>、<ins>良い</ins>花壇");
        assertThat(Trip.of("a.md", "**注意：**これは").sources()).containsExactly("<1>注意：</1>これは");
    }

    @Test
    void mentionsFrontMatterOnce() {
        String page = "---\ntitle: a\ndescription: b\nweight: 1\n---\nc\n";
        assertThat(Trip.of("a.md", page).warnings())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .endsWith("the option front-matter=title,description");
        assertThat(Trip.of("a.md", page).option("front-matter", "title").warnings())
                .isEmpty();
        assertThat(Trip.of("a.md", "{\n  \"title\": \"a\"\n}\n\nb\n").sources()).containsExactly("b");
    }

    @Test
    void translatesFrontMatterInToml() {
        assertThat(Trip.of("a.md", "+++\ntitle = 'a'\nslug = \"b\"\n[params]\ntitle = \"c\"\n+++\n")
                        .option("front-matter", "/title")
                        .translate("l'\"eau\"")
                        .merged())
                .isEqualTo("+++\ntitle = \"l'\\\"eau\\\"\"\nslug = \"b\"\n[params]\ntitle = \"c\"\n+++\n");
    }

    @Test
    void readsTheOtherSyntaxesInMyst() {
        Trip trip = assertTranslates("a.md", """
                - «Item»

                  ```{eval-rst}
                  .. note:: «Dig» ``deep``.

                     «Then water.»
                  ```

                ```{csv-table} «Prices»
                :header: "«Name»", "«Price»"
                :widths: 1, 2

                "«Fern, big»", `x` «each»
                ```

                ```{raw} html
                <p class="a">«Raw»</p>
                ```

                $$ a = b $$ (label)

                «See» {numref}`«Figure» %s <a>` «and» {py:func}`dig <garden.dig>`.
                """);
        assertThat(trip.warnings()).isEmpty();
    }

    @Test
    void takesAnUnknownDirectiveByOption() {
        String page = "```{recipe}\nBoil it.\n```\n";
        assertThat(Trip.of("a.md", page).warnings()).singleElement().asString().contains("rst-text-directives");
        assertThat(Trip.of("a.md", page).option("rst-text-directives", "recipe").sources())
                .containsExactly("Boil it.");
    }

    @Test
    void takesTheTitlesOfTabsAndReportsOtherPhrases() {
        Trip trip = assertTranslates("a.md", """
                {{< tabs name="os" >}}
                {{% tab name="«On Linux»" %}}«Press» {{< kbd >}}Ctrl{{< /kbd >}}.{{% /tab %}}
                {{< tab "«Others»" >}}«Wait.»{{< /tab >}}
                {{< /tabs >}}

                {{< figure src="a.png" attr="Photo by Ann" >}} {{< banner "Sale today" >}} {{< odd /%}}
                """);
        assertThat(trip.warnings())
                .map(warning -> warning.message().replaceFirst(".* ", ""))
                .containsExactly("props=attr", "props=banner");
        assertThat(Trip.of("a.md", "{{< banner \"Sale today\" >}}")
                        .option("props", "banner")
                        .sources())
                .containsExactly("Sale today");
    }

    @Test
    void keepsKeysFormulasNamesAndIncludes() {
        assertTranslates("a.md", """
                ## «Beds» [#beds]

                !!! note
                    «Inside.»
                «Outside.»

                «Press» ++ctrl+"Page Up"++ «for» \\(x + y\\) «in» [garden.beds.Bed][], «as in» @fig-beds.

                [!INCLUDE [note](../note.md)]

                :::image type="content" source="a.png" alt-text="«A fern»":::
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"hugo", "mkdocs", "react", "starlight", "vitepress"})
    void realPagesNeedNoReferencesOnLettersInJapanese(String site) throws IOException {
        for (Path page : Shared.files("field/sites/" + site)) {
            Trip trip = Unspaced.translateAndReorder(Trip.of(page));
            assertThat(trip.refusals()).as(page.toString()).isEmpty();
            assertThat(trip.merged()).as(page.toString()).doesNotContainPattern("&#1\\d{4};|&#x30\\p{XDigit}{2};");
            assertThat(trip.again().units()).as(page.toString()).hasSameSizeAs(trip.units());
        }
    }
}
