package dev.weft.formats.filter;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.formats.Extractor;
import dev.weft.formats.Merger;
import dev.weft.formats.Trip;
import dev.weft.xliff.XliffDocument;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MobileStringsTest {
    private static final Path SAMPLES = Path.of("src/test/samples");

    @ParameterizedTest
    @CsvSource({"pl, one few many other", "ja, other", "ar, zero one two few many other"})
    void givesTheTargetsFormsInEachFormat(String language, String spelled) {
        String[] forms = spelled.split(" ");
        assertThat(found("quantity=\"(\\w+)\"", "strings.xml", language)).containsExactly(forms);
        assertThat(found("<key>(\\w+)</key>\\s*<string>YOU HAVE", "shop.stringsdict", language))
                .containsExactly(forms);
        assertThat(found("\"(\\w+)\" : \\{\\s*\"stringUnit\"[^}]*PACKET", "shop.xcstrings", language))
                .containsExactlyInAnyOrder(forms);
        // The source has "=0", which to Flutter is "zero".
        assertThat(found(" (\\w+)\\{(?:\\{count}|NO) PACKET", "shop.arb", language))
                .containsExactly(spelled.replace("zero ", "").split(" "));
    }

    @Test
    void readsAndWritesAndroidsEscapes() {
        Trip trip = Trip.of("a.xml", """
                <resources xmlns:x="urn:oasis:names:tc:xliff:document:1.2">
                <!-- Why [CHAR LIMIT=30] --><string name="a">"It's  <x:g id="n">%s</x:g>" <i>\\"so\\"</i>
                  good</string>
                <string name="b" translatable="false">no</string><string name="c">@string/a</string>
                <string-array name="d"><item>&lt;b>x&lt;/b> y</item></string-array></resources>""");
        assertThat(trip.sources()).containsExactly("It's  <1/> <2>\"so\"</2> good", "<1>x</1> y");
        assertThat(trip.unit(0).attributes().toString()).contains("sizeRestriction=\"30\"");
        assertThat(trip.translate("@<1/>  <2>l'a\n</2> ", "<1>&</1>").merged())
                .contains(
                        "\\@<x:g id=\"n\">%s</x:g> \\u0020<i>l\\'a\\n</i>\\u0020</string>",
                        "<item>&lt;b&gt;&amp;amp;&lt;/b&gt;</item>");
    }

    @Test
    void escapesQuotesOnceInAppleStrings() {
        String text = "\ufeff/* Shown under the seed list */\n\"seed.hint\" = \"Tap \\\"Sow\\\" to begin\";\n";
        Trip trip = Trip.of("a.strings", text.getBytes(UTF_16LE));
        assertThat(trip.sources()).containsExactly("Tap \"Sow\" to begin");
        assertThat(trip.translate("Tocca \"Semina\" per iniziare").mergedBytes())
                .asString(UTF_16LE)
                .isEqualTo(text.replace("Tap \\\"Sow\\\" to begin", "Tocca \\\"Semina\\\" per iniziare"));
    }

    @Test
    void makesWholeSentencesOfAPluralDictionary() {
        Trip trip = Trip.of(SAMPLES.resolve("shop.stringsdict"));
        assertThat(trip.sources()).containsExactly("You have one packet.", "You have <1/> packets.");
        assertThat(trip.translate("Ein Päckchen.", "<1/> Päckchen.").merged())
                .contains(
                        "<string>%#@count@</string>",
                        "<string>Ein Päckchen.</string>", "<string>%d Päckchen.</string>");
    }

    @Test
    void addsALanguageToACatalogueAndUpdatesIt() {
        Trip first = Trip.of(SAMPLES.resolve("shop.xcstrings")).translate("<1/> Päckchen", "<1/> Tüten", "Laden");
        assertThat(first.merged()).contains("""
                      "comment" : "The window's title",
                      "localizations" : {
                        "de" : {
                          "stringUnit" : {
                            "state" : "translated",
                            "value" : "Laden"
                          }
                        }
                      }
                    }
                """);
        Trip second = first.again();
        assertThat(second.targets()).containsExactly("<1/> Päckchen", "<1/> Tüten", "Laden");
        assertThat(second.translate(null, null, "Shop").merged())
                .isEqualTo(first.merged().replace("Laden", "Shop"));
    }

    @Test
    void replacesALanguageThatTheExtractionDidNotKnow() throws IOException {
        byte[] german = Trip.of(SAMPLES.resolve("shop.xcstrings"))
                .translate(null, null, "Laden")
                .mergedBytes();
        XliffDocument xliff =
                Extractor.from("en").build().extract("a.xcstrings", german).document();
        xliff.setTargetLanguage("de");
        xliff.units().get(2).segment(0).setTarget("Shop");
        assertThat(Merger.builder().build().merge(xliff).document().bytes())
                .asString(UTF_8)
                .isEqualTo(new String(german, UTF_8).replace("Laden", "Shop"));
    }

    @Test
    void leavesApostrophesAloneInFlutter() {
        Trip trip = Trip.of(
                        "a.arb", "{\"@@locale\": \"en\", \"a\": \"It's '{name}'\", \"@a\": {\"description\": \"Why\"}}")
                .to("pt-BR");
        assertThat(trip.sources()).containsExactly("It's '<1/>'");
        assertThat(trip.notes(0)).containsExactly("Why");
        assertThat(trip.translate("d'<1/>").merged()).startsWith("{\"@@locale\": \"pt_BR\", \"a\": \"d'{name}\"");
    }

    private static List<String> found(String expression, String sample, String language) {
        return Pattern.compile(expression)
                .matcher(Trip.of(SAMPLES.resolve(sample)).to(language).shout().merged())
                .results()
                .map(form -> form.group(1))
                .toList();
    }

    @Test
    void knowsAndroidAfterALongLicence() {
        String licence = "<!--" + " All may use this.\n".repeat(900) + "-->";
        assertThat(Trip.of("a.xml", licence + "<resources><string name='a'>It\\'s</string></resources>")
                        .sources())
                .containsExactly("It's");
    }

    @Test
    void readsSingleQuotesInStrings() {
        assertThat(Trip.of("a.strings", "'a' = 'Say \"so\"';").shout().merged()).isEqualTo("'a' = \"SAY \\\"SO\\\"\";");
    }

    @Test
    void takesAPlainArrayOfText() {
        String arrays =
                "<array name='a'><item>Small</item></array><array name='b'><item>#fff</item><item>8dp</item></array>";
        assertThat(Trip.of("strings.xml", "<resources>" + arrays + "</resources>")
                        .sources())
                .containsExactly("Small");
    }

    @Test
    void keepsAnEscapedSpaceAndTheReferencesOfAPlural() {
        String plural =
                "<plurals name='p'><item quantity='one'>@string/a</item><item quantity='other'>@string/b</item></plurals>";
        assertThat(Trip.of("strings.xml", "<resources><string name='a'>To\\ </string>" + plural + "</resources>")
                        .sources())
                .containsExactly("To ");
    }

    @Test
    void givesACommentAtTheEndOfALineToItsEntry() {
        Trip trip = Trip.of("a.strings", "a = \"One\"; // first\nb = \"Two\"; /* second */\nc = \"Three\";");
        assertThat(List.of(trip.notes(0), trip.notes(1), trip.notes(2)))
                .containsExactly(List.of("first"), List.of("second"), List.of());
    }

    @Test
    void keepsEntitiesAndAnIndentedSection() {
        String file =
                "<!DOCTYPE resources [<!ENTITY app 'Bee'>]><resources><string name='a'>%s &app;</string><string name='b'>\n <![CDATA[<b>%s</b>]]>\n</string></resources>";
        assertThat(Trip.of("strings.xml", file.formatted("Use", "Now")).shout().merged())
                .isEqualTo(file.formatted("USE", "NOW"));
    }
}
