package dev.weft.formats.filter.dita;

import dev.weft.formats.options.DitaOptions;
import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Option;
import dev.weft.formats.support.SimpleFormat;
import dev.weft.formats.support.markup.XmlSource;
import dev.weft.formats.support.vocabulary.XmlWalker;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** DITA 1.x and 2.0, and the XML of Lightweight DITA. */
public final class DitaFormat extends SimpleFormat {
    public DitaFormat() {
        super("dita", "DITA maps and topics", "ditamap", "bookmap", "dita", "xdita", "xml");
    }

    @Override
    public boolean ownsExtension(String extension) {
        return !extension.equals("xml");
    }

    @Override
    public boolean recognizes(Document document) {
        return Pattern.compile("<!DOCTYPE[^>]*\\bX?DITA\\b|DITAArchVersion|urn:oasis:names:tc:dita:"
                        + "|\\sclass=[\"']- (?:topic/topic|map/map) ")
                .matcher(XmlSource.opening(document))
                .find();
    }

    @Override
    public boolean mayIncludeOthers(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return name.endsWith(".ditamap") || name.endsWith(".bookmap");
    }

    @Override
    public List<Option<?>> options() {
        return both(List.<Option<?>>of(DitaOptions.DITAVAL, DitaOptions.SVG, DitaOptions.CODE), XmlWalker.OPTIONS);
    }

    @Override
    public void extract(Document document) {
        Library library = new Library(document);
        Ditaval ditaval = new Ditaval(document);
        DitaFile first = library.read(document);
        for (DitaFile file : first.isMap() ? new Publication(library, ditaval).reach(first) : List.of(first)) {
            XmlWalker.extract(file.part, file.root, file.dtd, new DitaVocabulary(file, library, ditaval));
        }
    }
}
