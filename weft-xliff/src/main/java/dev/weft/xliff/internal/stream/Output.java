package dev.weft.xliff.internal.stream;

import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffEvent;
import java.io.OutputStream;
import java.util.function.UnaryOperator;

/** Where the events of a document go: into XML or into JSON. */
public interface Output {
    /** Writes a document in the syntax and the encoding that it was read in. It checks nothing. */
    static Output of(OutputStream out, XliffDocument document) {
        Origin origin = Origin.of(document);
        return origin == null || origin.jliff == null
                ? new XmlOutput(out, document, Origin.encodingOf(document), UnaryOperator.identity())
                : new JliffRewrite(out, document, origin.jliff);
    }

    void write(XliffEvent event);

    /** Ends what is open, ends the document, and flushes. */
    void finish();
}
