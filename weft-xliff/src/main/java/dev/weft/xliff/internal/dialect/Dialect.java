package dev.weft.xliff.internal.dialect;

import static java.util.Objects.requireNonNullElse;

import dev.weft.xliff.Group;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.internal.model.Elements;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** One generation of XLIFF, in the namespace that a document uses for it. */
public abstract class Dialect {

    final XliffVersion version;
    final String namespace;

    Dialect(XliffVersion version, String namespace) {
        this.version = version;
        this.namespace = namespace;
    }

    public static Dialect of(XliffVersion version) {
        return of(version, version.namespace());
    }

    /** The dialect of a root element. Where its version and namespace disagree on the generation, the namespace wins. */
    public static Dialect of(XmlElement root) {
        if (!root.localName().equals("xliff")) {
            String message = "this is not an XLIFF file: its root element is <" + root.qualifiedName() + ">";
            throw new InputException("not-xliff", root.position(), message);
        }
        String namespace = root.namespace();
        Optional<XliffVersion> stated = XliffVersion.of(
                requireNonNullElse(root.attribute("version"), "").strip());
        Optional<XliffVersion> implied = XliffVersion.of(
                namespace.startsWith(Elements.CORE_STEM) ? namespace.substring(Elements.CORE_STEM.length()) : "");
        if (stated.isPresent()
                && (implied.isEmpty()
                        || implied.get().isVersion1() == stated.get().isVersion1())) {
            return of(stated.get(), namespace);
        }
        return of(implied.orElse(root.attribute("srcLang") == null ? XliffVersion.V1_2 : XliffVersion.V2_0), namespace);
    }

    private static Dialect of(XliffVersion version, String namespace) {
        return version.isVersion1() ? new Version1(version, namespace) : new Version2(version, namespace);
    }

    /** This dialect, with its quirks of namespace, if it is of that version; else the version's own. */
    public Dialect as(XliffVersion wanted) {
        return wanted == version ? this : of(wanted);
    }

    public boolean sharesVocabulary(Dialect other) {
        return version.isVersion1() == other.version.isVersion1() && namespace.equals(other.namespace);
    }

    public XliffVersion version() {
        return version;
    }

    public String namespace() {
        return namespace;
    }

    public XmlElement element(String name) {
        return XmlElement.of(namespace, name);
    }

    /** Whether an element is streamed as a file, group or unit, or is the body that holds them. */
    public boolean isStructure(String elementNamespace, String name, boolean inRoot, boolean inFileHead) {
        if (!isCore(elementNamespace)) {
            return false;
        }
        return switch (name) {
            case "file" -> inRoot;
            case "group" -> !inRoot;
            case "unit" -> !inRoot && !version.isVersion1();
            case "trans-unit", "bin-unit" -> !inRoot && version.isVersion1();
            case "body" -> inFileHead && version.isVersion1();
            default -> false;
        };
    }

    /** Carries the difference between two fresh spellings into the element that {@code base} was read from. */
    public XmlElement patch(XmlElement asRead, XmlElement base, XmlElement next) {
        return new Patch(this).apply(asRead, base, next);
    }

    public abstract XliffDocument readDocument(XmlElement head);

    public abstract XliffFile readFile(XmlElement head);

    /** Gives a file what follows from its place in the document, such as an id or languages. Files count from 1. */
    public abstract void place(XliffFile file, int number, XliffDocument document);

    public abstract Group readGroup(XmlElement head);

    public abstract Unit readUnit(XmlElement element);

    public abstract XmlElement writeDocument(XliffDocument document);

    public abstract XmlElement writeFile(XliffFile file, int number, XliffDocument document);

    public abstract XmlElement writeGroup(Group group);

    public abstract XmlElement writeUnit(Unit unit);

    /** A child's place in the order that the schema gives. Children of one rank keep their order. */
    abstract int rank(XmlElement parent, XmlElement child);

    final boolean isCore(String elementNamespace) {
        return elementNamespace.equals(namespace) || elementNamespace.isEmpty();
    }

    /** The element's name if it is of the core; else the empty string. */
    final String coreName(XmlElement element) {
        return isCore(element.namespace()) ? element.localName() : "";
    }

    /** An element with its children in the schema's order. */
    final XmlElement element(String name, XmlAttributes attributes, List<XmlElement> children) {
        XmlElement parent = element(name).withAttributes(attributes);
        for (int i = 1; i < children.size(); i++) {
            if (rank(parent, children.get(i - 1)) > rank(parent, children.get(i))) {
                List<XmlElement> sorted = new ArrayList<>(children);
                sorted.sort(Comparator.comparingInt(child -> rank(parent, child)));
                return parent.withElements(sorted);
            }
        }
        return parent.withElements(children);
    }

    final XliffDocument newDocument(XmlElement head, XmlAttributes attributes) {
        XliffDocument document = new XliffDocument(version, attributes.with("version", null));
        head.declarations().forEach((prefix, uri) -> {
            if (!prefix.isEmpty() && !Elements.isCoreNamespace(uri)) {
                document.declare(prefix, uri);
            }
        });
        return document;
    }

    final XmlAttributes withVersion(XmlAttributes attributes) {
        return Attributes.join(XmlAttributes.NONE.with("version", version.toString()), attributes);
    }
}
