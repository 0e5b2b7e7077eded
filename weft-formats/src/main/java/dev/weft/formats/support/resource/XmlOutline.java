package dev.weft.formats.support.resource;

import dev.weft.formats.support.keyed.Comments;
import dev.weft.formats.support.keyed.KeyedEntry;
import dev.weft.formats.support.keyed.Outline;
import dev.weft.formats.support.keyed.Splice;
import dev.weft.xliff.xml.Span;
import dev.weft.xliff.xml.XmlChars;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The entries of a locale file that is XML. A value is copied as it is written, with the namespaces that it needs. */
public class XmlOutline extends Outline {
    private static final Pattern PREFIX =
            Pattern.compile("(?:<|\\s(?=[\\w.-]++:[\\w.-]++\\s*+=))([A-Za-z_][\\w.-]*+):");
    private static final Pattern NAME = Pattern.compile("[^\\s/>]++");

    private static final Pattern SUBSET = Pattern.compile("<!DOCTYPE[^\\[>]*+\\[");
    private static final Pattern ENTITY =
            Pattern.compile("<!ENTITY\\s++([\\w.:-]++)\\s++(?:\"[^\"]*+\"|'[^']*+')\\s*+>");

    private final XmlElement top;
    private boolean hasEntities;
    private final Set<String> declared = new HashSet<>(Set.of("xml", "xmlns"));

    public XmlOutline(String text, XmlElement top, KeyedEntry root) {
        super(text, root);
        this.top = top;
    }

    /** An element whose value is the content of {@code holder}, which may be that element itself. */
    public static KeyedEntry value(String text, String name, XmlElement element, XmlElement holder, String decoded) {
        return commented(
                text,
                KeyedEntry.value(name, whole(element), new Span(holder.contentStart(), holder.contentEnd()), decoded));
    }

    public static KeyedEntry group(String text, String name, XmlElement element, List<KeyedEntry> members) {
        KeyedEntry group = commented(text, KeyedEntry.group(name, whole(element), members));
        return element.contentStart() == element.end() ? group : group.opensAt(element.contentStart());
    }

    public static Span whole(XmlElement element) {
        return new Span(element.start(), element.end());
    }

    /** Lets an entry start with the comment above it. */
    public static KeyedEntry commented(String text, KeyedEntry entry) {
        return entry.commentsFrom(Comments.blockAbove(text, entry.whole().start(), 0, "<!--", "-->"));
    }

    @Override
    protected List<Splice> replace(KeyedEntry own, String value, KeyedEntry theirs, Outline from) {
        List<Splice> splices = new ArrayList<>(declarations(value, from));
        int at = own.value().start();
        Matcher name = NAME.matcher(text).region(text.lastIndexOf('<', at - 1) + 1, at);
        boolean isEmptyTag = at == own.value().end() && text.startsWith("/>", at - 2) && name.lookingAt();
        splices.add(
                isEmptyTag
                        ? new Splice(at - 2, at, ">" + value + "</" + name.group() + ">")
                        : Splice.of(own.value(), value));
        return splices;
    }

    @Override
    protected List<Splice> makeRoomFor(KeyedEntry theirs, Outline from) {
        return declarations(from.raw(theirs.whole()), from);
    }

    /** Declares the prefixes and entities that some markup has from the top of the other file. */
    protected final List<Splice> declarations(String markup, Outline from) {
        List<Splice> splices = new ArrayList<>(entities(markup, (XmlOutline) from));
        PREFIX.matcher(markup).results().map(found -> found.group(1)).forEach(prefix -> {
            String namespace = ((XmlOutline) from).top.namespaceOf(prefix);
            if (namespace != null && top.namespaceOf(prefix) == null && declared.add(prefix)) {
                StringBuilder declaration = new StringBuilder(" xmlns:" + prefix + "=\"");
                XmlChars.appendAttribute(declaration, namespace, '"');
                splices.add(Splice.insertion(top.contentStart() - 1, declaration + "\""));
            }
        });
        return splices;
    }

    /** The first entity brings all that the other file declares and this does not, since one may refer to another. */
    private List<Splice> entities(String markup, XmlOutline from) {
        Map<String, String> lacking = markup.indexOf('&') < 0 || hasEntities ? Map.of() : from.ownEntities();
        if (lacking.isEmpty()) {
            return List.of();
        }
        lacking.keySet().removeAll(ownEntities().keySet());
        if (lacking.keySet().stream().noneMatch(name -> markup.contains("&" + name + ";"))) {
            return List.of();
        }
        hasEntities = true;
        String lines = lacking.values().stream()
                .map(entity -> newline + "    " + entity)
                .collect(Collectors.joining());
        Matcher subset = SUBSET.matcher(text).region(0, top.start());
        return List.of(
                subset.find()
                        ? Splice.insertion(subset.end(), lines)
                        : Splice.insertion(
                                top.start(),
                                "<!DOCTYPE " + top.qualifiedName() + " [" + lines + newline + "]>" + newline));
    }

    /** The declaration of each entity whose text stands in the file. */
    private Map<String, String> ownEntities() {
        Map<String, String> entities = new LinkedHashMap<>();
        ENTITY.matcher(text)
                .region(0, top.start())
                .results()
                .forEach(found -> entities.putIfAbsent(found.group(1), found.group()));
        return entities;
    }

    /** The edit that sets an attribute, or with null removes it. */
    protected final List<Splice> setAttribute(XmlElement element, String name, @Nullable String value) {
        Span old = element.valueSpan("", name);
        if (Objects.equals(element.attribute(name), value)) {
            return List.of();
        }
        if (old == null) {
            return List.of(Splice.insertion(
                    element.contentStart() - (element.contentStart() == element.end() ? 2 : 1),
                    " " + name + "=\"" + value + "\""));
        }
        return List.of(
                value == null
                        ? new Splice(text.lastIndexOf(name, old.start() - name.length()) - 1, old.end() + 1, "")
                        : Splice.of(old, value));
    }

    /** The source text of a message may have lines of its own. */
    @Override
    protected boolean isLayout(String piece, int start, int end) {
        String before = piece.substring(0, start).stripTrailing();
        String after = piece.substring(end).stripLeading();
        return (before.isEmpty() || before.endsWith(">"))
                && (after.isEmpty() || after.startsWith("<"))
                && !(before.endsWith("<source>") || after.startsWith("</source>"));
    }
}
