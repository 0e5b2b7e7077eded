package dev.weft.xliff.module;

import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.XliffModule;
import dev.weft.xliff.XliffNode;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.internal.dialect.Dialect;
import dev.weft.xliff.internal.model.Elements;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The node that holds a module, and what its version allows. */
record Host(XliffNode node) {
    /** A node that is in no document may become anything. */
    XliffVersion version() {
        return node.document().map(XliffDocument::version).orElse(XliffVersion.V2_2);
    }

    /** For modules that hold elements of the core, whose namespace depends on the document. */
    Dialect dialect() {
        String namespace =
                node.coreNamespace().orElseThrow(() -> new IllegalStateException("Add the unit to a document first"));
        return Dialect.of(XmlElement.of(namespace, "xliff")
                .withAttribute("version", version().toString()));
    }

    Optional<XliffFile> file() {
        return node instanceof XliffFile file
                ? Optional.of(file)
                : node.parent().flatMap(outer -> new Host(outer).file());
    }

    List<XmlElement> elements(XliffModule module, String name) {
        return node.extensions().stream()
                .filter(e -> e.is(module.namespace(), name))
                .toList();
    }

    /** Elements of XLIFF 1 that the model has no word for. */
    List<XmlElement> coreElements(String name) {
        return node.extensions().stream().filter(e -> Elements.isCore(e, name)).toList();
    }

    /** Makes a change; in a unit, as a checked edit. */
    void edit(Runnable change) {
        if (node instanceof Unit unit) {
            unit.edit().apply(change);
        } else {
            change.run();
        }
    }

    void requireExtensible() {
        if (version() == XliffVersion.V1_0) {
            throw new IllegalStateException("XLIFF 1.0 has no place for modules; convert the document first");
        }
    }

    /** Changes a module's outermost element, which is made if there is none. */
    void change(XliffModule module, String name, UnaryOperator<XmlElement> change) {
        requireExtensible();
        List<XmlElement> all = new ArrayList<>(node.extensions());
        int at = elements(module, name).stream()
                .mapToInt(all::indexOf)
                .findFirst()
                .orElse(all.size());
        if (at == all.size()) {
            all.add(Xml.element(module, name));
        }
        all.set(at, change.apply(all.get(at)));
        Set<String> ids = new HashSet<>();
        Elements.subtree(all.get(at))
                .filter(element -> element.namespace().equals(module.namespace()))
                .flatMap(element -> Xml.get(element, "id").stream())
                .forEach(id -> Xml.require(ids.add(id), "The id \"" + id + "\" is used in <" + name + "> already"));
        edit(() -> node.setExtensions(all));
    }

    /** Removes children of a module's outermost element, and that too when it is left empty. */
    void remove(XliffModule module, String name, Predicate<XmlElement> unwanted) {
        edit(() -> node.setExtensions(node.extensions().stream()
                .map(e -> e.is(module.namespace(), name) ? Elements.without(e, unwanted) : e)
                .filter(e -> !e.is(module.namespace(), name) || !e.elements().isEmpty())
                .toList()));
    }
}
