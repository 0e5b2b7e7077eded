package dev.weft.xliff.internal.jliff;

import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.internal.dialect.Attributes;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlChars;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import dev.weft.xliff.xml.XmlText;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Turns the objects of JLIFF into the elements of XLIFF 2. It empties them as it goes. */
final class ToXml {
    /** Where in the JSON each element comes from. */
    final IdentityHashMap<XmlElement, Position> origins = new IdentityHashMap<>();

    private final Shapes shapes = Shapes.forReading();
    private final Userdata userdata = new Userdata();

    /** A fragment gets the file, and the unit, that it lacks. */
    XmlElement document(Json root) {
        String version = root.takeText("jliff");
        if (version == null) {
            throw new InputException("not-xliff", root.position, "this JSON is not JLIFF: it has no \"jliff\" version");
        }
        if (XliffVersion.of(version)
                .filter(known -> known == XliffVersion.V2_0 || known == XliffVersion.V2_1)
                .isEmpty()) {
            throw root.fault("JLIFF has the versions 2.0 and 2.1, not \"" + version + "\"");
        }
        Map<String, String> prefixes = userdata.readContext(root.takeObject("@context"));
        List<Json> files = root.has("files") ? root.takeArray("files", Json.class) : List.of(fileAround(root));
        Json carried = new Json();
        if (!files.isEmpty()
                && files.get(0).values.get(Userdata.KEY) instanceof Json own
                && own.values.get(Userdata.CARRIED) instanceof Json below) {
            carried.put(Userdata.ROOT, below.takeObject(Userdata.ROOT));
        }
        for (String direction : List.of("srcDir", "trgDir")) {
            String value = root.takeText(direction);
            files.stream().filter(file -> !file.has(direction)).forEach(file -> file.put(direction, value));
        }
        root.put("srcLang", root.has("srcLang") ? null : "und");
        List<XmlElement> children =
                files.stream().map(file -> container(shapes.file, file)).toList();
        XmlElement element = element(shapes.root, root, Userdata.ROOT, carried, children);
        element = element.withAttributes(
                Attributes.join(XmlAttributes.NONE.with("version", version), element.attributes()));
        for (Map.Entry<String, String> declared : prefixes.entrySet()) {
            element = element.withDeclaration(declared.getKey(), text(root, declared.getValue()));
        }
        return from(root, element);
    }

    private static Json fileAround(Json root) {
        if (root.has("subunits")) {
            Json unit = new Json()
                    .put("kind", "unit")
                    .put("id", "u1")
                    .put("subunits", root.takeArray("subunits", Json.class));
            root.put("subfiles", List.of(unit));
        }
        if (!root.has("subfiles") && !root.has("subgroups")) {
            throw root.fault("JLIFF needs one of \"files\", \"subfiles\", \"subgroups\" and \"subunits\"");
        }
        return new Json()
                .put("id", "f1")
                .put("subfiles", root.takeArray(root.has("subfiles") ? "subfiles" : "subgroups", Json.class));
    }

    private XmlElement container(Shape shape, Json object) {
        List<XmlElement> children = new ArrayList<>();
        for (Json item : object.takeArray(shape.hasKind ? "subgroups" : "subfiles", Json.class)) {
            String kind = Objects.requireNonNullElse(item.takeText("kind"), item.has("subunits") ? "unit" : "group");
            if (!kind.equals("unit") && !kind.equals("group")) {
                throw item.fault("\"kind\" must be \"unit\" or \"group\" here, not \"" + kind + "\"");
            }
            children.add(
                    kind.equals("unit")
                            ? element(shapes.unit, item, "", new Json(), List.of())
                            : container(shapes.group, item));
        }
        return element(shape, object, "", new Json(), children);
    }

