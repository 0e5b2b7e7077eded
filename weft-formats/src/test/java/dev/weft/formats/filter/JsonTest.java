package dev.weft.formats.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.formats.Trip;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
    @Test
    void namesStringsByPathAndKeepsComments() {
        Trip trip = json(
                "{\n // Why\n \"a\": {\"b\": [\"x\", 1, \"\"]}, 'c d': 'it\\'s', // After\n \"e\": \"\\u00e9\\/\",\n}");
        assertThat(trip.names()).containsExactly("a.b.0", "c d", "e");
        assertThat(trip.notes(1)).containsExactly("After");
        assertThat(trip.translate("\"\n", "l'a", "ü/").merged())
                .isEqualTo(
                        "{\n // Why\n \"a\": {\"b\": [\"\\\"\\n\", 1, \"\"]}, 'c d': 'l\\'a', // After\n \"e\": \"\\u00fc\\/\",\n}");
    }

    @Test
    void choosesKeys() {
        String text = "{\"id\":\"1\",\"title\":\"a\",\"menu\":{\"x\":{\"title\":\"b\",\"url\":\"c\"}}}";
        assertThat(json(text).option("include", "title").sources()).containsExactly("a", "b");
        assertThat(json(text)
                        .option("include", "menu.*")
                        .option("json.exclude", "url")
                        .sources())
                .containsExactly("b");
    }

    @Test
    void saysWhereItIsBroken() {
        assertThatThrownBy(() -> json("{\n\"a\": \"b\"\n\"c\": 1}").xliff())
                .hasMessageStartingWith("3:1: error: this is not valid JSON");
    }

    @Test
    void makesCodesOfVariablesAndTags() {
        Trip trip = json(
                "[\"100% sure, {{name}}\", \"%s of %d%%\", \"Press <Enter> &amp; <a href='{url}'>go</a>\", \"<p>One. Two {n}</p>\"]");
        assertThat(trip.sources())
                .containsExactly("100% sure, <1/>", "<1/> of <2/>%", "Press <Enter> & <1>go</1>", "One. Two <1/>");
        assertThat(trip.translate("<1/> 5%", "<1/> <2/> 5%", "<1><b></1>", "<").merged())
                .isEqualTo("[\"{{name}} 5%\", \"%s %d 5%%\", \"<a href='{url}'>&lt;b></a>\", \"<p>&lt; Two {n}</p>\"]");
        assertThat(trip.translate(null, "<2/> <1/>").refusals())
                .singleElement()
                .asString()
                .contains("code 1 (%s) must stay before code 2 (%d)");
    }

    @Test
    void translatesTheAttributesOfAPlaceholder() {
        Trip trip = json("{\"k\": \"Buy [product name=\\\"Acme Phone\\\" sku=\\\"a1\\\"] [now]\"}");
        assertThat(trip.sources()).containsExactly("Acme Phone", "Buy <1/> [now]");
        assertThat(trip.translate("Telefon").merged())
                .contains("Buy [product name=\\\"Telefon\\\" sku=\\\"a1\\\"] [now]");
        assertThat(trip.translate(null, "<1/> kaufen").merged())
                .contains("\"[product name=\\\"Telefon\\\" sku=\\\"a1\\\"] kaufen\"");
    }

    @Test
    void translatesTheAttributesOfTheUsersPlaceholder() {
        Trip trip = json("{\"k\": \"Buy «pot label=\\\"Blue pot\\\"» or «y»\"}").option("variable-pattern", "«[^»]*»");
        assertThat(trip.sources()).containsExactly("Blue pot", "Buy <1/> or <2/>");
        assertThat(trip.translate("Topf").merged()).contains("Buy «pot label=\\\"Topf\\\"» or «y»");
    }

    @ParameterizedTest
    @CsvSource({"pl, one few many other", "ja, other", "ar, zero one two few many other"})
    void givesI18nextTheTargetsForms(String language, String forms) {
        String merged = json("{\n  \"n_one\": \"{{count}} a\",\n  \"n_other\": \"{{count}} as\"\n}")
                .to(language)
                .translateAll(text -> " x")
                .merged();
        assertThat(merged)
                .isEqualTo(Stream.of(forms.split(" "))
                        .map(form -> "  \"n_" + form + "\": \"{{count}} x\"")
                        .collect(Collectors.joining(",\n", "{\n", "\n}")));
    }

    @Test
    void dropsAFormThatStandsLast() {
        assertThat(json("{\"n_other\": \"{{count}} as\", \"n_one\": \"a\"}")
                        .to("ja")
                        .shout()
                        .merged())
                .isEqualTo("{\"n_other\": \"{{count}} AS\"}");
    }

    @Test
    void readsABrowserExtensionsMessages() {
        Trip trip = Trip.of(
                "messages.json",
                "{\"hi\": {\"message\": \"Pay $$5, $USER$\", \"description\": \"Why\", \"placeholders\": {\"user\": {\"content\": \"$1\"}}}}");
        assertThat(trip.sources()).containsExactly("Pay $5, <1/>");
        assertThat(trip.notes(0)).containsExactly("Why");
        assertThat(trip.translate("<1/>: 5 $").merged()).contains("\"$USER$: 5 $$\"");
    }

    @Test
    void fillsTheTargetsOfRecords() {
        Trip trip = json(
                "[{\"id\": 7, \"source\": \"a\", \"target\": \"A\", \"note\": \"n\"}, {\"source\": \"b\", \"target\": null}]");
        assertThat(trip.ids()).containsExactly("7", "1");
        assertThat(trip.targets()).containsExactly("A", "");
        assertThat(trip.translate(null, "b").merged()).endsWith("{\"source\": \"b\", \"target\": \"b\"}]");
        assertThat(json("[{\"en\": \"a\", \"x\": \"y\"}]")
                        .option("source-key", "en")
                        .option("target-key", "de")
                        .shout()
                        .merged())
                .isEqualTo("[{\"en\": \"a\",\"de\": \"A\", \"x\": \"y\"}]");
    }

    @Test
    void startsFromExistingTranslations(@TempDir Path folder) throws IOException {
        Path known = Files.writeString(
                folder.resolve("pl.json"),
                "{\"b\": \"{y} i {x}\", \"gone\": \"z\", \"n_one\": \"1\", \"n_few\": \"2\", \"n_other\": \"5\"}");
        Trip trip = json("{\"a\": \"new\", \"b\": \"{x} and {y}\", \"n_one\": \"a\", \"n_other\": \"as\"}")
                .to("pl")
                .with(builder -> builder.translations(known));
        assertThat(trip.targets()).containsExactly("", "<2/> i <1/>", "1", "2", "", "5");
        assertThat(trip.warnings()).singleElement().asString().contains("gone");
        assertThat(trip.merged()).contains("\"b\": \"{y} i {x}\"");
    }

    private static Trip json(String text) {
        return Trip.of("a.json", text);
    }

    @Test
    void passesOverLooseNumbers() {
        assertThat(Trip.of("a.json", "[+1, 007, .5, \"Text\"]").sources()).containsExactly("Text");
    }

    @Test
    void readsTheNumbersAndEscapesOfJson5() {
        Trip trip = Trip.of("a.json5", "{n: 0xFF, m: 5., a: 'one \\\ntwo 0x1F', b: \"\\x41\\\\ \\u00e9\"}");
        assertThat(trip.sources()).containsExactly("one two 0x1F", "A\\ é");
        assertThat(trip.translate("x").merged()).startsWith("{n: 0xFF, m: 5., a: 'x', b");
    }

    @Test
    void matchesATagWhoseAttributeIsTranslated(@TempDir Path folder) throws IOException {
        String file = "{\"a\": \"Buy [item name='%s'] now\", \"b\": \"<p>See <a href=x title='%<s'>it</a> now</p>\"}";
        Path known = Files.writeString(folder.resolve("de.json"), file.formatted("Fon"));
        Trip trip = json(file.formatted("Phone")).with(builder -> builder.translations(known));
        assertThat(trip.targets()).containsExactly("Fon", "Buy <1/> now", "Fon", "See <1>it</1> now");
        assertThat(trip.translate("Handy", null, "Handy").merged()).isEqualTo(file.formatted("Handy"));
    }
}
