package dev.weft.xliff.internal.stream;

import static java.util.Objects.requireNonNull;

import dev.weft.xliff.Container;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffEvent;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.XliffNode;
import dev.weft.xliff.internal.concurrent.ReadAhead;
import dev.weft.xliff.internal.dialect.Dialect;
import dev.weft.xliff.internal.dialect.KnownPrefixes;
import dev.weft.xliff.internal.jliff.JliffSource;
import dev.weft.xliff.internal.model.IdSource;
import dev.weft.xliff.internal.model.NodeAccess;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import dev.weft.xliff.xml.XmlReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads a document's files, groups and units one by one, and gives each its {@link Origin}. */
public final class EventReader implements Iterable<XliffEvent> {
    private static final NodeAccess NODES = NodeAccess.get();

    private final @Nullable JliffSource jliff;
    private final XmlReader xml;
    private final Dialect dialect;
    private final XliffDocument document;

    /** The document, file or group that is being read. */
    private XliffNode current;

    /** What has been read since the last element of the model. */
    private final List<XmlNode> loose = new ArrayList<>();

    private XmlReader.Event reached = XmlReader.Event.START;
    private @Nullable XliffEvent ahead;
    private int fileCount;
    private boolean skipsUnitContent;

    private final UnaryOperator<InputException> naming;

    public EventReader(InputStream in) throws IOException {
        this(in, UnaryOperator.identity());
    }

    /** {@code naming} adds the file's name to a fault in an event. */
    public EventReader(InputStream in, UnaryOperator<InputException> naming) throws IOException {
        this.naming = naming;
        PushbackInputStream start = JliffSource.peekable(in);
        jliff = JliffSource.isNext(start) ? new JliffSource(start) : null;
        xml = XmlReader.of(jliff == null ? start : jliff.xml(), KnownPrefixes.ALL);
        xml.next();
        XmlElement root = xml.enter();
        dialect = Dialect.of(root);
        XmlElement head = readHead(root);
        document = dialect.readDocument(head);
        NODES.setProvenance(document, origin(head, List.of(xml.prolog())));
        current = document;
        ahead = readEvent();
    }

    public XliffDocument document() {
        return document;
    }

    /** From here on, a unit has its attributes and its origin, but no parts. That is enough to copy it, and faster. */
    public void skipUnitContent() {
        skipsUnitContent = true;
    }

    /** Gives the remaining events to an action, while another thread reads ahead in a long file. */
    public void walk(Consumer<XliffEvent> action) {
        for (XliffEvent event : this) {
            action.accept(event);
            // JLIFF's source is shared with the writer, and the head of a file is read against the document.
            if (event instanceof XliffFile && jliff == null) {
                walkFile(action);
            }
        }
    }

    @Override
    public Iterator<XliffEvent> iterator() {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                if (ahead == null) {
                    ahead = advance();
                }
                return ahead != null;
            }

            @Override
            public XliffEvent next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                XliffEvent event = requireNonNull(ahead);
                ahead = null;
                return event;
            }
        };
    }

    private @Nullable XliffEvent advance() {
        try {
            return readEvent();
        } catch (InputException e) {
            throw naming.apply(e);
        }
    }

    private @Nullable XliffEvent readEvent() {
        if (reached == XmlReader.Event.NODE) {
            skipLoose();
        }
        if (reached == XmlReader.Event.END_OF_DOCUMENT) {
            return null;
        }
        if (reached == XmlReader.Event.END) {
            return leave();
        }
        List<XmlNode> lead = takeLoose();
        return switch (xml.localName()) {
            case "file" -> readFile(lead);
            case "group" -> {
                XmlElement head = readHead(xml.enter());
                yield enter(dialect.readGroup(head), head, lead);
            }
            default -> {
                XmlElement element = xml.element();
                reached = XmlReader.Event.NODE;
                yield adopt(
                        skipsUnitContent ? new Unit(element.attributes(), List.of()) : dialect.readUnit(element),
                        element,
                        lead);
            }
        };
    }

    private XliffFile readFile(List<XmlNode> lead) {
        XmlElement head = readHead(xml.enter());
        XliffFile file = enter(dialect.readFile(head), head, lead);
        dialect.place(file, ++fileCount, document);
        NODES.setChanged(file, false);
        NODES.setIdSource(file, IdSource.FILE);
        if (reached == XmlReader.Event.START && xml.localName().equals("body")) {
            List<XmlNode> bodyLead = takeLoose();
            requireNonNull(Origin.of(file)).body = origin(xml.enter(), bodyLead);
            reached = XmlReader.Event.NODE;
        }
        return file;
    }

    /** Gives a start tag its children up to the last one before the first file, group or unit. */
    private XmlElement readHead(XmlElement tag) {
        String name = tag.localName();
        readUntilStructure(name.equals("xliff"), name.equals("file"));
        int end = loose.size();
        while (end > 0 && !(loose.get(end - 1) instanceof XmlElement)) {
            end--;
        }
        XmlElement head = tag.withChildren(loose.subList(0, end));
        loose.subList(0, end).clear();
        return head;
    }

    private void skipLoose() {
        readUntilStructure(current instanceof XliffDocument, false);
    }

    private void readUntilStructure(boolean inRoot, boolean inFileHead) {
        for (reached = xml.next(); reached != XmlReader.Event.END; reached = xml.next()) {
            if (reached == XmlReader.Event.NODE) {
                loose.add(xml.node());
            } else if (dialect.isStructure(xml.namespace(), xml.localName(), inRoot, inFileHead)) {
                return;
            } else {
                loose.add(xml.element());
            }
        }
    }

    private @Nullable XliffEvent leave() {
        Origin origin = requireNonNull(Origin.of(current));
        Origin closing = origin.body != null && origin.body.endTag == null ? origin.body : origin;
        closing.tail = takeLoose();
        closing.endTag = xml.markup();
        reached = XmlReader.Event.NODE;
        if (closing != origin) {
            return readEvent();
        }
        if (current instanceof Container container) {
            current = container.parent().orElseThrow();
            return new XliffEvent.End(container);
        }
        reached = xml.next();
        origin.epilog = xml.markup();
        return null;
    }

    private <T extends Container> T enter(T container, XmlElement head, List<XmlNode> lead) {
        current = adopt(container, head, lead);
        return container;
    }

    private <T extends XliffNode> T adopt(T node, XmlElement element, List<XmlNode> lead) {
        NODES.setParent(node, current);
        NODES.setProvenance(node, origin(element, lead));
        NODES.setChanged(node, false);
        NODES.setIdSource(node, IdSource.FILE);
        return node;
    }

    private List<XmlNode> takeLoose() {
        List<XmlNode> taken = loose.size() == 1 ? List.of(loose.get(0)) : List.copyOf(loose);
        loose.clear();
        return taken;
    }

    private Origin origin(XmlElement element, List<XmlNode> lead) {
        return new Origin(dialect, element, lead, jliff, xml.encoding());
    }

    private void walkFile(Consumer<XliffEvent> action) {
        try (ReadAhead<XliffEvent> events =
                new ReadAhead<>(() -> current instanceof XliffDocument ? null : advance())) {
            for (XliffEvent event = events.next(); event != null; event = events.next()) {
                action.accept(event);
            }
        }
    }
}