    private XmlElement element(Shape shape, Json object, String path, Json carried, List<XmlElement> last) {
        Json rest = shape.hasUserdata ? object.takeObject(Userdata.KEY) : carried.takeObject(path);
        Json below = shape.hasUserdata ? rest.takeObject(Userdata.CARRIED) : carried;
        String base = shape.hasUserdata ? "" : path + "/";
        String notesLanguage = object.takeText("notesXmlLang");
        if (object.values.get("notes") instanceof List<?> notes) {
            notes.stream()
                    .filter(note -> note instanceof Json json && !json.has("textXmlLang"))
                    .forEach(note -> ((Json) note).put("textXmlLang", notesLanguage));
        }
        List<XmlElement> extensions = new ArrayList<>();
        rest.takeArray(Userdata.ELEMENTS, String.class).forEach(xml -> extensions.add(parse(xml, rest)));
        List<XmlElement> children = new ArrayList<>();
        for (int i = 0; i < shape.slots.size(); i++) {
            if (i == shape.extensionsAt) {
                children.addAll(extensions);
                extensions.clear();
            }
            children.addAll(slot(shape.slots.get(i), object, base, below));
        }
        if (shape.hasContent) {
            content(object, children, base, below);
        }
        children.addAll(extensions);
        children.addAll(last);
        String text = shape.textKey == null
                ? ""
                : text(object, Objects.requireNonNullElse(object.takeText(shape.textKey), ""));
        XmlElement element = XmlElement.of(shape.name)
                .withAttributes(Attributes.join(attributes(shape, object), userdata.attributes(rest)));
        return from(object, text.isEmpty() ? element.withElements(children) : element.withText(text));
    }

    /** A key that JLIFF does not have becomes an attribute that XLIFF does not have, for the validator to find. */
    private static XmlAttributes attributes(Shape shape, Json object) {
        XmlAttributes attributes = XmlAttributes.NONE;
        for (Shape.AttributeKey field : shape.fields.values()) {
            if (object.values.containsKey(field.key())) {
                attributes = attributes.with(field.attribute(), value(field, object));
            }
        }
        for (Map.Entry<String, Object> unknown : object.values.entrySet()) {
            if (!Names.isXmlName(unknown.getKey())) {
                throw object.fault("JLIFF has no key \"" + unknown.getKey() + "\" here; put it into \"userdata\"");
            }
            attributes = attributes.with(
                    unknown.getKey(),
                    text(object, unknown.getValue() instanceof String value ? value : Json.print(unknown.getValue())));
        }
        // XLIFF wants these defaults spelled out beside what refines them.
        if (attributes.get("subState") != null && attributes.get("state") == null) {
            attributes = attributes.with("state", "initial");
        }
        boolean isMatch = shape.name.getLocalPart().equals("match");
        return isMatch && attributes.get("subType") != null && attributes.get("type") == null
                ? attributes.with("type", "tm")
                : attributes;
    }

    private static @Nullable String value(Shape.AttributeKey field, Json object) {
        String value = field.type() == Shape.Type.LIST
                ? String.join(", ", object.takeArray(field.key(), String.class))
                : object.takeText(field.key());
        if (value == null) {
            return null;
        }
        boolean holdsIds =
                field.type() == Shape.Type.ID || (field.type() == Shape.Type.REFERENCE && value.startsWith("#"));
        return text(object, holdsIds ? Names.unescape(value) : value);
    }

    private List<XmlElement> slot(Shape.ChildKey slot, Json object, String base, Json carried) {
        if (!object.has(slot.key())) {
            object.values.remove(slot.key());
            return List.of();
        }
        List<XmlElement> members = new ArrayList<>();
        for (Json item :
                slot.many() ? object.takeArray(slot.key(), Json.class) : List.of(object.takeObject(slot.key()))) {
            Shape shape = slot.shapes().get(item.has("items") ? slot.shapes().size() - 1 : 0);
            members.add(element(
                    shape, item, base + slot.key() + (slot.many() ? "/" + members.size() : ""), carried, List.of()));
        }
        QName wrapper = slot.wrapper();
        return wrapper == null || members.isEmpty()
                ? members
                : List.of(from(object, XmlElement.of(wrapper).withElements(members)));
    }

