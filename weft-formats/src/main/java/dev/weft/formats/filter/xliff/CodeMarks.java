package dev.weft.formats.filter.xliff;

import dev.weft.formats.spi.Mark;
import dev.weft.formats.spi.Template;
import dev.weft.formats.support.markup.XmlSource;
import dev.weft.xliff.Code;
import dev.weft.xliff.xml.XmlElement;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Tells the translator what a unit's codes are, and what may be done with them. */
final class CodeMarks {
    private final Dialect dialect;
    private final boolean isVersion1;
    private final Map<String, String> data = new HashMap<>(0);

    CodeMarks(Dialect dialect, XmlElement unit) {
        this.dialect = dialect;
        isVersion1 = unit.localName().equals("trans-unit");
        for (XmlElement original : XmlSource.children(unit, "originalData")) {
            original.elements().forEach(item -> data.put(XmlSource.value(item, "id"), item.text()));
        }
    }

    /** None may be copied, because its id would be there twice. */
    Mark of(XmlElement code, Template markup) {
        String name = code.localName();
        boolean isContainer = name.equals("g") || name.equals("pc") || name.equals("mrk");
        String own = isContainer ? "" : code.text();
        String kind = first(code, "ctype", "subType", "type");
        Mark mark = typed(kind, markup, name.equals("g"));
        boolean isNeeded = isVersion1
                ? code.attribute("xid") != null || (!isContainer && mark.type() != Code.Type.FORMAT)
                : "no".equals(code.attribute("canDelete"));
        mark = isNeeded ? mark.with(Mark.Trait.REQUIRED) : mark.without(Mark.Trait.REQUIRED);
        if (XmlSource.value(code, "canReorder").matches("no|firstNo")) {
            mark = mark.with(Mark.Trait.ORDERED);
        }
        // memoQ numbers the codes of a target afresh, so what a code holds says more than its id.
        // Angular fills a placeholder by its name, and its text is only a hint that changes with the template.
        boolean isNamed = name.equals("x") && !first(code, "id").matches("(?i)[a-z]?\\d*");
        String identity = own.isBlank()
                ? first(code, "id", "mid", "startRef", "mtype") + (isNamed ? "" : first(code, "equiv-text"))
                : kind + own;
        String equivalent = first(code, "equiv-text", "equiv");
        return mark.with(Mark.Trait.UNIQUE)
                .withIdentity((CodePairs.isHalf(code) ? name : "") + " " + identity)
                .withDisplay(display(code, own))
                .withEquivalent(equivalent.isEmpty() ? mark.equivalent() : equivalent);
    }

    private String display(XmlElement code, String own) {
        return Stream.of(
                        first(code, "disp", "dispStart"),
                        own,
                        data.getOrDefault(first(code, "dataRef", "dataRefStart"), ""),
                        dialect.nativeText(code),
                        first(code, "equiv-text", "equiv", "equivStart", "ctype", "mtype"))
                .filter(text -> !text.isBlank())
                .findFirst()
                .orElse("");
    }

    private static Mark typed(String kind, Template markup, boolean formats) {
        return switch (kind) {
            case "bold", "xlf:b" -> Mark.format(markup).withSubType("xlf:b");
            case "italic", "xlf:i" -> Mark.format(markup).withSubType("xlf:i");
            case "underlined", "xlf:u" -> Mark.format(markup).withSubType("xlf:u");
            case "lb", "xlf:lb" -> Mark.lineBreak(markup);
            case "fmt" -> Mark.format(markup);
            case "link" -> Mark.link(markup).without(Mark.Trait.NESTED);
            case "image" -> Mark.image(markup).without(Mark.Trait.WORD);
            default -> formats ? Mark.format(markup) : Mark.anchor(markup);
        };
    }

    private static String first(XmlElement code, String... attributes) {
        for (String attribute : attributes) {
            String value = code.attribute(attribute);
            if (value != null) {
                return value;
            }
        }
        return "";
    }
}
