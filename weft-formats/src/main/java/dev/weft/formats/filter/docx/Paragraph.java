package dev.weft.formats.filter.docx;

import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Mark;
import dev.weft.formats.spi.Template;
import dev.weft.formats.support.ooxml.Xml;
import dev.weft.formats.support.styled.StyledText;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes a slot of the runs of one paragraph. */
final class Paragraph {
    private final Story story;
    private final String prefix;
    private final String style;
    private final WordStyles styles;
    private final StyledText runs;
    private final Fields fields;
    private final List<XmlElement> controls = new ArrayList<>(0);

    /** The bookmark of the last edit, which Word drops into the middle of words. It moves to the end. */
    private final List<XmlElement> lastEdit = new ArrayList<>(0);

    private int depth;

    Paragraph(Story story, String prefix, String style) {
        this.story = story;
        this.prefix = prefix;
        this.style = style;
        styles = story.styles(style);
        runs = new StyledText(styles.plain(prefix));
        fields = new Fields(story, runs);
    }

    /** Adds the content of an element from an offset on, with the drop cap that starts it. */
    Optional<Handle> add(XmlElement paragraph, String type, int start, @Nullable DropCap cap) {
        content(paragraph, start);
        if (cap != null) {
            runs.prepend(cap.text());
        }
        if (runs.position() == 0) {
            return Optional.empty();
        }
        lastEdit.forEach(bookmark -> runs.mark(Mark.anchor(Template.copy(bookmark))));
        Optional<Handle> slot = story.part.paragraph(
                runs,
                type,
                start,
                paragraph.contentEnd(),
                (cap == null ? WordSyntaxes.RUNS : DropCap.REST).with(prefix));
        if (cap != null && slot.isPresent()) {
            cap.place(story.part.text(), slot.get());
        }
        controls.forEach(control -> story.unbind(control, slot.stream().toList()));
        return slot;
    }

    private void content(XmlElement container, int start) {
        depth++;
        for (XmlNode node : container.children()) {
            if (node instanceof XmlElement child && child.start() >= start) {
                if (story.isWord(child)) {
                    inline(container, child);
                } else {
                    runs.mark(whole(child, Template.copy(child)));
                }
            }
        }
        depth--;
    }

    private void inline(XmlElement container, XmlElement element) {
        switch (element.localName()) {
            case "r" -> run(container, element);
            case "proofErr" -> {}
            case "hyperlink" -> {
                List<Handle> tip = story.part.attribute(element, "tooltip", "tooltip").stream()
                        .toList();
                span(element, element, start -> Mark.link(start).withSubFlows(tip));
            }
            case "ins", "moveTo" ->
                span(element, element, start -> holder(start).withDisplay("insertion"));
            case "smartTag", "customXml", "dir", "bdo" -> span(element, element, Paragraph::holder);
            case "sdt" -> control(element);
            case "fldSimple" -> simpleField(element);
            case "bookmarkStart", "bookmarkEnd" -> bookmark(element);
            case "del", "moveFrom" ->
                runs.mark(Mark.anchor(Template.copy(element)).withDisplay("deletion"));
            case "commentRangeStart", "commentRangeEnd", "permStart", "permEnd" ->
                runs.mark(Mark.anchor(Template.copy(element)).with(Mark.Trait.ORDERED));
            default -> runs.mark(Mark.anchor(Template.copy(element)).withSubFlows(story.flowsIn(element)));
        }
    }

    /** An element around runs. The schema does not let each of them stand in each other. */
    private static Mark holder(Template start) {
        return Mark.anchor(start).with(Mark.Trait.NESTED);
    }

    private void span(XmlElement element, XmlElement inner, Function<Template, Mark> kind) {
        int start = inner.contentStart();
        for (XmlElement child : inner.elements()) {
            // The properties of a smart tag or a simple field belong to its start.
            if (!child.localName().endsWith("Pr") && !child.localName().equals("fldData")) {
                break;
            }
            start = child.end();
        }
        int from = runs.position();
        content(inner, start);
        Mark mark = kind.apply(Template.copy(element.start(), start));
        if (!runs.textFrom(from).isEmpty()) {
            runs.enclose(from, mark, Template.copy(inner.contentEnd(), element.end()));
            return;
        }
        Mark whole = Mark.anchor(Template.copy(element)).withSubFlows(mark.subFlows());
        for (Mark held : runs.marksFrom(from)) {
            whole = held.is(Mark.Trait.WORD) ? whole.with(Mark.Trait.WORD) : whole;
            whole = held.is(Mark.Trait.ORDERED) ? whole.with(Mark.Trait.ORDERED) : whole;
        }
        runs.collapse(from, whole);
    }

