package dev.weft.xliff.xml;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;

/** Writes one start tag, without its closing {@code >} or {@code />}, declaring the namespaces that it needs. */
final class StartTag {
    private final XmlBuffer out;
    private final XmlElement element;
    private Namespaces scope;
    private String name;

    private StartTag(XmlBuffer out, XmlElement element, Namespaces outer) {
        this.out = out;
        this.element = element;
        scope = outer;
        name = element.qualifiedName();
    }

    /** Copies the tag as it was read, and changes only the attributes that differ. */
    static StartTag patched(XmlBuffer out, XmlElement element, Namespaces outer) {
        StartTag tag = new StartTag(out, element, outer);
        tag.patch(requireNonNull(element.asRead));
        return tag;
    }

    static StartTag fresh(XmlBuffer out, XmlElement element, Namespaces outer) {
        StartTag tag = new StartTag(out, element, outer);
        tag.write();
        return tag;
    }

    /** The prefixes in scope inside the element. */
    Namespaces scope() {
        return scope;
    }

    /** The name as it was written. */
    String name() {
        return name;
    }

    private void patch(XmlElement asRead) {
        if (scope == asRead.outerScope) {
            scope = asRead.scope;
        } else {
            asRead.scope.since(asRead.outerScope).forEach(own -> scope = scope.with(own.prefix, own.uri));
        }
        String text = requireNonNull(asRead.source).text();
        TagScanner scanner = new TagScanner(text, asRead.start);
        XmlAttributes unwritten = element.attributes();
        out.append('<').append(name);
        while (scanner.next()) {
            XmlAttribute old = scanner.among(asRead.attributes());
            String value = old == null ? null : unwritten.get(old.name());
            if (old == null || old.value().equals(value)) {
                out.append(text, scanner.leadStart, scanner.valueEnd + 1);
            } else if (value != null) {
                out.append(text, scanner.leadStart, scanner.valueStart);
                out.appendAttribute(value, text.charAt(scanner.valueEnd));
                out.append(text.charAt(scanner.valueEnd));
            }
            unwritten = old == null ? unwritten : unwritten.with(old.name(), null);
        }
        element.scope.since(asRead.scope).forEach(added -> declare(added.prefix, added.uri));
        // An attribute that came from a DTD's default was not in the text, and is not written now.
        appendAll(unwritten.filter(a -> !a.value().equals(asRead.attributes().get(a.name()))));
        out.append(text, scanner.leadStart, asRead.contentStart - (isEmptyTag(asRead) ? 2 : 1));
    }

    static boolean isEmptyTag(XmlElement asRead) {
        return requireNonNull(asRead.source).text().charAt(asRead.contentStart - 2) == '/';
    }

    private void write() {
        String namespace = element.namespace();
        String prefix = element.prefix();
        Map<String, String> declarations = element.scope == element.outerScope ? Map.of() : element.declarations();
        if (!namespace.equals(declarations.getOrDefault(prefix, scope.uriOf(prefix)))) {
            String known = namespace.equals(scope.uriOf("")) ? "" : scope.prefixOf(namespace);
            if (known != null && !declarations.containsKey(known)) {
                prefix = known;
            } else {
                declarations = new LinkedHashMap<>(declarations);
                declarations.put(prefix, namespace);
            }
        }
        name = prefix.isEmpty() ? element.localName() : prefix + ":" + element.localName();
        out.append('<').append(name);
        if (!declarations.isEmpty()) {
            declarations.forEach(this::declare);
        }
        appendAll(element.attributes());
    }

    private void appendAll(XmlAttributes attributes) {
        for (int i = 0; i < attributes.size(); i++) {
            XmlAttribute attribute = attributes.at(i);
            append(
                    attribute.namespace().isEmpty() ? "" : prefixFor(attribute),
                    attribute.localName(),
                    attribute.value());
        }
    }

    private String prefixFor(XmlAttribute attribute) {
        String known = scope.prefixOf(attribute.namespace());
        if (known != null) {
            return known;
        }
        String stem = attribute.prefix().isEmpty() ? "ns" : attribute.prefix();
        String prefix = stem;
        for (int n = 2; scope.uriOf(prefix) != null; n++) {
            prefix = stem + n;
        }
        declare(prefix, attribute.namespace());
        return prefix;
    }

    private void declare(String prefix, String uri) {
        if (!uri.equals(scope.uriOf(prefix))) {
            scope = scope.with(prefix, uri);
            append(prefix.isEmpty() ? "" : "xmlns", prefix.isEmpty() ? "xmlns" : prefix, uri);
        }
    }

    private void append(String prefix, String localName, String value) {
        out.append(' ');
        if (!prefix.isEmpty()) {
            out.append(prefix).append(':');
        }
        out.append(localName).append('=').append('"');
        out.appendAttribute(value, '"');
        out.append('"');
    }
}
