package dev.weft.formats.support.yaml;

import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.support.Lines;
import dev.weft.xliff.xml.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.common.ScalarStyle;

/** How the nodes of a YAML text are spelled there. */
final class YamlSource {
    /** The anchor and the tag before a scalar, with any comments among them. */
    private static final Pattern PROPERTIES = Pattern.compile("(?:[&!]\\S*+\\s++(?:#.*+\\s++)*+)*+");

    private static final Pattern LOCALE = Pattern.compile("[a-z]{2,3}(?:[-_][A-Za-z0-9]{2,8}){0,2}");
    private static final Set<String> STRING_TAGS = Set.of("", "!", "tag:yaml.org,2002:str");

    private final Document document;
    private final String text;

    YamlSource(TextPart part) {
        document = part.document();
        text = part.text();
    }

    /** Whether a document has all its keys below its language, as a locale of Rails does. */
    boolean hasLocaleKey(Yaml top) {
        List<Yaml> children = top.children();
        return top.isMapping()
                && children.size() == 2
                && (children.get(1).isMapping()
                        || children.get(1).start() == children.get(1).end())
                && isLocale(children.get(0));
    }

    static boolean isText(Yaml node) {
        boolean mayBeTyped = node.style() == ScalarStyle.PLAIN && node.tag().isEmpty();
        // "Yes" and "No" are texts far more often than truth values; in lower case they are left alone.
        boolean typed =
                mayBeTyped && YamlScalars.isTyped(node.value()) && !node.value().matches("Yes|No|On|Off");
        return node.style() != null
                && STRING_TAGS.contains(node.tag())
                && !node.value().isBlank()
                && !typed;
    }

    static boolean isBlock(Yaml scalar) {
        return scalar.style() == ScalarStyle.LITERAL || scalar.style() == ScalarStyle.FOLDED;
    }

    /** A block's final line breaks are not the translator's to keep or lose. */
    static String content(Yaml scalar) {
        int end = scalar.value().length();
        while (isBlock(scalar) && end > 0 && scalar.value().charAt(end - 1) == '\n') {
            end--;
        }
        return scalar.value().substring(0, end);
    }

    int valueStart(Yaml scalar) {
        Matcher properties = PROPERTIES.matcher(text).region(scalar.start(), scalar.end());
        return properties.lookingAt() ? properties.end() : scalar.start();
    }

    Span range(Yaml scalar) {
        int end = scalar.end();
        if (isBlock(scalar)) {
            while (Character.isWhitespace(text.charAt(end - 1))) {
                end--;
            }
            // Lines of spaces at the end are content where they are indented further than the block.
            String content = content(scalar);
            for (long blank = content.substring(content.stripTrailing().length())
                            .chars()
                            .filter(c -> c == '\n')
                            .count();
                    blank > 0;
                    blank--) {
                end = Lines.next(text, end);
            }
            end = Lines.end(text, end);
        }
        return new Span(valueStart(scalar), end);
    }

    Syntax syntax(Yaml scalar, boolean inFlow) {
        if (!isBlock(scalar)) {
            String plain = inFlow ? "flow" : "plain";
            return YamlScalars.INLINE.with(
                    scalar.style() == ScalarStyle.SINGLE_QUOTED
                            ? "'"
                            : scalar.style() == ScalarStyle.DOUBLE_QUOTED ? "\"" : plain);
        }
        String body = text.substring(Lines.next(text, valueStart(scalar)), scalar.end());
        int indentation = Math.max(0, indentOfFirstText(body) - indentOfFirstText(scalar.value()));
        return YamlScalars.BLOCK.with(" ".repeat(indentation) + finalBreaks(scalar));
    }

    String commentBefore(Yaml key, int floor) {
        Deque<String> lines = new ArrayDeque<>();
        int start = Lines.start(text, key.start());
        while (start > floor) {
            int end = start - (text.startsWith("\r\n", start - 2) ? 2 : 1);
            start = Lines.start(text, end);
            String line = text.substring(start, end).strip();
            if (start < floor || !line.startsWith("#")) {
                break;
            }
            lines.push(line.substring(1).strip());
        }
        return String.join("\n", lines);
    }

    String commentAfter(Yaml scalar) {
        int at = scalar.end();
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
        return !isBlock(scalar) && text.startsWith("#", at) ? text.substring(at + 1, Lines.end(text, at)) : "";
    }

    /** Whether the one key at the top names the language of the text, or of the file. */
    private boolean isLocale(Yaml key) {
        String tag = key.value();
        return LOCALE.matcher(tag).matches()
                && (language(tag).equals(language(document.sourceLanguage()))
                        || language(tag)
                                .equals(document.targetLanguage()
                                        .map(YamlSource::language)
                                        .orElse(""))
                        || (language(tag).length() == 2
                                && document.name().matches("(?:.*[./_-])?" + Pattern.quote(tag) + "\\.\\w+")));
    }

    private static int indentOfFirstText(String lines) {
        return lines.lines()
                .filter(line -> !line.isBlank())
                .findFirst()
                .map(line -> line.length() - line.replaceFirst("^ +", "").length())
                .orElse(0);
    }

    private static String language(String tag) {
        return tag.split("[-_]", -1)[0];
    }

    /** The line breaks that a block's header puts after its text. */
    static String finalBreaks(Yaml scalar) {
        return scalar.value().substring(content(scalar).length());
    }

    /** The syntax for the value of a key, where its translation has these final line breaks. */
    Syntax syntaxEndingIn(String breaks, Yaml key, Yaml scalar) {
        if (breaks.isEmpty() && !finalBreaks(scalar).isEmpty()) {
            return YamlScalars.INLINE.with("\"");
        }
        int column = key.start() - Lines.start(text, key.start());
        // A new block would swallow a comment that follows on its line, or further in.
        boolean needsBlock = breaks.equals("\n")
                && finalBreaks(scalar).isEmpty()
                && Pattern.compile("[ \\t]*+\\R(?: *+\\R)*+ {0," + column + "}+(?:\\S|\\z)")
                        .matcher(text)
                        .region(range(scalar).end(), text.length())
                        .lookingAt();
        return needsBlock ? YamlScalars.BLOCK.with("|" + " ".repeat(column + 2) + breaks) : syntax(scalar, false);
    }
}
