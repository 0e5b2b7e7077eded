package dev.weft.formats.filter.indesign;

import dev.weft.formats.options.PublishingOptions;
import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Mark;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.When;
import dev.weft.formats.spi.Wrapper;
import dev.weft.formats.support.places.Places;
import dev.weft.formats.support.styled.DirectionChange;
import dev.weft.formats.support.styled.Style;
import dev.weft.formats.support.styled.StyledText;
import dev.weft.text.Languages;
import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import dev.weft.xliff.xml.XmlText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the stories of an INX file. A story ({@code cflo}), a cell or a footnote is a row of ranges ({@code txsr}), each
 * with one value ({@code pcnt}): text after {@code c_}, in which U+2029 ends a paragraph, or a special character.
 */
final class InxStories {
    private static final Pattern PARAGRAPH_END = Pattern.compile("\u2029|&#x0*2029;|&#0*8233;");
    private static final String TEXT = "c_";
    private static final String LEFT_TO_RIGHT = "e_L2Rd";
    private static final String RIGHT_TO_LEFT = "e_R2Ld";
    private static final Set<String> KERNING = Set.of("pake");
    private static final Set<String> UNSEEN = Set.of("pake", "pakm", "trak", "plng", "Self");

    /** A stretch of a range's value: text, or an instruction that stands for an object. */
    private record Leaf(XmlElement range, XmlElement value, int start, int end, boolean isText) {}

    private final TextPart part;
    private final Places places;
    private final DirectionChange direction;
    private final boolean statesDirection;
    private final List<Leaf> paragraph = new ArrayList<>();

    InxStories(TextPart part) {
        this.part = part;
        places = new Places(part);
        direction = DirectionChange.of(part.document());
        statesDirection = part.text().contains(LEFT_TO_RIGHT) || part.text().contains(RIGHT_TO_LEFT);
        if (!statesDirection
                && part.document()
                        .targetLanguage()
                        .filter(Languages::isRightToLeft)
                        .isPresent()) {
            part.document()
                    .warn(
                            "no-direction",
                            "the file states no direction, so a merge cannot turn it; export it as IDML instead");
        }
    }

    void visit(XmlElement parent) {
        if (parent.localName().equals("Note") && !part.document().option(PublishingOptions.EDITORIAL_NOTES)) {
            return;
        }
        for (XmlElement child : parent.elements()) {
            language(child);
            direction(child);
            List<XmlElement> inside = child.elements();
            if (child.localName().equals("txsr") && inside.size() == 1 && isText(inside.get(0))) {
                range(child, inside.get(0));
            } else {
                endParagraph();
                if (parent.localName().equals("txsr") && isText(child)) {
                    range(parent, child);
                    endParagraph();
                }
                visit(child);
            }
        }
        endParagraph();
    }

    private void language(XmlElement element) {
        String language = element.attribute("plng");
        if (language != null && language.startsWith("k_") && !language.endsWith(Dictionaries.NONE)) {
            places.compute(element, "", "plng", Dictionaries.NAME.with("k_"));
        }
    }

    /** Only the versions that can set text from the right state a direction, by the four letters of their scripting. */
    private void direction(XmlElement element) {
        for (XmlAttribute attribute : statesDirection ? element.attributes() : XmlAttributes.NONE) {
            String name = attribute.localName();
            String value = attribute.value();
            if (value.equals(direction.to(RIGHT_TO_LEFT, LEFT_TO_RIGHT))) {
                places.change(element, "", name, direction.when(), direction.to(LEFT_TO_RIGHT, RIGHT_TO_LEFT));
            } else if (name.equals("paln") && (value.equals("e_left") || value.equals("e_rght"))) {
                places.change(element, "", name, direction.when(), value.equals("e_left") ? "e_rght" : "e_left");
            } else if (value.matches("[ck]_HL (?:Composer|Single)")) {
                places.change(element, "", name, When.COMPLEX_SCRIPT, value + " Optyca");
            }
        }
    }

    private boolean isText(XmlElement value) {
        return value.localName().equals("pcnt") && part.text().startsWith(TEXT, value.contentStart());
    }

    private void range(XmlElement range, XmlElement value) {
        for (XmlNode node : value.children()) {
            int from = Math.max(node.start(), value.contentStart() + TEXT.length());
            Matcher end = PARAGRAPH_END.matcher(part.text()).region(from, node.end());
            while (node instanceof XmlText && end.find()) {
                add(new Leaf(range, value, from, end.start(), true));
                endParagraph();
                from = end.end();
            }
            add(new Leaf(range, value, from, node.end(), node instanceof XmlText));
        }
    }

    private void add(Leaf leaf) {
        if (leaf.start < leaf.end) {
            paragraph.add(leaf);
        }
    }

    private void endParagraph() {
        if (paragraph.isEmpty()) {
            return;
        }
        Leaf first = paragraph.get(0);
        Leaf last = paragraph.get(paragraph.size() - 1);
        boolean inOneRange = first.range.start() == last.range.start();
        StyledText text = new StyledText(inOneRange ? Style.plain("", "") : style(first));
        for (Leaf leaf : paragraph) {
            Style style = inOneRange ? Style.plain("", "") : style(leaf);
            if (leaf.isText) {
                String raw = part.text().substring(leaf.start, leaf.end);
                String decoded = XmlElement.parse("<t>" + raw + "</t>").text();
                text.text(StoryText.decode(decoded).replace("~sep~", "_"), style);
            } else {
                text.mark(Mark.anchor(style.around(Template.copy(leaf.start, leaf.end))));
            }
        }
        paragraph.clear();
        text.into(part.prose()).add().ifPresent(handle -> place(handle, first, last, inOneRange));
    }

    private void place(Handle handle, Leaf first, Leaf last, boolean inOneRange) {
        boolean opens = !inOneRange && first.start == first.value.contentStart() + TEXT.length();
        boolean closes = !inOneRange && last.end == last.value.contentEnd();
        part.replace(
                opens ? first.range.start() : first.start,
                closes ? last.range.end() : last.end,
                When.changed(handle),
                Template.of(
                        inOneRange || opens
                                ? Template.nothing()
                                : style(first).wrapper().end(),
                        Template.translation(handle, StoryText.INTERCHANGE, Template.nothing()),
                        inOneRange || closes
                                ? Template.nothing()
                                : style(last).wrapper().start()));
    }

    private Style style(Leaf leaf) {
        Map<String, String> seen = new TreeMap<>();
        for (XmlAttribute attribute : leaf.range.attributes()) {
            if (!UNSEEN.contains(attribute.localName())) {
                seen.put(attribute.localName(), attribute.value());
            }
        }
        Wrapper wrapper = new Wrapper(
                places.without(leaf.range, KERNING, leaf.value.contentStart() + TEXT.length()),
                Template.copy(leaf.value.contentEnd(), leaf.range.end()));
        String display = seen.getOrDefault("ptfs", "format").replace(TEXT, "").toLowerCase(Locale.ROOT);
        return Style.of(
                seen.toString(), String.valueOf(leaf.range.attribute("trak")), wrapper, display, Style.Effect.SPACES);
    }
}
