package dev.weft.formats.filter.indesign;

import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.Wrapper;
import dev.weft.formats.support.places.Places;
import dev.weft.formats.support.styled.Style;
import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import dev.weft.xliff.xml.XmlText;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The formatting of character ranges. */
final class Ranges {
    static final String CHARACTERS = "CharacterStyleRange";
    static final Template END = Template.literal("</" + CHARACTERS + ">");

    /** These belong to one character, or to one pair of letters that the translation does not have. */
    private static final Set<String> DROPPED = Set.of("KerningValue", "ParagraphBreakType", "PageNumberType");

    /** Fine typography, which makes no code. */
    private static final Set<String> UNSEEN =
            Set.of("Tracking", "KerningMethod", "AppliedLanguage", "Ligatures", "OTFContextualAlternate", "Self");

    private final Places places;

    Ranges(Places places) {
        this.places = places;
    }

    /** A range's start tag, and the properties that follow it. */
    static Template head(XmlElement range) {
        return Template.copy(range.start(), headEnd(range));
    }

    Style style(XmlElement range) {
        Map<String, String> seen = new TreeMap<>();
        Map<String, String> unseen = new TreeMap<>();
        for (XmlAttribute attribute : range.attributes()) {
            if (!DROPPED.contains(attribute.localName())) {
                (UNSEEN.contains(attribute.localName()) ? unseen : seen).put(attribute.localName(), attribute.value());
            }
        }
        for (XmlElement properties : range.elements("", "Properties")) {
            for (XmlElement property : properties.elements()) {
                seen.put(property.localName(), places.part().text().substring(property.start(), property.end()));
            }
        }
        String named = seen.getOrDefault("AppliedCharacterStyle", "[No character style]");
        boolean isNamed = !named.endsWith("[No character style]") && !named.equals("n");
        if (!isNamed) {
            seen.remove("AppliedCharacterStyle");
        }
        boolean underlined = "true".equals(seen.get("Underline"));
        String display = isNamed
                ? named.substring(named.lastIndexOf('/') + 1).replace("%3a", ": ")
                : underlined
                        ? "underline"
                        : seen.getOrDefault("FontStyle", "format").toLowerCase(Locale.ROOT);
        Style.Effect effect = !seen.getOrDefault("AppliedConditions", "").isEmpty()
                ? Style.Effect.CONDITION
                : isNamed || underlined || seen.containsKey("StrikeThru") ? Style.Effect.SPACES : Style.Effect.LETTERS;
        Wrapper wrapper = new Wrapper(
                Template.of(places.without(range, DROPPED, headEnd(range)), Template.literal("<Content>")),
                Template.literal("</Content></" + CHARACTERS + ">"));
        return Style.of(seen.toString(), unseen.toString(), wrapper, display, effect);
    }

    private static int headEnd(XmlElement range) {
        return range.children().stream()
                .filter(node -> !(node instanceof XmlText))
                .takeWhile(Story::isSetting)
                .mapToInt(XmlNode::end)
                .max()
                .orElse(range.contentStart());
    }
}
