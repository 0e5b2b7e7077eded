package dev.weft.formats.filter.xliff;

import dev.weft.formats.options.StringOptions;
import dev.weft.formats.options.XliffOptions;
import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Option;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.support.SimpleFormat;
import dev.weft.formats.support.keyed.KeyedFormat;
import dev.weft.formats.support.keyed.Outline;
import dev.weft.formats.support.markup.XmlSource;
import dev.weft.formats.support.message.Messages;
import dev.weft.xliff.xml.XmlElement;
import java.nio.file.Path;
import java.util.List;

/** XLIFF 1.x and 2.x as a document to translate. */
public final class XliffFormat extends SimpleFormat implements KeyedFormat {
    public XliffFormat() {
        super(
                "xliff",
                "XLIFF 1.x and 2.x, also of Trados, memoQ, Wordfast, Xcode and WPML",
                "xlf",
                "xliff",
                "xlf2",
                "sdlxliff",
                "mqxliff",
                "txlf",
                "xml");
    }

    @Override
    public boolean ownsExtension(String extension) {
        return !extension.equals("xml");
    }

    @Override
    public boolean recognizes(Document document) {
        return XmlSource.rootName(document).equals("xliff");
    }

    @Override
    public boolean mayIncludeOthers(Path file) {
        return file.toString().endsWith(".xliff") && file.resolveSibling("").endsWith(XcodeCatalog.LOCALIZED);
    }

    @Override
    public List<Option<?>> options() {
        return List.of(XliffOptions.HTML, StringOptions.VARIABLES, StringOptions.VARIABLE_PATTERN);
    }

    @Override
    public List<Syntax> syntaxes() {
        return both(List.of(DistinctIds.SYNTAX), Messages.SYNTAXES);
    }

    @Override
    public void extract(Document document) {
        new ClientFile(document.xml(), root(document.xml())).extract();
        XcodeCatalog.includeAround(document);
    }

    @Override
    public Outline outline(Document document) {
        return new XliffOutline(document.xml().text(), root(document.xml()));
    }

    private static XmlElement root(TextPart part) {
        XmlElement root = XmlSource.parse(part);
        if (!root.localName().equals("xliff")) {
            throw part.error(root.start(), "not-xliff", "the root is <" + root.qualifiedName() + ">, not <xliff>");
        }
        return root;
    }
}
