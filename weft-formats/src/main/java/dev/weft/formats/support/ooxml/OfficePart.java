package dev.weft.formats.support.ooxml;

import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Option;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Syntaxes;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.support.styled.StyledText;
import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** One XML part of a package, and the slots in it. Text that the part stores twice gives one unit. */
public final class OfficePart {
    private static final Pattern PICTURE_SOURCE =
            Pattern.compile("(?i)https?://\\S+|.*[\\w)]\\.(png|jpe?g|gif|bmp|emf|wmf|tiff?|svg|eps)");

    private final OfficePackage office;
    private final TextPart text;
    private final String group;
    private final Edits edits;
    private final Map<String, Optional<Handle>> labels = new HashMap<>();

    /** The paragraphs of the first branch of the alternatives that are being read, by their text. */
    private final Map<String, Deque<Handle>> firstBranch = new HashMap<>();

    private int openAlternatives;
    private int openLaterBranches;

    OfficePart(OfficePackage office, Document document, String group) {
        this.office = office;
        this.group = group;
        text = document.xml();
        edits = new Edits(text);
    }

    public OfficePackage office() {
        return office;
    }

    public TextPart text() {
        return text;
    }

    public Edits edits() {
        return edits;
    }

    public String group() {
        return group;
    }

    public XmlElement root() {
        return text.parseXml();
    }

    public String raw(XmlNode node) {
        return text.text().substring(node.start(), node.end());
    }

    public <T> T option(Option<T> option) {
        return office.document().option(option);
    }

    public List<Relationship> relationships() {
        return office.relationships(text.document());
    }

    /** The parts that this one links to by that type, in the order of their numbers. */
    public List<Document> related(String type) {
        return relationships().stream()
                .filter(link -> link.type().equals(type))
                .map(Relationship::target)
                .sorted(Comparator.comparingInt((Document part) -> part.name().length())
                        .thenComparing(Document::name))
                .toList();
    }

    /** Reads those of the {@link #related} parts that have not been read yet. */
    public void readRelated(String type, String groupName, Consumer<OfficePart> read) {
        related(type).forEach(part -> office.open(part, groupName).ifPresent(read));
    }

    /** The part that an element names with {@code r:id}. */
    public Optional<Document> target(XmlElement element) {
        for (XmlAttribute id : element.attributes()) {
            if (id.localName().equals("id") && id.namespace().endsWith("/relationships")) {
                return relationships().stream()
                        .filter(link -> link.id().equals(id.value()))
                        .map(Relationship::target)
                        .findFirst();
            }
        }
        return Optional.empty();
    }

    /** Starts a slot of prose in this part's group. */
    public Slot slot() {
        return group.isEmpty() ? text.prose() : text.prose().group(group);
    }

    /** Adds a paragraph, whose translation replaces the range. Its type may be empty. */
    public Optional<Handle> paragraph(StyledText runs, String type, int start, int end, Syntax syntax) {
        String key = openAlternatives == 0 ? "" : runs.textFrom(0);
        Deque<Handle> twins = openLaterBranches == 0 ? null : firstBranch.get(key);
        if (twins != null) {
            Handle twin = twins.size() > 1 ? twins.remove() : twins.element();
            text.place(start, end, twin, syntax);
            return Optional.of(twin);
        }
        Optional<Handle> handle =
                runs.into(type.isEmpty() ? slot() : slot().type(type)).addAt(start, end, syntax);
        if (openAlternatives > 0 && openLaterBranches == 0 && handle.isPresent()) {
            firstBranch.computeIfAbsent(key, same -> new ArrayDeque<>()).add(handle.get());
        }
        return handle;
    }

    /** Reads each branch of {@code mc:AlternateContent}. What the later ones repeat takes the first's translation. */
    public void alternatives(XmlElement alternatives, Consumer<XmlElement> read) {
        openAlternatives++;
        int outer = openLaterBranches;
        for (XmlElement branch : alternatives.elements()) {
            read.accept(branch);
            openLaterBranches = outer + 1;
        }
        openLaterBranches = outer;
        if (--openAlternatives == 0) {
            firstBranch.clear();
        }
    }

    /** Adds the text of an element that holds nothing else. */
    public void content(XmlElement element, String type) {
        if (element.elements().isEmpty()) {
            slot().type(type)
                    .text(element.text())
                    .addAt(element.contentStart(), element.contentEnd(), Syntaxes.XML_TEXT);
        }
    }

    /** Adds the value of an attribute. */
    public Optional<Handle> attribute(XmlElement element, String name, String type) {
        String value = Xml.value(element, name);
        Optional<Handle> handle = value.isEmpty() ? Optional.empty() : label(value, type);
        handle.ifPresent(found -> edits.place(element, name, found, Syntaxes.XML_ATTRIBUTE));
        return handle;
    }

    /** Adds the alternative text of a shape, unless it is only the file name or address that Office once put there. */
    public Optional<Handle> alternativeText(XmlElement element, String name) {
        return PICTURE_SOURCE.matcher(Xml.value(element, name)).matches()
                ? Optional.empty()
                : attribute(element, name, "alt-text");
    }

    /** The slot of a short text that the part may repeat, for the caller to give it places. */
    public Optional<Handle> label(String value, String type) {
        return labels.computeIfAbsent(
                value, same -> slot().type(type).text(value).add());
    }
}
