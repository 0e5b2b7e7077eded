package dev.weft.xliff.internal.stream;

import dev.weft.xliff.Container;
import dev.weft.xliff.Group;
import dev.weft.xliff.Unit;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffEvent;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.XliffNode;
import dev.weft.xliff.internal.dialect.Dialect;
import dev.weft.xliff.internal.model.NodeAccess;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlEncoding;
import dev.weft.xliff.xml.XmlMarkup;
import dev.weft.xliff.xml.XmlNode;
import dev.weft.xliff.xml.XmlText;
import dev.weft.xliff.xml.XmlWriter;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes the events of a document as XML, copying what was read and not changed. */
public final class XmlOutput implements Output {
    private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?-->");

    private final UnaryOperator<XmlElement> filter;
    private final XmlWriter xml;
    private final XliffDocument document;
    private final Dialect dialect;
    private final Deque<Container> open = new ArrayDeque<>();

    private boolean fileIsEmpty;
    private int fileCount;

    /** Each element that is spelled from the model, and not copied, passes through the filter before it is written. */
    public XmlOutput(OutputStream out, XliffDocument document, XmlEncoding encoding, UnaryOperator<XmlElement> filter) {
        this.document = document;
        this.filter = filter;
        xml = new XmlWriter(out, encoding);
        Origin asRead = Origin.of(document);
        dialect = asRead == null ? Dialect.of(document.version()) : asRead.dialect.as(document.version());
        XmlElement root = filter.apply(dialect.writeDocument(document));
        Origin origin = usableOrigin(document);
        if (origin == null) {
            xml.declaration();
            writePrologComments(asRead);
            root = root.withDeclaration("", dialect.namespace());
            root = document.version().isVersion1() ? root.withDeclaration("x2", Xliff.VERSION_2_ATTRIBUTES) : root;
        } else {
            write(origin.lead);
            XmlElement base = origin.dialect.writeDocument(rereadDocument(origin));
            root = dialect.patch(origin.element, base, root);
        }
        for (Map.Entry<String, String> declared : document.namespaces().entrySet()) {
            root = root.withDeclaration(declared.getKey(), declared.getValue());
        }
        openWithHead(root);
    }

    @Override
    public void write(XliffEvent event) {
        if (event instanceof XliffEvent.End) {
            end();
            return;
        }
        XliffNode node = (XliffNode) event;
        Origin origin = usableOrigin(node);
        writeLead(node, origin);
        fileIsEmpty = node instanceof XliffFile;
        if (node instanceof Unit unit) {

            xml.write(origin != null && !NodeAccess.get().isChanged(unit) ? origin.element : changedUnit(unit, origin));
        } else if (node instanceof Group group) {
            start(group, origin);
        } else {
            start((XliffFile) node, origin);
        }
    }

    @Override
    public void finish() {
        while (!open.isEmpty()) {
            end();
        }
        Origin origin = usableOrigin(document);
        if (origin == null && fileCount == 0) {
            throw new IllegalStateException("An XLIFF document needs at least one file");
        }
        close(origin);
        xml.write(origin == null || origin.epilog == null ? XmlText.of("\n") : origin.epilog);
        xml.flush();
    }

    /** A comment before the root is often a licence, so it goes along into another version. */
    private void writePrologComments(@Nullable Origin asRead) {
        String prolog = asRead == null ? "" : ((XmlMarkup) asRead.lead.get(0)).raw();
        COMMENT.matcher(prolog).results().forEach(comment -> {
            xml.write(XmlElement.parse("<a>" + comment.group() + "</a>")
                    .children()
                    .get(0));
            xml.write(XmlText.of("\n"));
        });
    }

    private XmlElement changedUnit(Unit unit, @Nullable Origin origin) {
        XmlElement next = filter.apply(dialect.writeUnit(unit));
        return origin == null
                ? next
                : dialect.patch(origin.element, dialect.writeUnit(dialect.readUnit(origin.element)), next);
    }

    private void start(Group group, @Nullable Origin origin) {
        XmlElement head = filter.apply(dialect.writeGroup(group));
        if (origin != null) {
            head = dialect.patch(origin.element, dialect.writeGroup(dialect.readGroup(origin.element)), head);
        }
        openWithHead(head);
        open.push(group);
    }

    private void start(XliffFile file, @Nullable Origin origin) {
        XmlElement head = filter.apply(dialect.writeFile(file, ++fileCount, document));
        if (origin != null) {
            XliffFile asRead = dialect.readFile(origin.element);
            if (asRead.id().isEmpty() && document.version().isVersion1()) {
                asRead.setAttributes(asRead.attributes().with("id", file.id()));
            }
            XliffDocument languageless = new XliffDocument(document.version(), XmlAttributes.NONE);
            head = dialect.patch(origin.element, dialect.writeFile(asRead, fileCount, languageless), head);
        }
        openWithHead(head);
        if (origin != null && origin.body != null) {
            write(origin.body.lead);
            xml.open(origin.body.element);
        } else if (origin == null && document.version().isVersion1()) {
            xml.lineBeforeChild();
            xml.open(dialect.element("body"));
        }
        open.push(file);
    }

    private void end() {

        Origin origin = usableOrigin(open.element());
        if (fileIsEmpty && origin == null && !document.version().isVersion1()) {
            // XLIFF 2 has no empty file.
            write(new Group("g1"));
            end();
        }
        boolean isFile = open.pop() instanceof XliffFile;
        if (isFile && (origin == null ? document.version().isVersion1() : origin.body != null)) {
            close(origin == null ? null : origin.body);
        }
        close(origin);
        fileIsEmpty = false;
    }

    private void close(@Nullable Origin origin) {
        if (origin == null || origin.tail.isEmpty()) {
            closeTag(origin);
        } else {
            write(origin.tail);
            xml.close(origin.endTag);
        }
    }

    private void closeTag(@Nullable Origin origin) {
        if (origin == null || origin.endTag == null || origin.endTag.raw().isEmpty()) {
            xml.lineBeforeEndTag();
        }
        xml.close(origin == null ? null : origin.endTag);
    }

    private void writeLead(XliffNode node, @Nullable Origin usable) {
        if (usable != null) {
            write(usable.lead);
            return;
        }
        Origin other = Origin.of(node);
        for (XmlNode loose : other == null ? List.<XmlNode>of() : other.lead) {
            if (loose instanceof XmlMarkup markup && markup.kind() != XmlMarkup.Kind.ENTITY) {
                xml.lineBeforeChild();
                xml.write(markup);
            }
        }
        xml.lineBeforeChild();
    }

    private void openWithHead(XmlElement head) {
        xml.open(head);
        List<XmlNode> children = head.children();
        for (int i = 0; i < children.size(); i++) {
            if (!(children.get(i) instanceof XmlText text) || text.raw() != null) {
                xml.write(children.get(i));
            } else if (i + 1 < children.size()) {
                xml.lineBeforeChild();
            }
        }
    }

    private void write(List<XmlNode> nodes) {
        for (int i = 0; i < nodes.size(); i++) {
            xml.write(nodes.get(i));
        }
    }

    private static XliffDocument rereadDocument(Origin origin) {
        return origin.dialect.readDocument(origin.element);
    }

    /** The text that a node was read from can be copied only into a document of the same vocabulary. */
    private @Nullable Origin usableOrigin(XliffNode node) {
        Origin origin = Origin.of(node);
        return origin != null && origin.jliff == null && origin.dialect.sharesVocabulary(dialect) ? origin : null;
    }
}
