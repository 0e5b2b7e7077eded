package dev.weft.formats.filter.xml;

import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlMarkup;
import dev.weft.xliff.xml.XmlNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.xml.namespace.NamespaceContext;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpression;
import javax.xml.xpath.XPathExpressionException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** The JDK's XPath engine, on a DOM copy of the document. */
final class FullXpath {
    /** The prefix of the functions that collect values. */
    private static final String OWN = "weft.collect";

    private final XPath xpath = XpathEngine.create();
    private final Document dom;
    private final IdentityHashMap<Object, Node> copies = new IdentityHashMap<>();
    private final IdentityHashMap<Node, Object> originals = new IdentityHashMap<>();

    FullXpath(XmlElement root) {
        try {
            dom = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .newDocument();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
        dom.setStrictErrorChecking(false);
        dom.appendChild(copy(root));
    }

    /** A text node stands for its element. */
    List<Object> select(String selector, Selectors.Scope scope) throws XPathExpressionException {
        NodeList nodes = (NodeList) in(scope).evaluate(selector, dom, XPathConstants.NODESET);
        List<Object> found = new ArrayList<>();
        for (int i = 0; i < nodes.getLength(); i++) {
            Node node = nodes.item(i);
            Object original = originals.get(node.getNodeType() == Node.TEXT_NODE ? node.getParentNode() : node);
            if (original != null) {
                found.add(original);
            }
        }
        return found;
    }

    /**
     * An expression's value at each of these nodes. The engine indexes the document anew for every evaluation, so there is
     * only one, in which a function collects the values.
     */
    List<String> strings(String expression, Selectors.Scope scope, List<Object> contexts)
            throws XPathExpressionException {
        XPathExpression alone = in(scope).compile(expression);
        IdentityHashMap<Object, String> values = new IdentityHashMap<>();
        if (!expression.contains("current")) {
            collect(expression, contexts, values);
        }
        List<String> strings = new ArrayList<>();
        for (Object context : contexts) {
            String value = values.get(context);
            strings.add(value == null ? alone.evaluate(copies.getOrDefault(context, dom)) : value);
        }
        return strings;
    }

    private void collect(String expression, List<Object> contexts, IdentityHashMap<Object, String> values) {
        Set<Object> wanted = Collections.newSetFromMap(new IdentityHashMap<>());
        wanted.addAll(contexts);
        xpath.setXPathFunctionResolver((name, arity) -> arguments -> {
            Object node = originals.get(
                    arguments.get(0) instanceof NodeList nodes && nodes.getLength() > 0 ? nodes.item(0) : dom);
            return arity == 1 ? wanted.contains(node) : values.put(node, String.valueOf(arguments.get(1))) != null;
        });
        String tests = "[" + OWN + ":wanted(.)][" + OWN + ":keep(., string(" + expression + "))]";
        try {
            xpath.evaluate("count(/descendant::*" + tests + ")", dom);
            if (contexts.stream().anyMatch(XmlAttribute.class::isInstance)) {
                xpath.evaluate("count(/descendant::*/@*" + tests + ")", dom);
            }
        } catch (XPathExpressionException toBeToldByTheExpressionAlone) {
            values.clear();
        } finally {
            xpath.reset();
        }
    }

    private XPath in(Selectors.Scope scope) {
        xpath.setXPathVariableResolver(name -> scope.parameters().get(name.getLocalPart()));
        xpath.setNamespaceContext(new Prefixes(scope.rule()));
        return xpath;
    }

    private Element copy(XmlElement element) {
        Element copy = dom.createElementNS(element.namespace(), element.qualifiedName());
        pair(element, copy);
        for (XmlAttribute attribute : element.attributes()) {
            Attr copied = dom.createAttributeNS(attribute.namespace(), attribute.qualifiedName());
            copied.setValue(attribute.value());
            copy.setAttributeNodeNS(copied);
            copy.setIdAttributeNode(copied, attribute.localName().equals("id"));
            pair(attribute, copied);
        }
        for (XmlNode node : element.children()) {
            if (node instanceof XmlElement child) {
                copy.appendChild(copy(child));
            } else if (node instanceof XmlMarkup comment && comment.kind() == XmlMarkup.Kind.COMMENT) {
                copy.appendChild(dom.createComment(comment.raw().replaceAll("^<!--|-->$", "")));
            } else if (!node.text().isEmpty()) {
                copy.appendChild(dom.createTextNode(node.text()));
            }
        }
        return copy;
    }

    private void pair(Object original, Node copy) {
        copies.put(original, copy);
        originals.put(copy, original);
    }

    /** The prefixes in scope at a rule. */
    private record Prefixes(XmlElement rule) implements NamespaceContext {
        @Override
        public String getNamespaceURI(String prefix) {
            return prefix.equals(OWN) ? OWN : Objects.requireNonNullElse(rule.namespaceOf(prefix), "");
        }

        @Override
        public @Nullable String getPrefix(String namespace) {
            return null;
        }

        @Override
        public Iterator<String> getPrefixes(String namespace) {
            return Collections.emptyIterator();
        }
    }
}
