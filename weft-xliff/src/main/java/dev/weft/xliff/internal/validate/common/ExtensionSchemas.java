package dev.weft.xliff.internal.validate.common;

import static dev.weft.xliff.internal.validate.common.Rules.error;

import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.validate.Rule;
import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.catalog.Catalog;
import javax.xml.catalog.CatalogException;
import javax.xml.catalog.CatalogFeatures;
import javax.xml.catalog.CatalogManager;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** The schemas that the user gave for extensions, by namespace. Only local files are read. */
public final class ExtensionSchemas {
    static final Rule INVALID = error(
            "invalid-extension",
            "2.2 §3.9",
            "An extension follows its own schema, where the validator is given one, or a catalog that leads to one.");

    public static final List<Rule> RULES = List.of(INVALID);

    /** Attributes cannot be validated on their own, so each is put on this element. */
    static final String CARRIER_NAMESPACE = "urn:weft:carrier";

    private static final String CARRIER =
            "<schema xmlns='http://www.w3.org/2001/XMLSchema' targetNamespace='" + CARRIER_NAMESPACE + "'>"
                    + "<element name='extension'><complexType><anyAttribute/></complexType></element></schema>";

    private final @Nullable Catalog catalog;
    private final Map<String, Optional<Schema>> byNamespace = new HashMap<>();

    /** Reads the files; one that cannot be used gives an {@link IllegalArgumentException}. */
    public ExtensionSchemas(List<Path> schemas, List<Path> catalogs) {
        catalog = catalogs.isEmpty() ? null : readCatalogs(catalogs);
        if (!schemas.isEmpty()) {
            List<String> namespaces =
                    schemas.stream().map(ExtensionSchemas::targetNamespace).toList();
            Schema all = compile(schemas.stream().map(Path::toUri).toList());
            namespaces.forEach(namespace -> byNamespace.put(namespace, Optional.of(all)));
        }
    }

    /** Validates an extension element, or one extension attribute of an element, if there is a schema for it. */
    public void check(XmlElement element, @Nullable XmlAttribute attribute, Findings findings) {
        try {
            schemaFor(attribute == null ? element.namespace() : attribute.namespace())
                    .ifPresent(schema -> new SchemaRun(schema, findings, element, attribute).run());
        } catch (IllegalArgumentException | CatalogException e) {
            findings.add(INVALID, element, "an extension cannot be checked: " + e.getMessage());
        }
    }

    private synchronized Optional<Schema> schemaFor(String namespace) {
        Optional<Schema> known = byNamespace.get(namespace);
        if (known != null || catalog == null) {
            return known == null ? Optional.empty() : known;
        }
        // A schema that fails is reported once, and not at each use.
        byNamespace.put(namespace, Optional.empty());
        Optional<Schema> found =
                Optional.ofNullable(locate(catalog, namespace)).map(uri -> compile(List.of(URI.create(uri))));
        byNamespace.put(namespace, found);
        return found;
    }

    private static @Nullable String locate(Catalog catalog, String namespace) {
        String found = catalog.matchURI(namespace);
        found = found == null ? catalog.matchSystem(namespace) : found;
        return found != null
                ? found
                : catalog.catalogs()
                        .map(next -> locate(next, namespace))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
    }

    private Schema compile(List<URI> files) {
        List<Source> sources = new ArrayList<>(List.of(new StreamSource(new StringReader(CARRIER))));
        files.forEach(file -> sources.add(new StreamSource(local(file.toString()))));
        try {
            SchemaFactory factory = SchemaFactory.newDefaultInstance();
            factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
            factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "file");
            if (catalog != null) {
                var resolver = CatalogManager.catalogResolver(catalog);
                factory.setResourceResolver((type, namespace, publicId, systemId, base) -> {
                    var input = systemId == null
                            ? null
                            : resolver.resolveResource(type, namespace, publicId, systemId, base);
                    if (input != null && input.getSystemId() != null) {
                        input.setSystemId(local(input.getSystemId()));
                    }
                    return input;
                });
            }
            return factory.newSchema(sources.toArray(Source[]::new));
        } catch (SAXException | CatalogException e) {
            String place =
                    e instanceof SAXParseException at ? at.getSystemId() + ":" + at.getLineNumber() : files.toString();
            throw new IllegalArgumentException("the schema " + place + " cannot be used: " + e.getMessage(), e);
        }
    }

    private static String local(String uri) {
        if (!uri.startsWith("file:")) {
            throw new IllegalArgumentException("the schema " + uri + " is not a local file");
        }
        return uri;
    }

    private static Catalog readCatalogs(List<Path> files) {
        for (Path file : files) {
            if (!Files.isRegularFile(file)) {
                throw new IllegalArgumentException("the catalog " + file + " does not exist");
            }
        }
        try {
            CatalogFeatures features = CatalogFeatures.builder()
                    .with(CatalogFeatures.Feature.RESOLVE, "continue")
                    .build();
            return CatalogManager.catalog(
                    features, files.stream().map(Path::toUri).toArray(URI[]::new));
        } catch (CatalogException e) {
            throw new IllegalArgumentException("the catalog " + files + " cannot be read: " + e.getMessage(), e);
        }
    }

    private static String targetNamespace(Path schema) {
        try (InputStream in = Files.newInputStream(schema)) {
            XmlReader reader = XmlReader.of(in);
            reader.next();
            String namespace = reader.enter().attribute("targetNamespace");
            if (namespace == null) {
                throw new IllegalArgumentException(schema + " is not a schema with a targetNamespace");
            }
            return namespace;
        } catch (IOException | UncheckedIOException | InputException e) {
            String cause = e instanceof NoSuchFileException ? "it does not exist" : e.getMessage();
            throw new IllegalArgumentException("the schema " + schema + " cannot be read: " + cause, e);
        }
    }
}
