package dev.weft.formats.filter;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.MessageFormat;
import dev.weft.formats.Trip;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffVersion;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IcuMessagesTest {
    private static final String FILES = "You have {n, plural, =0 {no files} one {one file} other {# files}}.";

    @ParameterizedTest
    @CsvSource({"pl, 0 one few many other", "ja, 0 other", "ar, 0 zero one two few many other"})
    void givesTheTargetsForms(String language, String forms) {
        assertThat(message(FILES).to(language).ids())
                .isEqualTo(Stream.of(forms.split(" ")).map(form -> "k." + form).toList());
        Unit unit = message(FILES).to(language).version(XliffVersion.V2_2).unit(0);
        assertThat(unit.segments())
                .map(segment -> segment.attributes().get("urn:oasis:names:tc:xliff:pgs:1.0", "case"))
                .containsExactly(forms.split(" "));
    }

    @Test
    void writesWholeSentencesBack() {
        Trip trip = message(FILES).to("pl");
        assertThat(trip.sources()).startsWith("You have no files.", "You have one file.", "You have <1/> files.");
        String merged = textOf(trip.translate("Nic", "Jeden", "<1/> pliki {#}", "l'<1/>'", "<1/> pliku"));
        assertThat(merged)
                .isEqualTo("{n, plural, =0 {Nic} one {Jeden} few {# pliki '{#}'} many {l''#''} other {# pliku}}");
        assertThat(new MessageFormat(merged, Locale.forLanguageTag("pl")).format(Map.of("n", 3)))
                .isEqualTo("3 pliki {#}");
    }

    @Test
    void offersTheNumberWhereAFormHasSeveral() {
        assertThat(message(FILES).to("ru").sources().get(1)).isEqualTo("You have <1/> files.");
        assertThat(message("{n, plural, one {# a} other {# as}}")
                        .translate("ein a", "<1/> as")
                        .refusals())
                .isEmpty();
        assertThat(message("{n, plural, one {# a} other {# as}}")
                        .to("ru")
                        .translate("a")
                        .refusals())
                .hasSize(1);
    }

    @Test
    void multipliesChoicesThatStandSideBySide() {
        String source =
                "{a, plural, one {# cat} other {# cats}} of {g, select, f {hers} other {theirs}} and {b, plural, offset:1 one {# dog} other {# dogs}}";
        String merged = textOf(message(source).shout());
        for (int count = 1; count < 4; count++) {
            Map<String, Object> arguments = Map.of("a", count, "b", count, "g", "f");
            assertThat(new MessageFormat(merged, Locale.GERMAN).format(arguments))
                    .isEqualTo(new MessageFormat(source, Locale.GERMAN)
                            .format(arguments)
                            .toUpperCase(Locale.ROOT));
        }
    }

    @Test
    void ranksByTheTargetsRules() {
        assertThat(textOf(message("{n, selectordinal, one {#st} two {#nd} other {#th}}")
                        .translate("<1/>.")))
                .isEqualTo("{n, selectordinal, other {#.}}");
    }

    @Test
    void givesTheFormsOfAMessageInABilingualFile() {
        String books = "{n, plural, one {# book} other {# books}}";
        String polish = "{n, plural, one {# BOOK} few {# BOOKS} many {# BOOKS} other {# BOOKS}}";
        assertThat(Trip.of("a.csv", "key;source;target\nk;" + books + ";\n")
                        .to("pl")
                        .shout()
                        .merged())
                .endsWith(";" + polish + "\n");
        assertThat(Trip.of("a.json", "{\"source\": \"" + books + "\", \"target\": \"\"}")
                        .to("pl")
                        .shout()
                        .merged())
                .contains(polish);
        assertThat(Trip.of("a.po", "msgid \"" + books + "\"\nmsgstr \"\"\n")
                        .translate(null, "<1/> Bücher")
                        .merged())
                .startsWith("#, fuzzy\n")
                .endsWith("msgstr \"{n, plural, other {# Bücher}}\"\n");
    }

    @Test
    void matchesTheFormsOfATranslationThatIsThere() {
        String row = "key;source;target\nk;{n, plural, one {# book} other {# books}};{n, plural, %s}\n";
        Trip trip = Trip.of("a.csv", row.formatted("one {# kniha} few {# knihy} other {# knih}"))
                .to("cs");
        assertThat(trip.targets()).containsExactly("<1/> kniha", "<1/> knihy", "<1/> knih");
        assertThat(trip.translate(null, "<1/> x").merged())
                .isEqualTo(row.formatted("one {# kniha} few {# x} other {# knih}"));
        assertThat(Trip.of("a.csv", row.formatted("=0 {keine} other {# Bücher}"))
                        .targets())
                .containsExactly("keine", "", "<1/> Bücher");
    }

    private static Trip message(String text) {
        return Trip.of("a.json", "{\"k\": \"" + text + "\"}");
    }

    private static String textOf(Trip trip) {
        return trip.merged().replaceFirst("^\\{\"k\": \"(.*)\"}$", "$1");
    }
}
