package dev.weft.xliff;

import static java.util.Objects.requireNonNullElse;

import dev.weft.xliff.internal.model.IdSource;
import dev.weft.xliff.internal.model.NodeAccess;
import dev.weft.xliff.internal.model.Provenance;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** What documents, files, groups and units share: attributes, notes, modules and extensions. */
public abstract sealed class XliffNode permits XliffDocument, Container, Unit {
    static final QName SPACE = new QName(XMLConstants.XML_NS_URI, "space", XMLConstants.XML_NS_PREFIX);

    static {
        NodeAccess.offer(new ModelAccess());
    }

    private XmlAttributes attributes;
    private List<Note> notes = List.of();
    private List<XmlElement> extensions = List.of();

    @Nullable
    XliffNode parent;

    /** Whether the parent holds this node. That of a node from a stream does not. */
    boolean isHeld;

    @Nullable
    Provenance provenance;

    IdSource idSource = IdSource.FILE;

    boolean changed;

    XliffNode(XmlAttributes attributes) {
        this.attributes = attributes;
    }

    /** The group, file or document that this is in. A node from a stream knows its parent, too. */
    public Optional<XliffNode> parent() {
        return Optional.ofNullable(parent);
    }

    /** The document that this is in. */
    public Optional<XliffDocument> document() {
        return this instanceof XliffDocument own ? Optional.of(own) : parent().flatMap(XliffNode::document);
    }

    /** The namespace of the document's XLIFF elements. It is that of its version, unless its file had another. */
    public Optional<String> coreNamespace() {
        return document().map(document -> {
            Provenance read = document.provenance;
            return read == null ? document.version().namespace() : read.namespaceIn(document.version());
        });
    }

    /**
     * What a fragment identifier selects, seen from here, if it is of the given type.
     *
     * <pre>{@code
     * Optional<Marker> marker = document.find("#/f=f1/u=u1/t=m1", Marker.class);
     * }</pre>
     *
     * @param type an {@link XliffNode}, {@link Part}, {@link Tag}, {@link Note} or {@link OriginalData}; or
     *     {@link XmlElement} for the element of a module or an extension
     * @throws IllegalArgumentException if the identifier breaks the syntax
     */
    public <T> Optional<T> find(String fragment, Class<T> type) {
        return Fragments.find(this, FragmentId.parse(fragment))
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    /** Where this starts in the file it was read from. */
    public Position position() {
        return provenance == null ? Position.NONE : provenance.position();
    }

    /**
     * All attributes, under their XLIFF 2 names. Those of XLIFF 1 that have no such name are in the namespace
     * {@link Xliff#VERSION_1_ATTRIBUTES}.
     */
    public XmlAttributes attributes() {
        return attributes;
    }

    /** The attributes of one module or extension. */
    public XmlAttributes attributes(String namespace) {
        return attributes.filter(attribute -> attribute.namespace().equals(namespace));
    }

    /** Replaces all attributes. They are not checked: prefer the typed setters. */
    public void setAttributes(XmlAttributes replacement) {
        String oldId = attributes.get("id");
        attributes = replacement;
        changed = true;
        if (!Objects.equals(oldId, replacement.get("id"))) {
            idSource = IdSource.CALLER;
            if (this instanceof Container container) {
                container.renamed(this, oldId);
            } else if (isHeld && parent instanceof Container holder) {
                holder.renamed(this, oldId);
            }
        }
    }

    /** Sets an attribute of a module or an extension. A null value removes it. */
    public void setAttribute(QName name, @Nullable String value) {
        if (name.getNamespaceURI().isEmpty()) {
            throw new IllegalArgumentException("The attribute " + name + " needs a namespace");
        }
        setAttributes(attributes.with(name, value == null ? null : Values.xmlText(value, "attribute")));
    }

    public List<Note> notes() {
        return notes;
    }

    public void addNote(Note note) {
        if (note.id().isPresent() && notes.stream().anyMatch(other -> other.id().equals(note.id()))) {
            throw new IllegalArgumentException(
                    "There is a note with the id " + note.id().get() + " already");
        }
        setNotes(plus(notes, note));
    }

    public void setNotes(List<Note> replacement) {
        notes = List.copyOf(replacement);
        changed = true;
    }

    /** The elements of modules and extensions, and those of XLIFF 1 for which the model has no word. */
    public List<XmlElement> extensions() {
        return extensions;
    }

    /** The extension elements of one namespace. */
    public List<XmlElement> extensions(String namespace) {
        return extensions.stream().filter(e -> e.namespace().equals(namespace)).toList();
    }

    public void addExtension(XmlElement element) {
        setExtensions(plus(extensions, element));
    }

    public void setExtensions(List<XmlElement> replacement) {
        extensions = List.copyOf(replacement);
        changed = true;
    }

    /** Whether the content is to be translated, as said here or inherited. */
    public boolean translate() {
        return !"no".equals(inherited("", "translate"));
    }

    /** Whether segments may be split and joined, as said here or inherited. */
    public boolean canResegment() {
        return !"no".equals(inherited("", "canResegment"));
    }

    /** Whether {@code xml:space="preserve"} is said here or inherited. */
    public boolean preservesSpace() {
        return "preserve".equals(inherited(XMLConstants.XML_NS_URI, "space"));
    }

    public void setPreservesSpace(boolean preserve) {
        setAttributes(attributes.with(SPACE, preserve ? "preserve" : "default"));
    }

    /** The source language of the file that this is in; empty where none is stated. */
    public String sourceLanguage() {
        return requireNonNullElse(inherited("", "srcLang"), "");
    }

    /** The target language of the file that this is in. */
    public Optional<String> targetLanguage() {
        String language = inherited("", "trgLang");
        return language == null || language.isEmpty() ? Optional.empty() : Optional.of(language);
    }

    final @Nullable String inherited(String namespace, String name) {
        for (XliffNode node = this; node != null; node = node.parent) {
            String value = node.attributes.get(namespace, name);
            if (value != null) {
                return value;
            }
        }
        return null;
    }

    final Optional<String> get(String name) {
        return Optional.ofNullable(attributes.get(name));
    }

    final void set(String name, @Nullable String value) {
        setAttributes(attributes.with(name, value == null ? null : Values.xmlText(value, name)));
    }

    final void setYesNo(String name, boolean value) {
        set(name, value ? "yes" : "no");
    }

    /** Who answers for the id if this node, or a copy, is put in another place. */
    final IdSource idSourceElsewhere() {
        if (isHeld && parent instanceof Container holder) {
            // The index tells which ids the file repeats.
            holder.index();
        } else if (isHeld && parent instanceof XliffDocument holder) {
            holder.markRepeatedIds();
        }
        return idSource == IdSource.REPEATED_IN_FILE ? idSource : IdSource.CALLER;
    }

    /** Takes this node from the file, group or document that holds it, for another to hold it. */
    final void detach() {
        if (isHeld && parent instanceof Container holder) {
            holder.children.unshare();
            holder.remove(this);
        } else if (isHeld && parent instanceof XliffDocument holder) {
            holder.files.unshare();
            holder.remove((XliffFile) this);
        }
    }

    /** Makes a fresh node like this one. The copy is written as this one was read. */
    final <T extends XliffNode> T copyInto(T copy) {
        XliffNode node = copy;
        node.notes = notes;
        node.extensions = extensions;
        node.provenance = provenance;
        node.idSource = idSourceElsewhere();
        node.changed = changed;
        return copy;
    }

    private static <T> List<T> plus(List<T> list, T item) {
        List<T> longer = new ArrayList<>(list);
        longer.add(item);
        return longer;
    }
}
