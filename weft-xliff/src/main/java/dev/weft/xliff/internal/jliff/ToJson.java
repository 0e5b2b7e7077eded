package dev.weft.xliff.internal.jliff;

import dev.weft.xliff.Code;
import dev.weft.xliff.internal.dialect.Attributes;
import dev.weft.xliff.internal.dialect.PairedCode;
import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Turns elements of XLIFF 2.0 or 2.1 into the objects of JLIFF. */
final class ToJson {
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][-+]?[0-9]+)?");

    private final Shapes shapes;
    private final Userdata userdata;

    ToJson(Shapes shapes, Userdata userdata) {
        this.shapes = shapes;
        this.userdata = userdata;
    }

    /** The object for an element. What has no place in it, nor user data to go to, is left in {@code carried}. */
    Json object(Shape shape, XmlElement element, String path, Json carried) {
        Json object = new Json().put("kind", shape.hasKind ? shape.name.getLocalPart() : null);
        Json rest = new Json();
        for (XmlAttribute attribute : element.attributes()) {
            Shape.AttributeKey field = shape.fields.get(attribute.name());
            Object value = field == null ? null : value(field, attribute.value());
            if (field == null || value == null) {
                userdata.put(rest, attribute);
            } else if (!attribute.value().equals(field.byDefault())) {
                object.put(field.key(), value);
            }
        }
        if (shape.textKey != null) {
            object.put(shape.textKey, element.text());
        }
        Json below = shape.hasUserdata ? new Json() : carried;
        String base = shape.hasUserdata ? "" : path + "/";
        List<XmlElement> children = element.elements();
        if (!children.isEmpty()) {
            shape.slots.forEach(slot -> fill(object, slot, children, base, below));
            if (shape.hasContent) {
                content(object, children, base, below);
            }
        }
        if (!children.isEmpty()) {
            userdata.putOwn(
                    rest,
                    Userdata.ELEMENTS,
                    children.stream().map(XmlElement::toString).toList());
        }
        if (shape.hasUserdata && !below.values.isEmpty()) {
            userdata.putOwn(rest, Userdata.CARRIED, below);
        }
        if (!rest.values.isEmpty()) {
            (shape.hasUserdata ? object : carried).put(shape.hasUserdata ? Userdata.KEY : path, rest);
        }
        return object;
    }

    private static @Nullable Object value(Shape.AttributeKey field, String text) {
        return switch (field.type()) {
            case TEXT -> text;
            case ID -> Names.escape(text.strip());
            case REFERENCE -> text.startsWith("#") ? Names.escape(text) : text;
            case NUMBER -> NUMBER.matcher(text.strip()).matches() ? new Json.Literal(text.strip()) : null;
            case LIST -> {
                List<String> items =
                        Arrays.stream(text.split(",", -1)).map(String::strip).toList();
                yield items.contains("") ? null : items;
            }
        };
    }

    /** Takes a slot's elements out of the children. */
    private void fill(Json object, Shape.ChildKey slot, List<XmlElement> children, String base, Json carried) {
        List<Object> items = new ArrayList<>();
        for (Iterator<XmlElement> all = children.iterator(); all.hasNext(); ) {
            XmlElement child = all.next();
            List<XmlElement> members = members(slot, child);
            if (!members.isEmpty() && (items.isEmpty() || (slot.many() && slot.wrapper() == null))) {
                for (XmlElement member : members) {
                    String path = base + slot.key() + (slot.many() ? "/" + items.size() : "");
                    items.add(object(Objects.requireNonNull(slot.shapeOf(member)), member, path, carried));
                }
                all.remove();
            }
        }
        if (!items.isEmpty()) {
            object.put(slot.key(), slot.many() ? items : items.get(0));
        }
    }

    private static List<XmlElement> members(Shape.ChildKey slot, XmlElement child) {
        QName wrapper = slot.wrapper();
        if (wrapper == null) {
            boolean isEmbedded = child.is(Shapes.CORE, "skeleton") && child.attribute("href") == null;
            return slot.shapeOf(child) == null || isEmbedded ? List.of() : List.of(child);
        }
        boolean fits = child.is(wrapper.getNamespaceURI(), wrapper.getLocalPart())
                && child.attributes().isEmpty()
                && child.elements().stream().allMatch(member -> slot.shapeOf(member) != null);
        return fits ? child.elements() : List.of();
    }

    /** Takes original data, parts, source and target out of the children. */
    private void content(Json object, List<XmlElement> children, String base, Json carried) {
        List<Object> parts = new ArrayList<>();
        List<XmlElement> others = new ArrayList<>();
        for (XmlElement child : children) {
            String name = child.namespace().equals(Shapes.CORE) ? child.localName() : "";
            Shape part = shapes.parts.get(name);
            if (part != null) {
                parts.add(object(part, child, base + "subunits/" + parts.size(), carried));
            } else if (name.equals("source") || name.equals("target")) {
                side(object, child, base + name, carried);
            } else if (name.equals("originalData")) {
                originalData(object, child);
            } else {
                others.add(child);
            }
        }
        children.clear();
        children.addAll(others);
        object.put("subunits", parts.isEmpty() ? null : parts);
    }

    private static void originalData(Json object, XmlElement holder) {
        Json texts = new Json();
        Json directions = new Json();
        for (XmlElement data : holder.elements()) {
            String id = Names.escape(
                    Objects.requireNonNullElse(data.attribute("id"), "").strip());
            StringBuilder text = new StringBuilder();
            data.children().forEach(node -> text.append(textOf(node)));
            texts.put(id, text.toString());
            directions.put(id, "auto".equals(data.attribute("dir")) ? null : data.attribute("dir"));
        }
        object.put("originalData", texts).put("originalDataDir", directions.values.isEmpty() ? null : directions);
    }

    private void side(Json object, XmlElement side, String path, Json carried) {
        List<Object> items = new ArrayList<>();
        flatten(side, items, path, carried);
        object.put(side.localName(), items);
        Json rest = new Json();
        boolean inPart = object.has("kind");
        for (XmlAttribute attribute : side.attributes()) {
            if (inPart && attribute.name().equals(Shapes.LANG)) {
                object.put(side.localName() + "XmlLang", attribute.value());
            } else if (inPart
                    && attribute.qualifiedName().equals("order")
                    && NUMBER.matcher(attribute.value()).matches()) {
                object.put("targetOrder", new Json.Literal(attribute.value()));
            } else {
                userdata.put(rest, attribute);
            }
        }
        carried.put(path, rest.values.isEmpty() ? null : rest);
    }

    private void flatten(XmlElement parent, List<Object> items, String path, Json carried) {
        for (XmlNode node : parent.children()) {
            if (!(node instanceof XmlElement element) || element.localName().equals("cp")) {
                appendText(items, textOf(node));
                continue;
            }
            String id = Objects.requireNonNullElse(element.attribute("id"), "");
            XmlAttributes named = XmlAttributes.NONE.with("id", id);
            XmlAttributes ending = XmlAttributes.NONE.with("startRef", id);
            switch (element.localName()) {
                case "pc" -> {
                    List<Code> pair = PairedCode.split(id, element.attributes().with("id", null));
                    items.add(inline("sc", Attributes.join(named, pair.get(0).attributes()), path, carried));
                    flatten(element, items, path, carried);
                    items.add(inline("ec", Attributes.join(ending, pair.get(1).attributes()), path, carried));
                }
                case "mrk" -> {
                    items.add(inline("sm", element.attributes(), path, carried));
                    flatten(element, items, path, carried);
                    items.add(inline("em", ending, path, carried));
                }
                // The schemas want a startRef even of an isolated end.
                case "ec" -> items.add(inline("ec", Attributes.join(ending, element.attributes()), path, carried));
                case "ph", "sc", "sm", "em" ->
                    items.add(inline(element.localName(), element.attributes(), path, carried));
                default -> stray(element, items, path, carried);
            }
        }
    }

    /** An element that XLIFF does not have, such as a bare {@code <b>}, becomes a code that shows its tag. */
    private void stray(XmlElement element, List<Object> items, String path, Json carried) {
        String id = "stray" + (items.size() + 1);
        XmlAttributes shown = XmlAttributes.NONE
                .with("id", id)
                .with("disp", element.withChildren(List.of()).toString());
        items.add(inline(element.children().isEmpty() ? "ph" : "sc", shown, path, carried));
        if (!element.children().isEmpty()) {
            flatten(element, items, path, carried);
            items.add(inline("ec", XmlAttributes.NONE.with("startRef", id), path, carried));
        }
    }

    private Json inline(String kind, XmlAttributes attributes, String path, Json carried) {
        Shape shape = Objects.requireNonNull(shapes.inlines.get(kind));
        String id = Objects.requireNonNullElse(
                attributes.get("startRef"), Objects.requireNonNullElse(attributes.get("id"), ""));
        return object(
                shape,
                XmlElement.of(shape.name).withAttributes(attributes),
                path + "/" + kind + "=" + Names.escape(id.strip()),
                carried);
    }

    private static void appendText(List<Object> items, String text) {
        if (!items.isEmpty() && items.get(items.size() - 1) instanceof Json last && !last.has("kind")) {
            last.put("text", last.values.get("text") + text);
        } else if (!text.isEmpty()) {
            items.add(new Json().put("text", text));
        }
    }

    private static String textOf(XmlNode node) {
        String hex = node instanceof XmlElement cp ? cp.attribute("hex") : null;
        return hex != null && hex.strip().matches("0*(10|\\p{XDigit})?\\p{XDigit}{1,4}")
                ? Character.toString(Integer.parseInt(hex.strip(), 16))
                : node.text();
    }
}
