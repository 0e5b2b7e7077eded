package dev.weft.xliff.internal.validate.repair;

import static dev.weft.xliff.internal.validate.common.Rules.quote;

import dev.weft.xliff.internal.dialect.KnownPrefixes;
import dev.weft.xliff.internal.validate.DocumentCheck;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.xml.XmlChars;
import dev.weft.xliff.xml.XmlReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Fixes what keeps a text from being XML. No parser reads such a text, so this finds the markup itself. */
final class TextRepair {
    private static final Pattern MARKUP =
            Pattern.compile("(?s)<!--.*?-->|<\\?.*?\\?>|<!\\[CDATA\\[.*?]]>|<!DOCTYPE[^\\[>]*+(?:\\[.*?]\\s*+)?>"
                    + "|<(?<end>/?)(?<name>[\\p{L}_:][^\\s<>/!?]*+)(?<rest>(?:[^<>\"']++|\"[^\"]*+\"|'[^']*+')*+)>");
    private static final Pattern ATTRIBUTE = Pattern.compile("([^\\s=]++)\\s*+=\\s*+(?:\"[^\"]*+\"|'[^']*+')");
    private static final Pattern REFERENCE =
            Pattern.compile("&(?:#0*(\\d{1,7})|#x0*(\\p{XDigit}{1,6})|([\\p{L}_:][\\p{L}\\d_:.-]*+));");
    private static final Pattern VERSION_2 = Pattern.compile("xliff:document:2\\.|\\sversion\\s*=\\s*[\"']2\\.");
    private static final String AFTER_BARE_LESS_THAN = " \t\r\n0123456789=<>";
    private static final Set<String> HOLDS_CP = Set.of("source", "target", "pc", "mrk", "data");

    private record Open(String name, Set<String> declared) {}

    private final String text;
    private final List<Problem> fixed;
    private final StringBuilder out = new StringBuilder();
    private final Deque<Open> open = new ArrayDeque<>();
    private final Map<String, String> missing = new LinkedHashMap<>();
    private int rootTagEnd = -1;
    private boolean isXliff2;
    private boolean hasDoctype;
    private boolean inTag;
    private int counted;
    private Position position = new Position(1, 1);

    private TextRepair(String text, List<Problem> fixed) {
        this.text = text;
        this.fixed = fixed;
    }

    static String run(String text, List<Problem> fixed) {
        return new TextRepair(text, fixed).run();
    }

    private String run() {
        int at = 0;
        if (DocumentCheck.hasLateDeclaration(text)) {
            note(0, "removed the white space before the XML declaration");
            at = text.indexOf('<');
        }
        Matcher markup = MARKUP.matcher(text);
        while (at < text.length() && markup.find(at)) {
            copy(at, markup.start(), true, characterTag());
            if (markup.group("name") != null) {
                tag(markup);
            } else {
                hasDoctype |= text.startsWith("<!DOCTYPE", markup.start());
                String cp = text.startsWith("<![", markup.start()) ? characterTag() : null;
                copy(markup.start(), markup.end(), false, cp == null ? null : "]]>" + cp + "<![CDATA[");
            }
            at = markup.end();
        }
        copy(at, text.length(), true, null);
        StringBuilder declarations = new StringBuilder();
        missing.forEach((prefix, uri) -> declarations.append(" xmlns:" + prefix + "=\"" + uri + "\""));
        return out.insert(Math.max(0, rootTagEnd), declarations).toString();
    }

    private void tag(Matcher tag) {
        String rest = tag.group("rest");
        if (tag.group("end").isEmpty()) {
            List<String> names = new ArrayList<>(List.of(tag.group("name")));
            ATTRIBUTE.matcher(rest).results().forEach(attribute -> names.add(attribute.group(1)));
            open.push(new Open(
                    tag.group("name"),
                    names.stream().filter(name -> name.startsWith("xmlns:")).collect(Collectors.toSet())));
            names.forEach(name -> requirePrefix(name, tag.start()));
        }
        // A tag whose quotes do not pair runs on into the markup after it.
        inTag = ATTRIBUTE.matcher(rest).replaceAll("").matches("\\s*/?") && !rest.contains("</");
        copy(tag.start(), tag.end(), true, null);
        inTag = false;
        if (rootTagEnd < 0) {
            rootTagEnd = out.length() - (rest.endsWith("/") ? 2 : 1);
            isXliff2 = VERSION_2.matcher(rest).find();
        }
        if (!tag.group("end").isEmpty() || rest.endsWith("/")) {
            open.poll();
        }
    }

