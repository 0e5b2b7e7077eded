package dev.weft.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SentencesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "en Ask Dr. Lee. |She knows!  |Why?",
                "en J. R. R. Tolkien wrote it. |See Fig. 3. |Use e.g. Java.",
                "en It was described by D. P. Brown in his book. |It likes shade.",
                "en Ask P. Brown about plan B. |The rest is on p. 5.",
                "nl Vraag het J. P. De Vries. |Hij weet het.",
                "en \"Go home. Now,\" he said. |\"Why? Why me?\" Tom asked. |He left.",
                "en 'It's late. Go,' he said. |The boys' hats were in the '90s style. |They left.",
                "en He said, “Go home. |Now.” |She left.",
                "de „Geh. Sofort!“, sagte er. |Sie ging.",
                "ru «Иди. Сейчас!» — сказал он. |Она ушла.",
                "ja 「もう帰る。いいね？」と彼は言った。|雨が降っていた。",
                "ja 「もう帰る。」|雨が降っていた。",
                "zh “我走了。好吗？”他说。|下雨了。",
                "en 1. Open the file. |2. Save it.",
                "en Go to http://x.test/a?B=1 now. |Done.",
                "en Hard\nwrapped.\n|Next",
                "en Saved. |\uFFFC files are in \uFFFC. |Fine.",
                "en \"Why?\" she asked. |Click OK. |Windows restarts.",
                "en Pens, ink, etc. |The U.S. Army came.",
                "en I said no. |Tom took No. 5.",
                "en Ask Adj. Smith.",
                "en I don't. |Tom does.",
                "de Am 3. Mai kommt z. B. Anna. |Es war 1999. |Otto ging.",
                "fr « Bonjour. » |Il voit M. Dupont.",
                "ja 今日は晴れ。|明日は雨。",
                "ja 種をまく。|「水」をやる。|(任意) 待つ。|[1] 終わり。",
                "ja 「種をまく。」|「水をやる。」",
                "ja 種をまく。|\"水\" をやる。|\"待つ。\"|終わり。",
                "ja 豆、芋... を植える。|待つ。",
                "zh 下雨了。|“伞”在哪里？|（不知道）",
                "hi यह घर है। |वह बड़ा है।",
                "es Fue al mar. |Juan no.",
                "de Starte die App. |Fenster öffnen sich.",
                "el Τι; |Ναι.",
                "ru Это А. С. Пушкин. |Да.",
                "xx ... One. |Two. ..."
            })
    void splitsProse(String example) {
        assertSplits(SentenceSplitter.forLanguage(example.substring(0, 2)), example.substring(3));
    }

    @Test
    void appliesSrxRulesInOrderAndCascade() throws IOException {
        assertSplits(srx("", "yes", "\\bBl\\.").splitterFor("de_AT"), "Siehe Bl. drei.  |gut. ");
        assertSplits(srx("", "yes", "\\bBl\\.").splitterFor("en"), "Siehe Bl. |drei.");
        assertSplits(srx("", "no", "\\bBl\\.").splitterFor("de"), "Eins. Zwei.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[[:upper:]]",
                "[:Lu:]",
                "\\p{Latin}(?&lt;![a-z]).{0}",
                "[\\p{L}--[a-z]]",
                "[\\p{L}-\\p{Ll}]",
                "[[:^lower:]&amp;[:L:]]",
                "\\p{SB=Upper}",
                "\\U00000042(?#a capital)"
            })
    void srxExpressionsAreThoseOfIcu(String capital) throws IOException {
        assertSplits(srx("", "yes", capital + "\\.").splitterFor("de"), "Plan B. upper. |Ende");
    }

    @Test
    void readsNoExternalEntity() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "(");
        String doctype = "<!DOCTYPE srx SYSTEM 'absent.dtd' [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>";
        assertSplits(srx(doctype, "yes", "Bl\\.&e;").splitterFor("de"), "Bl. eins. |zwei");
    }

    @Test
    void namesThePlaceOfABadExpression() {
        assertThatThrownBy(() -> srx("", "yes", "(a"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("rules.srx:3:", "\"(a\" is not a valid regular expression");
    }

    private SrxRules srx(String doctype, String cascade, String exception) throws IOException {
        return SrxRules.read(
                Files.writeString(folder.resolve("rules.srx"), """
                %s<srx xmlns="http://www.lisa.org/srx20" version="2.0"><header cascade="%s"/><body><languagerules>
                <languagerule languagerulename="German">
                <rule break="no"><beforebreak>%s</beforebreak><afterbreak>\\s</afterbreak></rule></languagerule>
                <languagerule languagerulename="All">
                <rule><beforebreak>[.?!]+</beforebreak><afterbreak>\\s</afterbreak></rule></languagerule>
                </languagerules><maprules><languagemap languagepattern="DE.*" languagerulename="German"/>
                <languagemap languagepattern=".*" languagerulename="All"/></maprules></body></srx>
                """.formatted(doctype, cascade, exception)));
    }

    private static void assertSplits(SentenceSplitter splitter, String marked) {
        StringBuilder text = new StringBuilder(marked.replace("|", ""));
        int[] breaks = splitter.breaks(text.toString());
        for (int i = breaks.length - 1; i >= 0; i--) {
            text.insert(breaks[i], '|');
        }
        assertThat(text).hasToString(marked);
    }
}
