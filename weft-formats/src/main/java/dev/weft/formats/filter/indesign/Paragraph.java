package dev.weft.formats.filter.indesign;

import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Mark;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.styled.Style;
import dev.weft.formats.support.styled.StyledText;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import dev.weft.xliff.xml.XmlText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One paragraph of a story. If it lies in one character range, only its content is replaced. Otherwise each run of the
 * translation gets a range of its own, and those that go on before and after the paragraph are closed and reopened.
 */
final class Paragraph {
    /** Content, an object or a span, and the character range that it lies directly in. */
    record Leaf(XmlNode node, @Nullable XmlElement range) {}

    private static final Style BARE = Style.plain("<Content>", "</Content>");
    private static final Set<String> SUB_FLOWS = Set.of("Footnote", "Note", "HiddenText");
    private static final Pattern ANCHORS = Pattern.compile(
            "Footnote|Endnote|Note|HiddenText|Change|Table|XML.*|.*Destination|PageReference|Properties|.*Preference");

    private final Story story;
    private final List<Leaf> leaves;
    private final Leaf first;
    private final Leaf last;
    private final boolean inOneRange;
    private final List<XmlElement> objects = new ArrayList<>(0);

    Paragraph(Story story, List<Leaf> leaves) {
        this.story = story;
        this.leaves = leaves;
        first = leaves.get(0);
        last = leaves.get(leaves.size() - 1);
        inOneRange = first.range != null && last.range != null && first.range.start() == last.range.start();
    }

    /** What an element holds after its settings, with its character ranges opened up. */
    static List<Leaf> leaves(XmlElement parent) {
        List<Leaf> leaves = new ArrayList<>();
        for (XmlNode node : content(parent)) {
            if (node instanceof XmlElement range && range.localName().equals(Ranges.CHARACTERS)) {
                content(range).forEach(inner -> leaves.add(new Leaf(inner, range)));
            } else {
                leaves.add(new Leaf(node, null));
            }
        }
        return leaves;
    }

    private static List<XmlNode> content(XmlElement parent) {
        return parent.children().stream()
                .filter(node -> !(node instanceof XmlText))
                .dropWhile(Story::isSetting)
                .toList();
    }

    /** The slot, which is still to be added. */
    Slot read() {
        // A translation may have text outside the links where the source has none.
        StyledText text = new StyledText(inOneRange || first.range == null ? BARE : story.ranges.style(first.range));
        leaves.forEach(leaf -> read(inOneRange ? new Leaf(leaf.node, null) : leaf, text));
        return text.into(story.part.prose());
    }

    /** The tables and frames that are anchored here, whose text follows the paragraph's. */
    List<XmlElement> objects() {
        return objects;
    }

    void place(Handle handle) {
        int start = first.node.start();
        int end = last.node.end();
        Template before = Template.nothing();
        Template after = Template.nothing();
        if (!inOneRange && first.range != null) {
            boolean opensRange = content(first.range).get(0).start() == start;
            start = opensRange ? first.range.start() : start;
            before = opensRange ? before : Ranges.END;
        }
        if (!inOneRange && last.range != null) {
            List<XmlNode> content = content(last.range);
            boolean closesRange = content.get(content.size() - 1).end() == end;
            end = closesRange ? last.range.end() : end;
            after = closesRange ? after : Ranges.head(last.range);
        }
        Template translation = Template.translation(handle, StoryText.CONTENT, Template.nothing());
        story.part.replace(start, end, When.changed(handle), Template.of(before, translation, after));
    }

    private void read(Leaf leaf, StyledText out) {
        if (!(leaf.node instanceof XmlElement element)) {
            out.mark(Mark.anchor(inRange(leaf, Template.copy(leaf.node))));
        } else if (element.localName().equals("Content")) {
            content(element, leaf, out);
        } else if (isSpan(element)) {
            List<Leaf> inner = leaves(element);
            int from = content(element).get(0).start();
            Template start = Template.copy(element.start(), from);
            Template end = Template.copy(element.contentEnd(), element.end());
            Mark mark = Mark.link(leaf.range == null ? start : Template.of(Ranges.head(leaf.range), start))
                    .with(Mark.Trait.UNIQUE)
                    .withDisplay(Objects.requireNonNullElse(element.attribute("MarkupTag"), element.localName()));
            int position = out.position();
            inner.forEach(each -> read(each, out));
            out.enclose(position, mark, leaf.range == null ? end : Template.of(end, Ranges.END));
        } else {
            out.mark(object(element, leaf));
        }
    }

    private static boolean isSpan(XmlElement element) {
        return (Story.isSpan(element) || element.localName().equals(Ranges.CHARACTERS))
                && !leaves(element).isEmpty();
    }

    private Mark object(XmlElement element, Leaf leaf) {
        String name = element.localName();
        Template markup = inRange(leaf, Template.copy(element));
        boolean floats = element.elements("", "AnchoredObjectSetting").stream()
                .map(setting -> setting.attribute("AnchoredPosition"))
                .anyMatch(position -> position != null && !position.equals("InlinePosition"));
        Mark mark = (floats || ANCHORS.matcher(name).matches() ? Mark.anchor(markup) : Mark.object(markup))
                .withDisplay(Objects.requireNonNullElse(element.attribute("ResultText"), name));
        if (SUB_FLOWS.contains(name)) {
            return mark.withSubFlows(story.flows(element));
        }
        objects.add(element);
        return mark;
    }

    private void content(XmlElement content, Leaf leaf, StyledText out) {
        Style style = leaf.range == null ? BARE : story.ranges.style(leaf.range);
        for (XmlNode node : content.children()) {
            if (node instanceof XmlText) {
                out.text(StoryText.decode(node.text()), style);
            } else {
                Template markup = inRange(leaf, BARE.around(Template.copy(node)));
                out.mark(special(story.part.text().substring(node.start(), node.end()), markup));
            }
        }
    }

    /** A character that XML cannot hold, which is written as a processing instruction. */
    private static Mark special(String instruction, Template markup) {
        return switch (instruction.replaceAll("<\\?ACE|\\?>|\\s", "")) {
            case "3" -> Mark.format(markup).withDisplay("end nested style");
            case "4" -> Mark.anchor(markup).withDisplay("footnote number");
            case "7" -> Mark.format(markup).withDisplay("indent to here");
            case "8" -> Mark.format(markup).withDisplay("right tab").withEquivalent("\t");
            case "18" -> Mark.object(markup).withDisplay("page number");
            case "19" -> Mark.object(markup).withDisplay("section marker");
            default -> Mark.anchor(markup);
        };
    }

    private static Template inRange(Leaf leaf, Template markup) {
        return leaf.range == null ? markup : Template.of(Ranges.head(leaf.range), markup, Ranges.END);
    }
}
