package dev.weft.workflow.internal.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.weft.workflow.internal.NamedInput;
import dev.weft.workflow.internal.table.CsvTable;
import dev.weft.workflow.internal.table.Grids;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** A glossary in TBX or a table. Each of its concepts is a map from languages to terms. */
public final class TermFile {
    /** These stand for the languages of a table that names none. */
    static final String SOURCE = "source";

    static final String TARGET = "target";

    private static final Pattern TBX_ROOT = Pattern.compile("<(?:martif|tbx)[\\s>]");

    private final String name;
    private final List<Map<String, List<String>>> concepts;

    /** A CSV file that is not Unicode. Its code page shows only once the languages are known, so it is read again then. */
    private final byte @Nullable [] undecided;

    private TermFile(String name, List<Map<String, List<String>>> concepts, byte @Nullable [] undecided) {
        this.name = name;
        this.concepts = concepts;
        this.undecided = undecided;
    }

    public static TermFile read(NamedInput input) throws IOException {
        byte[] bytes = input.bytes();
        try {
            if (isXml(bytes)) {
                return new TermFile(input.fileName(), readTbx(XmlReader.of(new ByteArrayInputStream(bytes))), null);
            }
            if (Grids.isWorkbook(input)) {
                return new TermFile(input.fileName(), TermTables.of(Grids.ofWorkbook(input)), null);
            }
            boolean isUnicode = CsvTable.decode(bytes, "").encoding().isUnicode();
            return new TermFile(input.fileName(), TermTables.ofCsv(bytes, List.of()), isUnicode ? null : bytes);
        } catch (InputException e) {
            throw new IOException(e.problem().format(input.name()), e);
        }
    }

    /** Whether a file is TBX, or a table whose header names nothing but languages and remarks. */
    public static boolean isGlossary(NamedInput file, boolean isTable) throws IOException {
        byte[] bytes = file.bytes();
        String head = new String(bytes, 0, Math.min(bytes.length, 4096), ISO_8859_1).replace("\0", "");
        if (!isTable) {
            return isXml(bytes) && TBX_ROOT.matcher(head).find();
        }
        return TermTables.holdOnlyTerms(
                Grids.isWorkbook(file) ? Grids.ofWorkbook(file) : TermTables.csv(bytes, List.of()));
    }

    String name() {
        return name;
    }

    public List<Map<String, List<String>>> concepts(String sourceLanguage, String targetLanguage) {
        return undecided == null ? concepts : TermTables.ofCsv(undecided, List.of(targetLanguage, sourceLanguage));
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
                : element.elements().stream().anyMatch(TermFile::isDiscouraged);
    }

    private static void collect(XmlElement element, List<String> terms) {
        if (element.localName().equals("term") && !element.text().isBlank()) {
            terms.add(element.text().strip());
        }
        element.elements().forEach(child -> collect(child, terms));
    }
}
