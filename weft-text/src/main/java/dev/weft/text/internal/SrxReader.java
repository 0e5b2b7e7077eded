package dev.weft.text.internal;

import dev.weft.text.BreakCodes;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UnsupportedEncodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;

/**
 * Reads SRX files. The library {@code net.loomchild:segment} is not used because it has no module name, brings JAXB and
 * Commons Logging with it, and cannot say on which line a faulty expression stands.
 */
public final class SrxReader extends DefaultHandler {
    private final Map<String, List<SrxRule>> ruleSets = new HashMap<>();
    private final List<SrxDocument.Mapping> mappings = new ArrayList<>();
    private final Map<String, Boolean> included = new HashMap<>();
    private final StringBuilder characters = new StringBuilder();
    private Locator locator = new LocatorImpl();
    private @Nullable String namespace;
    private List<SrxRule> rules = new ArrayList<>();
    private boolean cascade;
    private boolean splitsSubFlows = true;
    private boolean breaks;
    private String before = "";
    private String after = "";

    private SrxReader() {}

    public static SrxDocument read(Path file) throws IOException {
        SrxReader reader = new SrxReader();
        SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
        factory.setNamespaceAware(true);
        try (InputStream in = Files.newInputStream(file)) {
            factory.newSAXParser().parse(in, reader);
        } catch (SAXParseException e) {
            throw new IllegalArgumentException(
                    file + ":" + Math.max(1, e.getLineNumber()) + ":" + Math.max(1, e.getColumnNumber()) + ": "
                            + e.getMessage(),
                    e);
        } catch (SAXException | UnsupportedEncodingException e) {
            throw new IllegalArgumentException(file + ":1:1: cannot be read as XML: " + e.getMessage(), e);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
        return new SrxDocument(reader.cascade, reader.splitsSubFlows, reader.codes(), List.copyOf(reader.mappings));
    }

    /** Every external DTD and entity is empty, so none is fetched. */
    @Override
    public InputSource resolveEntity(String publicId, String systemId) {
        return new InputSource(new StringReader(""));
    }

    @Override
    public void setDocumentLocator(Locator locator) {
        this.locator = locator;
    }

    @Override
    public void startElement(String uri, String name, String qualifiedName, Attributes attributes) throws SAXException {
        if (namespace == null) {
            if (!name.equals("srx")) {
                throw error("this is not an SRX file: it starts with <" + qualifiedName + ">, not <srx>");
            }
            namespace = uri;
        }
        characters.setLength(0);
        switch (uri.equals(namespace) ? name : "") {
            case "header" -> {
                cascade = yesOrNo(attributes, "cascade", false);
                splitsSubFlows = yesOrNo(attributes, "segmentsubflows", true);
            }
            case "formathandle" -> addHandle(attributes);
            case "languagerule" ->
                rules = ruleSets.computeIfAbsent(
                        required(attributes, name, "languagerulename"), key -> new ArrayList<>());
            case "rule" -> {
                breaks = yesOrNo(attributes, "break", true);
                before = "";
                after = "";
            }
            case "languagemap" -> addMapping(attributes);
            default -> {}
        }
    }

    @Override
    public void characters(char[] text, int start, int length) {
        characters.append(text, start, length);
    }

    @Override
    public void endElement(String uri, String name, String qualifiedName) throws SAXException {
        switch (uri.equals(namespace) ? name : "") {
            case "beforebreak" -> before = inJava(characters.toString());
            case "afterbreak" -> after = inJava(characters.toString());
            case "rule" -> addRule();
            case "srx" -> {
                if (mappings.isEmpty()) {
                    throw error("there is no <languagemap>, so the rules apply to no language");
                }
            }
            default -> {}
        }
    }

    private void addHandle(Attributes attributes) throws SAXException {
        String type = required(attributes, "formathandle", "type");
        if (!type.matches("start|end|isolated")) {
            throw error("type must be \"start\", \"end\" or \"isolated\", not \"" + type + "\"");
        }
        included.put(type, yesOrNo(attributes, "include", type.equals("end")));
    }

    private Optional<BreakCodes> codes() {
        return included.isEmpty()
                ? Optional.empty()
                : Optional.of(new BreakCodes(
                        included.getOrDefault("start", false),
                        included.getOrDefault("end", true),
                        included.getOrDefault("isolated", false)));
    }

    private void addRule() throws SAXException {
        try {
            rules.add(new SrxRule(breaks, before, after));
        } catch (PatternSyntaxException e) {
            throw error(before + after, e);
        }
    }

    private void addMapping(Attributes attributes) throws SAXException {
        String name = required(attributes, "languagemap", "languagerulename");
        List<SrxRule> named = ruleSets.get(name);
        if (named == null) {
            throw error("no <languagerule> before this <languagemap> is named \"" + name + "\"");
        }
        String languages = inJava(required(attributes, "languagemap", "languagepattern"));
        mappings.add(new SrxDocument.Mapping(Pattern.compile(languages, Pattern.CASE_INSENSITIVE), named));
    }

    private String inJava(String expression) throws SAXException {
        try {
            return Pattern.compile(IcuExpressions.toJava(expression), Pattern.UNICODE_CHARACTER_CLASS)
                    .pattern();
        } catch (PatternSyntaxException e) {
            throw error(expression, e);
        }
    }

    private String required(Attributes attributes, String element, String name) throws SAXException {
        String value = attributes.getValue(name);
        if (value == null) {
            throw error("<" + element + "> lacks the attribute " + name);
        }
        return value;
    }

    private boolean yesOrNo(Attributes attributes, String name, boolean absent) throws SAXException {
        String value = attributes.getValue(name);
        if (value != null && !value.equals("yes") && !value.equals("no")) {
            throw error(name + " must be \"yes\" or \"no\", not \"" + value + "\"");
        }
        return value == null ? absent : value.equals("yes");
    }

    private SAXParseException error(String expression, PatternSyntaxException e) {
        return error("\"" + expression + "\" is not a valid regular expression: " + e.getDescription());
    }

    private SAXParseException error(String message) {
        return new SAXParseException(message, locator);
    }
}
