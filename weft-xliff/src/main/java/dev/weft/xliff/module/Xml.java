package dev.weft.xliff.module;

import dev.weft.xliff.LanguageTags;
import dev.weft.xliff.XliffModule;
import dev.weft.xliff.internal.model.Elements;
import dev.weft.xliff.xml.XmlChars;
import dev.weft.xliff.xml.XmlElement;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Makes and reads the XML of modules, and checks the values that callers put into it. */
final class Xml {
    static final QName LANG = new QName(XMLConstants.XML_NS_URI, "lang", "xml");

    private Xml() {}

    static QName name(XliffModule module, String localName) {
        return new QName(module.namespace(), localName, module.prefix());
    }

    static XmlElement element(XliffModule module, String localName) {
        return XmlElement.of(name(module, localName));
    }

    static Optional<String> get(XmlElement element, String attribute) {
        return Optional.ofNullable(element.attribute(attribute));
    }

    /** The children of the element's own namespace with that name. */
    static List<XmlElement> children(XmlElement parent, String name) {
        return parent.elements(parent.namespace(), name);
    }

    /** Adds a child. {@code order} has the names of the module's own children as its schema lists them. */
    static XmlElement add(XmlElement parent, XmlElement child, String... order) {
        List<String> names = List.of(order);
        List<XmlElement> children = new ArrayList<>(parent.elements());
        children.add(child);
        if (!names.isEmpty()) {
            children.sort(Comparator.comparingInt(each -> Elements.isCoreNamespace(each.namespace())
                            || each.namespace().equals(parent.namespace())
                    ? names.indexOf(each.localName())
                    : names.size()));
        }
        return parent.withElements(children);
    }

    /** Like {@link #add}, in place of the children of the same name. */
    static XmlElement put(XmlElement parent, XmlElement child, String... order) {
        return add(Elements.without(parent, old -> old.is(child.namespace(), child.localName())), child, order);
    }

    static String text(String value) {
        int at = XmlChars.indexOfForbidden(value, 0);
        require(at < 0, at < 0 ? "" : String.format("XML cannot hold the character U+%04X", (int) value.charAt(at)));
        return value;
    }

    static String token(String id) {
        require(XmlChars.isNmtoken(id), "The id \"" + id + "\" must consist of letters, digits and . - _ :");
        return id;
    }

    static String language(String tag) {
        require(LanguageTags.isWellFormed(tag), "\"" + tag + "\" is not a language tag, such as de or pt-BR");
        return tag;
    }

    /** A number from 0 to {@code most}, without an exponent. */
    static String decimal(double value, int most) {
        require(value >= 0 && value <= most, value + " is not from 0 to " + most);
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** Reads a number. XLIFF 1 often has a percent sign after it. */
    static OptionalDouble number(@Nullable String text) {
        try {
            return text == null
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(new BigDecimal(text.replace("%", "").strip()).doubleValue());
        } catch (NumberFormatException e) {
            return OptionalDouble.empty();
        }
    }

    static <E extends Enum<E>> Optional<E> find(E[] values, @Nullable String word) {
        return Stream.of(values).filter(value -> value.toString().equals(word)).findFirst();
    }

    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
