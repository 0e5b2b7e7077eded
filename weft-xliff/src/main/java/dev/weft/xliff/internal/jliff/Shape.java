package dev.weft.xliff.internal.jliff;

import dev.weft.xliff.XliffModule;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * How one element of XLIFF 2 is spelled as a JSON object. {@link Shapes} has one for each element, and both
 * {@link ToJson} and {@link ToXml} follow it. A shape for notes could be:
 *
 * <pre>{@code
 * new Shape(note).fields("id$ priority#=1 category").text("text")
 *
 * <note id="n1" priority="2">Short</note>    {"id": "n1", "priority": 2, "text": "Short"}
 * <note priority="1">Short</note>            {"text": "Short"}
 * }</pre>
 *
 * <p>An {@link AttributeKey} maps an attribute to a key: here {@code $} marks an id, {@code #} a number, and {@code =1} a default
 * that JSON leaves out. A {@link ChildKey} maps child elements to a key: {@code wrapped("notes", "notes", note)} on a unit's
 * shape turns its {@code <notes>} into an array of such objects.
 */
final class Shape {
    /** What a value is in JSON, with the mark that {@link #fields} knows it by. */
    enum Type {
        TEXT,
        /** {@code #}: a number. */
        NUMBER,
        /** {@code $}: one id or several. */
        ID,
        /** {@code >}: a reference, which may hold ids. */
        REFERENCE,
        /** {@code ,}: an array of what XML separates with commas. */
        LIST
    }

    /** An attribute. It is left out where it has its default. */
    record AttributeKey(
            String key,
            QName attribute,
            Type type,
            @Nullable String byDefault) {}

    /** Child elements, perhaps inside one that holds only them. */
    record ChildKey(String key, @Nullable QName wrapper, List<Shape> shapes, boolean many) {
        @Nullable
        Shape shapeOf(XmlElement element) {
            for (Shape shape : shapes) {
                if (element.is(shape.name.getNamespaceURI(), shape.name.getLocalPart())) {
                    return shape;
                }
            }
            return null;
        }
    }

    private static final Pattern NOTATION = Pattern.compile("(\\w+)([#$>,]?)(?:=(\\w+))?");

    final QName name;
    final Map<QName, AttributeKey> fields = new LinkedHashMap<>();
    /** The slots that XML has before extension elements, and those that it has after them. */
    final List<ChildKey> slots = new ArrayList<>();

    int extensionsAt = Integer.MAX_VALUE;
    /** Whether it has a {@code kind}, which is its local name. */
    boolean hasKind;

    boolean hasUserdata;
    /** Whether it has original data, a source and a target, as far as its element does. */
    boolean hasContent;

    @Nullable
    String textKey;

    Shape(QName name) {
        this.name = name;
    }

    /** The element's own attributes, each a name, the mark of its type, and its default after {@code =}. */
    Shape fields(String notation) {
        return add(name.getPrefix().isEmpty() ? "" : name.getPrefix() + "_", null, notation);
    }

    /** Attributes in a module's namespace. */
    Shape fields(XliffModule module, String notation) {
        return add(module.prefix() + "_", module, notation);
    }

    /** An attribute whose key is not its name. */
    Shape field(String key, QName attribute, Type type, @Nullable String byDefault) {
        fields.put(attribute, new AttributeKey(key, attribute, type, byDefault));
        return this;
    }

    Shape field(String key, QName attribute) {
        return field(key, attribute, Type.TEXT, null);
    }

    Shape one(String key, Shape child) {
        slots.add(new ChildKey(key, null, List.of(child), false));
        return this;
    }

    Shape many(String key, Shape... children) {
        slots.add(new ChildKey(key, null, List.of(children), true));
        return this;
    }

    Shape wrapped(String key, String wrapper, Shape child) {
        QName around = new QName(child.name.getNamespaceURI(), wrapper, child.name.getPrefix());
        slots.add(new ChildKey(key, around, List.of(child), true));
        return this;
    }

    Shape extensionsHere() {
        extensionsAt = slots.size();
        return this;
    }

    Shape text(String key) {
        textKey = key;
        return this;
    }

    Shape kind() {
        hasKind = true;
        return this;
    }

    Shape userdata() {
        hasUserdata = true;
        return this;
    }

    Shape content() {
        hasContent = true;
        return this;
    }

    private Shape add(String keyPrefix, @Nullable XliffModule module, String notation) {
        Matcher field = NOTATION.matcher(notation);
        while (field.find()) {
            String local = field.group(1);
            Type type = switch (field.group(2)) {
                case "#" -> Type.NUMBER;
                case "$" -> Type.ID;
                case ">" -> Type.REFERENCE;
                case "," -> Type.LIST;
                default -> Type.TEXT;
            };
            QName attribute = module == null ? new QName(local) : new QName(module.namespace(), local, module.prefix());
            field(keyPrefix + local, attribute, type, field.group(3));
        }
        return this;
    }
}
