package dev.weft.formats.filter.indesign;

import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.places.Places;
import dev.weft.formats.support.styled.DirectionChange;
import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlElement;
import java.util.HashSet;
import java.util.Set;

/** Plans the edits that give styles and stories the target's language and direction. */
final class Locales {
    private final Places places;
    private final DirectionChange direction;
    private final Set<String> stated = new HashSet<>();

    Locales(TextPart part) {
        places = new Places(part);
        direction = DirectionChange.of(part.document());
    }

    void visit(XmlElement element) {
        for (XmlAttribute attribute : element.attributes()) {
            edit(element, attribute.localName(), attribute.value());
        }
        element.elements().forEach(this::visit);
    }

    /** A story that a program has made may have no style that says these things. Then each paragraph must. */
    void complete(XmlElement element) {
        String name = element.localName();
        if (name.equals(Ranges.CHARACTERS)
                && !stated.contains("AppliedLanguage")
                && lacks(element, "AppliedLanguage")) {
            places.add(
                    element,
                    When.HAS_LANGUAGE,
                    Template.of(
                            Template.literal(" AppliedLanguage=\""),
                            Template.computed(Dictionaries.NAME, Template.nothing()),
                            Template.literal("\"")));
        } else if (name.equals("ParagraphStyleRange")) {
            supply(element, "ParagraphDirection", When.RIGHT_TO_LEFT, "RightToLeftDirection");
            supply(element, "Justification", When.RIGHT_TO_LEFT, "RightAlign");
            supply(element, "Composer", When.COMPLEX_SCRIPT, "HL Composer Optyca");
        }
        element.elements().forEach(this::complete);
    }

    private void supply(XmlElement element, String name, When when, String value) {
        if (!stated.contains(name) && lacks(element, name)) {
            places.add(element, when, Template.literal(" " + name + "=\"" + value + "\""));
        }
    }

    private static boolean lacks(XmlElement element, String name) {
        return element.attribute(name) == null;
    }

    private void edit(XmlElement element, String name, String value) {
        if (element.localName().equals("ParagraphStyle")) {
            stated.add(name);
        }
        switch (name) {
            case "AppliedLanguage" -> {
                if (!value.endsWith(Dictionaries.NONE)) {
                    places.compute(element, "", name, Dictionaries.NAME);
                }
            }
            case "ParagraphDirection", "StoryDirection", "TableDirection" ->
                places.change(
                        element,
                        "",
                        name,
                        direction.when(),
                        direction.to("LeftToRightDirection", "RightToLeftDirection"));
            case "Justification" -> {
                // Alignment is to the left or the right, whatever the direction.
                if (value.startsWith("Left") || value.startsWith("Right")) {
                    String mirrored =
                            value.startsWith("Left") ? value.replace("Left", "Right") : value.replace("Right", "Left");
                    places.change(element, "", name, direction.when(), mirrored.replaceAll("\\W", ""));
                }
            }
            case "Composer" -> {
                // Only the World-Ready composers join letters and order them from the right.
                if (value.equals("HL Composer") || value.equals("HL Single")) {
                    places.change(element, "", name, When.COMPLEX_SCRIPT, value + " Optyca");
                }
            }
            default -> {}
        }
    }
}
