package dev.weft.formats.filter.qt;

import dev.weft.formats.support.keyed.KeyedEntry;
import dev.weft.formats.support.keyed.Outline;
import dev.weft.formats.support.keyed.Splice;
import dev.weft.formats.support.markup.XmlSource;
import dev.weft.formats.support.resource.XmlOutline;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The contexts and messages of a TS file. */
final class QtOutline extends XmlOutline {
    private final XmlElement root;
    private final Map<Integer, XmlElement> translations = new HashMap<>();

    QtOutline(String text, XmlElement root) {
        super(text, root, container(text, root));
        this.root = root;
        for (XmlElement message : XmlSource.find(root, "message")) {
            XmlSource.children(message, "translation")
                    .forEach(translation -> translations.put(message.start(), translation));
        }
    }

    private static KeyedEntry container(String text, XmlElement parent) {
        List<KeyedEntry> members = new ArrayList<>();
        for (XmlElement child : parent.elements()) {
            if (child.localName().equals("context")) {
                members.add(container(text, child));
            } else if (child.localName().equals("message")) {
                members.add(message(text, child));
            }
        }
        KeyedEntry group = group(text, QtText.of(parent, "name"), parent, members);
        XmlElement name = XmlSource.child(parent, "name");
        return name == null ? group : group.opensAt(name.end());
    }

    private static KeyedEntry message(String text, XmlElement message) {
        String key = QtMessage.key("", message);
        XmlElement translation = XmlSource.child(message, "translation");
        List<XmlElement> forms = translation == null ? List.of() : XmlSource.children(translation, "numerusform");
        if (translation != null && forms.isEmpty()) {
            return value(
                    text, key, message, translation, QtText.of(translation).isBlank() ? "" : QtText.of(translation));
        }
        return KeyedEntry.group(
                        key,
                        whole(message),
                        IntStream.range(0, forms.size())
                                .mapToObj(i -> value(
                                        text, Integer.toString(i), forms.get(i), forms.get(i), QtText.of(forms.get(i))))
                                .toList())
                .asWhole();
    }

    @Override
    public boolean isBilingual() {
        return true;
    }

    @Override
    public Optional<String> language() {
        return Optional.ofNullable(root.attribute("language"));
    }

    /** A message that has come back is unfinished, as {@code lupdate} leaves it. */
    @Override
    protected List<Splice> refresh(KeyedEntry own, KeyedEntry theirs, Outline from, boolean takesText) {
        XmlElement mine = translations.get(own.whole().start());
        XmlElement other = ((QtOutline) from).translations.get(theirs.whole().start());
        if (mine == null || other == null) {
            return List.of();
        }
        return takesText
                ? setAttribute(mine, "type", other.attribute("type"))
                : isGone(mine) && !isGone(other) ? setAttribute(mine, "type", "unfinished") : List.of();
    }

    private static boolean isGone(XmlElement translation) {
        return XmlSource.value(translation, "type").matches("vanished|obsolete");
    }
}
