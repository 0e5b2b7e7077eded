package dev.weft.workflow.internal.memory;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import dev.weft.text.LanguageMatch;
import dev.weft.workflow.internal.NamedInput;
import dev.weft.workflow.internal.Neighbours;
import dev.weft.workflow.internal.Texts;
import dev.weft.xliff.Code;
import dev.weft.xliff.Content;
import dev.weft.xliff.State;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.xml.XmlChars;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import dev.weft.xliff.xml.XmlReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;

/** Reads TMX 1.1 to 1.4, one translation unit at a time. */
public final class TmxReader {
    static final String KEY = "x-context-key";
    static final String NEIGHBOURS = "x-context-neighbours";

    static final String FORM = "x-form";
    static final String STATE = "x-state";
    static final String CONFIDENCE = "x-confidence";

    /** Memories without a property for the form have it at the end of the key. */
    private static final Pattern KEY_FORM = Pattern.compile(" (zero|one|two|few|many|other)$");

    private static final int HEAD_LENGTH = 4096;

    private final XmlReader xml;
    private String statedSource = "";

    public TmxReader(InputStream in) throws IOException {
        xml = XmlReader.of(in);
        xml.next();
        XmlElement root = xml.enter();
        if (!root.localName().equals("tmx")) {
            throw new InputException(
                    "not-tmx", root.position(), "this is not TMX: its root element is <" + root.localName() + ">");
        }
    }

    public static boolean isTmx(NamedInput file) throws IOException {
        try (InputStream in = file.open()) {
            return Pattern.compile("<tmx[\\s>]")
                    .matcher(new String(in.readNBytes(HEAD_LENGTH), ISO_8859_1).replace("\0", ""))
                    .find();
        }
    }

    /** The source language that the header states, or that the first unit has first; known once a unit has been read. */
    public String sourceLanguage() {
        return statedSource;
    }

    /** Gives each translation from a language; from the file's own source language if that is empty. */
    public void read(String source, String origin, Consumer<Entry> action) {
        Neighbours neighbours = new Neighbours();
        for (XmlReader.Event event = xml.next(); event != XmlReader.Event.END_OF_DOCUMENT; event = xml.next()) {
            if (event == XmlReader.Event.START && xml.localName().equals("header")) {
                statedSource = requireNonNullElse(xml.element().attribute("srclang"), "")
                        .replace("*all*", "");
            } else if (event == XmlReader.Event.START && xml.localName().equals("tu")) {
                readUnit(xml.element(), source, origin, neighbours, action);
            }
        }
        neighbours.end();
    }

    private void readUnit(
            XmlElement unit, String wanted, String origin, Neighbours neighbours, Consumer<Entry> action) {
        List<XmlElement> variants = unit.elements(unit.namespace(), "tuv");
        statedSource = statedSource.isEmpty() && !variants.isEmpty() ? language(variants.get(0)) : statedSource;
        String from = wanted.isEmpty() ? statedSource : wanted;
        Optional<XmlElement> own = variants.stream()
                .filter(variant -> language(variant).equalsIgnoreCase(from))
                .findFirst()
                .or(() -> variants.stream()
                        .filter(variant -> LanguageMatch.isWrittenAlike(language(variant), from))
                        .findFirst());
        if (own.isEmpty()) {
            return;
        }
        Content source = content(own.get());
        variants.remove(own.get());
        String around = property(unit, NEIGHBOURS);
        String form = form(unit);
        State state = State.of(property(unit, STATE)).orElse(State.TRANSLATED);
        neighbours.next(Texts.key(source), property(unit, KEY), byOrder -> {
            Neighbours.Context context = around.matches("\\p{XDigit}{16}")
                    ? new Neighbours.Context(byOrder.key(), HexFormat.fromHexDigitsToLong(around))
                    : byOrder;
            for (XmlElement variant : variants) {
                Content target = content(variant);
                if (!Texts.key(target).isEmpty() && !source.isEmpty()) {
                    action.accept(new Entry(
                            source,
                            target,
                            language(variant).intern(),
                            context,
                            form,
                            state,
                            date(variant, unit),
                            origin,
                            state == State.INITIAL
                                    && !property(unit, CONFIDENCE).isEmpty()));
                }
            }
        });
    }

    private static String form(XmlElement unit) {
        Matcher inKey = KEY_FORM.matcher(property(unit, KEY));
        return property(unit, STATE).isEmpty() && inKey.find() ? inKey.group(1) : property(unit, FORM);
    }

    private static String date(XmlElement variant, XmlElement unit) {
        for (String name : List.of("changedate", "creationdate")) {
            String stated = variant.attribute(name) == null ? unit.attribute(name) : variant.attribute(name);
            if (stated != null) {
                return Entry.date(stated);
            }
        }
        return "";
    }

    private static String property(XmlElement unit, String type) {
        return unit.elements(unit.namespace(), "prop").stream()
                .filter(prop -> type.equals(prop.attribute("type")))
                .map(XmlElement::text)
                .findFirst()
                .orElse("");
    }

    private static String language(XmlElement variant) {
        return requireNonNullElse(
                variant.attribute(XMLConstants.XML_NS_URI, "lang"), requireNonNullElse(variant.attribute("lang"), ""));
    }

    private static Content content(XmlElement variant) {
        XmlElement segment = variant.element(variant.namespace(), "seg");
        Content.Builder content = Content.builder();
        if (segment != null) {
            append(segment, content, new HashMap<>(), new HashSet<>());
        }
        return content.build();
    }

    /** Codes go together across languages by {@code x}, or else by their turn. */
    private static void append(XmlElement parent, Content.Builder content, Map<String, Code> open, Set<String> ids) {
        for (XmlNode node : parent.children()) {
            if (!(node instanceof XmlElement element)) {
                content.text(node.text());
                continue;
            }
            String pair = requireNonNullElse(element.attribute("i"), "");
            Code start = element.localName().equals("ept") ? open.remove(pair) : null;
            if (start != null) {
                content.add(withData(start.end(), element));
                continue;
            }
            String id = requireNonNullElse(element.attribute("x"), "");
            for (int turn = ids.size() + 1; !XmlChars.isNmtoken(id) || !ids.add(id); turn++) {
                id = "n" + turn;
            }
            boolean ends = element.localName().equals("ept") || "end".equals(element.attribute("pos"));
            switch (element.localName()) {
                case "hi" -> {
                    append(element, content.add(Code.start(id)), open, ids);
                    content.add(Code.start(id).end());
                }
                case "bpt", "ept", "it" -> {
                    Code code = Code.start(id).withCanOverlap(true);
                    content.add(withData(ends ? code.end() : code, element));
                    open.put(pair, code);
                }
                default -> content.add(withData(Code.standalone(id), element));
            }
        }
    }

    private static Code withData(Code code, XmlElement element) {
        return element.text().isEmpty() ? code : code.withData(element.text());
    }
}
