package dev.weft.xliff.internal.validate.v2;

import static dev.weft.xliff.internal.validate.common.Rules.error;
import static dev.weft.xliff.internal.validate.common.Rules.quote;
import static dev.weft.xliff.internal.validate.common.Rules.spell;
import static dev.weft.xliff.internal.validate.common.Rules.tag;
import static dev.weft.xliff.internal.validate.common.Rules.warning;
import static java.util.Objects.requireNonNullElse;

import dev.weft.xliff.internal.validate.common.Findings;
import dev.weft.xliff.internal.validate.common.Trees;
import dev.weft.xliff.internal.validate.grammar.Lexical;
import dev.weft.xliff.validate.Rule;
import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlChars;
import dev.weft.xliff.xml.XmlElement;
import java.util.List;

/** What the attributes of one code say and refer to. */
final class CodeCheck {
    static final Rule DATA_REF = error(
            "unknown-data-ref",
            "2.2 §3.3.1.9",
            "`dataRef`, `dataRefStart` and `dataRefEnd` name a `<data>` of the same unit or match.");
    static final Rule HALF_DATA = warning(
            "unpaired-data-ref",
            "2.1 Schematron F16, F17",
            "A `<pc>` has both `dataRefStart` and `dataRefEnd`, or neither.");
    static final Rule COPY = error(
            "invalid-copy",
            "2.2 §3.7.2.4.1",
            "`copyOf` names another code of the unit that may be copied, and neither code has original data. A span that copies a standalone code, or the reverse, is a warning.");
    static final Rule SUB_TYPE = error(
            "invalid-subtype",
            "2.2 §3.3.1.36, §4.1.7.8",
            "A `subType` goes with a `type`. `xlf:b`, `xlf:i`, `xlf:u`, `xlf:lb` and `xlf:pb` go with `fmt`, `xlf:var` goes with `ui`, and there are no other `xlf:` values.");
    static final Rule CHARACTER = error(
            "invalid-cp",
            "2.2 §3.2.3.1, §3.3.1.19",
            "`<cp>` stands only for a code point that XML cannot hold. For U+007F to U+009F, which XML only discourages, it is a warning.");

    static final List<Rule> RULES = List.of(DATA_REF, HALF_DATA, COPY, SUB_TYPE, CHARACTER);

    private CodeCheck() {}

    static void check(Context context, CheckedContent content, InlineTag code) {
        XmlElement element = code.element;
        XmlAttributes attributes = element.attributes();
        for (int i = 0; i < attributes.size(); i++) {
            XmlAttribute attribute = attributes.at(i);
            switch (attribute.namespace().isEmpty() ? attribute.localName() : "") {
                case "dataRef", "dataRefStart", "dataRefEnd" -> checkData(context.findings, content, code, attribute);
                case "copyOf" -> {
                    if (!repeatsItsStart(content, code, attribute)) {
                        checkCopy(context.findings, content, code, attribute);
                    }
                }
                case "subType" -> checkSubType(context.findings, element, attribute.value());
                case "subFlows", "subFlowsStart", "subFlowsEnd" -> {
                    if (!content.isMatch()) {
                        context.references.requireUnits(element, attribute);
                    }
                }
                default -> {}
            }
        }
    }

    static void checkCharacter(Findings findings, XmlElement cp) {
        String hex = Trees.token(cp, "hex");
        if (hex == null || (!hex.isEmpty() && !Lexical.consistsOf(hex, "0123456789abcdefABCDEF"))) {
            return;
        }
        int c = codePointOf(cp);
        String message = "hex=" + quote(hex) + " is a character that XML can hold; write the character itself";
        if (c < 0) {
            findings.add(CHARACTER, cp, "hex", "hex=" + quote(hex) + " is not a code point; use 0000 to 10FFFF");
        } else if (c >= 0x7F && c <= 0x9F && c != 0x85) {
            findings.tolerate(CHARACTER, cp.position("", "hex"), message);
        } else if (XmlChars.isAllowed(c)) {
            findings.add(CHARACTER, cp, "hex", message);
        }
    }

    /** The code point that a {@code <cp>} stands for, or -1. */
    static int codePointOf(XmlElement cp) {
        try {
            int c = Integer.parseInt(requireNonNullElse(Trees.token(cp, "hex"), ""), 16);
            return Character.isValidCodePoint(c) ? c : -1;
        } catch (NumberFormatException e) {
            return -1;
        }
    }

    static void checkSubType(Findings findings, XmlElement element, String subType) {
        String type = element.attribute("type");
        String needed = switch (element.localName().equals("match") ? "" : subType) {
            case "xlf:b", "xlf:i", "xlf:u", "xlf:lb", "xlf:pb" -> "fmt";
            case "xlf:var" -> "ui";
            default -> null;
        };
        if (needed != null && !needed.equals(type)) {
            // The problem stands at the type attribute, which gets one error at most, so an invalid type is not
            // reported twice.
            findings.add(
                    SUB_TYPE,
                    element,
                    type == null ? "subType" : "type",
                    tag(element) + " has subType=" + quote(subType) + "; give it type=" + quote(needed));
        } else if (type == null) {
            findings.add(SUB_TYPE, element, "subType", tag(element) + " has a subType; give it a type too");
        } else if (needed == null && subType.startsWith("xlf:")) {
            findings.add(
                    SUB_TYPE,
                    element,
                    "subType",
                    "XLIFF defines no subType " + quote(subType) + "; use a prefix of your own");
        }
    }

    private static void checkData(Findings findings, CheckedContent content, InlineTag code, XmlAttribute reference) {
        XmlElement element = code.element;
        if (!content.has("d", reference.value().trim())) {
            findings.add(
                    DATA_REF,
                    element,
                    reference,
                    tag(element) + " has " + spell(reference)
                            + ", but there is no such <data>; add it to <originalData>, or correct the id");
        } else if (code.wellFormed
                && (element.attribute("dataRefStart") == null || element.attribute("dataRefEnd") == null)) {
            findings.add(
                    HALF_DATA,
                    element,
                    reference,
                    tag(element)
                            + " has original data for only one of its two tags; give it dataRefStart and dataRefEnd");
        }
    }

    private static boolean repeatsItsStart(CheckedContent content, InlineTag code, XmlAttribute attribute) {
        InlineTag start = code.ownsId() ? null : content.inline(code.id);
        return start != null && attribute.value().equals(start.element.attribute(attribute.localName()));
    }

    private static void checkCopy(Findings findings, CheckedContent content, InlineTag code, XmlAttribute copyOf) {
        InlineTag base = content.inline(copyOf.value().trim());
        String fault = null;
        if (base == null || !base.isCode() || base.id.equals(code.id)) {
            fault = "there is no other code with that id; correct it";
        } else if (!base.canCopy) {
            fault = "that code has canCopy=\"no\"; remove the copy";
        } else if (hasData(base.element) || hasData(code.element)) {
            fault = "a code with original data is copied by sharing its dataRef; remove copyOf";
        }
        if (fault != null) {
            findings.add(COPY, code.element, copyOf, tag(code.element) + " has " + spell(copyOf) + ", but " + fault);
        } else if (base != null
                && (base.kind == InlineTag.Kind.STANDALONE) != (code.kind == InlineTag.Kind.STANDALONE)) {
            findings.tolerate(
                    COPY,
                    code.element.position("", "copyOf"),
                    tag(code.element) + " is a copy of " + tag(base.element) + "; use the same kind of element");
        }
    }

    private static boolean hasData(XmlElement code) {
        return code.attribute("dataRef") != null
                || code.attribute("dataRefStart") != null
                || code.attribute("dataRefEnd") != null;
    }
}
