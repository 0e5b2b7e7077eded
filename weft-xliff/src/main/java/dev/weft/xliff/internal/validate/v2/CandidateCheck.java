package dev.weft.xliff.internal.validate.v2;

import static dev.weft.xliff.internal.validate.common.Rules.error;
import static dev.weft.xliff.internal.validate.common.Rules.quote;
import static dev.weft.xliff.internal.validate.common.Rules.tag;

import dev.weft.xliff.FragmentId;
import dev.weft.xliff.XliffModule;
import dev.weft.xliff.internal.validate.common.Trees;
import dev.weft.xliff.validate.Rule;
import dev.weft.xliff.xml.XmlElement;
import java.util.List;
import javax.xml.XMLConstants;

/** The two modules that attach suggestions to a span of a unit: translation candidates and the glossary. */
final class CandidateCheck {
    static final Rule SPAN = error(
            "invalid-span-ref",
            "2.2 §4.1.7.5, §4.2.5.2",
            "The `ref` of a match, glossary entry or translation is a fragment identifier for a segment or inline element of its own unit.");
    static final Rule MATCH_LANGUAGE = error(
            "language-on-match",
            "2.0 §5.1",
            "`<mtc:match>` has no `xml:lang`. A target in another language has it itself, and its match says `reference=\"yes\"`.");
    static final Rule ENTRY =
            error("incomplete-glossary-entry", "2.2 §4.2.4.3", "A glossary entry has a translation or a definition.");

    static final List<Rule> RULES = List.of(SPAN, MATCH_LANGUAGE, ENTRY);

    private CandidateCheck() {}

    static void checkMatches(Context context, Scope unit, XmlElement matches) {
        for (XmlElement match : matches.elements(matches.namespace(), "match")) {
            checkSpan(context, unit, match);
            ModuleAttributes.check(context, unit, match);
            String subType = match.attribute("subType");
            if (subType != null) {
                CodeCheck.checkSubType(context.findings, match, subType);
            }
            if (match.attribute(XMLConstants.XML_NS_URI, "lang") != null) {
                context.findings.add(
                        MATCH_LANGUAGE,
                        match,
                        XMLConstants.XML_NS_URI,
                        "lang",
                        tag(match) + " may not have xml:lang; move it to its <target>");
            }
            if (!"yes".equals(match.attribute("reference"))) {
                context.languages.check(match.element(context.core, "target"), null, "trgLang");
            }
            for (XmlElement records : match.elements(XliffModule.ITS.namespace(), "provenanceRecords")) {
                if (context.moduleOf(records.namespace()) != null) {
                    ItsCheck.checkStandoff(context.findings, records);
                }
            }
            CheckedContent content = new CheckedContent(context, match);
            for (XmlElement data : match.elements(context.core, "originalData")) {
                content.addData(data);
            }
            content.addPart(match);
            content.check(unit);
        }
    }

    static void checkGlossary(Context context, Scope unit, XmlElement glossary) {
        String namespace = glossary.namespace();
        for (XmlElement entry : glossary.elements(namespace, "glossEntry")) {
            checkSpan(context, unit, entry);
            List<XmlElement> translations = entry.elements(namespace, "translation");
            for (XmlElement translation : translations) {
                checkSpan(context, unit, translation);
            }
            entry.elements(XliffModule.METADATA.namespace(), "metadata").stream()
                    .skip(1)
                    .forEach(extra -> context.findings.add(
                            HeadCheck.MISPLACED,
                            extra,
                            tag(entry) + " may hold only one <" + extra.qualifiedName() + ">; merge them"));
            if (translations.isEmpty() && entry.element(namespace, "definition") == null) {
                context.findings.add(ENTRY, entry, tag(entry) + " has only a term; add a translation or a definition");
            }
        }
    }

    private static void checkSpan(Context context, Scope unit, XmlElement element) {
        String ref = Trees.token(element, "ref");
        if (ref == null) {
            return;
        }
        FragmentId span = context.references.parse(element);
        if (span == null || !References.selectsSpan(span, unit)) {
            String remedy =
                    unit.hasLeaf("", ref) ? quote("#" + ref) : "\"#\" and the id of a segment or inline element";
            context.findings.add(
                    SPAN,
                    element,
                    "ref",
                    tag(element) + " has ref=" + quote(ref) + ", which is no span of this unit; write " + remedy);
        }
    }
}
