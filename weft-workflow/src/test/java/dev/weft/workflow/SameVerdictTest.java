package dev.weft.workflow;

import static dev.weft.workflow.Files12.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.validate.Validator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The validator and the checker agree on a file's own rules and size restrictions. */
class SameVerdictTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '→',
            quoteCharacter = '¦',
            value = {
                "endsWith=':' existsInSource='yes' → a → b → true",
                "endsWith=':' existsInSource='yes' → a: → b: → false",
                "isPresent='x' existsInSource='yes' → x x → x → true",
                "isPresent='x' occurs='2' existsInSource='yes' → a → x x → true",
                "isPresent='STRASSE' caseSensitive='no' → a → Straße → false",
                "isNotPresent='straẞe' caseSensitive='no' → a → Strasse → true",
                "isPresent='é' → a → e\u0301 → false",
                "isPresent='ab' → a → a<cp hex='0001'/>b → true",
                "isPresent='x' → a → ¦¦ → false"
            })
    void onRules(String rule, String source, String target, boolean isMissed) throws IOException {
        assertVerdict(
                "<unit id='u'><val:validation><val:rule " + rule + "/></val:validation>" + segment(source, target)
                        + "</unit>",
                isMissed);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '→',
            quoteCharacter = '¦',
            value = {
                "generalProfile='xliff:codepoints' → slr:sizeRestriction='2' → a → abc → ¦¦ → true",
                "¦¦ → slr:sizeRestriction='2' → a → abc → ¦¦ → false",
                "storageProfile='xliff:utf8' → slr:storageRestriction='3' → a → äö → ¦¦ → true",
                "generalProfile='xliff:codepoints' → slr:sizeRestriction='4,9' → a → abc → ¦¦ → true",
                "generalProfile='xliff:codepoints' → slr:sizeRestriction='5,9' → a → abc → b → false",
                "generalProfile='xliff:codepoints' → slr:sizeRestriction='4' → a → abc → untranslated → false",
                "generalProfile='xliff:codepoints' → ¦¦ → <pc id='1' slr:sizeRestriction='2'>a</pc> → <pc id='1'>abc</pc> → ¦¦ → true"
            })
    void onSizes(String profiles, String restriction, String source, String target, String second, boolean isMissed)
            throws IOException {
        assertVerdict(
                "<slr:profiles " + profiles + "/><unit id='u' " + restriction + ">" + segment(source, target)
                        + (second.isEmpty() ? "" : "<segment><source>" + second + "</source></segment>") + "</unit>",
                isMissed);
    }

    private static String segment(String source, String target) {
        return "<segment><source>" + source + "</source><target>" + target + "</target></segment>";
    }

    private static void assertVerdict(String content, boolean isMissed) throws IOException {
        String xliff =
                "<xliff xmlns='urn:oasis:names:tc:xliff:document:2.0' xmlns:slr='urn:oasis:names:tc:xliff:sizerestriction:2.0'"
                        + " xmlns:val='urn:oasis:names:tc:xliff:validation:2.0' version='2.0' srcLang='en' trgLang='de'><file id='f'>"
                        + content + "</file></xliff>";
        List<Problem> validated = Validator.create()
                .validate(new ByteArrayInputStream(xliff.getBytes(UTF_8)))
                .problems();
        List<Problem> checked = Checker.builder().build().check(read(xliff));
        assertThat(validated.stream().anyMatch(problem -> problem.rule().endsWith("-missed")))
                .as("validate")
                .isEqualTo(isMissed);
        assertThat(checked.stream().anyMatch(problem -> problem.rule().matches("size|validation-rule")))
                .as("check")
                .isEqualTo(isMissed);
    }
}
