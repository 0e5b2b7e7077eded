package dev.weft.formats.support.vocabulary;

import dev.weft.formats.spi.Inlines;
import dev.weft.formats.spi.Mark;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Template;
import dev.weft.formats.support.markup.Tags;
import dev.weft.formats.support.markup.XmlSource;
import dev.weft.formats.support.styled.StyledText;
import dev.weft.formats.support.vocabulary.Treatment.Role;
import dev.weft.xliff.Code;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlMarkup;
import dev.weft.xliff.xml.XmlNode;
import dev.weft.xliff.xml.XmlText;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Puts a paragraph's text and inline elements into its slot. */
final class Flow {
    private static final int LONGEST_EQUIVALENT = 200;
    private static final Set<String> STYLING = Set.of("class", "outputclass", "role", "style", "space");

    private final XmlWalker walker;
    private final Slot slot;

    /** Where a paragraph has runs, all of it is collected here first, since their codes depend on the whole. */
    private final @Nullable StyledText runs;

    private Flow(XmlWalker walker, Slot slot, @Nullable StyledText runs) {
        this.walker = walker;
        this.slot = slot;
        this.runs = runs;
    }

    static void read(XmlWalker walker, Slot slot, List<XmlNode> paragraph, Treatment around) {
        StyledText runs = walker.hasRuns ? WordRuns.textFor(walker, paragraph) : null;
        new Flow(walker, slot, runs).add(paragraph, around);
        if (runs != null) {
            runs.into(slot);
        }
    }

    private void add(List<XmlNode> nodes, Treatment around) {
        for (XmlNode node : nodes) {
            if (node instanceof XmlElement element) {
                add(element, around);
            } else if (node instanceof XmlText text) {
                add(text, around);
            } else if (node instanceof XmlMarkup markup && markup.kind() == XmlMarkup.Kind.ENTITY) {
                put(to -> walker.characters.reference(to, node.start(), node.end(), markup.text()));
            } else if (node instanceof XmlMarkup markup && !walker.isIgnored(node)) {
                put(to -> to.mark(Mark.anchor(Template.copy(node)).withDisplay(markup.raw())));
            }
        }
    }

    private void add(XmlText text, Treatment around) {
        if (around.isTranslated() || (text.isBlank() && runs == null)) {
            put(to -> walker.characters.read(to, text.start(), text.end(), around.preservesSpace));
        } else if (!text.isBlank()) {
            put(to -> to.mark(showing(Mark.object(Template.copy(text)), text.text())));
        }
    }

    private void add(XmlElement element, Treatment around) {
        Treatment treatment = walker.treatment(element);
        if (runs != null && treatment.role == Role.RUN) {
            WordRuns.add(walker, element, runs);
        } else if (walker.carriesText(element, around)) {
            span(element, treatment, around);
        } else {
            Mark mark = whole(element, treatment).withSubFlows(walker.subFlows(element));
            put(to -> to.mark(mark));
        }
    }

    private void span(XmlElement element, Treatment treatment, Treatment around) {
        Mark start = start(element).withDisplay(startTag(element)).withSubFlows(walker.attributes(element));
        if (runs == null) {
            slot.open(start);
            annotated(element, treatment, around);
            slot.close(Tags.end(element));
        } else {
            int position = runs.position();
            annotated(element, treatment, around);
            runs.enclose(position, start, Tags.end(element));
        }
    }

    private void annotated(XmlElement element, Treatment treatment, Treatment around) {
        boolean isCommented = !treatment.note.isEmpty() && !treatment.note.equals(around.note);
        if (isCommented) {
            put(to -> to.comment(treatment.note));
        }
        if (treatment.isTerm) {
            slot.note("term", treatment.definition);
            put(Inlines::term);
        }
        add(element.children(), treatment);
        if (treatment.isTerm) {
            put(Inlines::endAnnotation);
        }
        if (isCommented) {
            put(Inlines::endAnnotation);
        }
    }

    private void put(Consumer<Inlines> step) {
        if (runs == null) {
            step.accept(slot);
        } else {
            runs.unstyled(step);
        }
    }

    /** An element that only styles its text may be dropped; one that says more may not. */
    private static Mark start(XmlElement element) {
        Template tag = Tags.start(element);
        XmlAttributes telling = element.attributes().filter(attribute -> !STYLING.contains(attribute.localName()));
        if (telling.isEmpty()) {
            String name = element.localName();
            return Mark.format(tag).withSubType(name.length() == 1 && "biu".contains(name) ? "xlf:" + name : "");
        }
        boolean links = !telling.filter(
                        a -> a.localName().equals("href") || a.localName().equals("linkend"))
                .isEmpty();
        return links ? Mark.link(tag).with(Mark.Trait.UNIQUE) : Mark.anchor(tag);
    }

    private Mark whole(XmlElement element, Treatment treatment) {
        Template markup = Template.copy(element);
        if (treatment.role != Role.INLINE) {
            return Mark.anchor(markup).withDisplay(startTag(element));
        }
        Mark mark = switch (element.localName()) {
            case "br" -> Mark.lineBreak(markup);
            case "img", "image" -> Mark.image(markup);
            default -> Mark.object(markup);
        };
        String shown = treatment.shown.isEmpty() && mark.type() == Code.Type.OTHER ? element.text() : treatment.shown;
        return shown.isBlank() ? mark.withDisplay(startTag(element)) : showing(mark, shown);
    }

    private static Mark showing(Mark mark, String text) {
        String line = XmlSource.collapsed(text);
        return mark.withDisplay(line).withEquivalent(line.length() > LONGEST_EQUIVALENT ? "" : line);
    }

    private String startTag(XmlElement element) {
        return walker.text.substring(element.start(), element.contentStart());
    }
}
