package dev.weft.formats.filter.xlsx;

import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.Wrapper;
import dev.weft.formats.support.ooxml.OfficePart;
import dev.weft.formats.support.ooxml.OfficeStyles;
import dev.weft.formats.support.ooxml.Xml;
import dev.weft.formats.support.styled.Style;
import dev.weft.formats.support.styled.StyledText;
import dev.weft.xliff.xml.XmlElement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The strings of one part: those of the shared table, of cells that hold their own, or of comments. */
final class RichText {
    private final OfficePart part;
    private final Map<String, Style> styles = new HashMap<>();

    RichText(OfficePart part) {
        this.part = part;
    }

    /** The text of a string, without its phonetic reading. */
    static String plain(XmlElement string) {
        StringBuilder text = new StringBuilder();
        for (XmlElement child : string.elements()) {
            XmlElement holder = child.localName().equals("r") ? Xml.child(child, "t") : child;
            text.append(holder != null && holder.localName().equals("t") ? holder.text() : "");
        }
        return ExcelSyntaxes.decode(text.toString());
    }

    /** A translation replaces the phonetic reading too, which points at the source's characters. */
    Optional<Handle> add(XmlElement string, String group, String name, String type) {
        String prefix = Xml.prefix(string);
        boolean rich = Xml.child(string, "r") != null;
        Style plain = style(prefix, rich, null);
        StyledText runs = new StyledText(plain);
        int end = string.contentStart();
        for (XmlElement child : string.elements()) {
            XmlElement text = child.localName().equals("t") ? child : Xml.child(child, "t");
            if (text != null && !child.localName().equals("rPh")) {
                runs.text(ExcelSyntaxes.decode(text.text()), style(prefix, rich, Xml.child(child, "rPr")));
            }
            end = child.localName().equals("phoneticPr") ? end : child.end();
        }
        return runs.into(part.text().prose().group(group).name(name).type(type))
                .addAt(string.contentStart(), end, ExcelSyntaxes.STRING);
    }

    private Style style(String prefix, boolean rich, @Nullable XmlElement properties) {
        String run = rich ? "<" + prefix + "r>" + (properties == null ? "" : part.raw(properties)) : "";
        return styles.computeIfAbsent(run + "<" + prefix + "t xml:space=\"preserve\">", start -> {
            NavigableMap<String, String> looks = new TreeMap<>();
            for (XmlElement property : properties == null ? List.<XmlElement>of() : properties.elements()) {
                looks.put(property.localName(), Xml.essence(property, Set.of()));
            }
            looks.keySet().removeAll(Set.of("family", "charset"));
            String end = "</" + prefix + "t>" + (rich ? "</" + prefix + "r>" : "");
            return OfficeStyles.of(looks, false, new Wrapper(Template.literal(start), Template.literal(end)));
        });
    }
}
