package dev.weft.xliff.module;

import dev.weft.xliff.Content;
import dev.weft.xliff.XliffModule;
import dev.weft.xliff.internal.restriction.RuleTest;
import dev.weft.xliff.xml.XmlElement;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** A test that the text of a target must pass. */
public record ValidationRule(XmlElement element) {
    /** The tests that XLIFF defines. */
    public enum Test {
        IS_PRESENT("isPresent"),
        IS_NOT_PRESENT("isNotPresent"),
        STARTS_WITH("startsWith"),
        ENDS_WITH("endsWith");

        private final String attribute;

        Test(String attribute) {
            this.attribute = attribute;
        }
    }

    public static ValidationRule of(Test test, String text) {
        return new ValidationRule(
                Xml.element(XliffModule.VALIDATION, "rule").withAttribute(test.attribute, Xml.text(text)));
    }

    /** The test; empty for a custom rule. */
    public Optional<Test> test() {
        return Stream.of(Test.values())
                .filter(test -> element.attribute(test.attribute) != null)
                .findFirst();
    }

    /** The text that is looked for. */
    public String text() {
        return test().flatMap(test -> Xml.get(element, test.attribute)).orElse("");
    }

    /** How often the text must be present, if that is said. */
    public OptionalInt occurs() {
        return Xml.number(element.attribute("occurs")).stream()
                .mapToInt(times -> (int) times)
                .findFirst();
    }

    /** Whether the source must pass the test too. */
    public boolean existsInSource() {
        return "yes".equals(element.attribute("existsInSource"));
    }

    public boolean isCaseSensitive() {
        return !"no".equals(element.attribute("caseSensitive"));
    }

    /** Whether this only switches off the same rule of a group or file. */
    public boolean isDisabled() {
        return "yes".equals(element.attribute("disabled"));
    }

    public Normalization normalization() {
        return Xml.find(Normalization.values(), element.attribute("normalization"))
                .orElse(Normalization.NFC);
    }

    /** How a target misses this rule, in words that go on from "the target". The validator judges in the same way. */
    public Optional<String> miss(Content source, Content target) {
        return RuleTest.miss(element, source.text(), target.text());
    }

    public ValidationRule withOccurs(int times) {
        Xml.require(
                test().orElse(null) == Test.IS_PRESENT && times > 0, "Only text that is present occurs, once or more");
        return with("occurs", Integer.toString(times));
    }

    public ValidationRule alsoInSource() {
        Xml.require(test().orElse(Test.IS_NOT_PRESENT) != Test.IS_NOT_PRESENT, "This test cannot apply to the source");
        return with("existsInSource", "yes");
    }

    public ValidationRule ignoringCase() {
        return with("caseSensitive", "no");
    }

    public ValidationRule disabled() {
        return with("disabled", "yes");
    }

    public ValidationRule withNormalization(Normalization form) {
        return with("normalization", form.toString());
    }

    private ValidationRule with(String name, String value) {
        return new ValidationRule(element.withAttribute(name, value));
    }
}
