package dev.weft.formats.filter.docx;

import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.When;
import dev.weft.formats.spi.Wrapper;
import dev.weft.formats.support.ooxml.OfficePart;
import dev.weft.formats.support.ooxml.OfficeStyles;
import dev.weft.formats.support.ooxml.Xml;
import dev.weft.formats.support.styled.Style;
import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlElement;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The formatting of the runs in the paragraphs of one style, and the markup that gives it to a translation. */
final class WordStyles {
    /** The schema's order. What it does not name, the extensions of later versions, stands at the empty name. */
    private static final List<String> ORDER = List.of(("rStyle rFonts b bCs i iCs caps smallCaps strike dstrike outline"
                    + " shadow emboss imprint noProof snapToGrid vanish webHidden color spacing w kern position sz szCs"
                    + " highlight u effect bdr shd fitText vertAlign rtl cs em lang eastAsianLayout specVanish oMath"
                    + "  rPrChange")
            .split(" ", -1));

    /** What tells of the language, and is set anew for a translation. */
    private static final Set<String> OF_THE_SOURCE = Set.of("lang", "noProof", "rtl", "cs");

    /** Properties that have a twin for complex scripts, whose name ends in {@code Cs}. */
    private static final List<String> TWINNED = List.of("b", "i", "sz");

    private final OfficePart part;
    private final Map<String, Style> known = new HashMap<>();

    private final BiPredicate<XmlElement, XmlElement> isInherited;

    /** Takes a test of whether a property, among the properties of a run, only repeats what the run inherits. */
    WordStyles(OfficePart part, BiPredicate<XmlElement, XmlElement> isInherited) {
        this.part = part;
        this.isInherited = isInherited;
    }

    Style plain(String prefix) {
        return known.computeIfAbsent(prefix, same -> make(prefix, "", null));
    }

    Style of(XmlElement run, @Nullable XmlElement properties) {
        String head =
                part.text().text().substring(run.start(), properties == null ? run.contentStart() : properties.end());
        Style style = known.get(head);
        if (style == null) {
            style = make(Xml.prefix(run), Xml.declarations(run, properties), properties);
            known.put(head, style);
        }
        return style;
    }

    private Style make(String prefix, String declarations, @Nullable XmlElement properties) {
        Map<String, XmlElement> all = new LinkedHashMap<>();
        for (XmlElement property : properties == null ? List.<XmlElement>of() : properties.elements()) {
            all.put(Xml.prefix(property).equals(prefix) ? property.localName() : property.qualifiedName(), property);
        }
        boolean wasComplex = StyleSheet.isOn(all.get("rtl")) || StyleSheet.isOn(all.get("cs"));
        String head = "<" + prefix + "r" + declarations + "><" + prefix + "rPr>";
        String tail = "</" + prefix + "rPr><" + prefix + "t xml:space=\"preserve\">";
        String original = all.values().stream().map(part::raw).collect(Collectors.joining());
        all.keySet().removeAll(OF_THE_SOURCE);
        Map<String, XmlElement> twinned = twinned(all, wasComplex);
        String simple = spell(wasComplex ? twinned : all, prefix);
        String complex = spell(twinned, prefix);
        Template translated = Template.literal(head + simple + tail);
        Template start = Template.when(
                When.HAS_LANGUAGE,
                simple.equals(complex)
                        ? translated
                        : Template.when(When.COMPLEX_SCRIPT, Template.literal(head + complex + tail), translated),
                Template.literal(head + original + tail));
        Template end = Template.literal("</" + prefix + "t></" + prefix + "r>");
        return OfficeStyles.of(looks(twinned, wasComplex ? null : properties), false, new Wrapper(start, end));
    }

    /** The properties with each twin like the one that showed in the source, so that bold is bold in any script. */
    private static Map<String, XmlElement> twinned(Map<String, XmlElement> all, boolean wasComplex) {
        Map<String, XmlElement> twinned = new LinkedHashMap<>(all);
        for (String name : TWINNED) {
            XmlElement shown = all.get(wasComplex ? name + "Cs" : name);
            twinned.compute(wasComplex ? name : name + "Cs", (twin, unseen) -> shown);
        }
        return twinned;
    }

    private NavigableMap<String, String> looks(Map<String, XmlElement> properties, @Nullable XmlElement comparable) {
        NavigableMap<String, String> looks = new TreeMap<>();
        properties.forEach((name, property) -> {
            String value = StyleSheet.value(property);
            boolean unseen = name.endsWith("Cs")
                    || (name.equals("rFonts") && value.isEmpty())
                    || (comparable != null && isInherited.test(property, comparable));
            if (!unseen) {
                looks.put(name, value);
            }
        });
        return looks;
    }

    private String spell(Map<String, XmlElement> properties, String prefix) {
        Map<String, String> spelled = new LinkedHashMap<>();
        properties.forEach((name, property) -> spelled.put(name, spell(property, name)));
        spelled.put("rtl", WordSyntaxes.directionPlace(prefix));
        spelled.put("lang", WordSyntaxes.languagePlace(prefix));
        return spelled.keySet().stream()
                .sorted(Comparator.comparingInt(name -> ORDER.indexOf(ORDER.contains(name) ? name : "")))
                .map(spelled::get)
                .collect(Collectors.joining());
    }

    /** A twin is spelled under its own name. A hint says in which script the source's punctuation is set. */
    private String spell(XmlElement property, String name) {
        if (name.equals("rFonts")) {
            return part.raw(property).replaceFirst("\\s[\\w:]*hint=(\"\\w*\"|'\\w*')", "");
        }
        if (name.equals(property.localName()) || name.equals(property.qualifiedName())) {
            return part.raw(property);
        }
        XmlAttribute value = Xml.attribute(property, "val");
        return "<" + Xml.prefix(property) + name
                + (value == null ? "" : Xml.spell(value.qualifiedName(), value.value())) + "/>";
    }
}
