package dev.weft.xliff.internal.validate.v2;

import static dev.weft.xliff.internal.validate.common.Rules.error;
import static dev.weft.xliff.internal.validate.common.Rules.quote;
import static java.util.Objects.requireNonNull;
import static javax.xml.XMLConstants.XML_NS_URI;

import dev.weft.xliff.LanguageTags;
import dev.weft.xliff.internal.validate.common.Findings;
import dev.weft.xliff.internal.validate.common.Trees;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.validate.Rule;
import dev.weft.xliff.xml.XmlElement;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds {@code xml:lang} against the languages of the document. */
public final class ContentLanguages {
    public static final Rule NO_TARGET_LANGUAGE =
            error("missing-trglang", "2.2 §3.2.2.1", "A document with a target has a `trgLang`.");
    static final Rule MISMATCH = error(
            "language-mismatch",
            "2.2 §3.2.2.12, §3.2.2.13, §4.1.6.3, §4.5.4.5",
            "The `xml:lang` that a source or target has or inherits is the document's `srcLang` or `trgLang`. A narrower tag, such as `en-IE` for `en`, is a warning.");

    static final List<Rule> RULES = List.of(NO_TARGET_LANGUAGE, MISMATCH);

    private final Findings findings;
    private final @Nullable XmlElement root;
    private final Set<Position> narrower = new HashSet<>();
    private boolean lacksTargetLanguage;

    ContentLanguages(Findings findings, @Nullable XmlElement root) {
        this.findings = findings;
        this.root = root;
        lacksTargetLanguage = root != null && root.attribute("trgLang") == null;
    }

    void check(Scope unit, CheckedPart part) {
        check(part.source, unit.languageHolder, "srcLang");
        check(part.target, unit.languageHolder, "trgLang");
        if (lacksTargetLanguage && part.target != null) {
            lacksTargetLanguage = false;
            findings.add(NO_TARGET_LANGUAGE, part.target, "there is a <target>, but <xliff> has no trgLang; add it");
        }
    }

    /** Checks the language that an element states, or else the one that it inherits from the given holder. */
    void check(@Nullable XmlElement element, @Nullable XmlElement inherited, String rootAttribute) {
        if (element != null) {
            XmlElement holder = element.attribute(XML_NS_URI, "lang") == null ? inherited : element;
            if (holder != null && root != null) {
                compare(element, holder, rootAttribute, Trees.token(root, rootAttribute));
            }
        }
    }

    private void compare(XmlElement element, XmlElement holder, String rootAttribute, @Nullable String expected) {
        String actual = requireNonNull(holder.attribute(XML_NS_URI, "lang")).trim();
        if (expected == null || actual.equalsIgnoreCase(expected) || !LanguageTags.isWellFormed(expected)) {
            return;
        }
        boolean own = element.attribute(XML_NS_URI, "lang") != null;
        String message = "<" + element.qualifiedName() + (own ? "> has" : "> inherits") + " xml:lang=" + quote(actual)
                + ", but " + rootAttribute + " is " + quote(expected) + "; make them the same, or remove xml:lang";
        if (!actual.regionMatches(true, 0, expected + "-", 0, expected.length() + 1)) {
            findings.add(MISMATCH, holder, XML_NS_URI, "lang", message);
        } else if (narrower.add(holder.position())) {
            findings.tolerate(MISMATCH, holder.position(XML_NS_URI, "lang"), message);
        }
    }
}
