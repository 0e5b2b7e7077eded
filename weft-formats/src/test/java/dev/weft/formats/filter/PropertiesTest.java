package dev.weft.formats.filter;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.formats.Trip;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.text.MessageFormat;
import java.util.Properties;
import org.junit.jupiter.api.Test;

class PropertiesTest {
    @Test
    void readsEntriesAsJavaDoes() throws IOException {
        String text = "# Why\na\\:b = one \\\n   two\\u00e9\nc:\\ x\r\nd  \\\n = e\n! no\nempty=\nf g\\";
        Trip trip = Trip.of("a.properties", text);
        Properties expected = load(trip);
        assertThat(trip.names()).containsExactly("a:b", "c", "d", "f");
        assertThat(trip.sources())
                .isEqualTo(trip.names().stream().map(expected::getProperty).toList());
        assertThat(trip.notes(0)).containsExactly("Why");
    }

    @Test
    void keepsTheFilesEncoding() {
        assertThat(Trip.of("a.properties", "a=b").translate("äж").merged()).isEqualTo("a=\\u00E4\\u0436");
        assertThat(Trip.of("a.properties", "a=é").translate("äж").merged()).isEqualTo("a=äж");
        assertThat(Trip.of("a.properties", "a=é".getBytes(ISO_8859_1))
                        .translate("äж")
                        .mergedBytes())
                .asString(ISO_8859_1)
                .isEqualTo("a=ä\\u0436");
    }

    @Test
    void quotesForMessageFormatOnlyWhereThatReadsTheString() throws IOException {
        Trip trip = Trip.of("a.properties", "a=It''s {0} '{'x'}'\nb=It's\nc=It's {0}");
        assertThat(trip.sources()).containsExactly("It's <1/> {x}", "It's", "It's <1/>");
        Properties merged = load(trip.translate("l'<1/> {'}", "l'a", "l'<1/>"));
        assertThat(MessageFormat.format(merged.getProperty("a"), "b")).isEqualTo("l'b {'}");
        assertThat(merged).containsEntry("b", "l'a").containsEntry("c", "l'{0}");
    }

    @Test
    void translatesTheBranchesOfAChoice() throws IOException {
        Trip trip = Trip.of("a.properties", "a=Found {0,choice,0#nothing|1<{0,number} files}.");
        assertThat(trip.sources()).containsExactly("nothing", "<1/> files", "Found <1/>.");
        String pattern = load(trip.translate("l'a|#", "l'<1/>", "<1/> c'est")).getProperty("a");
        assertThat(MessageFormat.format(pattern, 0)).isEqualTo("l'a|# c'est");
        assertThat(MessageFormat.format(pattern, 2)).isEqualTo("l'2 c'est");
    }

    private static Properties load(Trip trip) throws IOException {
        Properties properties = new Properties();
        properties.load(new ByteArrayInputStream(trip.mergedBytes()));
        return properties;
    }

    @Test
    void warnsOfWhatDoesNotLookLikeLatin1() {
        assertThat(Trip.of("a.properties", "a=Добрый день".getBytes(Charset.forName("windows-1251")))
                        .warnings())
                .singleElement()
                .asString()
                .contains("unless you give its encoding");
        assertThat(Trip.of("a.properties", "a=Größe".getBytes(Charset.forName("ISO-8859-1")))
                        .warnings())
                .isEmpty();
    }
}