    private void control(XmlElement control) {
        XmlElement properties = Xml.child(control, "sdtPr");
        XmlElement content = Xml.child(control, "sdtContent");
        List<Handle> flows = properties == null ? List.of() : story.flowsIn(properties);
        if (content == null || Xml.child(properties, "checkbox") != null) {
            runs.mark(Mark.object(Template.copy(control)).withSubFlows(flows));
        } else {
            controls.add(control);
            span(control, content, start -> holder(start).withSubFlows(flows));
        }
    }

    private void simpleField(XmlElement field) {
        int from = runs.position();
        span(field, field, Paragraph::holder);
        fields.protectIfComputed(from, Xml.value(field, "instr"), Template.copy(field));
    }

    private void bookmark(XmlElement bookmark) {
        boolean isLastEdit = lastEdit.isEmpty()
                ? Xml.value(bookmark, "name").equals("_GoBack")
                : Xml.value(bookmark, "id").equals(Xml.value(lastEdit.get(0), "id"));
        // Inside anything else, it may be copied with what surrounds it.
        if (isLastEdit && !fields.isOpen() && depth == 1) {
            lastEdit.add(bookmark);
        } else {
            runs.mark(Mark.anchor(Template.copy(bookmark)));
        }
    }

    private void run(XmlElement container, XmlElement run) {
        XmlElement properties = Xml.child(run, "rPr");
        boolean hidden = story.leavesOut(properties, style);
        for (XmlNode node : run.children()) {
            if (!(node instanceof XmlElement child)) {
                continue;
            }
            String text = characters(child);
            if (text == null) {
                code(new InRun(container, run, child));
            } else if (!hidden) {
                runs.text(text, styles.of(run, properties));
            } else {
                runs.mark(Mark.anchor(new InRun(container, run, child).alone()).withDisplay("hidden text"));
                if (!text.isBlank()) {
                    story.part.office().leaveHidden(story.part.text().document().name());
                }
            }
        }
    }

    /** The text that an element in a run stands for, or null. */
    private @Nullable String characters(XmlElement element) {
        return switch (element.localName()) {
            case "t" ->
                (story.preservesSpace(element) ? element.text() : element.text().trim()).replace('\n', ' ');
            case "noBreakHyphen" -> "\u2011";
            case "softHyphen" -> "\u00ad";
            default -> null;
        };
    }

    private void code(InRun place) {
        XmlElement element = place.element();
        switch (element.localName()) {
            case "rPr", "lastRenderedPageBreak" -> {}
            case "tab", "ptab" -> runs.mark(Mark.format(place.alone()).withEquivalent("\t"));
            case "br", "cr" -> runs.mark(lineBreak(place));
            case "fldChar" -> fields.character(place);
            case "instrText" -> fields.instruction(place);
            case "ruby" -> ruby(place);
            case "footnoteReference", "endnoteReference" ->
                runs.mark(Mark.anchor(place.alone()).withDisplay("note"));
            case "commentReference", "footnoteRef", "endnoteRef", "annotationRef", "delText", "delInstrText" ->
                runs.mark(Mark.anchor(place.alone()));
            default -> runs.mark(whole(element, place.alone()));
        }
    }

    private static Mark lineBreak(InRun place) {
        Mark mark = Mark.lineBreak(place.alone());
        String type = Xml.value(place.element(), "type");
        return type.equals("page") || type.equals("column")
                ? mark.withSubType("xlf:pb").with(Mark.Trait.REQUIRED)
                : mark;
    }

    /** The base is part of the sentence. Its reading is a sub-flow, which a translation may well do without. */
    private void ruby(InRun place) {
        XmlElement ruby = place.element();
        XmlElement base = Xml.child(ruby, "rubyBase");
        XmlElement reading = Xml.child(ruby, "rt");
        if (base == null || base.elements().isEmpty()) {
            runs.mark(whole(ruby, place.alone()));
            return;
        }
        Mark mark = holder(place.from(base.contentStart()))
                .without(Mark.Trait.REQUIRED)
                .withDisplay("ruby")
                .withSubFlows(reading == null ? List.of() : story.flowsIn(reading));
        int from = runs.position();
        content(base, base.contentStart());
        runs.enclose(from, mark, Template.of(Template.copy(base.contentEnd(), ruby.end()), place.end()));
    }

    /** A picture, a symbol or a formula stands in the sentence like a word, unless it floats. */
    private Mark whole(XmlElement element, Template markup) {
        String name = element.localName();
        Mark mark;
        if (floats(element)) {
            mark = Mark.anchor(markup);
        } else if (name.equals("drawing") || name.equals("pict")) {
            mark = Mark.image(markup);
        } else {
            mark = Mark.object(markup)
                    .withDisplay(name.startsWith("oMath") ? element.text().strip() : "");
        }
        return mark.withSubFlows(story.flowsIn(element));
    }

    private static boolean floats(XmlElement element) {
        return switch (element.localName()) {
            case "AlternateContent", "Choice", "drawing", "pict" ->
                element.elements().stream().anyMatch(Paragraph::floats);
            case "anchor" -> true;
            default -> Xml.value(element, "style").contains("position:absolute");
        };
    }
}
