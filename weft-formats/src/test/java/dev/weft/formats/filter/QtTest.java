package dev.weft.formats.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.formats.Trip;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QtTest {
    @ParameterizedTest
    @CsvSource({"pl, 3", "ja, 1", "ar, 6"})
    void givesTheFormsOfQtsRules(String language, int forms) {
        String merged = Trip.of(Path.of("src/test/samples/shop.ts"))
                .to(language)
                .shout()
                .merged();
        assertThat(merged)
                .contains(
                        "language=\"" + language + "\"",
                        "<translation>SEED SHOP</translation>",
                        "<translation>" + "\n            <numerusform>%n PACKET(S) FOR %1</numerusform>".repeat(forms)
                                + "\n        </translation>");
    }

    @Test
    void keepsStatesVariantsAndVanishedMessages() {
        Trip trip = Trip.of("a.ts", """
                <TS language="fr_FR"><context><name>C</name>
                <message><source>a</source><translation type="vanished">x</translation></message>
                <message><source>b</source><comment>verb</comment><translation type="unfinished">y<byte value="x1b"/></translation></message>
                <message><source>c</source><translation variants="yes"><lengthvariant>long</lengthvariant><lengthvariant>l</lengthvariant></translation></message>
                <message><source>d</source></message>
                <message><source>e</source><translation type="unfinished"/></message>
                </context></TS>""");
        assertThat(trip.targets()).containsExactly("y\u001b", "long", "l", "", "");
        assertThat(trip.xliff().targetLanguage()).contains("fr-FR");
        assertThat(trip.translate(null, null, "k", "l'\u001b", "E").merged())
                .contains(
                        "<translation type=\"unfinished\">y<byte",
                        "<lengthvariant>k</lengthvariant>",
                        "<source>d</source><translation>l&apos;<byte value=\"x1b\"/></translation>",
                        "<translation>E</translation>");
    }

    @Test
    void protectsTheTopOfRichText() {
        String top = "&lt;!DOCTYPE HTML PUBLIC 'x'&gt;&lt;html&gt;&lt;style&gt;p, li { margin: 0; }&lt;/style&gt;";
        Trip trip = Trip.of(
                "a.ts",
                "<TS><message><source>" + top
                        + "&lt;p&gt;Rich&lt;!-- no --&gt;&lt;/p&gt;&lt;/html&gt;</source><translation/></message></TS>");
        assertThat(trip.shout().merged()).contains("RICH").doesNotContain("MARGIN", "NO ", "&apos;X");
    }

    @Test
    void tellsTypeScriptApart() {
        assertThatThrownBy(() -> Trip.of("en.ts", "export default {a: 'b'}").xliff())
                .hasMessageContaining("the format javascript");
    }
}
