package dev.weft.formats.filter.docx;

import dev.weft.formats.options.OfficeOptions;
import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.ooxml.Drawing;
import dev.weft.formats.support.ooxml.OfficePart;
import dev.weft.formats.support.ooxml.Xml;
import dev.weft.formats.support.styled.BlockTypes;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the paragraphs of one part, and the text in all that lies between and inside them. */
final class Story {
    /** What is read piece by piece, because it may be most of the part. */
    private static final Set<String> STREAMED = Set.of("body", "tbl");

    /** The store of the properties that are translated themselves. */
    private static final String CORE_PROPERTIES = "{6C3C8BC8-F283-45AE-878A-BAB7291924A1}";

    final OfficePart part;

    private final StyleSheet sheet;
    private final boolean takesHidden;
    private final WordDirection direction;
    private final Drawing drawing;

    /** The slots found since the outermost paragraph began, from which codes take their sub-flows. */
    private final List<Handle> found = new ArrayList<>();

    private final Map<String, WordStyles> styles = new HashMap<>();
    private final WordStyles inTables;
    private final BlockTypes types = new BlockTypes();

    private @Nullable DropCap waiting;

    private String namespace = "";
    private boolean preservesSpace;

    Story(OfficePart part, StyleSheet sheet) {
        this.part = part;
        this.sheet = sheet;

        takesHidden = part.option(OfficeOptions.HIDDEN);
        direction = new WordDirection(part.edits());
        drawing = new Drawing(part);
        // What a run inherits from the style of a table is not worked out.
        inTables = new WordStyles(part, (property, all) -> false);
    }

    void read() {
        Xml.stream(part.text(), STREAMED, this::enter, block -> {
            read(block);
            found.clear();
        });
        addWaiting();
    }

    WordStyles styles(String paragraphStyle) {
        return types.isInTable()
                ? inTables
                : styles.computeIfAbsent(
                        paragraphStyle,
                        id -> new WordStyles(part, (property, all) -> sheet.repeats(property, all, id)));
    }

    boolean isWord(XmlElement element) {
        return element.namespace().equals(namespace);
    }

    boolean preservesSpace(XmlElement text) {
        String stated = Xml.value(text, "space");
        return stated.isEmpty() ? preservesSpace : stated.equals("preserve");
    }

    boolean leavesOut(@Nullable XmlElement runProperties, String paragraphStyle) {
        return !takesHidden && sheet.hides(runProperties, paragraphStyle);
    }

    /** Reports the text inside markup that is one code, and gives its slots. */
    List<Handle> flowsIn(XmlElement element) {
        int before = found.size();
        read(element);
        return List.copyOf(found.subList(before, found.size()));
    }

    /**
     * Word fills a bound content control from its store on opening, which would undo the translation. So the binding
     * goes, unless the store is translated too.
     */
    void unbind(XmlElement control, List<Handle> slots) {
        XmlElement properties = Xml.child(control, "sdtPr");
        XmlElement binding = Xml.child(properties, "dataBinding");
        boolean followsStore = Xml.value(binding, "storeItemID").equalsIgnoreCase(CORE_PROPERTIES)
                || Xml.child(properties, "showingPlcHdr") != null
                || Xml.child(properties, "date") != null;
        if (binding != null && !followsStore && !slots.isEmpty()) {
            part.edits().remove(binding, When.changed(slots));
        }
    }

    private void enter(XmlElement container) {
        if (namespace.isEmpty()) {
            namespace = container.namespace();
            preservesSpace = Xml.value(container, "space").equals("preserve");
        }
    }

    private void read(XmlElement element) {
        if (isWord(element)) {
            readWord(element);
        } else if (Drawing.isParagraph(element)) {
            drawing.read(element);
        } else if (element.localName().equals("AlternateContent")) {
            part.alternatives(element, this::readContent);
        } else {
            describe(element);
            element.elements().forEach(this::read);
        }
    }

