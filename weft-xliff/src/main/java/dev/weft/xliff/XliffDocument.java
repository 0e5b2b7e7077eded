package dev.weft.xliff;

import dev.weft.xliff.xml.XmlAttributes;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * An XLIFF document of any version. One that comes from an {@link XliffReader} holds no files: they are its events.
 * XLIFF 1 states languages on each file; the document's are those of the first.
 */
public final class XliffDocument extends XliffNode {
    final Children<XliffFile> files = new Children<>();
    private final Map<String, String> namespaces = new LinkedHashMap<>();
    private XliffVersion version;

    public XliffDocument(XliffVersion version, String sourceLanguage) {
        this(version, XmlAttributes.NONE.with("srcLang", Values.language(sourceLanguage)));
    }

    public XliffDocument(XliffVersion version, String sourceLanguage, String targetLanguage) {
        this(version, sourceLanguage);
        setTargetLanguage(targetLanguage);
    }

    /** A document with attributes as a file has them. They are not checked. */
    public XliffDocument(XliffVersion version, XmlAttributes attributes) {
        super(attributes);
        this.version = version;
    }

    public XliffVersion version() {
        return version;
    }

    /** Whether this was read from JLIFF, and so is written as JLIFF. */
    public boolean isJliff() {
        return provenance != null && provenance.isJliff();
    }

    public void setSourceLanguage(String tag) {
        set("srcLang", Values.language(tag));
    }

    public void setTargetLanguage(String tag) {
        set("trgLang", Values.language(tag));
    }

    /** The prefixes of modules and extensions that the root declares. */
    public Map<String, String> namespaces() {
        return Collections.unmodifiableMap(namespaces);
    }

    /** Declares a prefix on the root, if it is free, so that the elements which use it need not. */
    public void declare(String prefix, String namespace) {
        if (!namespaces.containsValue(namespace)) {
            namespaces.putIfAbsent(Values.nmtoken(prefix, "prefix"), namespace);
        }
    }

    public List<XliffFile> files() {
        return files.view();
    }

    public Optional<XliffFile> file(String id) {
        return files().stream().filter(file -> file.id().equals(id)).findFirst();
    }

    /** The units of all files, in order. */
    public List<Unit> units() {
        return files().stream().flatMap(file -> file.units().stream()).toList();
    }

    /** Appends a file, and gives it back. One that is in a document is moved from there. */
    public XliffFile add(XliffFile file) {
        file.detach();
        files.add(file, this);
        return file;
    }

    public void remove(XliffFile file) {
        if (!file.isHeld || !equals(file.parent)) {
            throw new IllegalArgumentException("The file " + file.id() + " is not in this document");
        }
        file.idSource = file.idSourceElsewhere();
        files.remove(file);
    }

    /** Visits every file and all that is in it, in the order of a stream. */
    public void walk(Consumer<XliffEvent> visitor) {
        files().forEach(file -> file.walk(visitor));
    }

    /** A deep copy. */
    public XliffDocument copy() {
        XliffDocument copy = copyInto(new XliffDocument(version, attributes()));

        copy.namespaces.putAll(namespaces);
        files().forEach(file -> copy.add(file.copy()));
        return copy;
    }

    void markRepeatedIds() {
        files().stream().collect(Collectors.groupingBy(XliffFile::id)).values().forEach(NodeIndex::markRepeated);
    }

    void undeclare(String namespace) {
        namespaces.values().remove(namespace);
    }

    void setVersion(XliffVersion changedVersion) {
        version = changedVersion;
    }
}
