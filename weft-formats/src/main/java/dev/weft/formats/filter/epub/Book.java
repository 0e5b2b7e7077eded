package dev.weft.formats.filter.epub;

import dev.weft.formats.spi.Archive;
import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Syntaxes;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.places.Places;
import dev.weft.formats.support.styled.DirectionChange;
import dev.weft.xliff.xml.XmlElement;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a book: its metadata, its pages in the order of the spine, and then its navigation. */
final class Book {
    private static final String DC = "http://purl.org/dc/elements/1.1/";
    private static final String XML = "http://www.w3.org/XML/1998/namespace";
    private static final String DIRECTION = "page-progression-direction";
    private static final Set<String> PAGES = Set.of("application/xhtml+xml", "text/html", "text/x-oeb1-document");

    private final Document document;
    private final Archive archive;
    private final Set<String> encrypted = new HashSet<>();
    private final Set<String> seen = new HashSet<>();

    Book(Document document) {
        this.document = document;
        archive = document.archive();
    }

    void read() {
        listed("META-INF/encryption.xml", "CipherReference", "URI").forEach(uri -> encrypted.add(resolve("", uri)));
        List<String> named = listed("META-INF/container.xml", "rootfile", "full-path");
        List<Document> packages = (named.isEmpty() ? archive.names() : named)
                .stream()
                        .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(".opf"))
                        .distinct()
                        .flatMap(name -> archive.entry(name).or(() -> archive.entry(resolve("", name))).stream())
                        .toList();
        if (packages.isEmpty()) {
            throw document.error("not-epub", "this is not an EPUB: it has no package document (.opf)");
        }
        packages.forEach(this::rendition);
    }

    private void rendition(Document entry) {
        Places places = new Places(entry.xml());
        XmlElement root = places.part().parseXml();
        metadata(places, root);
        Map<String, XmlElement> items = new LinkedHashMap<>();
        below(root, "item").forEach(item -> items.put(value(item, "id"), item));
        below(root, "itemref")
                .flatMap(reference -> Stream.ofNullable(items.get(value(reference, "idref"))))
                .forEach(item -> item(entry, item, true));
        items.values().forEach(item -> item(entry, item, false));
        below(root, "reference").forEach(reference -> places.attribute(reference, "", "title", "navigation"));
        DirectionChange direction = DirectionChange.of(document);
        places.change(root, "", "dir", direction.when(), direction.to("ltr", "rtl"));
        below(root, "spine").forEach(spine -> {
            places.change(spine, "", DIRECTION, When.RIGHT_TO_LEFT, "rtl");
            // Japanese and Chinese books may turn their pages either way.
            places.change(spine, "", DIRECTION, When.all(When.LEFT_TO_RIGHT, When.not(When.EAST_ASIAN)), "ltr");
            if (spine.attribute(DIRECTION) == null && value(root, "version").startsWith("3")) {
                places.add(spine, When.RIGHT_TO_LEFT, Template.literal(" " + DIRECTION + "=\"rtl\""));
            }
        });
    }

    private static void metadata(Places places, XmlElement root) {
        places.compute(root, XML, "lang", Syntaxes.LANGUAGE);
        below(root, "language")
                .filter(language -> !language.children().isEmpty())
                .findFirst()
                .ifPresent(language -> places.part().placeLanguage(language.contentStart(), language.contentEnd()));
        for (String name : List.of("title", "description", "subject", "rights")) {
            below(root, name).filter(element -> element.namespace().equals(DC)).forEach(element -> {
                places.compute(element, XML, "lang", Syntaxes.LANGUAGE);
                if (element.elements().isEmpty() && element.text().contains("</")) {
                    TextPart html = places.part().embed(element.text());
                    html.extractAs("html", slot -> slot.type(name));
                    places.part().place(element.contentStart(), element.contentEnd(), html.handle(), Syntaxes.XML_TEXT);
                } else {
                    places.text(element, name);
                }
            });
        }
    }

    private void item(Document rendition, XmlElement item, boolean inSpine) {
        String type = value(item, "media-type");
        boolean isNavigation = type.equals("application/x-dtbncx+xml");
        String path = resolve(rendition.name(), value(item, "href"));
        if (!(inSpine || isNavigation || PAGES.contains(type)) || !seen.add(path)) {
            return;
        }
        if (encrypted.contains(path)) {
            throw document.error("binary-document", "this book is encrypted (DRM); ask for a copy that is not");
        }
        Document entry = archive.entry(path).orElse(null);
        if (entry == null) {
            document.warn("not-extracted", "the book lists " + path + ", but does not have it");
        } else if (isNavigation) {
            Places places = new Places(entry.xml());
            XmlElement root = places.part().parseXml();
            places.compute(root, XML, "lang", Syntaxes.LANGUAGE);
            below(root, "docTitle").flatMap(title -> below(title, "text")).forEach(text -> places.text(text, "title"));
            below(root, "navLabel")
                    .flatMap(label -> below(label, "text"))
                    .forEach(text -> places.text(text, "navigation"));
        } else if (PAGES.contains(type)) {
            entry.readAs(type.equals("text/html") ? entry.extension() : "xhtml");
            entry.extractAs("html");
        } else if (!type.endsWith("xml") || !entry.extractDetected()) {
            document.warn("not-extracted", "the page " + path + " is " + type + ", and stays as it is");
        }
    }

    private List<String> listed(String entry, String element, String attribute) {
        return archive.entry(entry).stream()
                .flatMap(file -> below(file.xml().parseXml(), element))
                .map(found -> value(found, attribute))
                .toList();
    }

    /** The entry that an address leads to. Real books have addresses that are no valid URIs. */
    private static String resolve(String from, String href) {
        String decoded = href;
        try {
            decoded = URLDecoder.decode(href.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException barePercentSign) {
            // It is part of the name.
        }
        Deque<String> steps = new ArrayDeque<>();
        String folder = href.startsWith("/") ? "" : from.substring(0, from.lastIndexOf('/') + 1);
        for (String step : (folder + decoded).split("/", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    private static Stream<XmlElement> below(XmlElement parent, String name) {
        return parent.elements().stream()
                .flatMap(child -> child.localName().equals(name) ? Stream.of(child) : below(child, name));
    }

    private static String value(XmlElement element, String attribute) {
        return Objects.requireNonNullElse(element.attribute(attribute), "");
    }
}
