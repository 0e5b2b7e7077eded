package dev.weft.xliff.validate;

import dev.weft.xliff.internal.validate.common.Trees;
import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import dev.weft.xliff.xml.XmlText;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.xml.namespace.QName;

/** Makes one random change to a document: it drops, doubles, moves or renames something, or spoils a value. */
final class Mutator {
    private static final List<String> VALUES = List.of(
            "",
            " ",
            "a b",
            "-1",
            "0",
            "1",
            "1.5",
            "101",
            "1e1",
            "yes",
            " yes",
            "YES",
            "x-",
            "x-a b",
            "a:b",
            ":",
            "a:b:c",
            "#",
            "%",
            "é",
            "a/b",
            "en_US",
            "2024-13-01T00:00:00");

    private final Random random;

    Mutator(long seed) {
        random = new Random(seed);
    }

    /** The names and attributes that it puts in come from the same document. */
    XmlElement mutate(XmlElement root) {
        List<XmlElement> all = Trees.subtree(root);
        XmlElement chosen = pick(all);
        XmlElement other = pick(all);
        boolean ofAttribute = random.nextBoolean() && !chosen.attributes().isEmpty();
        return replace(root, chosen, ofAttribute ? changeAttribute(chosen, other) : changeElement(chosen, other));
    }

    private XmlElement changeAttribute(XmlElement element, XmlElement other) {
        XmlAttribute attribute = pickAttribute(element);
        XmlElement without = element.withAttribute(attribute.name(), null);
        XmlAttribute foreign = pickAttribute(other.attributes().isEmpty() ? element : other);
        return switch (random.nextInt(6)) {
            case 0 -> without;
            case 1 -> without.withAttribute(foreign.name(), attribute.value());
            case 2 ->
                without.withAttribute(
                        new QName(attribute.namespace(), attribute.localName() + "x", attribute.prefix()),
                        attribute.value());
            case 3 -> element.withAttribute(attribute.name(), foreign.value());
            default -> element.withAttribute(attribute.name(), pick(VALUES));
        };
    }

    private XmlElement changeElement(XmlElement element, XmlElement other) {
        List<XmlNode> children = new ArrayList<>(element.children());
        List<XmlElement> elements = element.elements();
        int place = random.nextInt(children.size() + 1);
        switch (random.nextInt(elements.isEmpty() ? 4 : 7)) {
            case 0 -> {
                return element.withName(new QName(other.namespace(), other.localName(), other.prefix()));
            }
            case 1 -> {
                return other.attributes().isEmpty()
                        ? element
                        : element.withAttributes(element.attributes().with(pickAttribute(other)));
            }
            case 2 -> children.add(place, XmlText.of(pick(VALUES)));
            case 3 -> children.add(place, other);
            case 4 -> children.remove(pick(elements));
            case 5 -> children.add(place, pick(elements));
            default -> {
                XmlElement moved = pick(elements);
                children.remove(moved);
                children.add(Math.min(place, children.size()), moved);
            }
        }
        return element.withChildren(children);
    }

    private static XmlElement replace(XmlElement element, XmlElement old, XmlElement changed) {
        if (element.start() == old.start()) {
            return changed;
        }
        return element.withChildren(element.children().stream()
                .map(child -> child instanceof XmlElement below ? replace(below, old, changed) : child)
                .toList());
    }

    private XmlAttribute pickAttribute(XmlElement element) {
        return element.attributes().at(random.nextInt(element.attributes().size()));
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
