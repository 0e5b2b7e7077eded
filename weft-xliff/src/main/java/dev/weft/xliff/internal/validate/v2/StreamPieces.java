package dev.weft.xliff.internal.validate.v2;

import dev.weft.xliff.xml.XmlNode;
import dev.weft.xliff.xml.XmlReader;
import org.jspecify.annotations.Nullable;

/** Cuts what is in the root into pieces: files and groups open and close, and all else comes whole. */
final class StreamPieces {
    enum Kind {
        OPEN,
        ELEMENT,
        TEXT,
        CLOSE
    }

    record Piece(Kind kind, XmlNode node) {}

    private final XmlReader reader;
    private final String core;
    private int depth;

    StreamPieces(XmlReader reader, String core) {
        this.reader = reader;
        this.core = core;
    }

    /** The next piece, or null after the root has closed. */
    @Nullable
    Piece next() {
        if (depth < 0) {
            return null;
        }
        XmlReader.Event event = reader.next();
        if (event == XmlReader.Event.END) {
            depth--;
            return new Piece(Kind.CLOSE, reader.node());
        }
        if (event != XmlReader.Event.START) {
            return new Piece(Kind.TEXT, reader.node());
        }
        if (reader.namespace().equals(core) && reader.localName().equals(depth == 0 ? "file" : "group")) {
            depth++;
            return new Piece(Kind.OPEN, reader.enter());
        }
        return new Piece(Kind.ELEMENT, reader.element());
    }
}
