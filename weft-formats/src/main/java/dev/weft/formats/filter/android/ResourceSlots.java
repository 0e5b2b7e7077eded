package dev.weft.formats.filter.android;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.support.KeyFilter;
import dev.weft.formats.support.Lines;
import dev.weft.formats.support.markup.Cdata;
import dev.weft.formats.support.message.Dialect;
import dev.weft.formats.support.message.Messages;
import dev.weft.formats.support.message.NativePlural;
import dev.weft.formats.support.message.PriorTranslation;
import dev.weft.formats.support.resource.XmlValues;
import dev.weft.formats.support.strings.Numbering;
import dev.weft.text.VariableStyle;
import dev.weft.xliff.xml.Span;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlMarkup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes the slots of Android's resources. */
final class ResourceSlots {
    private static final Pattern LIMIT = Pattern.compile("CHAR[ _]LIMIT\\s*[=:]\\s*(\\d{1,9})");
    private static final Pattern REFERENCE = Pattern.compile("\\s*(?:@null|@empty|[@?][*+]?[\\w.:]*/?[\\w.]+)\\s*");
    private static final Pattern TYPED =
            Pattern.compile("#\\p{XDigit}++|0x\\p{XDigit}++|true|false|-?[\\d.]++(?:di?p|sp|p[xt]|mm|in|%p?)?");

    private final TextPart part;
    private final Messages messages;
    private final KeyFilter keys;

    ResourceSlots(TextPart part) {
        this.part = part;
        messages = new Messages(part, Set.of(VariableStyle.PRINTF, VariableStyle.BRACE)).numberingArguments();
        keys = new KeyFilter(part.document());
    }

    static boolean isTranslatable(XmlElement element) {
        return !"false".equals(element.attribute("translatable")) && !"false".equals(element.attribute("translate"));
    }

    void add(XmlElement resource, String comment) {
        String key = key(resource);
        if (!isTranslatable(resource) || !keys.accepts(key)) {
            return;
        }
        String kind = kind(resource);
        List<XmlElement> items = resource.elements(resource.namespace(), "item");
        Map<XmlElement, String> comments = new HashMap<>();
        if (kind.equals("string")) {
            addString(resource, key, slot -> describe(slot, resource, comment))
                    .ifPresent(handle -> BarePercents.plan(part, resource, handle));
        } else if (kind.equals("plurals")
                || kind.equals("string-array")
                || (kind.equals("array") && holdsText(items))) {
            XmlValues.forEachCommented(part, resource, comments::put);
            Consumer<Slot> common = slot -> describe(slot, resource, comment);
            if (!messages.known().isBeingRead()
                    && NativePlural.isComplete(
                            items.stream().map(ResourceSlots::quantity).toList())
                    && items.stream()
                            .noneMatch(item -> isEmptyTag(item)
                                    || REFERENCE.matcher(item.text()).matches())) {
                addPlural(items, key, common, comments);
                return;
            }
            for (int i = 0; i < items.size(); i++) {
                XmlElement item = items.get(i);
                addString(
                        item,
                        key + "." + (quantity(item).isEmpty() ? i : quantity(item)),
                        common.andThen(slot -> describe(slot.group(key), item, comments.getOrDefault(item, ""))));
            }
        }
    }

    static String key(XmlElement resource) {
        String product = resource.attribute("product");
        return requireNonNullElse(resource.attribute("name"), "") + (product == null ? "" : "." + product);
    }

    static String kind(XmlElement resource) {
        return resource.localName().equals("item")
                ? requireNonNullElse(resource.attribute("type"), "")
                : resource.localName();
    }

    /** A plain array may hold values of any type. */
    private static boolean holdsText(List<XmlElement> items) {
        return items.stream()
                .noneMatch(item -> TYPED.matcher(item.text().strip()).matches());
    }

    private Optional<Handle> addString(XmlElement string, String key, Consumer<Slot> describe) {
        if (!isTranslatable(string) || REFERENCE.matcher(string.text()).matches()) {
            return Optional.empty();
        }
        Span range = range(string);
        if (isPlain(string)) {
            return messages.addAt(range.start(), range.end(), syntax(string), key, AndroidText.plain(string), describe);
        }
        Slot slot = slot(string, key, messages.prior(key, null));
        describe.accept(slot);
        return slot.addAt(range.start(), range.end(), syntax(string));
    }

    private void addPlural(
            List<XmlElement> items, String key, Consumer<Slot> describe, Map<XmlElement, String> comments) {
        Map<String, XmlElement> byQuantity = new HashMap<>();
        List<NativePlural.Entry> entries = new ArrayList<>();
        for (XmlElement item : items) {
            byQuantity.put(quantity(item), item);
            entries.add(new NativePlural.Entry(
                    quantity(item),
                    new Span(item.start(), item.end()),
                    requireNonNull(item.valueSpan("", "quantity")),
                    range(item),
                    XmlValues.withLead(part, item),
                    AndroidText.plain(item),
                    syntax(item)));
        }
        new NativePlural(messages, form -> key + "." + form, entries)
                .add(Lines.lead(part.text(), items.get(0).start()), (entry, prior) -> {
                    XmlElement item = requireNonNull(byQuantity.get(entry.category()));
                    Slot slot = slot(item, key, prior);
                    describe.accept(slot);
                    describe(slot, item, comments.getOrDefault(item, ""));
                    return slot;
                });
    }

    private Slot slot(XmlElement string, String key, PriorTranslation prior) {
        if (isPlain(string)) {
            String text = AndroidText.plain(string);
            return messages.slot(key, text, Dialect.PLAIN, prior);
        }
        Slot slot = messages.part()
                .string()
                .numbering(Messages.numbering(part.document(), Numbering.DOLLAR))
                .key(key)
                .variables(messages.variables());
        new AndroidText(part, messages.variables()).report(string, slot);
        return slot;
    }

    private void describe(Slot slot, XmlElement element, String comment) {
        slot.note(comment)
                .note(requireNonNullElse(element.attribute("description"), ""))
                .note(requireNonNullElse(element.attribute("comment"), ""));
        Matcher limit = LIMIT.matcher(comment + " CHAR LIMIT=" + element.attribute("maxLength"));
        if (limit.find()) {
            slot.maxLength(Integer.parseInt(limit.group(1)));
        }
    }

    private Span range(XmlElement string) {
        return requireNonNullElse(section(string), new Span(string.contentStart(), string.contentEnd()));
    }

    private Syntax syntax(XmlElement string) {
        return AndroidText.STRING.with(section(string) != null ? AndroidText.CDATA : "");
    }

    private @Nullable Span section(XmlElement string) {
        return Cdata.only(part.text(), string.contentStart(), string.contentEnd());
    }

    /** Whether a string has neither tags nor references to entities, which must stay in the translation. */
    static boolean isPlain(XmlElement string) {
        return string.children().stream()
                .noneMatch(node -> node instanceof XmlElement
                        || (node instanceof XmlMarkup markup && markup.kind() == XmlMarkup.Kind.ENTITY));
    }

    private static boolean isEmptyTag(XmlElement element) {
        return element.contentEnd() == element.end();
    }

    static String quantity(XmlElement item) {
        return requireNonNullElse(item.attribute("quantity"), "");
    }
}