    private void requirePrefix(String name, int offset) {
        String prefix = name.substring(0, Math.max(0, name.indexOf(':')));
        String uri = KnownPrefixes.ALL.get(prefix);
        if (uri != null
                && !missing.containsKey(prefix)
                && open.stream().noneMatch(each -> each.declared.contains("xmlns:" + prefix))) {
            missing.put(prefix, uri);
            note(offset, "declared the prefix " + prefix + " as " + quote(uri));
        }
    }

    /** How the open element spells a character that XML cannot hold, with %s for its number; null if it cannot. */
    private @Nullable String characterTag() {
        String name = open.isEmpty() ? "" : open.element().name;
        int local = name.indexOf(':') + 1;
        return isXliff2 && HOLDS_CP.contains(name.substring(local))
                ? "<" + name.substring(0, local) + "cp hex=\"%s\"/>"
                : null;
    }

    private void copy(int from, int to, boolean isParsed, @Nullable String characterTag) {
        int at = from;
        while (at < to) {
            int c = text.codePointAt(at);
            int next = at + Character.charCount(c);
            if (isParsed && c == '&') {
                next = copyReference(at, to, characterTag);
            } else if (isParsed && c == '<' && (inTag ? at > from : startsNoTag(next))) {
                replace(at, "&lt;", "escaped a bare < as &lt;");
            } else if (isParsed && c == '>' && !inTag && at >= from + 2 && text.startsWith("]]", at - 2)) {
                replace(at, "&gt;", "escaped the > of a bare ]]> as &gt;");
            } else {
                copyCharacter(at, next, c, characterTag);
            }
            at = next;
        }
    }

    /** Whether no tag can go on like this after its first character. */
    private boolean startsNoTag(int next) {
        return next < text.length() && AFTER_BARE_LESS_THAN.indexOf(text.charAt(next)) >= 0;
    }

    /** Copies what an ampersand starts, and gives the offset after that. */
    private int copyReference(int at, int to, @Nullable String characterTag) {
        Matcher reference = REFERENCE.matcher(text).region(at, to);
        if (!reference.lookingAt()) {
            replace(at, "&amp;", "escaped a bare & as &amp;");
            return at + 1;
        }
        if (reference.group(3) == null) {
            int c = reference.group(1) != null
                    ? Integer.parseInt(reference.group(1))
                    : Integer.parseInt(reference.group(2), 16);
            copyCharacter(at, reference.end(), c, characterTag);
            return reference.end();
        }
        int meant = hasDoctype ? -1 : HtmlEntities.codePointOf(reference.group(3));
        if (meant < 0) {
            out.append(reference.group());
        } else {
            replace(
                    at,
                    "&#" + meant + ";",
                    "wrote " + reference.group() + ", which only HTML knows, as &#" + meant + ";");
        }
        return reference.end();
    }

    private void copyCharacter(int at, int next, int c, @Nullable String characterTag) {
        if (XmlChars.isAllowed(c) || isAllowedReference(at, c)) {
            out.append(text, at, next);
            return;
        }
        String hex = "%04X".formatted(c);
        if (characterTag == null) {
            replace(at, "", "removed the character U+" + hex + ", which XML cannot hold");
        } else {
            replace(at, characterTag.replace("%s", hex), "wrote the character U+" + hex + " as <cp>");
        }
    }

    private void replace(int at, String replacement, String done) {
        note(at, done);
        out.append(replacement);
    }

    /** XML 1.1 can refer to control characters. */
    private boolean isAllowedReference(int at, int c) {
        return c > 0
                && c < ' '
                && text.charAt(at) == '&'
                && text.startsWith("<?xml")
                && text.substring(0, Math.max(0, text.indexOf("?>"))).contains("1.1");
    }

    /** Fixes come in the order of the text, so each position is counted from the last. */
    private void note(int offset, String done) {
        Position step = Position.of(text.substring(counted, offset), offset - counted);
        position = new Position(
                position.line() + step.line() - 1, step.column() + (step.line() == 1 ? position.column() - 1 : 0));
        counted = offset;
        fixed.add(Problem.warning(XmlReader.NOT_WELL_FORMED, position, done));
    }
}
