package dev.weft.formats.filter.odf;

import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.Wrapper;
import dev.weft.formats.support.styled.Style;
import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlElement;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells which spans look alike. Editors make a new automatic style for each sitting, language and kerning. */
final class SpanStyles {
    private static final Pattern UNSEEN = Pattern.compile(
            ".*rsid|letter-(spacing|kerning)|(language|country|script|rfc-language-tag)(-asian|-complex)?");

    private record Look(String seen, String unseen, String display, boolean showsOnSpaces) {}

    private final Map<String, Look> looks = new HashMap<>();

    void learn(XmlElement section) {
        for (XmlElement style : section.elements(Odf.STYLE, "style")) {
            String name = style.attribute(Odf.STYLE, "name");
            if (name != null
                    && section.localName().equals("automatic-styles")
                    && "text".equals(style.attribute(Odf.STYLE, "family"))) {
                looks.put(name, look(style));
            }
        }
    }

    /** The formatting of a span's text. */
    Style inside(Style outer, XmlElement span) {
        String name = Objects.requireNonNullElse(span.attribute(Odf.TEXT, "style-name"), "");
        Look look = looks.getOrDefault(name, new Look(name, "", name.replace("_20_", " "), !name.isEmpty()));
        Wrapper wrapper = new Wrapper(
                Template.of(outer.wrapper().start(), Template.copy(span.start(), span.contentStart())),
                Template.of(
                        Template.copy(span.contentEnd(), span.end()),
                        outer.wrapper().end()));
        return Style.of(
                outer.look() + look.seen + Objects.requireNonNullElse(span.attribute(Odf.TEXT, "class-names"), ""),
                outer.variant() + look.unseen,
                wrapper,
                look.seen.isEmpty() ? outer.display() : look.display,
                look.showsOnSpaces ? Style.Effect.SPACES : outer.effect());
    }

    private static Look look(XmlElement style) {
        Map<String, String> seen = new TreeMap<>();
        Map<String, String> unseen = new TreeMap<>();
        Optional.ofNullable(style.attribute(Odf.STYLE, "parent-style-name"))
                .ifPresent(parent -> seen.put("parent", parent));
        for (XmlElement properties : style.elements()) {
            for (XmlAttribute property : properties.attributes()) {
                (UNSEEN.matcher(property.localName()).matches() ? unseen : seen)
                        .put(property.localName(), property.value());
            }
        }
        boolean underlined = !seen.getOrDefault("text-underline-style", "none").equals("none");
        StringJoiner display = new StringJoiner(" ").setEmptyValue("format");
        Stream.of(seen.get("font-weight"), seen.get("font-style"), underlined ? "underline" : null)
                .filter(value -> value != null && !value.equals("normal"))
                .forEach(display::add);
        return new Look(
                seen.isEmpty() ? "" : seen.toString(),
                unseen.toString(),
                display.toString(),
                underlined
                        || seen.containsKey("parent")
                        || !seen.getOrDefault("text-line-through-style", "none").equals("none")
                        || !seen.getOrDefault("background-color", "transparent").equals("transparent"));
    }
}
