package dev.weft.formats.filter.android;

import static java.util.Objects.requireNonNull;

import dev.weft.formats.support.Lines;
import dev.weft.formats.support.keyed.KeyedEntry;
import dev.weft.formats.support.keyed.Outline;
import dev.weft.formats.support.keyed.Splice;
import dev.weft.formats.support.resource.XmlOutline;
import dev.weft.xliff.xml.XmlElement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The entries of a file of Android's resources. */
final class ResourceOutline extends XmlOutline {
    private final Map<Integer, XmlElement> byOffset = new HashMap<>();

    ResourceOutline(String text, XmlElement root) {
        super(
                text,
                root,
                group(
                        text,
                        "",
                        root,
                        root.elements().stream()
                                .map(resource -> entry(text, resource))
                                .toList()));
        root.elements().forEach(resource -> byOffset.put(resource.start(), resource));
    }

    @Override
    protected List<Splice> refresh(KeyedEntry own, KeyedEntry theirs, Outline from, boolean takesText) {
        XmlElement string = byOffset.get(own.whole().start());
        boolean needsMark = takesText && string != null && !own.isGroup() && BarePercents.areIn(theirs.text());
        return needsMark ? setAttribute(requireNonNull(string), "formatted", "false") : List.of();
    }

    private static KeyedEntry entry(String text, XmlElement resource) {
        String kind = ResourceSlots.kind(resource);
        // All kinds of array share their names.
        String name = (kind.equals("string") ? "" : kind.endsWith("array") ? "array/" : kind + "/")
                + ResourceSlots.key(resource);
        List<XmlElement> items = resource.elements(resource.namespace(), "item");
        if (kind.equals("plurals")) {
            return group(
                            text,
                            name,
                            resource,
                            items.stream()
                                    .map(item -> string(text, ResourceSlots.quantity(item), item)
                                            .inFamily(""))
                                    .toList())
                    .asWhole();
        }
        if (kind.endsWith("array")) {
            return group(
                            text,
                            name,
                            resource,
                            IntStream.range(0, items.size())
                                    .mapToObj(i -> string(text, Integer.toString(i), items.get(i)))
                                    .toList())
                    .asList();
        }
        return string(text, name, resource);
    }

    private static KeyedEntry string(String text, String name, XmlElement string) {
        return value(
                text,
                name,
                string,
                string,
                ResourceSlots.isPlain(string)
                        ? AndroidText.plain(string)
                        : Lines.normalize(text.substring(string.contentStart(), string.contentEnd()))
                                .strip());
    }
}
