package dev.weft.formats.filter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.formats.Trip;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkdownTest {
    private static final String BEES =
            "---\ntitle: Keeping bees\ntags:\n  # used by the index page\n  - hives\nweight: 3\n---\n\nOpen the hive on a **calm** day.\n";

    @Test
    void leavesFrontMatterAloneUnlessAsked() {
        assertThat(markdown(BEES).shout().merged())
                .isEqualTo(BEES.replace("Open the hive on a **calm** day", "OPEN THE HIVE ON A **CALM** DAY"));
        assertThat(markdown(BEES)
                        .option("front-matter", "title")
                        .translate("Bienen: halten")
                        .merged())
                .isEqualTo(BEES.replace("Keeping bees", "\"Bienen: halten\""));
    }

    @Test
    void findsTheTextOfEveryBlock() {
        String text =
                "# a #\n\nb\n===\n\n> - [x] c\n>   d  \n>   e\n\n| f | g \\| `h\\|i` j |\n|---|---|\n\n    code\n\n```\nmore\n```\n\nk[^n]\n\n[^n]: l\n\n<div title=\"m\">\no\n</div>\n";
        assertThat(markdown(text).shout().merged())
                .isEqualTo(
                        "# A #\n\nB\n===\n\n> - [x] C D  \n>   E\n\n| F | G \\| `h\\|i` J |\n|---|---|\n\n    code\n\n```\nmore\n```\n\nK[^n]\n\n[^n]: L\n\n<div title=\"M\">\nO\n</div>\n");
    }

    @Test
    void keepsLinksWorking() {
        Trip trip = markdown(
                "See [docs], [a](u \"tip\"), ![pic][], <http://x.y> and https://x.y/a_b.\n\n[docs]: /d 'all'\n[pic]: p.png\n");
        assertThat(trip.shout().merged())
                .isEqualTo(
                        "SEE [DOCS][docs], [A](u \"TIP\"), ![PIC][pic], <http://x.y> AND https://x.y/a_b.\n\n[docs]: /d 'ALL'\n[pic]: p.png\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '→',
            quoteCharacter = '¦',
            value = {
                "# 1 * 2 *3* a_b _c → \\# 1 * 2 \\*3\\* a_b _c",
                "1. [x] <y> & &amp; → 1\\. [x] \\<y> & \\&amp;",
                "[a](b) [c][d] e[1][2] [^f] → \\[a\\](b) \\[c\\][d] e[1][2] \\[^f\\]",
                "~5 or ~7, 3* and a<b, one ` C:\\dir {x} → ~5 or ~7, 3* and a<b, one ` C:\\dir {x}",
                "`a` ==b== {{c}} {#d} \\* → \\`a\\` \\=\\=b\\=\\= \\{\\{c}} \\{#d} \\\\*",
                "::: a → \\::: a",
                "<1>a*b</1> → **a\\*b**",
                "a<1> b </1>c<2></2> → a **b** c",
                "あ<1>「い」</1>う → あ<strong>「い」</strong>う",
                "あ、<1>「い」</1>。 → あ、**「い」**。",
                "あ<1><2>い</2></1>う → あ***い***う",
                "あ<1>い</1><2>う</2>え → あ**い**<em>う</em>え",
                "x<2>y</2> z → x*y* z"
            })
    void writesTextAsTextAndEmphasisAsEmphasis(String target, String expected) {
        assertThat(markdown("a **b** _c_").translate(target).merged()).isEqualTo(expected);
    }

    @Test
    void keepsTheSyntaxOfSiteGenerators() {
        assertThat(markdown("## a {#id}\n\n> [!NOTE]\n> b {{ site_name }} $x_1$ c\n")
                        .shout()
                        .merged())
                .isEqualTo("## A {#id}\n\n> [!NOTE]\n> B {{ site_name }} $x_1$ C\n");
    }

    @Test
    void keepsATagOnTheLineBeforeItsText() {
        assertThat(Trip.of("a.md", "{{% note %}}\nSome text\n{{% /note %}}\n")
                        .shout()
                        .merged())
                .startsWith("{{% note %}}\nSOME TEXT")
                .endsWith("{{% /note %}}\n");
    }

    @Test
    void leavesFormulasListingsAndTemplatesAlone() {
        String kept = """
                $$
                a_1 * b \\\\ c
                - d
                $$

                {% highlight ruby %}
                puts x

                end
                {% endhighlight %}

                {{< figure
                  src="a.png" >}}

                [//]: # (a comment)

                import Tabs from '@theme/Tabs';

                """;
        Trip trip = Trip.of(
                "a.md",
                kept + "See $a *b* c$, \\(x_1\\), [this]({{ site.url }}/a_b), {% x a=\"<b>\" %} and [@key, p. 3].");
        assertThat(trip.sources()).containsExactly("See <1/>, <2/>, <3>this</3>, <4/> and <5/>.");
        assertThat(trip.shout().merged())
                .isEqualTo(kept
                        + "SEE $a *b* c$, \\(x_1\\), [THIS]({{ site.url }}/a_b), {% x a=\"<b>\" %} AND [@key, p. 3].");
    }

    @Test
    void readsTheBlocksOfSiteGenerators() {
        String page =
                "!!! note \"%s\"\n\n    %s\n\n        code\n\n=== \"%s\"\n    %s\n\n:::tip[%s]\n==%s==\n:::\n\n*[HTML]: %s\n";
        assertThat(Trip.of("a.md", page.formatted("a `x`", "b", "c", "d", "e", "f", "g"))
                        .shout()
                        .merged())
                .isEqualTo(page.formatted("A `x`", "B", "C", "D", "E", "F", "G"));
    }

    @Test
    void keepsAWikiLinkAndTheLinesOfATitleBlock() {
        assertThat(Trip.of("a.md", "% One\n% Two\n\n[[_TOC_]]\n").shout().merged())
                .isEqualTo("% ONE\n% TWO\n\n[[_TOC_]]\n");
    }

    @Test
    void keepsATemplateInATitleAndALinkBetweenDollars() {
        assertThat(Trip.of("a.md", "[a $b](u \"by {{ x | y }}\") c$").shout().merged())
                .isEqualTo("[A $B](u \"BY {{ x | y }}\") C$");
    }

    private static Trip markdown(String text) {
        return Trip.of("a.md", text);
    }
}
