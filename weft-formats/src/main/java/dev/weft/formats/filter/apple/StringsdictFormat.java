package dev.weft.formats.filter.apple;

import static java.util.Objects.requireNonNullElse;

import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Option;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.support.KeyFilter;
import dev.weft.formats.support.SimpleFormat;
import dev.weft.formats.support.keyed.KeyedFormat;
import dev.weft.formats.support.keyed.Outline;
import dev.weft.formats.support.message.Messages;
import dev.weft.formats.support.resource.XmlOutline;
import dev.weft.formats.support.resource.XmlValues;
import dev.weft.xliff.xml.XmlElement;
import java.util.List;

/** A {@code .stringsdict}: plural, device and width rules in a property list. */
public final class StringsdictFormat extends SimpleFormat implements KeyedFormat {
    public StringsdictFormat() {
        super("stringsdict", "Apple plural dictionaries", "stringsdict");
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
        Rules rules = new Rules(part);
        XmlValues.root(part, "plist", "a property list")
                .elements("", "dict")
                .forEach(dictionary -> rules.add(dictionary, ""));
    }

    @Override
    public Outline outline(Document document) {
        TextPart part = document.xml();
        XmlElement root = XmlValues.root(part, "plist", "a property list");
        XmlElement top = requireNonNullElse(root.element("", "dict"), root);
        return new XmlOutline(part.text(), root, XmlOutline.group(part.text(), "", top, new Rules(part).entries(top)));
    }
}
