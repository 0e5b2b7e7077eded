package dev.weft.xliff.internal.convert;

import dev.weft.xliff.Group;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.xml.XmlElement;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;

/** Converts the nodes of one document, in the order of a stream. Containers are changed in place. */
public abstract class Step {
    final XliffVersion target;

    Step(XliffVersion target) {
        this.target = target;
    }

    /** The step between any two versions but from XLIFF 1 to XLIFF 2, which is an {@link Upgrade}. */
    public static Step between(XliffVersion source, XliffVersion target) {
        return source.isVersion1() || !target.isVersion1() ? new WithinGeneration(target) : new Downgrade();
    }

    /** Converts the document and the head of its first file together, because data may move from either to the other. */
    public final void start(XliffDocument document, XliffFile firstFile) {
        Draft head = new Draft(document);
        Draft file = new Draft(firstFile);
        if (!document.version().namespace().equals(target.namespace())) {
            // It names the schema of the old version.
            head.take(new QName(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "schemaLocation"));
            head.take(new QName(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "noNamespaceSchemaLocation"));
        }
        document(head, file);
        head.applyTo(document);
        file.applyTo(firstFile);
    }

    /** Converts a file. Files count from 0 in the input. */
    public final void convert(XliffFile file, int number) {
        Draft draft = new Draft(file);
        file(draft, file, number);
        draft.applyTo(file);
    }

    public final void convert(Group group) {
        Draft draft = new Draft(group);
        group(draft);
        draft.applyTo(group);
    }

    /** Converts a unit, given the element that it was read from. */
    public final Unit convert(Unit unit, XmlElement asRead) {
        if (leaves(unit, asRead)) {
            return unit;
        }
        Draft draft = new Draft(unit);
        unit(draft, asRead);
        return draft.toUnit();
    }

    /** Whether a cheap test shows that a unit needs no change. */
    boolean leaves(Unit unit, XmlElement asRead) {
        return false;
    }

    abstract void document(Draft document, Draft firstFile);

    abstract void file(Draft draft, XliffFile file, int number);

    abstract void group(Draft group);

    abstract void unit(Draft unit, XmlElement asRead);
}
