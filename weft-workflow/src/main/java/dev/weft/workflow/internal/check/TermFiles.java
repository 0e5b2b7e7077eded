package dev.weft.workflow.internal.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.weft.workflow.internal.table.CsvTable;
import dev.weft.workflow.internal.table.Grids;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;

/** Reads the concepts of a TBX file or a table, each as its terms by language. */
public final class TermFiles {
    /** These stand for the languages of a table that names none. */
    static final String SOURCE = "source";

    static final String TARGET = "target";

    /** The key of the entry that opens each file's, and has the file's path in place of terms. */
    static final String FILE = "file";

    private TermFiles() {}

    public static List<Map<String, List<String>>> read(Path file) throws IOException {
        List<Map<String, List<String>>> entries = new ArrayList<>(List.of(Map.of(FILE, List.of(file.toString()))));
        entries.addAll(concepts(file, List.of()));
        return entries;
    }

    /** The languages are those that the terms are wanted in, the target first, and tell a table's code page. */
    static List<Map<String, List<String>>> concepts(Path file, List<String> languages) throws IOException {
        byte[] bytes = Files.readAllBytes(file);

        try {
            return isXml(bytes)
                    ? readTbx(XmlReader.of(new ByteArrayInputStream(bytes)))
                    : TermTables.read(file, bytes, languages);
        } catch (InputException e) {
            throw new IOException(e.problem().format(file.toString()), e);
        }
    }

    static boolean isInCodePage(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        return !isXml(bytes)
                && !Grids.isWorkbook(file)
                && !CsvTable.decode(bytes, "").encoding().charset().name().startsWith("UTF");
    }

    private static boolean isXml(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, 64), ISO_8859_1)
                .replaceAll("[^!-~]", "")
                .startsWith("<");
    }

    private static List<Map<String, List<String>>> readTbx(XmlReader xml) {
        List<Map<String, List<String>>> entries = new ArrayList<>();
        xml.next();
        XmlElement root = xml.enter();
        if (!root.localName().matches("martif|tbx")) {
            throw new InputException(
                    "not-tbx", root.position(), "this is not TBX: its root element is <" + root.localName() + ">");
        }
        for (XmlReader.Event event = xml.next(); event != XmlReader.Event.END_OF_DOCUMENT; event = xml.next()) {
            if (event == XmlReader.Event.START && xml.localName().matches("termEntry|conceptEntry")) {
                Map<String, List<String>> entry = new HashMap<>();
                for (XmlElement section : xml.element().elements()) {
                    String language = section.attribute(XMLConstants.XML_NS_URI, "lang");
                    if (language != null && section.localName().matches("langSet|langSec")) {
                        section.elements().stream()
                                .filter(group -> !isDiscouraged(group))
                                .forEach(group ->
                                        collect(group, entry.computeIfAbsent(language, same -> new ArrayList<>())));
                    }
                }
                entries.add(entry);
            }
        }
        return entries;
    }

    private static boolean isDiscouraged(XmlElement element) {
        return element.localName().equals("termNote")
                ? element.text().strip().matches("(?:deprecatedTerm|supersededTerm|notRecommended).*")
                : element.elements().stream().anyMatch(TermFiles::isDiscouraged);
    }

    private static void collect(XmlElement element, List<String> terms) {
        if (element.localName().equals("term") && !element.text().isBlank()) {
            terms.add(element.text().strip());
        }
        element.elements().forEach(child -> collect(child, terms));
    }
}
