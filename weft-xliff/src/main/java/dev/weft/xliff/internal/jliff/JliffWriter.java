package dev.weft.xliff.internal.jliff;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.weft.xliff.XliffModule;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.xml.XmlElement;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;

/** Writes JLIFF as a stream, from the elements that XLIFF 2.0 or 2.1 would have. */
public final class JliffWriter {
    private static final class Open {
        final String key;
        boolean hasItems;

        Open(String key) {
            this.key = key;
        }
    }

    @FunctionalInterface
    private interface Writing {
        void run() throws IOException;
    }

    private final JsonGenerator generator;
    private final Shapes shapes;
    private final Userdata userdata = new Userdata();
    private final ToJson toJson;
    private final Deque<Open> open = new ArrayDeque<>();
    private final Json ofRoot = new Json();

    /** Starts a document of files, or a fragment of groups and units. */
    public JliffWriter(OutputStream out, XliffVersion version, XmlElement root, boolean fragment) {
        shapes = Shapes.forWriting(version);
        toJson = new ToJson(shapes, userdata);
        root.declarations().forEach((prefix, namespace) -> {
            if (!prefix.isEmpty() && XliffModule.of(namespace, version).isEmpty()) {
                userdata.declare(prefix, namespace);
            }
        });
        try {
            generator = Json.FACTORY.createGenerator(out).setPrettyPrinter(new JsonLayout());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Json head = new Json().put("jliff", version.toString());
        head.values.putAll(
                toJson.object(shapes.root, root.withAttribute("version", null), Userdata.ROOT, ofRoot).values);
        enter(head, fragment ? "subfiles" : "files");
    }

    /** Starts a file or group, given as its start tag with the children that precede its units. */
    public void start(XmlElement head) {
        boolean isFile = head.localName().equals("file");
        Json object = toJson.object(isFile ? shapes.file : shapes.group, head, "", new Json());
        if (isFile && !ofRoot.values.isEmpty()) {
            Json own = object.takeObject(Userdata.KEY);
            userdata.putOwn(
                    own,
                    Userdata.CARRIED,
                    own.takeObject(Userdata.CARRIED).put(Userdata.ROOT, ofRoot.takeObject(Userdata.ROOT)));
            object.put(Userdata.KEY, own);
        }
        beforeItem();
        enter(object, isFile ? "subfiles" : "subgroups");
    }

    public void unit(XmlElement unit) {
        beforeItem();
        io(() -> Json.write(generator, toJson.object(shapes.unit, unit, "", new Json())));
    }

    /** Ends the innermost file or group. */
    public void end() {
        endItems();
        io(generator::writeEndObject);
    }

    /** Ends the document, and flushes. The context comes last, because only now are all prefixes known. */
    public void finish() {
        while (open.size() > 1) {
            end();
        }
        endItems();
        Json context = new Json();
        userdata.context().forEach((prefix, namespace) -> context.put(Names.escape(prefix), namespace));
        io(() -> {
            new Json()
                    .put("@context", context.values.isEmpty() ? null : context)
                    .writeFields(generator);
            generator.writeEndObject();
            generator.writeRaw('\n');
            generator.close();
        });
    }

    private void enter(Json object, String key) {
        io(() -> {
            generator.writeStartObject();
            object.writeFields(generator);
        });
        open.push(new Open(key));
    }

    /** An array is opened only for an item, because JLIFF has no empty ones. */
    private void beforeItem() {
        Open parent = open.element();
        if (!parent.hasItems) {
            parent.hasItems = true;
            io(() -> generator.writeArrayFieldStart(parent.key));
        }
    }

    private void endItems() {
        if (open.pop().hasItems) {
            io(generator::writeEndArray);
        }
    }

    private static void io(Writing writing) {
        try {
            writing.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