    private void readWord(XmlElement element) {
        switch (element.localName()) {
            case "p" -> paragraph(element);
            case "del", "moveFrom", "tblPrChange", "rPr" -> {}
            case "sectPr" -> direction.section(element);
            case "tblPr" -> {
                direction.table(element);
                element.elements().forEach(this::read);
            }
            case "tblCaption", "tblDescription" -> note(part.attribute(element, "val", "alt-text"));
            case "alias", "listEntry", "helpText", "statusText" -> note(part.attribute(element, "val", "form"));
            case "textInput" -> {
                XmlElement prompt = Xml.child(element, "default");
                if (prompt != null
                        && Xml.value(Xml.child(element, "type"), "val").matches("|regular")) {
                    note(part.attribute(prompt, "val", "form"));
                }
            }
            case "listItem" -> note(part.attribute(element, "displayText", "form"));
            case "sdt" -> {
                int before = found.size();
                element.elements().forEach(this::read);
                unbind(element, found.subList(before, found.size()));
            }
            case "tr" -> types.inRow(() -> element.elements().forEach(this::read));
            case "tc" -> {
                types.startCell();
                readContent(element);
            }
            default -> readContent(element);
        }
    }

    /** Runs also stand outside paragraphs: in ruby, in alternatives, and wherever a careless program puts them. */
    private void readContent(XmlElement container) {
        XmlElement run = Xml.child(container, "r");
        if (run != null && isWord(run)) {
            note(new Paragraph(this, Xml.prefix(run), "").add(container, "", container.contentStart(), null));
        } else {
            container.elements().forEach(this::read);
        }
    }

    /** The attributes of DrawingML and VML that hold text. */
    private void describe(XmlElement element) {
        String name = element.localName();
        if (name.equals("docPr") || name.equals("cNvPr")) {
            note(part.alternativeText(element, "title"));
            note(part.alternativeText(element, "descr"));
        } else if (name.equals("textpath")) {
            note(part.attribute(element, "string", "word-art"));
        } else if (element.namespace().equals("urn:schemas-microsoft-com:vml")) {
            note(part.alternativeText(element, "alt"));
        }
    }

    /** A drop cap waits for the paragraph that it starts. */
    private void paragraph(XmlElement paragraph) {
        DropCap cap = waiting;
        if (cap != null
                && cap.leads(paragraph, part.text())
                && !Xml.descendants(paragraph, "t").isEmpty()) {
            waiting = null;
            direction.paragraph(cap.paragraph(), Xml.child(cap.paragraph(), "pPr"), add(paragraph, cap));
            return;
        }
        addWaiting();
        if (DropCap.is(paragraph)) {
            waiting = new DropCap(paragraph);
        } else {
            add(paragraph, null);
        }
    }

    private void addWaiting() {
        DropCap alone = waiting;
        waiting = null;
        if (alone != null) {
            add(alone.paragraph(), null);
        }
    }

    private Optional<Handle> add(XmlElement paragraph, @Nullable DropCap cap) {
        XmlElement properties = Xml.child(paragraph, "pPr");
        boolean leads = properties != null && paragraph.elements().get(0).start() == properties.start();
        String style = Xml.value(Xml.child(properties, "pStyle"), "val");
        Optional<Handle> slot = new Paragraph(this, Xml.prefix(paragraph), style)
                .add(
                        paragraph,
                        types.next(sheet.typeOf(properties, style)),
                        properties != null && leads ? properties.end() : paragraph.contentStart(),
                        cap);
        note(slot);
        slot.ifPresent(added -> types.taken());
        direction.paragraph(paragraph, properties, slot);
        XmlElement section = Xml.child(properties, "sectPr");
        if (section != null) {
            direction.section(section);
        }
        return slot;
    }

    private void note(Optional<Handle> slot) {
        slot.ifPresent(found::add);
    }
}
