package dev.weft.formats.filter.qt;

import static java.util.Objects.requireNonNullElse;

import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Option;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Syntaxes;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.SimpleFormat;
import dev.weft.formats.support.keyed.KeyedFormat;
import dev.weft.formats.support.keyed.Outline;
import dev.weft.formats.support.message.Messages;
import dev.weft.formats.support.resource.StatedLanguage;
import dev.weft.formats.support.resource.XmlValues;
import dev.weft.text.VariableStyle;
import dev.weft.xliff.xml.Span;
import dev.weft.xliff.xml.XmlElement;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** Qt's TS. Translations go into {@code <translation>}, and those that are there come through. */
public final class QtFormat extends SimpleFormat implements KeyedFormat {
    public QtFormat() {
        super("qt", "Qt Linguist", "ts");
    }

    @Override
    public boolean recognizes(Document document) {
        return XmlValues.hasRoot(document, "TS");
    }

    @Override
    public List<Option<?>> options() {
        return Messages.OPTIONS;
    }

    @Override
    public List<Syntax> syntaxes() {
        return both(List.of(QtText.TEXT), Messages.SYNTAXES);
    }

    @Override
    public void extract(Document document) {
        if (!document.head().isBlank() && !document.head().stripLeading().startsWith("<")) {
            throw document.error(
                    "wrong-format",
                    "this is not a file of Qt Linguist; for the strings of TypeScript, choose the format javascript");
        }
        TextPart part = document.xml();
        XmlElement root = XmlValues.root(part, "TS", "Qt's translations");
        String stated = requireNonNullElse(root.attribute("language"), "");
        document.statesLanguages(root.attribute("sourcelanguage"), null);
        boolean isTemplate = StatedLanguage.isTemplate(document, stated);
        document.statesLanguages(null, isTemplate ? null : stated);
        Template language = Template.computed(Syntaxes.LANGUAGE.with("_"), Template.nothing());
        Span attribute = root.valueSpan("", "language");
        if (attribute == null) {
            part.insert(
                    root.contentStart() - 1,
                    When.HAS_LANGUAGE,
                    Template.of(Template.literal(" language=\""), language, Template.literal("\"")));
        } else if (stated.isEmpty() || isTemplate) {
            part.replace(attribute.start(), attribute.end(), When.HAS_LANGUAGE, language);
        }
        Messages messages = new Messages(part, Set.of(VariableStyle.QT));
        visit(root, "", (context, element) -> new QtMessage(messages, context, element, isTemplate).add());
    }

    @Override
    public Outline outline(Document document) {
        return new QtOutline(document.xml().text(), XmlValues.root(document.xml(), "TS", "Qt's translations"));
    }

    private static void visit(XmlElement parent, String context, BiConsumer<String, XmlElement> message) {
        for (XmlElement child : parent.elements()) {
            if (child.localName().equals("context")) {
                visit(child, QtText.of(child, "name"), message);
            } else if (child.localName().equals("message")) {
                message.accept(context, child);
            }
        }
    }
}