    private void content(Json object, List<XmlElement> children, String base, Json carried) {
        Json texts = object.takeObject("originalData");
        Json directions = object.takeObject("originalDataDir");
        List<XmlElement> data = new ArrayList<>();
        for (String id : List.copyOf(texts.values.keySet())) {
            String direction = directions.takeText(id);
            data.add(from(
                    texts,
                    core("data")
                            .withAttribute("id", text(texts, Names.unescape(id)))
                            .withAttribute("dir", direction == null ? null : text(directions, direction))
                            .withChildren(nodes(Objects.requireNonNullElse(texts.takeText(id), "")))));
        }
        if (!data.isEmpty()) {
            children.add(from(texts, core("originalData").withElements(data)));
        }
        List<Json> parts = object.takeArray("subunits", Json.class);
        for (int i = 0; i < parts.size(); i++) {
            Shape shape = shapeOf(parts.get(i), shapes.parts, "segment");
            children.add(element(shape, parts.get(i), base + "subunits/" + i, carried, List.of()));
        }
        for (String side : List.of("source", "target")) {
            if (object.has(side)) {
                children.add(side(object, side, base + side, carried));
            }
            object.values.remove(side);
        }
    }

    private XmlElement side(Json object, String name, String path, Json carried) {
        List<XmlNode> nodes = new ArrayList<>();
        for (Json item : object.takeArray(name, Json.class)) {
            if (item.has("kind") || !item.has("text")) {
                nodes.add(inline(item, path, carried));
            } else {
                nodes.addAll(nodes(Objects.requireNonNull(item.takeText("text"))));
            }
        }
        XmlAttributes attributes = XmlAttributes.NONE
                .with(Shapes.LANG, object.takeText(name + "XmlLang"))
                .with("order", name.equals("target") ? object.takeText("targetOrder") : null);
        attributes.forEach(attribute -> text(object, attribute.value()));
        return from(
                object,
                core(name)
                        .withAttributes(Attributes.join(attributes, userdata.attributes(carried.takeObject(path))))
                        .withChildren(nodes));
    }

    private XmlElement inline(Json item, String path, Json carried) {
        Shape shape = shapeOf(item, shapes.inlines, "");
        String kind = shape.name.getLocalPart();
        Object id = item.values.getOrDefault("startRef", item.values.getOrDefault("id", ""));
        if (kind.equals("ec") && "yes".equals(item.values.get("isolated"))) {
            item.values.remove("startRef");
            item.values.putIfAbsent("id", id);
        }
        return element(shape, item, path + "/" + kind + "=" + id, carried, List.of());
    }

    private static Shape shapeOf(Json object, Map<String, Shape> kinds, String byDefault) {
        Shape shape = kinds.get(Objects.requireNonNullElse(object.takeText("kind"), byDefault));
        if (shape == null) {
            throw object.fault("\"kind\" must be one of " + String.join(", ", new TreeSet<>(kinds.keySet())) + " here");
        }
        return shape;
    }

    private static List<XmlNode> nodes(String text) {
        List<XmlNode> nodes = new ArrayList<>();
        int from = 0;
        for (int at = XmlChars.indexOfForbidden(text, 0); at >= 0; at = XmlChars.indexOfForbidden(text, from)) {
            nodes.add(XmlText.of(text.substring(from, at)));
            nodes.add(core("cp").withAttribute("hex", String.format("%04X", (int) text.charAt(at))));
            from = at + 1;
        }
        nodes.add(XmlText.of(text.substring(from)));
        return nodes;
    }

    private static XmlElement parse(String xml, Json holder) {
        try {
            return XmlElement.parse(xml);
        } catch (InputException e) {
            throw holder.fault(
                    "in \"" + Userdata.ELEMENTS + "\", " + e.problem().message());
        }
    }

    private static String text(Json holder, String value) {
        int at = XmlChars.indexOfForbidden(value, 0);
        if (at >= 0) {
            throw holder.fault(String.format(
                    "U+%04X can stand only in a source, a target or original data", (int) value.charAt(at)));
        }
        return value;
    }

    private static XmlElement core(String name) {
        return XmlElement.of(Shapes.CORE, name);
    }

    private XmlElement from(Json object, XmlElement element) {
        if (object.position.line() > 0) {
            origins.put(element, object.position);
        }
        return element;
    }
}
