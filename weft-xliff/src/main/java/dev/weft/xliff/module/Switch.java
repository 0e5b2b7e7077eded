package dev.weft.xliff.module;

import dev.weft.xliff.Content;
import dev.weft.xliff.Part;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffModule;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.xml.XmlAttributes;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * The plural, gender and select module of XLIFF 2.2: a unit whose segments are alternatives. XLIFF 1.2 carries it as an
 * extension. In the other versions, a segment takes no such attributes.
 *
 * <pre>{@code
 * Switch forms = Switch.declare(unit, new Switch.Selector(Switch.Kind.PLURAL, "count"));
 * forms.addCase(Content.of("One file"), "one");
 * }</pre>
 */
public final class Switch {
    /** What a variable chooses by. */
    public enum Kind {
        PLURAL,
        ORDINAL,
        GENDER,
        SELECT;

        /** The kind as XLIFF spells it. */
        @Override
        public String toString() {
            return Xml.word(this);
        }
    }

    /** A variable that chooses among the cases. */
    public record Selector(Kind kind, String variable) {
        /** The selector as XLIFF spells it. */
        @Override
        public String toString() {
            return kind + ":" + variable;
        }
    }

    private static final QName SWITCH = Xml.name(XliffModule.PLURAL_GENDER_SELECT, "switch");
    private static final QName CASE = Xml.name(XliffModule.PLURAL_GENDER_SELECT, "case");

    private final Unit unit;

    private Switch(Unit unit) {
        this.unit = unit;
    }

    /** The switch of a unit that has one. */
    public static Optional<Switch> of(Unit unit) {
        return unit.attributes().get(SWITCH) == null ? Optional.empty() : Optional.of(new Switch(unit));
    }

    /** Makes a switch of a unit that has no segments yet. */
    public static Switch declare(Unit unit, Selector... selectors) {
        XliffVersion version = new Host(unit).version();
        if (version != XliffVersion.V2_2 && version != XliffVersion.V1_2) {
            throw new IllegalStateException("The segments of XLIFF " + version + " cannot be cases; convert it to 2.2");
        }
        String value = join(Stream.of(selectors).map(Selector::toString).toList());
        unit.edit().apply(() -> unit.setAttribute(SWITCH, value));
        return new Switch(unit);
    }

    public List<Selector> selectors() {
        return words(unit.attributes().get(SWITCH)).stream()
                .map(word -> new Selector(
                        Xml.find(Kind.values(), word.substring(0, Math.max(0, word.indexOf(':'))))
                                .orElse(Kind.SELECT),
                        word.substring(word.indexOf(':') + 1)))
                .toList();
    }

    /** The values that a segment is for, one for each selector. */
    public List<String> caseOf(Part segment) {
        return words(segment.attributes().get(CASE));
    }

    /** The segment for exactly these values. */
    public Optional<Part> segment(String... values) {
        return unit.segments().stream()
                .filter(part -> caseOf(part).equals(List.of(values)))
                .findFirst();
    }

    /** Appends the segment for these values, and gives it. */
    public Part addCase(Content source, String... values) {
        XmlAttributes attributes = XmlAttributes.NONE.with(CASE, join(List.of(values)));
        return unit.edit().append(new Part(true, attributes, source, null));
    }

    private static String join(List<String> words) {
        String joined = Xml.text(String.join(" ", words));
        Xml.require(!words.isEmpty() && words(joined).equals(words), "Give one or more values, each a single word");
        return joined;
    }

    private static List<String> words(@Nullable String text) {
        return text == null || text.isBlank() ? List.of() : List.of(text.strip().split("\\s+"));
    }
}
