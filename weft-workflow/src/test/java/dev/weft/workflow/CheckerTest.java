package dev.weft.workflow;

import static dev.weft.workflow.Files12.read;
import static dev.weft.workflow.Files12.text;
import static dev.weft.workflow.Files12.unit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.testing.Shared;
import dev.weft.workflow.internal.NamedInput;
import dev.weft.workflow.internal.check.TermFile;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckerTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '→',
            quoteCharacter = '¦',
            value = {
                "de → Open → ¦¦ → missing-target",
                "de → Open the door now → Open the door now → same-as-source",
                "de → Firefox Focus Pro → Firefox Focus Pro → ",
                "de → Hi <x id='1'/> → Hallo → code-missing",
                "de → Hi → Hallo <x id='1'/>! → code-added",
                "de → <bx id='1'/>a<ex id='1'/> → <ex id='1'/>b<bx id='1'/> → code-order",
                "de → <bx id='1'/>a<ex id='1'/> → <bx id='1'/>b → code-missing",
                "de → Go &lt;b>now&lt;/b> → Geh &lt;b>jetzt → code-missing",
                "de → Press &lt;Enter> → Drücke &lt;Eingabe> → ",
                "de → It is good. → [Îţ îš ĝööð.···] → ",
                "de → Hi {name} → Hallo {Name} → variable-missing variable-added",
                "de → %s has %d → %d hat %s → variable-order",
                "de → %s has %d → %2$d hat %1$s → ",
                "de → 100% sure of %count% → %count% zu 100 % sicher → ",
                "de → {n, plural, one {a} other {b}} → {n, plural, one {c} other {d} → icu-syntax",
                "de → {n, plural, one {a} other {b}} → {n, Mehrzahl, one {c} other {d}} → icu-syntax",
                "pl → {n, plural, one {a} other {b}} → {n, plural, =1 {c} other {d}} → plural-forms",
                "fr → {n, plural, one {a} other {b}} → {n, plural, one {c} other {d}} → ",
                "de → Wait 15 s → Warte 50 s → numbers",
                "ru → up to 1000 times → до тысячи раз → ",
                "de → Room 417 → Zimmer → numbers",
                "ar → 1,000.5 on 2024-03-09 → ١٬٠٠٠٫٥ في 9.3.2024 → ",
                "de → See https://seeds.test/b. → Siehe https://bulbs.test/c. → urls",
                "de → See https://seeds.test/b. → Siehe https://seeds.test/c. → ",
                "de → ¦Name: ¦ → Titel: → edge-space",
                "de → It is good → Es ist ist gut → doubled-word",
                "de → Is it good? → Ist es gut. → end-punctuation",
                "ja → It is very good. → とても良い。 → "
            })
    void findsEachFaultAndNoOther(String language, String source, String target, String rules) {
        assertThat(rules(Checker.builder().build(), text(language, unit("a", source, target))))
                .isEqualTo(rules == null ? "" : rules);
    }

    @Test
    void looksAcrossUnits() {
        assertThat(rules(
                        Checker.builder().enable(Check.INCONSISTENT).build(),
                        text(
                                "pl",
                                unit("a", "Open it", "A"),
                                unit("b", "Open it", "B"),
                                unit("n|==|plural.one", "%d a", "jeden"),
                                unit("n|==|plural.other", "%d as", "%d x"))))
                .isEqualTo("inconsistent plural-forms");
    }

    @Test
    void holdsAFileToItsOwnRules() {
        String xliff = """
                <xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" xmlns:slr="urn:oasis:names:tc:xliff:sizerestriction:2.0" version="2.0" srcLang="en" trgLang="de"
                    xmlns:val="urn:oasis:names:tc:xliff:validation:2.0" xmlns:gls="urn:oasis:names:tc:xliff:glossary:2.0">
                <file id="f"><slr:profiles generalProfile="xliff:codepoints"/><val:validation><val:rule isNotPresent="Laden"/></val:validation>
                <unit id="u" slr:sizeRestriction="4"><gls:glossary><gls:glossEntry><gls:term>store</gls:term><gls:translation>Shop</gls:translation></gls:glossEntry></gls:glossary>
                <segment><source>Store</source><target>Laden</target></segment></unit></file></xliff>""";
        assertThat(rules(Checker.builder().build(), xliff)).isEqualTo("term validation-rule size");
        assertThat(rules(Checker.builder().ignore(Check.TERM).ignore(Check.SIZE).build(), xliff))
                .isEqualTo("validation-rule");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '→',
            quoteCharacter = '¦',
            value = {
                "<val:rule endsWith=':'/> → a → b</target></segment><segment><source>c:</source><target>d: → validation-rule",
                "<val:rule endsWith=':' existsInSource='yes'/> → a → b: → validation-rule",
                "<val:rule endsWith=':' existsInSource='yes'/> → a → b → validation-rule",
                "<val:rule isPresent='x' occurs='2'/> → a → x → validation-rule",
                "¦¦ → <pc id='1' slr:sizeRestriction='2'>a</pc> → <pc id='1'>bcd</pc> → size",
                "¦¦ → <pc id='1' slr:sizeRestriction='2'>a</pc> → b<pc id='1'>cd</pc>e → ",
                "¦¦ → a<ph id='1' canCopy='no'/> → b<ph id='1' canCopy='no'/><ph id='1' canCopy='no'/> → code-added"
            })
    void holdsSegmentsAndSpansToTheirRules(String rule, String source, String target, String rules) {
        String xliff = """
                <xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" xmlns:slr="urn:oasis:names:tc:xliff:sizerestriction:2.0"
                    xmlns:val="urn:oasis:names:tc:xliff:validation:2.0" version="2.0" srcLang="en" trgLang="de">
                <file id="f"><slr:profiles generalProfile="xliff:codepoints"/><unit id="u"><val:validation>%s</val:validation>
                <segment><source>%s</source><target>%s</target></segment></unit></file></xliff>""".formatted(rule, source, target);
        assertThat(rules(Checker.builder().build(), xliff)).isEqualTo(rules == null ? "" : rules);
    }

    @Test
    void takesInflectedTermsAndPrefersTheLongest(@TempDir Path folder) throws IOException {
        Checker checker = Checker.builder()
                .terms(Files.writeString(folder.resolve("t.csv"), "en;de\ndisk;Scheibe\nhard disk;Festplatte|HDD\n"))
                .build();
        assertThat(rules(checker, text("de", unit("a", "Two hard disks", "Zwei Festplatten"))))
                .isEmpty();
        assertThat(rules(checker, text("de", unit("a", "A disk", "Eine Platte"))))
                .isEqualTo("term");
    }

    @Test
    void readsRealTermbases() throws IOException {
        Checker.Builder builder = Checker.builder();
        for (Path file : Shared.files("corpus/tbx")) {
            assertThat(TermFile.read(NamedInput.of(file)).concepts("en", "de")).isNotEmpty();
            builder.terms(file);
        }
        assertThat(builder.build().check(read(text("hu", unit("a", "The alpha smoothing factor", "Más")))))
                .filteredOn(problem -> problem.message().contains("should have"))
                .hasSize(1);
    }

    @Test
    void comparesWithWhatWasSent() {
        String locked = unit("c", "Acme", null).replace("id=\"c\"", "id=\"c\" translate=\"no\"");
        XliffDocument sent = read(text("de", unit("a", "One", null), unit("b", "Two", null), locked)
                .replace("datatype", "build-num=\"7\" datatype")
                .replace("<body>", "<header><skl><internal-file>x</internal-file></skl></header><body>"));
        assertThat(rules(
                        Checker.builder().build().against(sent),
                        text("de", unit("a", "Won", "Eins"), unit("c", "Acme", "Akme"))))
                .isEqualTo("sent-skeleton sent-build sent-units sent-source sent-lock");
    }

    private static String rules(Checker checker, String xliff) {
        return checker.check(read(xliff)).stream().map(Problem::rule).collect(Collectors.joining(" "));
    }
}
