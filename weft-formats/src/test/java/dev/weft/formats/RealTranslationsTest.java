package dev.weft.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.xliff.State;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.problem.Problem;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A translation that its platform accepts comes through an extraction and a merge as it was. */
class RealTranslationsTest {
    private static final String APPLES = "{\"a\": \"{n, plural, one {# apple} other {# apples}}\"}";
    private static final String SEEDS = plurals("one", "One seed", "other", "%d seeds");

    static String plurals(String... formsAndTexts) {
        StringBuilder xml = new StringBuilder("<resources>\n  <plurals name=\"p\">\n");
        for (int i = 0; i < formsAndTexts.length; i += 2) {
            xml.append("    <item quantity=\"%s\">%s</item>\n".formatted(formsAndTexts[i], formsAndTexts[i + 1]));
        }
        return xml + "  </plurals>\n</resources>\n";
    }

    static Stream<Arguments> shapes() {
        return Stream.of(
                Arguments.of("a.json", APPLES, "ja", "{\"a\": \"りんご{n}個\"}"),
                Arguments.of("a.json", APPLES, "pl", "{\"a\": \"{n, plural, one {# jabłko} other {# jabłek}}\"}"),
                Arguments.of(
                        "a.json",
                        APPLES,
                        "de",
                        "{\"a\": \"{n,plural,=0{keine}=1{ein Apfel}few{# Äpfel}other{# Äpfel}}\"}"),
                Arguments.of(
                        "a.json",
                        "{\"a\": \"{n} plums\"}",
                        "pl",
                        "{\"a\": \"{n, plural, one {# śliwka} few {# śliwki} other {# śliwek}}\"}"),
                Arguments.of("a.json", "{\"a\": \"{n} car | {n} cars\"}", "ja", "{\"a\": \"{n}台\"}"),
                Arguments.of(
                        "a.json",
                        "{\"a\": \"{n} car | {n} cars\"}",
                        "pl",
                        "{\"a\": \"{n} auto | {n} auta | {n} aut\"}"),
                Arguments.of(
                        "a.json",
                        "{\"a\": \"{{count}} pot\", \"a_plural\": \"{{count}} pots\"}",
                        "pl",
                        "{\"a_0\": \"{{count}} garnek\", \"a_1\": \"{{count}} garnki\", \"a_2\": \"{{count}} garnków\"}"),
                Arguments.of(
                        "a.php",
                        "<?php return ['a' => '{0} None|{1} One|[2,*] :count items'];",
                        "pl",
                        "<?php return ['a' => '{0} Brak|{1} Jeden|[2,4] :count rzeczy|[5,*] :count rzeczy'];"),
                Arguments.of("a.xml", SEEDS, "fr", plurals("one", "Une graine", "other", "%d graines")),
                Arguments.of(
                        "a.xml", SEEDS, "de", plurals("zero", "Kein Samen", "one", "Ein Samen", "other", "%1$d Samen")),
                Arguments.of(
                        "a.yml",
                        "en:\n  time:\n    formats:\n      stamp: \"%a, %d %b %Y\"\n",
                        "ja",
                        "ja:\n  time:\n    formats:\n      stamp: \"%Y年%m月%d日(%a)\"\n"),
                Arguments.of(
                        "a.ftl",
                        "a = { $n } pots\n",
                        "pl",
                        "a =\n    { $n ->\n        [one] garnek\n        [few] { $n } garnki\n       *[many] { $n } garnków\n    }\n"),
                Arguments.of(
                        "a.toml",
                        "[a]\none = \"A pot\"\nother = \"{{.Count}} pots\"\n",
                        "ja",
                        "[a]\nother = \"鉢{{.Count}}個\"\n"));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void keepsItsOwnShape(String name, String source, String language, String translation) {
        for (XliffVersion version : List.of(XliffVersion.V1_2, XliffVersion.V2_0, XliffVersion.V2_2)) {
            Trip trip = Trip.of(name, source).to(language).version(version).translations(translation);
            assertThat(trip.merged()).isEqualTo(translation);
            assertThat(trip.into(translation)).isEqualTo(translation);
        }
    }

    @Test
    void neverGainsABranchInTheSourceLanguage() {
        Trip trip = Trip.of("a.json", APPLES)
                .to("pl")
                .translations("{\"a\": \"{n, plural, one {# jabłko} other {# jabłek}}\"}");
        assertThat(trip.translate(null, "<1/> jabłka").merged())
                .isEqualTo("{\"a\": \"{n, plural, one {# jabłko} few {# jabłka} other {# jabłek}}\"}");
        assertThat(Trip.of("a.xml", SEEDS)
                        .to("pl")
                        .translate("Nasiono", null, null, "<1/> nasion")
                        .merged())
                .isEqualTo(plurals("one", "Nasiono", "few", "%d nasion", "many", "%d nasion", "other", "%d nasion"));
        assertThat(Trip.of("a.json", APPLES).translate("<1/> Apfel").refusals())
                .singleElement()
                .asString()
                .contains("partly in the source language");
    }

    @Test
    void givesFlutterOneOfTwoSynonyms() {
        assertThat(Trip.of("a.arb", "{\"p\": \"{n, plural, =1{One pear} other{{n} pears}}\"}")
                        .shout()
                        .merged())
                .isEqualTo("{\"p\": \"{n, plural, =1{ONE PEAR} other{{n} PEARS}}\"}");
    }

    @Test
    void takesKeysThatOnlyLookLikeAPluralForStrings() {
        String keys =
                "{\"reason_one\": \"%s\", \"reason_two\": \"%s\", \"reason_other\": \"%s\", \"type_other\": \"%s\"}";
        assertThat(Trip.of("a.json", keys.formatted("Too dear", "Too slow", "Something else", "Other account"))
                        .shout()
                        .merged())
                .isEqualTo(keys.formatted("TOO DEAR", "TOO SLOW", "SOMETHING ELSE", "OTHER ACCOUNT"));
    }

    @Test
    void escapesPercentSignsForTheWholePlural() {
        assertThat(Trip.of("a.xml", SEEDS)
                        .translate("Eins zu 100%", "<1/> zu 100%")
                        .merged())
                .isEqualTo(plurals("one", "Eins zu 100%%", "other", "%d zu 100%%"));
    }

    @Test
    void takesAnEnglishCatalogueForATemplate() {
        String qt =
                "<TS version=\"2.1\" language=\"%s\"><context><name>Bed</name><message numerus=\"yes\"><source>%%n seed(s)</source>%s</message></context></TS>";
        String polish = qt.formatted(
                "pl",
                "<translation><numerusform>%n nasiono</numerusform><numerusform>%n nasiona</numerusform><numerusform>%n nasion</numerusform></translation>");
        assertThat(Trip.of(
                                "a.ts",
                                qt.formatted(
                                        "en_US",
                                        "<translation type=\"unfinished\"><numerusform></numerusform><numerusform></numerusform></translation>"))
                        .to("pl")
                        .translations(polish)
                        .merged())
                .isEqualTo(polish);
        String po =
                "msgid \"\"\nmsgstr \"\"\n\"Language: en_US\\n\"\n\"Plural-Forms: nplurals=2; plural=(n != 1);\\n\"\n\nmsgid \"Seed\"\nmsgstr \"\"\n";
        assertThat(Trip.of("a.po", po).to("pl").translate("Nasiono").merged())
                .contains("Language: pl\\n", "nplurals=3", "msgstr \"Nasiono\"");
        assertThat(Trip.of("en.po", "msgid \"seed.name\"\nmsgstr \"Seed\"\n").sources())
                .containsExactly("Seed");
        String symfony =
                "<xliff version=\"1.2\" xmlns=\"urn:oasis:names:tc:xliff:document:1.2\"><file source-language=\"en\" target-language=\"%s\" datatype=\"plaintext\" original=\"f\"><body><trans-unit id=\"1\"><source>Water.</source><target>%s</target></trans-unit></body></file></xliff>";
        assertThat(Trip.of("a.xlf", symfony.formatted("en", "Water."))
                        .to("fr")
                        .translations(symfony.formatted("fr", "Arrosez."))
                        .merged())
                .contains("target-language=\"fr\"", ">Arrosez.</target>");
    }

    @Test
    void callsAnAngularPluralTranslatedThatLacksOnlyFormsItCanDoWithout() {
        String angular =
                "<xliff version=\"1.2\" xmlns=\"urn:oasis:names:tc:xliff:document:1.2\"><file source-language=\"en\" %s datatype=\"plaintext\" original=\"ng2.template\"><body><trans-unit id=\"pages\"><source>{VAR_PLURAL, plural, =1 {One page} other {<x id=\"INTERPOLATION\"/> pages}}</source>%s</trans-unit></body></file></xliff>";
        String target =
                "<target state=\"translated\">{VAR_PLURAL, plural,=1 {1 страница} other {<x id=\"INTERPOLATION\"/> страниц}}</target>";
        assertThat(Trip.of("a.xlf", angular.formatted("", ""))
                        .to("ru")
                        .translations(angular.formatted("target-language=\"ru\"", target))
                        .merged())
                .contains(target);
    }

    @Test
    void keepsTheSettingsOfARailsLocale() {
        String settings =
                "%s:\n  date:\n    order:\n    - %s\n    - :month\n    - %s\n  number:\n    format:\n      delimiter: \"%s\"\n      precision: %d\n  hello: %s\n";
        String french = settings.formatted("fr", ":day", ":year", " ", 3, "Bonjour");
        assertThat(Trip.of("en.yml", settings.formatted("en", ":year", ":day", ",", 2, "Hello"))
                        .to("fr")
                        .translations(french)
                        .merged())
                .isEqualTo(french);
    }

    @Test
    void pairsNoListsOfDifferentLength() {
        Trip trip = Trip.of("a.json", "{\"t\": [\"Fork\", \"Spade\", \"Rake\"]}")
                .translations("{\"t\": [\"Spaten\", \"Rechen\"]}");
        assertThat(trip.warnings()).extracting(Problem::rule).contains("list-length");
        assertThat(trip.segments()).allMatch(segment -> segment.state() == State.INITIAL);
    }

    @Test
    void namesATranslationThatIsInvalid() {
        assertThat(Trip.of("a.json", APPLES)
                        .to("fr")
                        .translations("{\"a\": \"{n, plural, one {# pomme} autre {# pommes}}\"}")
                        .warnings())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .startsWith("the translation of a is not valid ICU");
    }
}
