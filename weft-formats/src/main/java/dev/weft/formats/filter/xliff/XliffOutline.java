package dev.weft.formats.filter.xliff;

import static java.util.Objects.requireNonNullElse;

import dev.weft.formats.support.Lines;
import dev.weft.formats.support.keyed.KeyedEntry;
import dev.weft.formats.support.keyed.Outline;
import dev.weft.formats.support.keyed.Splice;
import dev.weft.formats.support.markup.XmlSource;
import dev.weft.formats.support.resource.XmlOutline;
import dev.weft.xliff.xml.Span;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The units of an XLIFF file that serves as a catalogue, as those of Angular and Symfony do. */
final class XliffOutline extends XmlOutline {
    private final XmlElement root;
    private final Map<Integer, XmlElement> units = new HashMap<>();

    XliffOutline(String text, XmlElement root) {
        super(text, root, top(text, root));
        this.root = root;
        XmlSource.find(root, "trans-unit").forEach(unit -> units.put(unit.start(), unit));
    }

    /**
     * What pairs a unit with its like in another file. An id that only counts says nothing. Symfony ignores every id, and
     * its files show themselves by a source that repeats the unit's name.
     */
    static String name(XmlElement unit) {
        String id = XmlSource.value(unit, "id");
        XmlElement source = XmlSource.child(requireNonNullElse(XmlSource.child(unit, "segment"), unit), "source");
        String name = unit.attribute(unit.localName().equals("unit") ? "name" : "resname");
        if (source != null && name != null && source.text().equals(name)) {
            return name;
        }
        return source == null || !id.matches("\\d{1,4}") || unit.localName().equals("unit")
                ? id
                : requireNonNullElse(name, source.text());
    }

    private static KeyedEntry top(String text, XmlElement root) {
        List<XmlElement> files = XmlSource.children(root, "file");
        return container(text, "", files.size() == 1 ? files.get(0) : root);
    }

    private static KeyedEntry container(String text, String name, XmlElement element) {
        XmlElement holder = requireNonNullElse(XmlSource.child(element, "body"), element);
        List<KeyedEntry> members = new ArrayList<>();
        Map<String, Integer> counts = new HashMap<>();
        for (XmlElement child : holder.elements()) {
            String own = requireNonNullElse(child.attribute("original"), name(child));
            int count = counts.merge(own, 1, Integer::sum);
            String unique = count == 1 ? own : own + "#" + count;
            switch (child.localName()) {
                case "file", "group" -> members.add(container(text, unique, child));
                case "trans-unit", "unit" -> members.add(unit(text, unique, child));
                default -> {}
            }
        }
        KeyedEntry group = group(text, name, element, members);
        return holder.contentStart() == holder.end() ? group : group.opensAt(holder.contentStart());
    }

    /** The value is the target with its tags, or in XLIFF 2 all the segments. */
    private static KeyedEntry unit(String text, String name, XmlElement unit) {
        List<XmlElement> segments = XmlSource.children(unit, "segment");
        XmlElement target = XmlSource.child(unit, "target");
        XmlElement source = requireNonNullElse(
                XmlSource.child(unit, "seg-source"), requireNonNullElse(XmlSource.child(unit, "source"), unit));
        Span value = !segments.isEmpty()
                ? new Span(
                        segments.get(0).start(),
                        segments.get(segments.size() - 1).end())
                : target != null ? whole(target) : new Span(source.end(), source.end());
        boolean isTranslated = (segments.isEmpty()
                        ? Stream.ofNullable(target)
                        : segments.stream().flatMap(segment -> XmlSource.children(segment, "target").stream()))
                .anyMatch(found -> !found.text().isBlank());
        return commented(
                text,
                KeyedEntry.value(
                        name,
                        whole(unit),
                        value,
                        isTranslated ? Lines.normalize(text.substring(value.start(), value.end())) : ""));
    }

    @Override
    public boolean isBilingual() {
        return true;
    }

    @Override
    public Optional<String> language() {
        List<XmlElement> files = XmlSource.children(root, "file");
        return Optional.ofNullable(
                files.size() == 1 && root.attribute("trgLang") == null
                        ? files.get(0).attribute("target-language")
                        : root.attribute("trgLang"));
    }

    @Override
    protected List<Splice> replace(KeyedEntry own, String value, KeyedEntry theirs, Outline from) {
        XmlElement source = source(own);
        List<Splice> splices = new ArrayList<>(declarations(value, from));
        splices.add(Splice.of(
                own.value(),
                source != null && raw(own.value()).isEmpty() ? Lines.lead(text, source.start()) + value : value));
        return splices;
    }

    /** A source follows the other file's where no translation of the former one stays beside it. */
    @Override
    protected List<Splice> refresh(KeyedEntry own, KeyedEntry theirs, Outline from, boolean takesText) {
        XmlElement mine = source(own);
        XmlElement other = ((XliffOutline) from).source(theirs);
        if (mine == null
                || other == null
                || (!takesText && !own.text().isEmpty())
                || XmlSource.collapsed(mine.text()).equals(XmlSource.collapsed(other.text()))) {
            return List.of();
        }
        return List.of(
                Splice.of(whole(mine), Lines.normalize(from.raw(whole(other))).replace("\n", newline)));
    }

    private @Nullable XmlElement source(KeyedEntry entry) {
        XmlElement unit = units.get(entry.whole().start());
        return unit == null ? null : XmlSource.child(unit, "source");
    }
}
