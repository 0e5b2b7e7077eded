package dev.weft.formats.filter.android;

import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Option;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.support.KeyFilter;
import dev.weft.formats.support.SimpleFormat;
import dev.weft.formats.support.keyed.KeyedFormat;
import dev.weft.formats.support.keyed.Outline;
import dev.weft.formats.support.message.Messages;
import dev.weft.formats.support.resource.XmlValues;
import dev.weft.xliff.xml.XmlElement;
import java.util.List;
import java.util.regex.Pattern;

/** The strings, arrays and plurals of a {@code strings.xml}. */
public final class AndroidFormat extends SimpleFormat implements KeyedFormat {
    public AndroidFormat() {
        super("android", "Android string resources", "xml");
    }

    @Override
    public boolean ownsExtension(String extension) {
        return false;
    }

    @Override
    public boolean recognizes(Document document) {
        // A file that starts with other resources shows itself by the folder that it is in.
        return XmlValues.hasRoot(document, "resources")
                && (Pattern.compile(
                                        "<(?:string|string-array|plurals|color|dimen|style|bool|integer)\\s[^>]*\\bname\\s*=")
                                .matcher(document.head())
                                .find()
                        || document.name().endsWith("strings.xml"));
    }

    @Override
    public List<Option<?>> options() {
        return both(KeyFilter.OPTIONS, Messages.OPTIONS);
    }

    @Override
    public List<Syntax> syntaxes() {
        return both(List.of(AndroidText.STRING, BarePercents.ATTRIBUTE), Messages.SYNTAXES);
    }

    @Override
    public void extract(Document document) {
        TextPart part = document.xml();
        XmlElement root = root(part);
        ResourceSlots resources = new ResourceSlots(part);
        if (ResourceSlots.isTranslatable(root)) {
            XmlValues.forEachCommented(part, root, resources::add);
        }
    }

    @Override
    public Outline outline(Document document) {
        return new ResourceOutline(document.xml().text(), root(document.xml()));
    }

    private static XmlElement root(TextPart part) {
        return XmlValues.root(part, "resources", "Android's resources");
    }
}
