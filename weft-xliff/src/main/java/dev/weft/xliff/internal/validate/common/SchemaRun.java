package dev.weft.xliff.internal.validate.common;

import static dev.weft.xliff.internal.validate.common.Rules.spell;
import static dev.weft.xliff.internal.validate.common.Rules.tag;

import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import javax.xml.XMLConstants;
import javax.xml.validation.Schema;
import javax.xml.validation.ValidatorHandler;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.DefaultHandler;

/** Plays one extension to the JDK's schema validator, and gives its errors the positions of our tree. */
final class SchemaRun extends DefaultHandler {
    private final ValidatorHandler validator;
    private final Findings findings;
    private final XmlElement root;
    private final @Nullable XmlAttribute attribute;
    private XmlElement current;

    // The JDK words one bad value as two errors.
    private boolean reported;

    SchemaRun(Schema schema, Findings findings, XmlElement root, @Nullable XmlAttribute attribute) {
        validator = schema.newValidatorHandler();
        this.findings = findings;
        this.root = root;
        this.attribute = attribute;
        current = root;
    }

    void run() {
        try {
            validator.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
            validator.setErrorHandler(this);
            validator.startDocument();
            play(
                    attribute == null
                            ? root
                            : XmlElement.of(ExtensionSchemas.CARRIER_NAMESPACE, "extension")
                                    .withAttribute(attribute.name(), attribute.value()));
            validator.endDocument();
        } catch (SAXException e) {
            report(e);
        }
    }

    @Override
    public void error(SAXParseException e) {
        report(e);
    }

    private void play(XmlElement element) throws SAXException {
        AttributesImpl attributes = new AttributesImpl();
        for (XmlAttribute each : element.attributes()) {
            attributes.addAttribute(each.namespace(), each.localName(), each.qualifiedName(), "CDATA", each.value());
            declarePrefixOf(element, each.value());
        }
        moveTo(element);
        validator.startElement(element.namespace(), element.localName(), element.qualifiedName(), attributes);
        for (XmlNode child : element.children()) {
            if (child instanceof XmlElement below) {
                play(below);
            } else {
                validator.characters(child.text().toCharArray(), 0, child.text().length());
            }
        }
        moveTo(element);
        validator.endElement(element.namespace(), element.localName(), element.qualifiedName());
    }

    /** A value may be a qualified name, as that of xsi:type is. */
    private void declarePrefixOf(XmlElement element, String value) throws SAXException {
        String prefix = value.substring(0, Math.max(0, value.indexOf(':')));
        String namespace = element.namespaceOf(prefix);
        if (namespace != null) {
            validator.startPrefixMapping(prefix, namespace);
        }
    }

    private void moveTo(XmlElement element) {
        current = element;
        reported = false;
    }

    private void report(SAXException e) {
        String reason =
                String.valueOf(e.getMessage()).replaceFirst("^cvc-[^:]*: ", "").replaceAll("\\p{Cc}", " ");
        if (attribute != null) {
            findings.add(ExtensionSchemas.INVALID, root, attribute, spell(attribute) + " breaks its schema: " + reason);
        } else if (!reported) {
            findings.add(ExtensionSchemas.INVALID, current, tag(current) + " breaks its schema: " + reason);
        }
        reported = true;
    }
}
