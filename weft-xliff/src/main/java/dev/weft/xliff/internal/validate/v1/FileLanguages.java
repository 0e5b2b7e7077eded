package dev.weft.xliff.internal.validate.v1;

import static dev.weft.xliff.internal.validate.common.Rules.quote;
import static dev.weft.xliff.internal.validate.common.Rules.warning;
import static javax.xml.XMLConstants.XML_NS_URI;

import dev.weft.xliff.internal.validate.common.Findings;
import dev.weft.xliff.internal.validate.common.Trees;
import dev.weft.xliff.validate.Rule;
import dev.weft.xliff.xml.XmlElement;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds the languages of sources and targets against those of their {@code <file>}. */
final class FileLanguages {
    static final Rule LANGUAGE = warning(
            "language-differs",
            "1.2 `<source>`, `<target>`",
            "The source and target of a `<trans-unit>` are in the languages of their file. Only the first subtag is compared, and each tag is reported once.");

    static final List<Rule> RULES = List.of(LANGUAGE);

    private final Findings findings;
    private final XmlElement file;
    private final Set<String> seen = new HashSet<>();

    FileLanguages(Findings findings, XmlElement file) {
        this.findings = findings;
        this.file = file;
    }

    void check(XmlElement unit) {
        check(unit.element(unit.namespace(), "source"), "source-language");
        check(unit.element(unit.namespace(), "target"), "target-language");
    }

    private void check(@Nullable XmlElement text, String attribute) {
        String actual = text == null ? null : text.attribute(XML_NS_URI, "lang");
        if (text == null || actual == null || actual.isEmpty() || !seen.add(attribute.concat(actual))) {
            return;
        }
        String expected = Trees.token(file, attribute);
        if (expected != null && !languageOf(actual).equalsIgnoreCase(languageOf(expected))) {
            findings.add(
                    LANGUAGE,
                    text,
                    XML_NS_URI,
                    "lang",
                    "<" + text.qualifiedName() + "> has xml:lang=" + quote(actual) + ", but " + attribute + " is "
                            + quote(expected) + "; make them the same, or remove xml:lang");
        }
    }

    private static String languageOf(String tag) {
        return tag.trim().split("[-_]", 2)[0];
    }
}
