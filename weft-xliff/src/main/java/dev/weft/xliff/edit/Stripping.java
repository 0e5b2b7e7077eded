package dev.weft.xliff.edit;

import dev.weft.xliff.Note;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.XliffModule;
import dev.weft.xliff.XliffNode;
import dev.weft.xliff.internal.model.Elements;
import dev.weft.xliff.internal.model.LenientReferences;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlElement;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;

/** Carries out a {@link Removal} on one node. */
final class Stripping {
    private static final Set<String> MODULES_OF_VERSION_1 = Set.of("alt-trans", "context-group", "prop-group");

    /** These elements of modules exist to hold foreign XML, so removing extensions leaves their content alone. */
    private static final Set<String> HOLD_FOREIGN = Set.of("resourceData", "data", "profiles", "validation");

    private final XliffNode node;

    Stripping(XliffNode node) {
        this.node = node;
    }

    void inUnit(Consumer<UnitEditor> edit) {
        if (node instanceof Unit unit) {
            edit.accept(unit.edit());
        }
    }

    void skeleton() {
        if (node instanceof XliffFile file) {
            file.setSkeleton(null);
        }
    }

    void annotations() {
        dropRevisions(appliesTo("mrk").or(appliesTo("sm")));
        inUnit(UnitEditor::removeAnnotations);
    }

    void notes() {
        Set<String> ids = node.notes().stream()
                .flatMap(note -> note.id().stream())
                .filter(id -> !(node instanceof Unit unit && unit.isIdUsed(id)))
                .collect(Collectors.toCollection(HashSet::new));
        node.setNotes(List.of());
        dropRevisions(appliesTo("note").or(revisions -> ids.contains(revisions.attribute("ref"))));
        inUnit(editor -> editor.removeAnnotations(
                marker -> marker.type().equals("comment") && marker.ref().isPresent()));
        dropReferences("n"::equals);
    }

    void matches() {
        dropElements(e -> e.namespace().equals(XliffModule.MATCHES.namespace())
                || (Elements.isCore(e, "alt-trans") && !"previous-version".equals(e.attribute("alttranstype"))));
        dropRevisions(appliesTo("match"));
        inUnit(editor -> editor.removeAnnotations(marker -> marker.type().equals("mtc:match")));
        dropReferences("mtc"::equals);
    }

    void modules() {
        dropElements(e -> isModule(e.namespace())
                || (Elements.isCoreNamespace(e.namespace()) && MODULES_OF_VERSION_1.contains(e.localName())));
        inUnit(editor -> editor.removeAnnotations(marker -> marker.translate().isEmpty()
                && (marker.type().equals("mtc:match") || marker.type().startsWith("its:"))));
        dropAttributes(
                namespace -> isModule(namespace) && !namespace.equals(XliffModule.PLURAL_GENDER_SELECT.namespace()));
        dropReferences(prefix -> XliffModule.withPrefix(prefix).isPresent());
    }

    void module(XliffModule module) {
        if (module == XliffModule.MATCHES) {
            matches();
        }
        // The extras of ITS cannot stand without it.
        Set<String> namespaces = module == XliffModule.ITS
                ? Set.of(module.namespace(), XliffModule.ITS_EXTRAS.namespace())
                : Set.of(module.namespace());
        dropElements(e -> namespaces.contains(e.namespace()));
        node.setExtensions(node.extensions().stream()
                .map(root -> Elements.map(root, e -> without(e, namespaces::contains)))
                .toList());
        inUnit(editor -> editor.removeAnnotations(
                marker -> marker.translate().isEmpty() && marker.type().startsWith(module.prefix() + ":")));
        dropAttributes(namespaces::contains);
        dropReferences(module.prefix()::equals);
    }

    void extensions() {
        dropElements(e -> isForeign(e.namespace()));
        node.setExtensions(node.extensions().stream()
                .map(root -> HOLD_FOREIGN.contains(root.localName())
                        ? root
                        : Elements.map(root, e -> without(e, Stripping::isForeign)))
                .toList());
        dropAttributes(Stripping::isForeign);
        dropReferences(
                prefix -> prefix.length() > 1 && XliffModule.withPrefix(prefix).isEmpty());
    }

    private static XmlElement without(XmlElement element, Predicate<String> namespaces) {
        return Elements.without(element, child -> namespaces.test(child.namespace()))
                .withAttributes(element.attributes().filter(a -> !namespaces.test(a.namespace())));
    }

    private void dropElements(Predicate<XmlElement> unwanted) {
        node.setExtensions(node.extensions().stream().filter(unwanted.negate()).toList());
    }

    private static Predicate<XmlElement> appliesTo(String name) {
        return revisions -> (":" + revisions.attribute("appliesTo")).endsWith(":" + name);
    }

    private void dropRevisions(Predicate<XmlElement> orphaned) {
        String tracking = XliffModule.CHANGE_TRACKING.namespace();
        node.setExtensions(node.extensions().stream()
                .map(e -> e.namespace().equals(tracking) ? Elements.without(e, orphaned) : e)
                .toList());
        dropElements(e -> e.namespace().equals(tracking) && e.elements().isEmpty());
    }

    private void dropAttributes(Predicate<String> namespaces) {
        UnaryOperator<XmlAttributes> strip = all -> all.filter(a -> !namespaces.test(a.namespace()));
        node.setAttributes(strip.apply(node.attributes()));
        mapNotesAndTags(strip);
        for (Part part : node instanceof Unit unit ? unit.parts() : List.<Part>of()) {
            part.setAttributes(strip.apply(part.attributes()));
            for (Side side : Side.values()) {
                part.setAttributes(side, strip.apply(part.attributes(side)));
            }
        }
    }

    private void dropReferences(Predicate<String> prefixes) {
        mapNotesAndTags(all -> LenientReferences.parse(all.get("ref"))
                .filter(ref -> prefixes.test(ref.prefix()))
                .map(ref -> all.with("ref", null))
                .orElse(all));
    }

    private void mapNotesAndTags(UnaryOperator<XmlAttributes> change) {
        node.setNotes(node.notes().stream()
                .map(note -> new Note(note.text(), change.apply(note.attributes())))
                .toList());
        if (node instanceof Unit unit) {
            for (Side side : Side.values()) {
                Parts.mapTags(unit, side, tag -> tag.withAttributes(change.apply(tag.attributes())));
            }
        }
    }

    private static boolean isModule(String namespace) {
        return XliffModule.of(namespace).isPresent();
    }

    private static boolean isForeign(String namespace) {
        return !Elements.isCoreNamespace(namespace)
                && !isModule(namespace)
                && !namespace.equals(XMLConstants.XML_NS_URI)
                && !namespace.startsWith("urn:weft:");
    }
}
