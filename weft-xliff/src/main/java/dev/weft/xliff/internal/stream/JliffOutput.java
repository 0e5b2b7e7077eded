package dev.weft.xliff.internal.stream;

import dev.weft.xliff.Group;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffEvent;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.internal.dialect.Dialect;
import dev.weft.xliff.internal.jliff.JliffWriter;
import dev.weft.xliff.xml.XmlElement;
import java.io.OutputStream;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Writes the events of an XLIFF 2.0 or 2.1 document as JLIFF. */
public final class JliffOutput implements Output {
    private final XliffDocument document;
    private final Dialect dialect;
    private final UnaryOperator<XmlElement> filter;
    private final JliffWriter json;

    /** A fragment has groups and units, and no file around them. */
    public JliffOutput(OutputStream out, XliffDocument document, UnaryOperator<XmlElement> filter, boolean fragment) {
        this.document = document;
        this.filter = filter;
        dialect = Dialect.of(document.version());
        if (!document.notes().isEmpty() || !document.extensions().isEmpty()) {
            throw new IllegalStateException("JLIFF has notes and modules on files, not on the document");
        }
        XmlElement root = filter.apply(dialect.writeDocument(document));
        for (Map.Entry<String, String> declared : document.namespaces().entrySet()) {
            root = root.withDeclaration(declared.getKey(), declared.getValue());
        }
        json = new JliffWriter(out, document.version(), root, fragment);
    }

    @Override
    public void write(XliffEvent event) {
        if (event instanceof Unit unit) {
            json.unit(filter.apply(dialect.writeUnit(unit)));
        } else if (event instanceof Group group) {
            json.start(filter.apply(dialect.writeGroup(group)));
        } else if (event instanceof XliffFile file) {
            json.start(filter.apply(dialect.writeFile(file, 0, document)));
        } else {
            json.end();
        }
    }

    @Override
    public void finish() {
        json.finish();
    }
}
