package dev.weft.xliff;

import static java.util.Objects.requireNonNull;

import dev.weft.xliff.internal.stream.EventReader;
import dev.weft.xliff.problem.InputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads XLIFF of any version as a stream, holding one unit at a time. It is lenient: whatever is well-formed and has an
 * {@code <xliff>} root is read, also with a well-known prefix left undeclared. JLIFF is read too, but held whole.
 *
 * <pre>{@code
 * try (XliffReader reader = XliffReader.open(path)) {
 *     for (XliffEvent event : reader) {
 *         if (event instanceof Unit unit) {
 *             System.out.println(unit.source().text());
 *         }
 *     }
 * }
 * }</pre>
 *
 * <p>Input that cannot be read gives an {@link InputException}, and a stream that fails during iteration an
 * {@link UncheckedIOException}.
 */
public final class XliffReader implements Iterable<XliffEvent>, Closeable {
    private final InputStream in;
    private final EventReader events;

    private XliffReader(InputStream in, @Nullable Path path) throws IOException {
        this.in = in;

        events = new EventReader(in, fault -> path == null ? fault : fault.in(path));
    }

    /** Opens a file. An {@link InputException} of this reader names it. */
    public static XliffReader open(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            throw new FileSystemException(path.toString(), null, "is a folder");
        }
        InputStream in = Files.newInputStream(path);
        try {
            return new XliffReader(in, path);
        } catch (InputException e) {
            in.close();
            throw e.in(path);
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    /** Reads from a stream, which {@link #close()} closes. */
    public static XliffReader of(InputStream in) throws IOException {
        return new XliffReader(in, null);
    }

    /** The document's version, languages and attributes. */
    public XliffDocument document() {
        return events.document();
    }

    /** Reads the rest into {@link #document()}, and gives that. No event may have been taken before. */
    public XliffDocument readAll() {
        walk(event -> {
            if (event instanceof XliffFile file) {
                document().add(file);
            } else if (event instanceof XliffNode node) {
                ((Container) requireNonNull(node.parent)).append(node);
            }
        });
        return document();
    }

    /**
     * Gives the remaining events to an action, in order and on this thread. In a long file, another thread reads ahead
     * meanwhile, so the action may change what it is given but must not move a file or a group elsewhere.
     */
    public void walk(Consumer<XliffEvent> action) {
        events.walk(action);
    }

    /** The events that have not been taken yet. */
    @Override
    public Iterator<XliffEvent> iterator() {
        return events.iterator();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
