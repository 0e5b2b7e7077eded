package dev.weft.formats.filter.xlsx;

import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.ooxml.OfficePart;
import dev.weft.formats.support.ooxml.Xml;
import dev.weft.xliff.xml.Span;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Mirrors the cell formats of sheets that are turned, because Excel's left stays on the left. A format that sheets of
 * both kinds use gets a mirrored copy.
 */
final class Alignments {
    /** A cell, row or column with a format, and when its sheet is turned. */
    private record Use(
            TextPart sheet, @Nullable Span number, @Nullable When turned) {}

    private final Map<Integer, List<Use>> uses = new TreeMap<>();
    private List<XmlElement> formats = List.of();
    private @Nullable OfficePart styles;
    private @Nullable XmlElement list;

    Alignments(OfficePart main) {
        main.readRelated("styles", "", part -> {
            styles = part;
            list = Xml.child(part.root(), "cellXfs");
            formats = list == null ? List.of() : list.elements();
        });
        for (int i = 0; i < formats.size(); i++) {
            if (Xml.value(Xml.child(formats.get(i), "alignment"), "horizontal").matches("left|right")) {
                uses.put(i, new ArrayList<>());
            }
        }
    }

    /** Takes an element whose attribute names a format. */
    void use(OfficePart sheet, XmlElement element, String attribute, @Nullable When turned) {
        // A cell that names no format has the first.
        int unstated = element.localName().equals("c") ? 0 : -1;
        List<Use> others = uses.isEmpty() ? null : uses.get(Xml.number(element, attribute, unstated));
        if (others != null) {
            others.add(new Use(sheet.text(), element.valueSpan("", attribute), turned));
        }
    }

    void mirror() {
        if (styles == null || list == null) {
            return;
        }
        StringBuilder copies = new StringBuilder();
        int count = formats.size();
        When copied = When.RIGHT_TO_LEFT;
        for (Map.Entry<Integer, List<Use>> entry : uses.entrySet()) {
            XmlElement format = formats.get(entry.getKey());
            XmlElement alignment = Objects.requireNonNull(Xml.child(format, "alignment"));
            String side = Xml.value(alignment, "horizontal").equals("left") ? "right" : "left";
            When first =
                    entry.getValue().isEmpty() ? null : entry.getValue().get(0).turned();
            if (entry.getValue().stream().allMatch(use -> Objects.equals(use.turned(), first))) {
                if (first != null) {
                    styles.edits().setAttribute(alignment, "horizontal", first, side);
                }
                continue;
            }
            copies.append(styles.raw(format).replaceFirst("(horizontal\\s*=\\s*.)(?:left|right)", "$1" + side));
            Template number = Template.literal(Integer.toString(count++));
            for (Use use : entry.getValue()) {
                if (use.turned() != null && use.number() != null) {
                    use.sheet().replace(use.number().start(), use.number().end(), use.turned(), number);
                    copied = use.turned().equals(When.RIGHT_TO_LEFT) ? copied : When.HAS_LANGUAGE;
                }
            }
        }
        if (count > formats.size()) {
            styles.text().insert(list.contentEnd(), copied, Template.literal(copies.toString()));
            styles.edits().setAttribute(list, "count", copied, Integer.toString(count));
        }
    }
}
