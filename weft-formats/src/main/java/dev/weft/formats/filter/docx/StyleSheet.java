package dev.weft.formats.filter.docx;

import dev.weft.formats.support.ooxml.Xml;
import dev.weft.formats.support.styled.BlockTypes;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What runs inherit from the document's defaults and from its styles. Properties are given by their values. */
final class StyleSheet {
    private static final String OFF = "0";
    private static final Set<String> UNSEEN_ATTRIBUTES = Set.of("hint", "id");

    /** Properties that a character style switches off again if the paragraph's style has them. */
    private static final Set<String> TOGGLES =
            Set.of("b", "i", "caps", "smallCaps", "strike", "outline", "shadow", "emboss", "imprint", "vanish");

    /** What holds where nothing is stated, if that is not {@link #OFF}. */
    private static final Map<String, String> NEUTRAL = Map.of(
            "u", "none", "color", "auto", "highlight", "none", "vertAlign", "baseline", "w", "100", "rFonts", "");

    /** The outline level of body text. */
    private static final String NO_LEVEL = "9";

    /** The names of built-in styles are English in every language of Word. */
    private static final Pattern HEADING_NAME = Pattern.compile("(?i)heading \\d|title");

    /** The type is null where the style leaves it to its base. */
    private record Style(
            String base,
            Map<String, String> properties,
            @Nullable String type) {}

    private final Map<String, Style> styles = new HashMap<>();
    private final Map<List<String>, Map<String, String>> inherited = new HashMap<>();
    private final Map<String, String> types = new HashMap<>();
    private Map<String, String> defaults = Map.of();
    private String defaultParagraphStyle = "";

    /** Whether an element such as {@code w:b} is there, and does not switch its property off. */
    static boolean isOn(@Nullable XmlElement property) {
        return property != null && !Xml.isFalse(Xml.value(property, "val"));
    }

    /** A property's value, however it is spelled. */
    static String value(XmlElement property) {
        String value = Xml.value(property, "val");
        if (value.isEmpty() || property.attributes().size() > 1) {
            return Xml.essence(property, UNSEEN_ATTRIBUTES);
        }
        return Xml.isTrue(value) ? "" : Xml.isFalse(value) ? OFF : value;
    }

    /** Takes a child of the styles' root. */
    void add(XmlElement definition) {
        String id = Xml.value(definition, "styleId");
        if (definition.localName().equals("docDefaults")) {
            defaults = values(Xml.child(Xml.child(definition, "rPrDefault"), "rPr"));
        } else if (!id.isEmpty()) {
            styles.put(
                    id,
                    new Style(
                            Xml.value(Xml.child(definition, "basedOn"), "val"),
                            values(Xml.child(definition, "rPr")),
                            HEADING_NAME
                                            .matcher(Xml.value(Xml.child(definition, "name"), "val"))
                                            .matches()
                                    ? BlockTypes.HEADING
                                    : statedType(Xml.child(definition, "pPr"))));
            if (Xml.isTrue(Xml.value(definition, "default"))
                    && Xml.value(definition, "type").equals("paragraph")) {
                defaultParagraphStyle = id;
            }
        }
    }

    /** Whether a paragraph is a heading or an item of a list, as a unit's type. A numbered heading is a heading. */
    String typeOf(@Nullable XmlElement properties, String style) {
        String ofStyle = types.computeIfAbsent(
                style,
                id -> lineage(id).stream()
                        .map(Style::type)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(""));
        return ofStyle.equals(BlockTypes.HEADING)
                ? ofStyle
                : Objects.requireNonNullElse(statedType(properties), ofStyle);
    }

    boolean hides(@Nullable XmlElement runProperties, String paragraphStyle) {
        XmlElement vanish = Xml.child(runProperties, "vanish");
        if (vanish != null || styles.isEmpty()) {
            return isOn(vanish);
        }
        return !inherited(runProperties, paragraphStyle)
                .getOrDefault("vanish", OFF)
                .equals(OFF);
    }

    /** Whether a run would look the same without a property of its own. */
    boolean repeats(XmlElement property, @Nullable XmlElement runProperties, String paragraphStyle) {
        String name = property.localName();
        return value(property)
                .equals(inherited(runProperties, paragraphStyle).getOrDefault(name, NEUTRAL.getOrDefault(name, OFF)));
    }

    private Map<String, String> inherited(@Nullable XmlElement runProperties, String paragraphStyle) {
        String characterStyle = Xml.value(Xml.child(runProperties, "rStyle"), "val");
        return inherited.computeIfAbsent(List.of(paragraphStyle, characterStyle), same -> {
            Map<String, String> ofParagraph =
                    resolved(styles.containsKey(paragraphStyle) ? paragraphStyle : defaultParagraphStyle);
            Map<String, String> all = new HashMap<>(defaults);
            all.putAll(ofParagraph);
            resolved(characterStyle).forEach((name, value) -> {
                boolean toggled = TOGGLES.contains(name) && "".equals(ofParagraph.get(name));
                all.put(name, !toggled ? value : value.isEmpty() ? OFF : "");
            });
            return all;
        });
    }

    private Map<String, String> resolved(String id) {
        Map<String, String> all = new HashMap<>();
        lineage(id).forEach(style -> style.properties().forEach(all::putIfAbsent));
        return all;
    }

    /** A style and its bases, which may go in a circle. */
    private List<Style> lineage(String id) {
        List<Style> lineage = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Style style = styles.get(id); style != null && seen.add(style.base()); style = styles.get(style.base())) {
            lineage.add(style);
        }
        return lineage;
    }

    private static @Nullable String statedType(@Nullable XmlElement paragraphProperties) {
        String level = Xml.value(Xml.child(paragraphProperties, "outlineLvl"), "val");
        String list = Xml.value(Xml.child(Xml.child(paragraphProperties, "numPr"), "numId"), "val");
        if (!level.isEmpty() && !level.equals(NO_LEVEL)) {
            return BlockTypes.HEADING;
        }
        if (!list.isEmpty() && !list.equals(OFF)) {
            return BlockTypes.LIST_ITEM;
        }
        return level.isEmpty() && list.isEmpty() ? null : "";
    }

    private static Map<String, String> values(@Nullable XmlElement properties) {
        Map<String, String> values = new HashMap<>();
        if (properties != null) {
            properties.elements().forEach(property -> values.put(property.localName(), value(property)));
        }
        return values;
    }
}
