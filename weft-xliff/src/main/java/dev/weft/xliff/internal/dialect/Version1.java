package dev.weft.xliff.internal.dialect;

import dev.weft.xliff.Group;
import dev.weft.xliff.Note;
import dev.weft.xliff.Skeleton;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.XliffNode;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.xml.namespace.QName;

/** XLIFF 1.0, 1.1 and 1.2. Elements that the model has no word for, such as {@code <alt-trans>}, are extensions. */
final class Version1 extends Dialect {
    private static final QName DATATYPE = Attributes.version1("datatype");
    private static final QName ELEMENT = Attributes.version1("element");
    private static final Set<String> CONTENT = Set.of("source", "seg-source", "target");

    Version1(XliffVersion version, String namespace) {
        super(version, namespace);
    }

    @Override
    public XliffDocument readDocument(XmlElement head) {
        XliffDocument document =
                newDocument(head, Vocabulary.NONE.toModel(head.attributes().with("version", null)));
        document.setExtensions(head.elements());
        return document;
    }

    @Override
    public XliffFile readFile(XmlElement head) {
        XliffFile file = new XliffFile(Vocabulary.FILE.toModel(head.attributes()));
        XmlElement header = head.element(namespace, "header");
        if (header != null) {
            withHead(file, header, Set.of("skl"));
            XmlElement skl = header.element(namespace, "skl");
            if (skl != null && !skl.elements().isEmpty()) {
                XmlElement holder = skl.elements().get(0);
                file.setSkeleton(new Skeleton(holder.children(), Vocabulary.SKELETON.toModel(holder.attributes())));
            }
        }
        return file;
    }

    /** The first file's languages become the document's, so that setting those reaches every file that has them. */
    @Override
    public void place(XliffFile file, int number, XliffDocument document) {
        XmlAttributes attributes = file.attributes();
        for (String name : List.of("srcLang", "trgLang")) {
            String own = attributes.get(name);
            if (number == 1) {
                document.setAttributes(document.attributes().with(name, own));
            }
            boolean shared = Objects.equals(own, document.attributes().get(name));
            // An empty value keeps a file that states no language from inheriting the first one's.
            attributes = attributes.with(name, shared ? null : Objects.requireNonNullElse(own, ""));
        }
        file.setAttributes(attributes.get("id") == null ? attributes.with("id", "f" + number) : attributes);
    }

    @Override
    public Group readGroup(XmlElement head) {
        return withHead(new Group(Vocabulary.UNIT.toModel(head.attributes())), head, Set.of());
    }

    @Override
    public Unit readUnit(XmlElement element) {
        XmlAttributes attributes = Vocabulary.UNIT.toModel(element.attributes());
        Unit unit = element.localName().equals("bin-unit")
                ? new Unit(attributes.with(ELEMENT, "bin-unit"), List.of())
                : new Unit(Version1Sizes.toModel(attributes), new Version1PartsReader(this, element).read());
        return withHead(unit, element, CONTENT);
    }

    private <T extends XliffNode> T withHead(T node, XmlElement element, Set<String> readElsewhere) {
        List<Note> notes = new ArrayList<>();
        List<XmlElement> extensions = new ArrayList<>();
        for (XmlElement child : element.elements()) {
            if (coreName(child).equals("note")) {
                notes.add(new Note(child.text(), Vocabulary.NOTE.toModel(child.attributes())));
            } else if (!readElsewhere.contains(coreName(child))) {
                extensions.add(child);
            }
        }
        node.setNotes(notes);
        node.setExtensions(extensions);
        return node;
    }

    @Override
    public XmlElement writeDocument(XliffDocument document) {
        if (!document.notes().isEmpty()) {
            throw new IllegalStateException("XLIFF " + version + " has notes on files, not on the document");
        }
        XmlAttributes attributes = document.attributes().with("srcLang", null).with("trgLang", null);
        return element("xliff", withVersion(Vocabulary.NONE.toXml(attributes)), document.extensions());
    }

    @Override
    public XmlElement writeFile(XliffFile file, int number, XliffDocument document) {
        XmlAttributes own = file.attributes();
        XmlAttributes attributes = XmlAttributes.NONE
                .with("original", file.original().orElse(""))
                .with("srcLang", document.attributes().get("srcLang"))
                .with("trgLang", document.attributes().get("trgLang"))
                .with(DATATYPE, "plaintext");
        attributes = Attributes.join(attributes, file.id().equals("f" + number) ? own.with("id", null) : own);
        for (String name : List.of("srcLang", "trgLang")) {
            attributes = "".equals(attributes.get(name)) ? attributes.with(name, null) : attributes;
        }
        List<XmlElement> header = head(file);
        file.skeleton().ifPresent(skeleton -> header.add(element("skl").withElements(List.of(holder(skeleton)))));
        return element(
                "file",
                Vocabulary.FILE.toXml(attributes),
                header.isEmpty() ? List.of() : List.of(element("header", XmlAttributes.NONE, header)));
    }

    private XmlElement holder(Skeleton skeleton) {
        return element(skeleton.href().isPresent() ? "external-file" : "internal-file")
                .withAttributes(Vocabulary.SKELETON.toXml(skeleton.attributes()))
                .withChildren(skeleton.content());
    }

    @Override
    public XmlElement writeGroup(Group group) {
        return element("group", Vocabulary.UNIT.toXml(group.attributes()), head(group));
    }

    @Override
    public XmlElement writeUnit(Unit unit) {
        if (unit.isBinary()) {
            return element("bin-unit", Vocabulary.UNIT.toXml(unit.attributes().with(ELEMENT, null)), head(unit));
        }
        Version1PartsWriter parts = new Version1PartsWriter(this, unit);
        List<XmlElement> children = parts.write();
        for (XmlElement child : head(unit)) {
            // A conversion brings back the source that differed from the segments.
            if (coreName(child).equals("source")) {
                children.set(0, child);
            } else {
                children.add(child);
            }
        }
        XmlAttributes attributes = Vocabulary.UNIT.toXml(Version1Sizes.toXml(unit.attributes()));
        return element("trans-unit", parts.withApproval(attributes), children);
    }

    /** A unit may be approved although its target was not final. A new target must not inherit that approval. */
    @Override
    public XmlElement patch(XmlElement asRead, XmlElement base, XmlElement next) {
        XmlElement patched = super.patch(asRead, base, next);
        boolean retranslated = next.attribute("approved") != null
                && !Objects.equals(base.element(namespace, "target"), next.element(namespace, "target"));
        return retranslated ? patched.withAttribute("approved", next.attribute("approved")) : patched;
    }

    private List<XmlElement> head(XliffNode node) {
        List<XmlElement> head = new ArrayList<>(node.extensions());
        for (Note note : node.notes()) {
            // A note takes no extension attributes.
            XmlAttributes attributes = Vocabulary.NOTE
                    .toXml(note.attributes())
                    .filter(a -> a.namespace().isEmpty() || a.qualifiedName().equals("xml:lang"));
            head.add(element("note").withAttributes(attributes).withText(note.text()));
        }
        return head;
    }

    @Override
    int rank(XmlElement parent, XmlElement child) {
        if (!isCore(child.namespace())) {
            return 10;
        }
        return switch (child.localName()) {
            case "header", "skl" -> 0;
            case "phase-group" -> 1;
            case "source", "bin-source" -> 2;
            case "seg-source" -> 3;
            case "target", "bin-target" -> 4;
            case "context-group" -> 5;
            case "count-group" -> 6;
            case "prop-group" -> 7;
            case "note" -> 8;
            default -> 9;
        };
    }
}
