package dev.weft.xliff.internal.validate.common;

import static dev.weft.xliff.internal.validate.common.Rules.error;
import static dev.weft.xliff.internal.validate.common.Rules.quote;
import static dev.weft.xliff.internal.validate.common.Rules.spell;
import static dev.weft.xliff.internal.validate.common.Rules.warning;

import dev.weft.xliff.LanguageTags;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.validate.Rule;
import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlElement;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks the language tags of one document. */
public final class LanguageCheck {
    public static final Rule MALFORMED = error(
            "malformed-language",
            "2.2 §3.3.1.29; BCP 47",
            "A language is a well-formed BCP 47 tag: `en-US`, not `en_US`.");
    static final Rule UNREGISTERED = warning(
            "unregistered-language",
            "BCP 47 §2.2.9",
            "The subtags of a language are registered: `ja`, not `jp`; `en-GB`, not `en-UK`. Each tag is reported once.");

    public static final List<Rule> RULES = List.of(MALFORMED, UNREGISTERED);

    private final Findings findings;
    private final Set<String> wellFormed = new HashSet<>();

    public LanguageCheck(Findings findings) {
        this.findings = findings;
    }

    public void check(XmlElement element, XmlAttribute attribute) {
        String tag = attribute.value().trim();
        if (wellFormed.contains(tag)) {
            return;
        }
        if (!LanguageTags.isWellFormed(tag)) {
            String normal = LanguageTags.normalize(tag);
            String remedy = LanguageTags.isWellFormed(normal)
                    ? "write " + quote(normal)
                    : "write one such as \"en\" or \"pt-BR\"";
            findings.add(
                    MALFORMED, element, attribute, spell(attribute) + " is not a well-formed language tag; " + remedy);
            return;
        }
        wellFormed.add(tag);
        String fault = unregistered(tag);
        if (fault != null) {
            findings.add(UNREGISTERED, element, attribute, spell(attribute) + fault);
        }
    }

    /** The warning about a well-formed tag that a user has given, if it has an unregistered subtag. */
    public static Optional<Problem> ofGiven(String tag) {
        String normal = LanguageTags.normalize(tag);
        return Optional.ofNullable(LanguageTags.isWellFormed(normal) ? unregistered(normal) : null)
                .map(fault -> Problem.warning(UNREGISTERED.id(), Position.NONE, "the language " + quote(tag) + fault));
    }

    private static @Nullable String unregistered(String tag) {
        String[] subtags = LanguageTags.normalize(tag).split("-", -1);
        int unknown = Subtags.firstUnregistered(subtags);
        if (unknown < 0) {
            return null;
        }
        String fault = " has the unregistered subtag " + quote(subtags[unknown]);
        String meant = Subtags.likelyMeant(subtags, unknown);
        if (meant == null) {
            return fault;
        }
        subtags[unknown] = meant;
        return fault + "; did you mean " + quote(String.join("-", subtags)) + "?";
    }
}
