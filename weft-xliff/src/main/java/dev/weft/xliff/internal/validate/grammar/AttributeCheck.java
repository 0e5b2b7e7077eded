package dev.weft.xliff.internal.validate.grammar;

import static dev.weft.xliff.internal.validate.common.Rules.error;
import static dev.weft.xliff.internal.validate.common.Rules.quote;
import static dev.weft.xliff.internal.validate.common.Rules.spell;
import static dev.weft.xliff.internal.validate.common.Rules.tag;
import static dev.weft.xliff.internal.validate.common.Rules.warning;

import dev.weft.xliff.XliffModule;
import dev.weft.xliff.internal.model.IdIndex;
import dev.weft.xliff.internal.validate.common.ExtensionSchemas;
import dev.weft.xliff.internal.validate.common.Findings;
import dev.weft.xliff.internal.validate.common.LanguageCheck;
import dev.weft.xliff.validate.Rule;
import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlElement;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** Holds the attributes of an element against its rule. */
public final class AttributeCheck {
    private static final String SECTION = "2.2 §3.2, §3.3 and §4; 1.x schemas";

    public static final Rule MISSING =
            error("missing-attribute", SECTION, "An element has the attributes that it requires.");
    public static final Rule UNEXPECTED = error(
            "unexpected-attribute",
            SECTION,
            "An element has only its own attributes, and extensions only where they are allowed. Where 1.1 and transitional 1.2 admit any attribute, an unknown one without a namespace is a warning.");
    public static final Rule VALUE = error(
            "invalid-value",
            SECTION,
            "A value is of its attribute's type. Values of your own start with `x-` in 1.x, and have the form `prefix:value` in 2.x.");
    public static final Rule ID = error(
            "invalid-id", "2.2 §3.3.1.21", "An id in XLIFF 2 and 1.0 is an NMTOKEN: letters, digits and `. - _ :`.");
    static final Rule XML_ID = error("duplicate-xml-id", "xml:id 1.0 §4", "An `xml:id` is unique in its document.");

    static final Rule NAMESPACE = warning(
            "unknown-module",
            "2.2 §1.3",
            "A namespace under `urn:oasis:names:tc:xliff:` is one that XLIFF defines. Any other is taken for an extension, and reported once.");

    public static final List<Rule> RULES = List.of(MISSING, UNEXPECTED, VALUE, ID, XML_ID, NAMESPACE);

    private static final String RESERVED = "urn:oasis:names:tc:xliff:";
    private static final Vocabulary XML =
            new Vocabulary("xml").lend("lang=LANGUAGE space=~default|preserve id=NAME base=URI");

    private final Grammar grammar;
    private final @Nullable ExtensionSchemas schemas;
    private final Findings findings;
    private final LanguageCheck languages;
    private final IdIndex xmlIds = new IdIndex();
    private final Set<String> extensions = new HashSet<>();

    AttributeCheck(Grammar grammar, @Nullable ExtensionSchemas schemas, Findings findings) {
        this.grammar = grammar;
        this.schemas = schemas;
        this.findings = findings;
        languages = new LanguageCheck(findings);
    }

    void check(XmlElement element, ElementRule rule) {
        XmlAttributes attributes = element.attributes();
        for (int i = 0; i < attributes.size(); i++) {
            XmlAttribute attribute = attributes.at(i);
            ValueType type = attribute.namespace().isEmpty() ? rule.attributes.get(attribute.localName()) : null;
            if (type == null) {
                checkUndeclared(element, rule, attribute);
            } else if (type.isLanguage() || !type.accepts(attribute.value())) {
                checkValue(element, attribute, type);
            }
        }
        for (int i = 0; i < rule.required.size(); i++) {
            String name = rule.required.get(i);
            if (attributes.get(name) == null
                    && !(name.equals("xml:id") && attributes.get(XMLConstants.XML_NS_URI, "id") != null)) {
                findings.add(MISSING, element, tag(element) + " needs the attribute " + name + "; add it");
            }
        }
    }

    void checkOnExtension(XmlElement extension) {
        for (XmlAttribute attribute : extension.attributes()) {
            Vocabulary owner = attribute.namespace().isEmpty() ? null : ownerOf(attribute);
            ValueType type = owner == null ? null : owner.attributes.get(attribute.localName());
            if (type != null) {
                checkValue(extension, attribute, type);
            }
        }
    }

