package dev.weft.xliff;

import dev.weft.xliff.internal.stream.Origin;
import dev.weft.xliff.internal.stream.Output;
import dev.weft.xliff.internal.stream.WrittenIds;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/**
 * Writes XLIFF as a stream, in the version of its document. What was read and not changed is copied, a change shows
 * only where it was made, and new pieces follow the file's indentation. A document that was read from JLIFF is written
 * as JLIFF.
 *
 * <p>A failing stream gives an {@link UncheckedIOException}. The writer never closes its stream.
 */
public final class XliffWriter {
    private final Output output;
    private final boolean isVersion1;
    private final WrittenIds fileIds = new WrittenIds("file", "document");
    private WrittenIds groupIds = new WrittenIds("group", "file");
    private WrittenIds unitIds = new WrittenIds("unit", "file");
    private boolean mayHaveTargets;
    private int depth;

    /** Starts a document. Its files are not written: they are to be given as events. */
    public XliffWriter(OutputStream out, XliffDocument document) {
        isVersion1 = document.version().isVersion1();
        mayHaveTargets = isVersion1 || document.targetLanguage().isPresent();
        output = Output.of(out, document);
    }

    /**
     * Writes a unit, or the start or end of a file or group.
     *
     * @throws IllegalStateException if the event cannot come here, if a new piece lacks what XLIFF requires of it, or
     *     if a new, copied, moved or renamed node has the id of another. Duplicates that were read are written again.
     */
    public void write(XliffEvent event) {
        if (event instanceof XliffEvent.End) {
            if (depth == 0) {
                throw new IllegalStateException("No file or group is open");
            }
            depth--;
        } else if ((depth == 0) != event instanceof XliffFile) {
            throw new IllegalStateException("Files belong in the document, and groups and units in a file");
        } else if (event instanceof Unit unit) {
            requireSegment(unit);
            requireTargetLanguage(unit);
            unitIds.add(unit);
        } else {
            noteId((Container) event);
            depth++;
        }
        output.write(event);
    }

    /** Ends what is open, ends the document, and flushes. */
    public void finish() {
        output.finish();
    }

    /** XLIFF 1 asks unique ids only of units. */
    private void noteId(Container container) {
        if (container instanceof XliffFile) {
            groupIds = new WrittenIds("group", "file");
            unitIds = new WrittenIds("unit", "file");
        }
        if (!isVersion1) {
            (container instanceof XliffFile ? fileIds : groupIds).add(container);
        }
    }

    private static boolean hasSegment(Unit unit) {
        for (Part part : unit.parts()) {
            if (part.isSegment()) {
                return true;
            }
        }
        return false;
    }

    private static void requireSegment(Unit unit) {
        if (Origin.of(unit) == null && !hasSegment(unit) && !unit.isBinary()) {
            throw new IllegalStateException("The unit " + unit.id() + " needs at least one segment");
        }
    }

    /** A file that was read with targets but no target language stays writable; no file is made so. */
    private void requireTargetLanguage(Unit unit) {
        if (!mayHaveTargets && hasTarget(unit)) {
            Origin origin = Origin.of(unit);
            if (origin == null || !hasTarget(origin.dialect.readUnit(origin.element))) {
                throw new IllegalStateException(
                        "The unit " + unit.id() + " has a target, so the document needs a target language");
            }
            mayHaveTargets = true;
        }
    }

    private static boolean hasTarget(Unit unit) {
        for (Part part : unit.parts()) {
            if (part.target().isPresent()) {
                return true;
            }
        }
        return false;
    }
}
