package dev.weft.xliff;

import dev.weft.xliff.io.AtomicFile;
import dev.weft.xliff.problem.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Reads and writes XLIFF 1.0 to 2.2, and JLIFF. A file that is read and written again is the same, byte for byte, except for what
 * was changed.
 *
 * <pre>{@code
 * XliffDocument document = Xliff.read(path);
 * document.units().get(0).segment(0).setTarget("Jetzt zahlen");
 * Xliff.write(document, path);
 * }</pre>
 *
 * <p>Input that is not well-formed XLIFF gives an {@link InputException}. For files too large to hold, use
 * {@link #rewrite} or an {@link XliffReader}.
 */
public final class Xliff {
    /** The namespace in which the model, and XLIFF 2, carry XLIFF 1 attributes that they have no name for. */
    public static final String VERSION_1_ATTRIBUTES = "urn:weft:xliff:1";

    /** The namespace in which XLIFF 1 carries XLIFF 2 attributes that it has no name for. */
    public static final String VERSION_2_ATTRIBUTES = "urn:weft:xliff:2";

    private Xliff() {}

    /** Reads a whole file. The message of an {@link InputException} starts with its path. */
    public static XliffDocument read(Path path) throws IOException {
        try (XliffReader reader = XliffReader.open(path)) {
            return reader.readAll();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Reads a whole document. The stream is left open. */
    public static XliffDocument read(InputStream in) throws IOException {
        try {
            return XliffReader.of(in).readAll();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Writes a document, replacing the file atomically. */
    public static void write(XliffDocument document, Path path) throws IOException {
        AtomicFile.write(path, out -> write(document, out));
    }

    /** Writes a document. The stream is left open. */
    public static void write(XliffDocument document, OutputStream out) throws IOException {
        try {
            XliffWriter writer = new XliffWriter(out, document);
            document.walk(writer::write);
            writer.finish();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Streams a file through an edit of each unit. The two paths may be the same. */
    public static void rewrite(Path from, Path to, Consumer<Unit> edit) throws IOException {
        AtomicFile.write(to, out -> {
            try (XliffReader reader = XliffReader.open(from)) {
                rewrite(reader, out, edit);
            }
        });
    }

    /** Streams what a reader has through an edit of each unit. */
    public static void rewrite(XliffReader reader, OutputStream out, Consumer<Unit> edit) throws IOException {
        rewriteEvents(reader, out, event -> {
            if (event instanceof Unit unit) {
                edit.accept(unit);
            }
        });
    }

    /** Streams what a reader has through an edit that also sees each file and group, and their ends. */
    public static void rewriteEvents(XliffReader reader, OutputStream out, Consumer<XliffEvent> edit)
            throws IOException {
        try {
            XliffWriter writer = new XliffWriter(out, reader.document());
            reader.walk(event -> {
                edit.accept(event);
                writer.write(event);
            });
            writer.finish();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
