package dev.weft.xliff.module;

import dev.weft.xliff.Code;
import dev.weft.xliff.Marker;
import dev.weft.xliff.Note;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffModule;
import dev.weft.xliff.XliffNode;
import dev.weft.xliff.xml.XmlAttributes;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The HTML element that stands for something in a preview.
 *
 * <pre>{@code
 * Code picture = FormatStyle.of("img").with("src", "logo.png").on(Code.standalone("1"));
 * }</pre>
 */
public final class FormatStyle {
    private static final String FS = XliffModule.FORMAT_STYLE.namespace();
    private static final Pattern PAIR = Pattern.compile("([^,\\\\]++),((?:[^\\\\]|\\\\[,\\\\])*+)");

    private final String element;
    private final Map<String, String> attributes;

    private FormatStyle(String element, Map<String, String> attributes) {
        this.element = element;
        this.attributes = Collections.unmodifiableMap(attributes);
    }

    /** A style with one of the elements that XLIFF allows, such as {@code p} or {@code b}. */
    public static FormatStyle of(String element) {
        FormatStyle style = new FormatStyle(element, Map.of());
        Unit probe = new Unit("style");
        probe.addSegment("");
        style.setOn(probe);
        return style;
    }

    /** The style among the attributes of a file, group, unit, note, code or marker. */
    public static Optional<FormatStyle> in(XmlAttributes attributes) {
        Map<String, String> html = new LinkedHashMap<>();
        PAIR.matcher(Objects.requireNonNullElse(attributes.get(FS, "subFs"), ""))
                .results()
                .forEach(pair -> html.put(pair.group(1), pair.group(2).replaceAll("\\\\(.)", "$1")));
        return Optional.ofNullable(attributes.get(FS, "fs")).map(element -> new FormatStyle(element, html));
    }

    public String element() {
        return element;
    }

    /** The attributes of the HTML element. */
    public Map<String, String> attributes() {
        return attributes;
    }

    /** Sets an attribute of the HTML element. */
    public FormatStyle with(String name, String value) {
        Map<String, String> more = new LinkedHashMap<>(attributes);
        more.put(Xml.token(name), Xml.text(value));
        return new FormatStyle(element, more);
    }

    /** Gives this style to a file, group or unit. */
    public void setOn(XliffNode node) {
        Xml.require(!(node instanceof XliffDocument), "A document has no format style");
        Host host = new Host(node);
        host.requireExtensible();
        host.edit(() -> node.setAttributes(addTo(node.attributes())));
    }

    /** A standalone or start code with this style. */
    public Code on(Code code) {
        return code.withAttributes(addTo(code.attributes()));
    }

    /** A start marker with this style. */
    public Marker on(Marker marker) {
        return marker.withAttributes(addTo(marker.attributes()));
    }

    public Note on(Note note) {
        return new Note(note.text(), addTo(note.attributes()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FormatStyle that && element.equals(that.element) && attributes.equals(that.attributes);
    }

    @Override
    public int hashCode() {
        return Objects.hash(element, attributes);
    }

    @Override
    public String toString() {
        return element + attributes;
    }

    private XmlAttributes addTo(XmlAttributes others) {
        String pairs = attributes.entrySet().stream()
                .map(pair -> pair.getKey() + "," + pair.getValue().replaceAll("[,\\\\]", "\\\\$0"))
                .collect(Collectors.joining("\\"));
        return others.with(Xml.name(XliffModule.FORMAT_STYLE, "fs"), element)
                .with(Xml.name(XliffModule.FORMAT_STYLE, "subFs"), pairs.isEmpty() ? null : pairs);
    }
}
