package dev.weft.formats.filter.xliff;

import dev.weft.formats.spi.Archive;
import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.SimpleFormat;
import dev.weft.formats.support.markup.Tags;
import dev.weft.formats.support.markup.XmlSource;
import dev.weft.xliff.xml.XmlElement;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** A Trados project package, which comes back as a return package. */
public final class TradosPackageFormat extends SimpleFormat {
    public TradosPackageFormat() {
        super("sdlppx", "Trados project and return packages", "sdlppx", "sdlrpx");
    }

    @Override
    public void extract(Document document) {
        Archive archive = document.archive();
        TextPart project = archive.names().stream()
                .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(".sdlproj"))
                .findFirst()
                .flatMap(archive::entry)
                .orElseThrow(() -> document.error("missing-file", "the package has no .sdlproj file"))
                .xml();
        XmlElement root = project.parseXml();
        String language = chooseLanguage(document, root);
        Set<String> done = new HashSet<>();
        for (XmlElement file : XmlSource.find(root, "ProjectFile")) {
            for (XmlElement copy : XmlSource.find(file, "LanguageFile")) {
                List<XmlElement> versions = XmlSource.find(copy, "FileVersion");
                if (versions.isEmpty()
                        || "Reference".equals(file.attribute("Role"))
                        || !language.equalsIgnoreCase(copy.attribute("LanguageCode"))) {
                    continue;
                }
                XmlElement latest = versions.get(versions.size() - 1);
                String path = XmlSource.value(latest, "PhysicalPath");
                Optional<Document> entry =
                        archive.entry(path).filter(found -> found.extension().equals("sdlxliff"));
                if (entry.isEmpty()) {
                    project.warn(latest.start(), "text-left-out", path + " is left out: it is missing, or no SDLXLIFF");
                } else if (done.add(entry.get().name())) {
                    entry.get().extractAs("xliff");
                }
            }
        }
        if (done.isEmpty()) {
            document.warn("text-left-out", "the project lists no file to translate into " + language);
        }
        Tags.set(project, root, "PackageType", When.ALWAYS, Template.literal("ReturnPackage"));
        document.mergeAs("sdlrpx");
    }

    private static String chooseLanguage(Document document, XmlElement project) {
        List<XmlElement> directions = XmlSource.find(project, "LanguageDirection");
        if (directions.isEmpty()) {
            throw document.error("unknown-target-language", "the package's project names no languages");
        }
        List<String> offered = directions.stream()
                .map(direction -> XmlSource.value(direction, "TargetLanguageCode"))
                .distinct()
                .toList();
        String chosen = ClientFile.choose(offered, document.targetLanguage());
        if (offered.size() > 1) {
            document.warn(
                    "other-language",
                    "the package is for " + String.join(", ", offered) + "; only " + chosen
                            + " is extracted, and the target language chooses");
        }
        document.statesLanguages(directions.get(0).attribute("SourceLanguageCode"), chosen);
        return chosen;
    }
}