    private void checkUndeclared(XmlElement element, ElementRule rule, XmlAttribute attribute) {
        String namespace = attribute.namespace();
        if (namespace.isEmpty() || namespace.equals(element.namespace())) {
            refuse(element, rule, attribute);
        } else if (namespace.equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)) {
            if (!attribute.localName().endsWith("chemaLocation")) {
                refuse(element, rule, attribute);
            }
        } else {
            checkQualified(element, rule, attribute, ownerOf(attribute));
        }
    }

    private void checkQualified(
            XmlElement element, ElementRule rule, XmlAttribute attribute, @Nullable Vocabulary owner) {
        ValueType declared = owner == XML ? rule.attributes.get("xml:".concat(attribute.localName())) : null;
        boolean open = rule.admitted.contains("any")
                || (rule.admitted.contains("other") && !(owner == XML && rule.admitted.contains("noxml")));
        if (declared != null) {
            checkValue(element, attribute, declared);
        } else if (!open && (owner == null || !rule.admitted.contains(owner.prefix))) {
            refuse(element, rule, attribute);
        } else if (owner != null) {
            ValueType type = owner.attributes.get(attribute.localName());
            if (type == null) {
                findings.add(
                        UNEXPECTED,
                        element,
                        attribute,
                        "the specification has no attribute " + attribute.qualifiedName() + "; correct its name");
            } else {
                checkValue(element, attribute, type);
            }
        } else {
            checkNamespace(attribute.namespace(), element);
            if (schemas != null) {
                schemas.check(element, attribute, findings);
            }
        }
    }

    /** A slip in a module's namespace would turn its checks off without a word. */
    void checkNamespace(String namespace, XmlElement user) {
        if (namespace.startsWith(RESERVED)
                && !namespace.startsWith(RESERVED + "document:")
                && XliffModule.of(namespace).isEmpty()
                && extensions.add(namespace)) {
            findings.add(
                    NAMESPACE,
                    user,
                    "XLIFF has no module with the namespace " + quote(namespace)
                            + ", so it is not checked; correct the namespace");
        }
    }

    private @Nullable Vocabulary ownerOf(XmlAttribute attribute) {
        return attribute.namespace().equals(XMLConstants.XML_NS_URI)
                ? XML
                : grammar.vocabularyOf(attribute.namespace());
    }

    private void refuse(XmlElement element, ElementRule rule, XmlAttribute attribute) {
        String flavour = grammar.isStrict() ? " strict" : "";
        String remedy = "remove it";
        for (String name : rule.attributes.keySet()) {
            remedy = element.attribute(name) == null && isSlipFor(attribute.qualifiedName(), name)
                    ? "write " + name
                    : remedy;
        }
        String message = tag(element) + " has no attribute " + attribute.qualifiedName() + " in XLIFF "
                + grammar.version() + flavour + "; " + remedy;
        if (rule.admitted.contains("any")) {
            findings.tolerate(UNEXPECTED, element.position(attribute.namespace(), attribute.localName()), message);
        } else {
            findings.add(UNEXPECTED, element, attribute, message);
        }
    }

    /** Whether two names differ only in case, or, if they are long, in one letter. */
    private static boolean isSlipFor(String written, String name) {
        int shorter = Math.min(written.length(), name.length());
        int longer = Math.max(written.length(), name.length());
        int same = 0;
        while (same < shorter && written.regionMatches(true, same, name, same, 1)) {
            same++;
        }
        int rest = longer - same - 1;
        return same == longer
                || (shorter > 4
                        && longer - shorter <= 1
                        && written.regionMatches(true, written.length() - rest, name, name.length() - rest, rest));
    }

    private void checkValue(XmlElement element, XmlAttribute attribute, ValueType type) {
        boolean ofXml = attribute.namespace().equals(XMLConstants.XML_NS_URI);
        boolean isId = attribute.localName().equals("id");
        if (type.isLanguage()) {
            // An empty xml:lang says that the language is unknown.
            if (!ofXml || !attribute.value().isEmpty()) {
                languages.check(element, attribute);
            }
        } else if (!type.accepts(attribute.value())) {
            findings.add(
                    isId ? ID : VALUE,
                    element,
                    attribute,
                    spell(attribute) + " is not valid on <" + element.qualifiedName() + ">; "
                            + type.remedy(attribute.value()));
        } else if (ofXml && isId && xmlIds.add(attribute.value().trim(), 0) >= 0) {
            findings.add(
                    XML_ID, element, attribute, spell(attribute) + " is used already in this document; choose another");
        }
    }
}
