package dev.weft.xliff.internal.convert;

import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffModule;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.internal.dialect.Attributes;
import dev.weft.xliff.internal.model.Elements;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlMarkup;
import dev.weft.xliff.xml.XmlNode;
import dev.weft.xliff.xml.XmlText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;

/** Names and tree operations that the steps share. */
final class ElementTrees {
    static final String X1 = Xliff.VERSION_1_ATTRIBUTES;
    static final String X2 = Xliff.VERSION_2_ATTRIBUTES;
    static final String CORE_1 = XliffVersion.V1_2.namespace();
    static final QName ID_1 = Attributes.version1("id");
    static final QName LANG = new QName(XMLConstants.XML_NS_URI, "lang", "xml");

    private ElementTrees() {}

    static QName name(XliffModule module, String localName) {
        return new QName(module.namespace(), localName, module.prefix());
    }

    static boolean is(XmlElement element, QName name) {
        return element.is(name.getNamespaceURI(), name.getLocalPart());
    }

    static boolean isModule(String namespace) {
        return XliffModule.of(namespace).isPresent();
    }

    static boolean isCore2(String namespace) {
        return namespace.equals(XliffVersion.V2_0.namespace()) || namespace.equals(XliffVersion.V2_2.namespace());
    }

    /** A deep copy that no longer depends on its document, with each element changed after its children. */
    static XmlElement map(XmlElement element, UnaryOperator<XmlElement> change) {
        List<XmlNode> children = new ArrayList<>(element.children().size());
        for (XmlNode child : element.children()) {
            if (child instanceof XmlElement inner) {
                children.add(map(inner, change));
            } else {
                boolean isEntity = child instanceof XmlMarkup markup && markup.kind() == XmlMarkup.Kind.ENTITY;
                children.add(isEntity ? XmlText.of(child.text()) : child);
            }
        }
        XmlElement copy = XmlElement.of(new QName(element.namespace(), element.localName(), element.prefix()));
        for (Map.Entry<String, String> declared : element.declarations().entrySet()) {
            // A value may use a prefix, as xsi:type does.
            if (!declared.getKey().isEmpty() && !Elements.isCoreNamespace(declared.getValue())) {
                copy = copy.withDeclaration(declared.getKey(), declared.getValue());
            }
        }
        return change.apply(copy.withAttributes(element.attributes()).withChildren(children));
    }

    /** A deep copy in which the elements of one namespace are in another. */
    static XmlElement move(XmlElement element, String from, String to) {
        String prefix = to.equals(X1) ? "x1" : "";
        return map(element, e -> e.namespace().equals(from) ? e.withName(new QName(to, e.localName(), prefix)) : e);
    }

    /** An element of any XLIFF 1 core in the namespace of 1.2. Others stay as they are. */
    static XmlElement inVersion12(XmlElement element) {
        boolean isCore1 = Elements.isCoreNamespace(element.namespace()) && !isCore2(element.namespace());
        return isCore1 ? move(element, element.namespace(), CORE_1) : map(element, UnaryOperator.identity());
    }

    static XmlElement of(QName name, XmlAttributes attributes, List<XmlElement> children) {
        return XmlElement.of(name).withAttributes(attributes).withElements(children);
    }
}
