package dev.weft.formats.filter.resx;

import static java.util.Objects.requireNonNullElse;

import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Option;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.support.KeyFilter;
import dev.weft.formats.support.SimpleFormat;
import dev.weft.formats.support.keyed.KeyedEntry;
import dev.weft.formats.support.keyed.KeyedFormat;
import dev.weft.formats.support.keyed.Outline;
import dev.weft.formats.support.markup.XmlSource;
import dev.weft.formats.support.message.Dialect;
import dev.weft.formats.support.message.Messages;
import dev.weft.formats.support.resource.XmlOutline;
import dev.weft.formats.support.resource.XmlValues;
import dev.weft.text.VariableStyle;
import dev.weft.xliff.xml.Span;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** RESX and RESW. Only strings are taken. */
public final class ResxFormat extends SimpleFormat implements KeyedFormat {
    public ResxFormat() {
        super("resx", ".NET resources", "resx", "resw");
    }

    @Override
    public boolean recognizes(Document document) {
        return XmlValues.hasRoot(document, "root") && document.head().contains("text/microsoft-resx");
    }

    @Override
    public List<Option<?>> options() {
        return both(KeyFilter.OPTIONS, Messages.OPTIONS);
    }

    @Override
    public List<Syntax> syntaxes() {
        return Messages.SYNTAXES;
    }

    @Override
    public void extract(Document document) {
        TextPart part = document.xml();
        XmlElement root = XmlValues.root(part, "root", "RESX");
        Messages messages =
                new Messages(part, Set.of(VariableStyle.BRACE, VariableStyle.DOUBLE_BRACE, VariableStyle.PRINTF));
        KeyFilter keys = new KeyFilter(document);
        for (XmlElement data : root.elements(root.namespace(), "data")) {
            String name = requireNonNullElse(data.attribute("name"), "");
            String type = requireNonNullElse(data.attribute("type"), "System.String");
            XmlElement value = requireNonNullElse(data.element(root.namespace(), "value"), data);
            if (type.startsWith("System.Resources.ResXFileRef")) {
                document.refersTo(value.text().strip().replaceFirst("(?s)^\"([^\"]*)\".*|;.*", "$1"));
            }
            // A form also keeps its structure and the names of its pictures as strings.
            boolean isString = type.matches("System\\.String\\s*(?:,.*)?")
                    && data.attribute("mimetype") == null
                    && !name.startsWith(">>")
                    && !(name.contains(".") && name.endsWith("ImageKey"));
            if (isString && value.elements().isEmpty() && keys.accepts(name)) {
                XmlElement comment = data.element(root.namespace(), "comment");
                add(part, messages, name, value, comment == null ? "" : comment.text());
            }
        }
    }

    @Override
    public Outline outline(Document document) {
        String text = document.xml().text();
        XmlElement root = XmlValues.root(document.xml(), "root", "RESX");
        List<KeyedEntry> entries = new ArrayList<>();
        for (XmlElement child : root.elements()) {
            String name = XmlSource.value(child, "name");
            XmlElement value = requireNonNullElse(child.element(root.namespace(), "value"), child);
            // The long comment atop every such file is about none of its entries.
            entries.add(
                    child.localName().equals("data")
                            ? XmlOutline.value(text, name, child, value, value.text())
                            : KeyedEntry.value(
                                            "<" + child.localName() + ">" + name,
                                            XmlOutline.whole(child),
                                            XmlOutline.whole(child),
                                            "")
                                    .asPinned());
        }
        return new XmlOutline(text, root, XmlOutline.group(text, "", root, entries));
    }

    private static void add(TextPart part, Messages messages, String name, XmlElement value, String comment) {
        String text = value.text();
        Span range = XmlValues.range(part, value);
        boolean isFormat = text.contains("{")
                && Pattern.compile("\\{\\d++[,:}]").matcher(text).find()
                && text.replaceAll("\\{\\{|}}|\\{\\d[^{}]*+}", "").chars().noneMatch(c -> c == '{' || c == '}');
        messages.add(
                        name,
                        text,
                        messages.dialectOf(text, isFormat ? Dialect.COMPOSITE : Dialect.PLAIN),
                        slot -> describe(slot, comment))
                .ifPresent(handle -> part.place(range.start(), range.end(), handle, XmlValues.syntax(part, value)));
    }

    /** Takes the comment, and the two instructions that Microsoft's tools put into one. */
    private static void describe(Slot slot, String comment) {
        slot.note(comment);
        if (comment.contains("{Locked}")) {
            slot.lock();
        }
        if (comment.contains("{MaxLength")) {
            Pattern.compile("\\{MaxLength=(\\d{1,9})}")
                    .matcher(comment)
                    .results()
                    .forEach(limit -> slot.maxLength(Integer.parseInt(limit.group(1))));
        }
    }
}
