package dev.weft.formats.filter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.formats.Trip;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkdownHeadingsTest {
    @Test
    void keepsTheIdThatALinkLeadsTo() {
        assertThat(Trip.of("a.md", "See [the steps](#water-the-plant).\n\n## Water the plant\n")
                        .translate(null, "Pflanze giessen")
                        .merged())
                .endsWith("## Pflanze giessen<a id=\"water-the-plant\"></a>\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '→',
            quoteCharacter = '¦',
            value = {
                "plain → ## 新<a id=\"whats-new--old\"></a>",
                "hugo → ## 新 {#whats-new--old}",
                "docusaurus → ## 新 {#whats-new--old}",
                "vitepress → ## 新 {#what-s-new-old}",
                "mkdocs → ## 新<a id=\"whats-new-old\"></a>",
                "jupyter → ## 新<a id=\"What's-new-&amp;-old?\"></a>"
            })
    void keepsTheIdThatOtherPagesMayLinkTo(String site, String expected) {
        assertThat(Trip.of("a.md", "## What's *new* & old?")
                        .option("site", site)
                        .translate("新")
                        .merged())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '→',
            value = {
                "a.md → {{< toc >}} → ## 新 {#old}",
                "a.md → ## 1 {#one} → ## 新 {#old}",
                "a.md → --8<-- \"a\" → ## 新<a id=\"old\"></a>",
                "a.md → `{{< toc >}}` → ## 新<a id=\"old\"></a>",
                "a.md → {doc}`a` [](#old) → (old)=",
                "a.mdx → import A from '@theme/A'; → ## 新 {#old}",
                "a.mdx → import A from './A'; → ## 新<a id=\"old\"></a>",
                "a.mdx → ## 1 {/* #one */} → ## 新 {/* #old */}",
                "a.md → ## 1 {/*one*/} → ## 新 {/*old*/}"
            })
    void writesAnIdAsThePageShowsItsSiteTakesIt(String name, String sign, String expected) {
        assertThat(Trip.of(name, "## Old\n\n" + sign).translate("新").merged()).startsWith(expected + "\n");
    }

    @Test
    void numbersHeadingsOfOneName() {
        assertThat(Trip.of("a.md", "## Use\n\n## Use\n").translate("Gebrauch").merged())
                .isEqualTo("## Gebrauch<a id=\"use\"></a>\n\n## Use<a id=\"use-1\"></a>\n");
    }

    @Test
    void addsAnIdToAnAttributeList() {
        assertThat(Trip.of("a.md", "## Use { .wide }").translate("Gebrauch").merged())
                .isEqualTo("## Gebrauch { .wide #use }");
    }

    @Test
    void addsNoIdThatIsNotNeeded() {
        assertThat(Trip.of("a.md", "# Title\n\n## Own {#x}\n\n## Api\n\n## Left\n")
                        .translate("Titel", "Eigen", "API")
                        .merged())
                .isEqualTo("# Titel\n\n## Eigen {#x}\n\n## API\n\n## Left\n");
        assertThat(Trip.of("a.md", "## One\n\n## Two\n\n[a](#two)")
                        .option("heading-ids", "linked")
                        .translate("Eins", "Zwei")
                        .merged())
                .startsWith("## Eins\n\n## Zwei<a id=\"two\"></a>\n");
    }
}
