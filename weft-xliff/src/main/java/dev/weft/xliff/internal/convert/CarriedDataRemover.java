package dev.weft.xliff.internal.convert;

import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Takes out of the result what is only carried in it. What a merge needs stays. */
public final class CarriedDataRemover implements UnaryOperator<XmlElement> {
    private static final Set<String> NEEDED = Set.of("copyOf", "edge", "build-num");
    /** These say nothing of their own: they only help the way back. */
    private static final Set<String> BOOKKEEPING =
            Set.of("anonymous", "added", "unnamed", "untranslated", "element", "of", "impliedSource");

    private final boolean dropsModules;
    private final Losses losses;

    public CarriedDataRemover(XliffVersion target, Losses losses) {
        dropsModules = target.isVersion1();
        this.losses = losses;
    }

    @Override
    public XmlElement apply(XmlElement element) {
        if (element.localName().equals("skeleton") || element.localName().equals("internal-file")) {
            return element;
        }
        List<XmlElement> kept = new ArrayList<>();
        List<XmlNode> nodes = new ArrayList<>();
        boolean dropped = false;
        for (XmlNode node : element.children()) {
            if (!(node instanceof XmlElement child)) {
                nodes.add(node);
            } else if (isCarried(child.namespace()) && !child.localName().equals("internal-file")) {
                report(child);
                dropped = true;
            } else {
                kept.add(apply(child));
                nodes.add(kept.get(kept.size() - 1));
            }
        }
        XmlElement bare = element.withAttributes(element.attributes().filter(a -> keeps(element, a)));
        return dropped ? bare.withChildren(List.of()).withElements(kept) : bare.withChildren(nodes);
    }

    private boolean keeps(XmlElement element, XmlAttribute attribute) {
        String name = attribute.localName();
        // The two halves of an annotation find each other by their id.
        boolean pairs = name.equals("id") && element.attribute(ElementTrees.X2, "edge") != null;
        if (!isCarried(attribute.namespace()) || NEEDED.contains(name) || pairs) {
            return true;
        }
        report(attribute, element.localName());
        return false;
    }

    private void report(XmlElement element) {
        if (element.localName().equals("document") && element.elements().isEmpty()) {
            losses.add("the notes and metadata of the document");
            return;
        }
        if (!element.localName().equals("carried") && !element.localName().equals("document")) {
            losses.add("the element <" + (isOurs(element.namespace()) ? element.localName() : element.qualifiedName())
                    + ">");
            return;
        }
        for (XmlElement entry : element.elements()) {
            if (element.localName().equals("document") || entry.localName().matches("data|ignorable-target")) {
                report(entry);
            } else {
                entry.attributes().forEach(attribute -> report(attribute, entry.localName()));
                entry.elements().forEach(this::report);
            }
        }
    }

    private void report(XmlAttribute attribute, String holder) {
        String name = isOurs(attribute.namespace()) ? attribute.localName() : attribute.qualifiedName();
        if (!BOOKKEEPING.contains(name) && !attribute.value().isEmpty()) {
            losses.add("the attribute " + (name.equals("was") ? "id" : name) + " of <" + holder + ">");
        }
    }

    private boolean isCarried(String namespace) {
        return isOurs(namespace) || (dropsModules && ElementTrees.isModule(namespace));
    }

    private static boolean isOurs(String namespace) {
        return namespace.equals(ElementTrees.X1) || namespace.equals(ElementTrees.X2);
    }
}
