package dev.weft.formats;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Variables are protected, may be reordered, and are escaped as their platform reads them. */
class ArgumentsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        a.xml        | <resources><string name="a">%s has %d</string></resources> | >%2$d: %1$s<
        a.strings    | "a" = "%@ has %@";                                         | "%2$@: %1$@"
        a.properties | a=%s has %s                                                | a=%2$s: %1$s
        a.php        | <?php return ['a' => '%s has %d'];                         | '%2$d: %1$s'
        """)
    void numbersThoseThatHaveMoved(String name, String source, String expected) {
        assertThat(Trip.of(name, source).translate("<2/>: <1/>").merged()).contains(expected);
    }

    @Test
    void followsTheLanguageOfAPoEntry() {
        String entry = "#, %s\nmsgid \"%s\"\nmsgstr \"\"\n";
        assertThat(Trip.of("a.po", entry.formatted("c-format", "%s has %d"))
                        .translate("<2/>: <1/>")
                        .merged())
                .contains("msgstr \"%2$d: %1$s\"");
        assertThat(Trip.of("a.po", entry.formatted("python-brace-format", "{} has {}"))
                        .translate("<2/>: <1/>")
                        .merged())
                .contains("msgstr \"{1}: {0}\"");
        assertThat(Trip.of("a.po", entry.formatted("python-format", "%s has %s"))
                        .translate("<2/>: <1/>")
                        .refusals())
                .hasSize(1);
    }

    @Test
    void matchesANumberedTranslationWithItsUnnumberedSource() {
        assertThat(Trip.of("a.po", "#, c-format\nmsgid \"%s planted %d\"\nmsgstr \"%2$d本を%1$sが植えた\"\n")
                        .targets())
                .containsExactly("<2/>本を<1/>が植えた");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        a.json | {"a": "Hello :name, you have :count pots"}              | :name
        a.json | {"a": "Open @:menu.settings now"}                       | @:menu.settings
        a.json | {"a": "Open @.lower:menu now", "b": "me{'@'}home"}      | @.lower:menu
        a.json | {"a": "Open @:menu now", "b": "me{'@'}home"}            | ME{'@'}HOME
        a.xcstrings | {"sourceLanguage": "en", "strings": {"%1$(grower)@ picked %2$(count)lld": {}}} | %1$(grower)@ PICKED %2$(count)lld
        a.xcstrings | {"sourceLanguage": "en", "strings": {"Add ^[%lld pear](inflect: true)": {}}}   | ADD ^[%lld PEAR](inflect: true)
        """)
    void protectsEachPlatformsVariables(String name, String source, String expected) {
        assertThat(Trip.of(name, source).shout().merged()).contains(expected);
    }

    @Test
    void letsTheFieldsOfADateMoveAndGo() {
        assertThat(Trip.of("en.yml", "en:\n  time:\n    formats:\n      stamp: \"%a, %d %b %Y\"\n")
                        .to("ja")
                        .translate("<4/>年<3/><2/>日")
                        .merged())
                .contains("\"%Y年%b%d日\"");
    }

    @Test
    void offersAPlaceholdersTextInsideABlock() {
        assertThat(Trip.of("a.json", "{\"a\": \"<h1>[product name=\\\"Garden Rake\\\"] is back</h1>\"}")
                        .shout()
                        .merged())
                .isEqualTo("{\"a\": \"<h1>[product name=\\\"GARDEN RAKE\\\"] IS BACK</h1>\"}");
    }

    @Test
    void tellsAndroidThatBarePercentSignsAreNoFormat() {
        assertThat(Trip.of("a.xml", "<resources><string name=\"a\">Half off</string></resources>")
                        .translate("50% Rabatt und 20% dazu")
                        .merged())
                .contains("<string name=\"a\" formatted=\"false\">50% Rabatt und 20% dazu<");
    }

    @Test
    void doublesAnApostropheBesideAQuotedDatePattern() {
        assertThat(Trip.of("a.properties", "a=Saved on {0,date,yyyy 'at' HH} by {1}")
                        .to("fr")
                        .translate("l'image <1/> <2/>")
                        .merged())
                .isEqualTo("a=l''image {0,date,yyyy 'at' HH} {1}");
    }
}
