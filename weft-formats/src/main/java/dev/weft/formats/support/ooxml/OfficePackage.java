package dev.weft.formats.support.ooxml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.formats.options.OfficeOptions;
import dev.weft.formats.spi.Archive;
import dev.weft.formats.spi.Document;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.xml.XmlElement;
import java.net.URLDecoder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The parts of an Office file, and the relationships between them. */
public final class OfficePackage {
    private static final Set<String> PROPERTIES = Set.of("title", "subject", "description", "keywords", "category");

    private final Document document;
    private final Archive archive;
    private final Map<String, List<Relationship>> relationships = new HashMap<>();
    private final Set<String> opened = new HashSet<>();
    private final Set<String> hidden = new LinkedHashSet<>();

    OfficePackage(Document document) {
        this.document = document;
        archive = document.archive();
    }

    public Document document() {
        return document;
    }

    /** The part, unless it has been opened before or is empty. Its units go into the group, if that has a name. */
    public Optional<OfficePart> open(Document part, String group) {
        return opened.add(part.name()) && part.bytes().length > 0
                ? Optional.of(new OfficePart(this, part, group))
                : Optional.empty();
    }

    /** Notes hidden text that is left out, for one warning about all of it. */
    public void leaveHidden(String where) {
        hidden.add(where);
    }

    /** The relationships of a part that lead to another one. */
    public List<Relationship> relationships(Document part) {
        return relationships(part.name().replace('\\', '/'));
    }

    Document main() {
        return relationships("").stream()
                .filter(link ->
                        link.type().equals("officeDocument") || link.type().equals("document"))
                .map(Relationship::target)
                .findFirst()
                .or(() -> Stream.of("word/document.xml", "xl/workbook.xml", "ppt/presentation.xml")
                        .flatMap(usual -> archive.entry(usual).stream())
                        .findFirst())
                .orElseThrow(() -> document.error("not-office", "the archive holds no Office document"));
    }

    /** Reports what concerns the package as a whole. */
    void finish() {
        for (Relationship link : relationships("")) {
            if (link.type().equals("core-properties")) {
                open(link.target(), "Properties").ifPresent(OfficePackage::properties);
            } else if (link.type().equals("origin")) {
                document.warn("signed", "the file is signed, and its translation will have to be signed again");
            }
        }
        if (!hidden.isEmpty()) {
            document.warn(
                    "hidden-text",
                    "hidden text in " + String.join(", ", hidden) + " is left out; the option hidden=yes extracts it");
        }
    }

    /** Hands a file inside this one to its own format. If it cannot be read, its host can still be translated. */
    void embedded(Document inner) {
        if (!document.option(OfficeOptions.EMBEDDED) || !opened.add(inner.name())) {
            return;
        }
        try {
            // Objects of other programs are stored as .bin, and have no text that Office shows.
            if (!inner.extension().equals("bin") && !inner.extractDetected()) {
                inner.warn("embedded-left-out", "this embedded file is of a format that Weft does not read");
            }
        } catch (InputException e) {
            if (e.problem().rule().equals("limit")) {
                throw e;
            }
            document.warn("embedded-left-out", e.problem().message() + "; this embedded file is left out");
        }
    }

    private static void properties(OfficePart part) {
        for (XmlElement property : part.root().elements()) {
            if (PROPERTIES.contains(property.localName()) && part.option(OfficeOptions.PROPERTIES)) {
                part.content(property, property.localName());
            } else if (property.localName().equals("language")
                    && !property.text().isBlank()) {
                part.text().placeLanguage(property.contentStart(), property.contentEnd());
            }
        }
    }

    private List<Relationship> relationships(String part) {
        return relationships.computeIfAbsent(part, name -> {
            String folder = name.substring(0, name.lastIndexOf('/') + 1);
            return archive.entry(folder + "_rels/" + name.substring(folder.length()) + ".rels")
                    .filter(list -> list.bytes().length > 0)
                    .map(list -> read(list.xml().parseXml(), folder))
                    .orElse(List.of());
        });
    }

    private List<Relationship> read(XmlElement list, String folder) {
        List<Relationship> links = new ArrayList<>();
        for (XmlElement link : list.elements()) {
            if (!Xml.value(link, "TargetMode").equals("External")) {
                String type = Xml.value(link, "Type");
                String name = resolve(folder, Xml.value(link, "Target"));
                archive.entry(name)
                        .or(() -> archive.entry(unescaped(name)))
                        .ifPresent(target -> links.add(new Relationship(
                                Xml.value(link, "Id"), type.substring(type.lastIndexOf('/') + 1), target)));
            }
        }
        return links;
    }

    private static String resolve(String folder, String target) {
        String path = target.replace('\\', '/');
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (path.startsWith("/") ? path : folder + path).split("/", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    private static String unescaped(String name) {
        try {
            return URLDecoder.decode(name.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException notEscaped) {
            return name;
        }
    }
}
