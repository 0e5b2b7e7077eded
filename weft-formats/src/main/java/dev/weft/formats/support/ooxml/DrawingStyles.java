package dev.weft.formats.support.ooxml;

import static java.util.Objects.requireNonNull;

import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.When;
import dev.weft.formats.spi.Wrapper;
import dev.weft.formats.support.styled.Style;
import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlElement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The formatting of the DrawingML runs in one part. */
final class DrawingStyles {
    /** What tells of proofing and editing, and would be untrue of a translation. */
    private static final Set<String> UNSEEN = Set.of("lang", "altLang", "dirty", "err", "noProof", "smtClean", "smtId");

    /** What PowerPoint leaves behind when a property is switched off again. */
    private static final Map<String, String> NEUTRAL =
            Map.of("baseline", "0", "strike", "noStrike", "normalizeH", "0", "kumimoji", "0");

    private final OfficePart part;
    private final Map<String, Style> known = new HashMap<>();
    private final Map<Style, String> starts = new HashMap<>();

    DrawingStyles(OfficePart part) {
        this.part = part;
    }

    Style plain(String prefix) {
        return known.computeIfAbsent(prefix, same -> make(prefix, "", null));
    }

    Style of(XmlElement run) {
        XmlElement properties = Xml.child(run, "rPr");
        String head =
                part.text().text().substring(run.start(), properties == null ? run.contentStart() : properties.end());
        return known.computeIfAbsent(
                head, same -> make(Xml.prefix(run), Xml.declarations(run, properties), properties));
    }

    /** The markup before the text of a run. */
    String start(Style style) {
        return requireNonNull(starts.get(style));
    }

    private Style make(String prefix, String declarations, @Nullable XmlElement properties) {
        NavigableMap<String, String> looks = new TreeMap<>();
        StringBuilder rest = new StringBuilder();
        for (XmlAttribute attribute : properties == null ? XmlAttributes.NONE : properties.attributes()) {
            if (!UNSEEN.contains(attribute.localName())) {
                rest.append(Xml.spell(attribute.qualifiedName(), attribute.value()));
                looks.put(attribute.localName(), attribute.value());
            }
        }
        rest.append('>');
        for (XmlElement child : properties == null ? List.<XmlElement>of() : properties.elements()) {
            if (!child.localName().equals("rtl")) {
                rest.append(part.raw(child));
                looks.put(child.localName(), Xml.essence(child, Set.of("panose", "pitchFamily", "charset")));
            }
        }
        NEUTRAL.forEach(looks::remove);
        String head = "<" + prefix + "r" + declarations + "><" + prefix + "rPr";
        String tail = rest + "</" + prefix + "rPr><" + prefix + "t>";
        String start = head + OfficeSyntaxes.LANGUAGE_PLACE + tail;
        String language = Xml.value(properties, "lang");
        Template markup = language.isEmpty()
                ? Template.literal(start)
                : Template.when(
                        When.HAS_LANGUAGE,
                        Template.literal(start),
                        Template.literal(head + Xml.spell("lang", language) + tail));
        Style style = OfficeStyles.of(looks, looks.containsKey("hlinkClick"), new Wrapper(markup, Template.nothing()));
        starts.put(style, start);
        return style;
    }
}
